use std::ops::Range;

use lcs_lab_lessons::classroom::Scene;
use lcs_lab_lessons::lesson::log;
use lcs_lab_lessons::settings::{Part, Step};
use leptos::html;
use leptos::prelude::*;
use leptos::tachys::view::keyed::keyed;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::widgets::{Button, StyledText};
use crate::browser::dom;
use crate::state::{Classroom, Host, LessonState, Playback, SettingsState};

/// How often earlier rows were asked for. Another step starts again from none.
#[derive(Clone, Copy, Default)]
struct Extended {
    at_step: u64,
    times: u64,
}

/// The steps so far, one a row.
#[component]
pub fn Log(is_in_sight: Signal<bool>) -> impl IntoView {
    let host = expect_context::<Host>();
    let lesson = expect_context::<LessonState>();
    let classroom = expect_context::<Classroom>();
    let playback = expect_context::<Playback>();
    let step = lesson.step;
    let notation = expect_context::<SettingsState>().notation;
    let extended = RwSignal::new(Extended::default());
    let times = move || if extended.get().at_step == step.get() { extended.get().times } else { 0 };
    let listed =
        move || log::listed(step.get(), lesson.steps.get(), playback.playing.get(), times());
    let is_shown =
        move || is_in_sight.get() && classroom.shows(Part::Log) && !classroom.is_asking.get();
    let rows = move || if is_shown() && lesson.is_ready() { listed() } else { 0..0 };
    // A lesson's rows never change. So they need no effects, and no `<For>`, which keeps a little
    // memory for each child that it has ever had.
    let body = move || {
        let lesson = lesson.get()?;
        let notation = notation.get();
        Some(move || {
            // The step may be a new lesson's, while this list is about to go.
            let lesson = lesson.clone();
            let Range { start, end } = rows();
            let steps = start..end.min(lesson.steps() + 1);
            let last = steps.end.saturating_sub(1);
            let row = move |_, step| {
                let cell = |text| view! { <td><StyledText text /></td> };
                let scene = Scene { lesson: &*lesson, session: None, step, notation };
                let cells = scene.log().into_iter().map(cell).collect_view();
                let label = format!("Go back to step {}", log::number(step));
                let number = view! { <button tabindex=if step == last { 0 } else { -1 } aria-label=label>{log::number(step)}</button> };
                (|_| {}, view! { <tr data-step=step><td>{number}</td>{cells}</tr> })
            };
            keyed(steps, move |step| (*step, *step == last, notation as u8), row)
        })
    };
    let heads = move || {
        let heads = lesson.get().map_or([""; 3], |lesson| lesson.outline().log_heads);
        heads.into_iter().map(|head| view! { <th>{head}</th> }).collect_view()
    };
    let hint = move || match step.get() {
        _ if classroom.is_asking.get() => "The log is hidden until you have answered.",
        0 if lesson.steps.get() > 0 => "Each step adds a row. Choose a row to go back to it.",
        _ => "",
    };
    let go_to_row = move |event: leptos::ev::MouseEvent| {
        let step = dom::closest(&event, "tr")
            .and_then(|row| Step::parse(&row.get_attribute("data-step")?));
        if let Some(step) = step {
            playback.stop_at(step);
            request_animation_frame(move || host.focus(".log tr:last-child button"));
        }
    };
    // Tab reaches the latest row, and the arrow keys the others.
    let move_focus = move |event: leptos::ev::KeyboardEvent| {
        let row = dom::closest(&event, "tr");
        let next = match &*event.key() {
            "ArrowUp" => row.and_then(|row| row.previous_element_sibling()),
            "ArrowDown" => row.and_then(|row| row.next_element_sibling()),
            _ => return,
        };
        event.prevent_default();
        if let Some(button) = next.and_then(|row| row.query_selector("button").ok()?) {
            _ = button.unchecked_into::<HtmlElement>().focus();
        }
    };

    // The list is anchored at its end, so offset 0 shows the latest row. Setting the offset forces
    // a layout, so it is done only if the list has been scrolled.
    let list = NodeRef::<html::Div>::new();
    let is_scrolled = StoredValue::new(false);
    Effect::new(move || {
        if let Some(list) = list.get().filter(|_| times() == 0 && is_scrolled.get_value()) {
            list.set_scroll_top(0);
        }
    });
    let note_scroll =
        move |_| is_scrolled.set_value(list.get().is_some_and(|list| list.scroll_top() != 0));

    let earlier = move || {
        let extend = move || extended.set(Extended { at_step: step.get(), times: times() + 1 });
        (is_shown() && listed().start > 1)
            .then(|| view! { <Button class="link" label="Earlier steps" on_press=extend /> })
    };

    view! {
        <section class="card log" role=host.landmark("region") aria-label="Log">
            <div tabindex="0" node_ref=list on:scroll=note_scroll>
                <p class="note">{hint}</p>
                <table>
                    <thead>
                        <tr>
                            <th>"Step"</th>
                            {heads}
                        </tr>
                    </thead>
                    <tbody on:click=go_to_row on:keydown=move_focus>{body}</tbody>
                </table>
                {earlier}
            </div>
        </section>
    }
}
