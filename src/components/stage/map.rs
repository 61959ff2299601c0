use lcs_lab_lessons::picture::Map;
use leptos::prelude::*;

use super::bitmap::Bitmap;
use super::drawing::Drawing;
use super::map_gestures::MapGestures;
use crate::browser::dom::place;
use crate::state::Stage;

/// The map of a huge table. At its closest it is clear, and lies over a table of true cells.
#[component]
pub fn MapImage() -> impl IntoView {
    let picture = expect_context::<Stage>().picture;
    let gestures = MapGestures::new();
    let text = move |read: fn(&Map) -> String| {
        move || picture.read().map.as_ref().map(read).unwrap_or_default()
    };
    view! {
        <div
            class="map"
            role="application"
            aria-label=text(|map| map.name.clone())
            aria-description="The arrow keys move it, and plus and minus zoom."
            tabindex="0"
            prop:style=text(|map| place(map.view.at))
            on:pointerdown=move |event| gestures.press(&event)
            on:pointermove=move |event| gestures.drag(&event)
            on:pointerup=move |event| _ = gestures.lift(&event)
            on:pointercancel=move |event| _ = gestures.lift(&event)
            on:dblclick=move |event| gestures.zoom(4.0, Some(&event))
            on:wheel=move |event| gestures.scroll(&event)
            on:keydown=move |event| gestures.key_down(&event)
        >
            <Show when=move || picture.read().map.as_ref().is_some_and(|map| map.columns > 0)>
                <Bitmap />
            </Show>
            {move || picture.read().map.as_ref().map(|map| view! { <Drawing pen=map.pen.clone() /> })}
        </div>
    }
}
