use lcs_lab_core::problems::{COURSE, Problem};
use lcs_lab_lessons::settings::View;
use lcs_lab_lessons::views::recurrence::gallery::thumbnail;
use leptos::prelude::*;

use super::modal::Modal;
use crate::components::stage::drawing;
use crate::components::widgets::Button;
use crate::state::{Address, Dialog, Dialogs, Host, SettingsState};

/// The problems, each with a small picture, grouped as a course goes.
#[component]
pub fn GalleryDialog() -> impl IntoView {
    let settings = expect_context::<SettingsState>();
    let address = expect_context::<Address>();
    let dialogs = expect_context::<Dialogs>();
    let host = expect_context::<Host>();
    let choose = move |problem| {
        // So that Back does not lead to the gallery.
        dialogs.close();
        address.navigate(|| {
            let mut editor = settings.editor.write();
            editor.choose(View::Recurrence);
            editor.choose_problem(problem);
        });
        request_animation_frame(move || host.focus(".stage"));
    };
    let current = settings.snapshot().question.assignment.problem();
    let card = move |problem: &'static Problem| {
        view! {
            <button aria-description=problem.statement title=problem.statement aria-current=(current == Some(problem)).then_some("true") on:click=move |_| choose(Some(problem))>
                <span class="thumbnail">{thumbnail(problem).as_ref().map(drawing::still)}</span>
                {problem.title}
            </button>
        }
    };
    let group = move |(name, problems): (&'static str, &[&str])| {
        view! {
            <div role="group" aria-label=name>
                <h3>{name}</h3>
                {problems.iter().filter_map(|name| Problem::named(name)).map(card).collect_view()}
            </div>
        }
    };
    view! {
        <Modal class="gallery" title="Problems">
            <div class="course">{COURSE.into_iter().map(group).collect_view()}</div>
            <div class="actions">
                <Button label="Your own rule" title="Any recurrence, with nothing to check it against" on_press=move || choose(None) />
                {host.is_page.then(|| view! {
                    <Button label="Set a problem for a class" on_press=move || dialogs.open(Dialog::OwnProblem) />
                })}
            </div>
        </Modal>
    }
}
