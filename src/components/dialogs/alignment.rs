use lcs_lab_lessons::export::alignment::Format;
use lcs_lab_lessons::lesson::Lesson;
use lcs_lab_lessons::settings::Step;
use lcs_lab_lessons::table::scores::ScoreTable;
use lcs_lab_lessons::table::scores::whole::{Column, WholeAlignment};
use lcs_lab_lessons::text::{grouped, percent};
use leptos::prelude::*;

use super::modal::Modal;
use crate::browser::{browser, dom};
use crate::components::widgets::Button;
use crate::state::{Dialogs, Files, Host, LessonState, Playback, Toasts};

/// The columns that are shown at a time. Only a long, thin table has more.
const PAGE: usize = 4000;
/// The most columns that are written to a file, which takes the page's own thread.
const WRITTEN: u64 = 200_000;

fn whole(lesson: &dyn Lesson) -> Option<WholeAlignment<'_>> {
    Some(lesson.table()?.downcast::<ScoreTable>()?.whole())
}

/// The whole alignment, with its totals and the ways to take it away.
#[component]
pub fn AlignmentDialog() -> impl IntoView {
    let lesson = expect_context::<LessonState>();
    let playback = expect_context::<Playback>();
    let dialogs = expect_context::<Dialogs>();
    let toasts = expect_context::<Toasts>();
    let host = expect_context::<Host>();
    let files = expect_context::<Files>();
    let first = RwSignal::new(0);

    let written = move |format| {
        Some(whole(&*lesson.get()?)?.write(format, &files.with(|slots| slots.origins())))
    };
    let download = move |format: Format| {
        let save = move || {
            _ = written(format).inspect(|text| browser().save(format.file_name(), text.as_bytes()))
        };
        view! { <Button label=format.label() on_press=save /> }
    };
    let go_to_cell = move |event: leptos::ev::MouseEvent| {
        if let Some(step) = dom::closest_number(&event, "data-step") {
            playback.stop_at(Step::At(step));
            dialogs.close();
            request_animation_frame(move || host.focus(".stage"));
        }
    };
    let contents = move || {
        let lesson = lesson.get()?;
        let whole = whole(&*lesson)?;
        let from = first.get();
        let length = whole.totals.length;
        let to = whole.path.moves.min(from + PAGE);
        let share = |(name, part): (&'static str, u64)| {
            let words = format!(" {} ({})", grouped(part), percent(part, length).plain());
            view! { <span><b>{name}</b> {words}</span> }
        };
        let column = |number| {
            let Column { symbols: [x, y], places, likeness, step } = whole.column(number);
            let [above, below] =
                places.map(|place| place.filter(|place| place % 10 == 0 || number == from));
            view! {
                <span class=likeness.class() data-step=step data-x=above data-y=below>
                    {format!("{x}\n{}\n{y}", likeness.mark())}
                </span>
            }
        };
        let ten = |start: usize| view! { <div>{(start..to.min(start + 10)).map(column).collect_view()}</div> };
        let turn = |label: &'static str, to: usize| view! { <Button class="link" label on_press=move || first.set(to) /> };

        let saving = match length <= WRITTEN {
            true => view! {
                <Button label="Copy" on_press=move || toasts.copy(written(Format::Pairwise).unwrap_or_default()) />
                <span class="note">"Download"</span>
                {whole.formats().iter().copied().map(download).collect_view()}
            }
            .into_any(),
            false => view! { <span class="note">"An alignment is saved only up to 200,000 columns."</span> }.into_any(),
        };
        Some(view! {
            <p>{whole.heading()}</p>
            <p class="totals">
                <span><b>"Length"</b> " " {grouped(length)}</span>
                {whole.totals.shares().into_iter().map(share).collect_view()}
            </p>
            <div
                class=if whole.table.x.has_words() { "aligned words" } else { "aligned" }
                role="group"
                aria-label="X over Y"
                tabindex="0"
                on:click=go_to_cell
            >
                {(from..to).step_by(10).map(ten).collect_view()}
            </div>
            <p class="note">"X is over Y. | is identical, : differs but scores above 0, and . is any other pair. Choose a column to go to its cell."</p>
            <div class="saving">
                {saving}
                {(from > 0).then(|| turn("Earlier columns", from.saturating_sub(PAGE)))}
                {(to < whole.path.moves).then(|| turn("Later columns", to))}
            </div>
        })
    };
    view! {
        <Modal class="alignment" title="The whole alignment">
            {contents}
        </Modal>
    }
}
