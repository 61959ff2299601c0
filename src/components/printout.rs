use gloo_events::EventListener;
use lcs_lab_lessons::settings::Part;
use leptos::html;
use leptos::prelude::*;

use crate::state::{Classroom, OnScreen, SettingsState};

/// What is printed in place of the screen. It is filled only while the browser prints.
#[component]
pub fn Printout() -> impl IntoView {
    let screen = OnScreen::new();
    let classroom = expect_context::<Classroom>();
    let view = expect_context::<SettingsState>().view;
    let sheet = NodeRef::<html::Div>::new();
    // The page is printed as soon as the listener returns, which is before an effect would run.
    let fill = move |printing: bool| {
        let html = printing.then(|| screen.export(false, |exporter| exporter.printout()));
        let mut html = html.flatten().unwrap_or_default();
        let has_side = untrack(|| classroom.shows(Part::Code) || classroom.shows(Part::Log));
        if has_side && !html.is_empty() {
            let parts =
                if view.get_untracked().has_editor() { "log is" } else { "code and the log are" };
            html += &format!("<p class=\"side-note\">The {parts} left out.</p>");
        }
        sheet.get_untracked().inspect(|sheet| sheet.set_inner_html(&html));
    };
    let listen = |name, printing| EventListener::new(&window(), name, move |_| fill(printing));
    StoredValue::new_local([listen("beforeprint", true), listen("afterprint", false)]);
    view! { <div class="printout" node_ref=sheet></div> }
}
