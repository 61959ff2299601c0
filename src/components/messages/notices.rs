use lcs_lab_lessons::settings::{Name, Part, Subject};
use leptos::prelude::*;

use crate::components::widgets::{Icon, IconButton};
use crate::state::{Classroom, Host, SettingsState};

/// What was wrong with the settings. The region is always there, so that a screen reader announces
/// what appears in it.
#[component]
pub fn Notices() -> impl IntoView {
    let host = expect_context::<Host>();
    let settings = expect_context::<SettingsState>();
    let classroom = expect_context::<Classroom>();
    let notices = move || {
        let editor = settings.editor.read();
        // On a phone the field of Extend is in a menu.
        let is_in_sight = |name| !(name == Name::Extend && host.is_compact());
        let has_field =
            |name| classroom.shows(Part::Inputs) && editor.has_field(name) && is_in_sight(name);
        let shown = editor
            .notices
            .iter()
            .filter(|notice| !matches!(notice.about, Subject::Setting(name) if has_field(name)));
        let words = shown.map(|notice| notice.message.as_str()).collect::<Vec<_>>().join(" ");
        let dismiss = move || settings.editor.write().notices.clear();
        (!words.is_empty()).then(|| {
            view! {
                <p>{words}</p>
                <IconButton class="bare square" icon=Icon::Close label="Dismiss" on_press=dismiss />
            }
        })
    };
    view! {
        <div class="notices" role="status">
            {notices}
        </div>
    }
}
