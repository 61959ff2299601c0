mod answer_bar;
mod bitmap;
mod diff_row;
mod diff_text;
pub mod drawing;
mod figure;
mod gestures;
mod layout_toggle;
mod legend;
mod map;
mod map_gestures;
mod method_toggle;
mod overview;
mod panel;
mod picture;
mod placeholder;
mod sprites;
mod table;
mod table_cell;
mod table_head;
mod table_row;

use lcs_lab_lessons::settings::{Part, View};
use leptos::html;
use leptos::prelude::*;

use self::gestures::Gestures;
use self::layout_toggle::LayoutToggle;
use self::legend::Legend;
use self::method_toggle::MethodToggle;
use self::picture::PictureParts;
use self::placeholder::Placeholder;
use crate::HAS_COURSEWORK;
use crate::browser::observers;
use crate::components::inputs::OrderSelect;
use crate::state::{Classroom, Host, LessonState, SettingsState, Stage};

/// The card that holds the picture, with the toggle above it.
#[component]
pub fn StageCard() -> impl IntoView {
    let host = expect_context::<Host>();
    let lesson = expect_context::<LessonState>();
    let stage = expect_context::<Stage>();
    let frame = NodeRef::<html::Div>::new();
    Effect::new(move || {
        if let Some(frame) = frame.get() {
            observers::on_resize(&frame, move || _ = stage.measure());
        }
    });
    // A rule that does not run leaves a table, and its own card says what is wrong.
    let view = expect_context::<SettingsState>().view;
    let classroom = expect_context::<Classroom>();
    let has_table = stage.part(|picture| !picture.grids.is_empty() || picture.printed.is_some());
    let is_stale = move || {
        let is_partial = lesson.refusal().is_some_and(|refusal| refusal.partial.is_some());
        has_table.get() && !lesson.is_ready() && !is_partial
    };
    let needs_words = move || {
        let has_card =
            HAS_COURSEWORK && view.get() == View::Recurrence && classroom.shows(Part::Code);
        !(lesson.is_ready() || has_card && lesson.refusal().is_some())
    };
    // Stored, since a copy in each handler would overflow the stack of a debug build.
    let gestures = StoredValue::new(Gestures::new(frame));
    view! {
        <section class="card stage" role=host.landmark("region") aria-label="Picture" tabindex="-1">
            <MethodToggle />
            <LayoutToggle />
            <OrderSelect id="order" />
            <Legend />
            <div
                class=move || if is_stale() { "picture stale" } else { "picture" }
                inert=move || is_stale() && !needs_words()
                node_ref=frame
                on:pointerdown=move |event| gestures.get_value().press(&event)
                on:pointermove=move |event| gestures.get_value().pointer_move(&event)
                on:pointerup=move |event| gestures.get_value().release(&event)
                on:pointercancel=move |_| gestures.get_value().cancel()
                on:pointerleave=move |_| stage.update(|viewport| viewport.pointed = None)
                on:dblclick=move |event| gestures.get_value().double_click(&event)
                on:wheel=move |event| gestures.get_value().scroll(&event)
            >
                <Show when=move || lesson.is_ready() || has_table.get()>
                    <PictureParts />
                </Show>
                <Show when=needs_words>
                    <Placeholder />
                </Show>
            </div>
        </section>
    }
    .into_any()
}
