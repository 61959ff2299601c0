use lcs_lab_lessons::picture::Map;
use leptos::prelude::*;

use super::bitmap::Bitmap;
use super::drawing::Drawing;
use super::map_gestures::MapGestures;
use crate::browser::dom::place;

/// The map of a huge table. At its closest it is clear, and lies over a table of true cells.
#[component]
pub fn MapImage(map: ReadSignal<Map>) -> impl IntoView {
    let gestures = MapGestures::new();
    let style = Memo::new(move |_| place(map.read().view.at));
    let samples = Memo::new(move |_| map.with(|map| (map.columns, map.pixels.clone())));
    view! {
        <div
            class="map"
            role="application"
            aria-label=move || map.read().name.clone()
            aria-description="The arrow keys move it, and plus and minus zoom."
            tabindex="0"
            prop:style=style
            on:pointerdown=move |event| gestures.press(&event)
            on:pointermove=move |event| gestures.drag(&event)
            on:pointerup=move |event| _ = gestures.lift(&event)
            on:pointercancel=move |event| _ = gestures.lift(&event)
            on:dblclick=move |event| gestures.zoom(4.0, Some(&event))
            on:wheel=move |event| gestures.scroll(&event)
            on:keydown=move |event| gestures.key_down(&event)
        >
            <Show when=move || map.read().columns != 0>
                <Bitmap samples />
            </Show>
            <Drawing list=Memo::new(move |_| map.read().drawing.clone()) />
        </div>
    }
}
