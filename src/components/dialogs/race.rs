use lcs_lab_core::engine::race::Results;
use lcs_lab_lessons::picture::Figure;
use lcs_lab_lessons::views::race::{self, Race};
use leptos::prelude::*;

use super::modal::Modal;
use crate::browser::dom::place;
use crate::components::stage::drawing;
use crate::components::widgets::{Button, ProgressBar, StyledText};
use crate::state::Task;
use crate::worker;
use crate::worker::requests::RunRace;

/// Runs the race, and shows what it measured. Closing it ends the race.
#[component]
pub fn RaceDialog() -> impl IntoView {
    let outcome = RwSignal::new(None);
    let percent = RwSignal::new(0);
    let again = Trigger::new();
    Effect::new(move || {
        again.track();
        outcome.set(None);
        percent.set(0);
        let race = async move {
            let run = worker::call(RunRace, |now| percent.set(now)).await;
            outcome.set(Some(
                run.map(|run| Race(Results { times: run.times.0, solved: run.solved.0 })),
            ));
        };
        Task::spawn(race).until_cleanup();
    });

    let run_again = move || view! { <Button label="Run again" on_press=move || again.notify() /> };
    let figure = |Figure { at, name, drawing, .. }| {
        view! {
            <div class="figure" role="figure" aria-label=name prop:style=place(at)>
                {drawing::still(&drawing)}
            </div>
        }
    };
    let figures = move |all: Vec<Figure>| view! { <div class="figures">{all.into_iter().map(figure).collect_view()}</div> };
    let racing = move || {
        view! {
            <div class="racing">
                <p>"Racing… Other work on this computer will disturb the times."</p>
                <ProgressBar percent=percent.get() />
                <form method="dialog">
                    <button>"Cancel"</button>
                </form>
            </div>
        }
    };
    let finding = |text| view! { <p><StyledText text /></p> };
    let results = move |race: Race| {
        view! {
            {figures(race.charts())}
            <div class="findings">{race.findings().into_iter().map(finding).collect_view()}</div>
            <p class="note">
                "The order in which each writes to memory, which runs along the rows. \
                An outlined cell is a jump from the one before."
            </p>
            {figures(race::orders())}
            {run_again()}
        }
    };
    let content = move || match outcome.get() {
        None => racing().into_any(),
        Some(Ok(race)) => results(race).into_any(),
        Some(Err(error)) => {
            view! { <p role="alert">{error.to_string()}</p> {run_again()} }.into_any()
        }
    };
    view! {
        <Modal class="race" title="Which is faster on this computer?">
            <p class="note">
                <StyledText text=Race::method() />
            </p>
            {content}
        </Modal>
    }
}
