mod bitmap;
mod diff_row;
mod diff_text;
mod drawing;
mod figure;
mod gestures;
mod legend;
mod map;
mod map_gestures;
mod method_toggle;
mod overview;
mod picture;
mod stand_in;
mod table;
mod table_cell;
mod table_head;
mod table_row;

use leptos::html;
use leptos::prelude::*;

pub use self::drawing::Drawing;
use self::gestures::Gestures;
use self::method_toggle::MethodToggle;
use self::picture::PictureParts;
use self::stand_in::StandIn;
use crate::browser::observers;
use crate::state::{Host, LessonState, Stage};

/// The card that holds the picture, with the toggle above it.
#[component]
pub fn StageCard() -> impl IntoView {
    let host = expect_context::<Host>();
    let (lesson, stage) = (expect_context::<LessonState>(), expect_context::<Stage>());
    let frame = NodeRef::<html::Div>::new();
    Effect::new(move || {
        if let Some(frame) = frame.get() {
            observers::on_resize(&frame, move || _ = stage.measure());
        }
    });
    let gestures = Gestures::new(frame);
    view! {
        <section class="card stage" role=host.landmark("region") aria-label="Picture" tabindex="-1">
            <MethodToggle />
            <div
                class="picture"
                node_ref=frame
                on:pointerdown=move |event| gestures.press(&event)
                on:pointermove=move |event| gestures.pointer_move(&event)
                on:pointerup=move |event| gestures.release(&event)
                on:pointercancel=move |_| gestures.cancel()
                on:pointerleave=move |_| stage.update(|viewport| viewport.pointed = None)
                on:dblclick=move |event| gestures.double_click(&event)
                on:wheel=move |event| gestures.scroll(&event)
            >
                <Show when=move || lesson.is_ready() fallback=StandIn>
                    <PictureParts />
                </Show>
            </div>
        </section>
    }
}
