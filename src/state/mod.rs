//! One element's state: a small context for each concern. Each is built from those before it.

mod actions;
mod address;
mod classroom;
mod dialogs;
mod exports;
mod files;
mod host;
mod lesson;
mod linked;
mod marking;
mod on_screen;
mod playback;
mod results;
mod settings;
mod shared_memo;
mod stage;
mod storage;
pub mod task;
mod toasts;
mod verdict;

use lcs_lab_lessons::settings::Editor;
use leptos::prelude::*;

pub use actions::Actions;
pub use address::Address;
pub use classroom::Classroom;
pub use dialogs::{Dialog, Dialogs};
pub use exports::{Export, Exports};
pub use files::Files;
pub use host::{Host, Screen};
pub use lesson::{LessonState, Status};
pub use marking::Marking;
pub use on_screen::OnScreen;
pub use playback::Playback;
pub use results::Results;
pub use settings::SettingsState;
pub use stage::Stage;
pub use storage::Storage;
pub use task::Task;
pub use toasts::{Toast, Toasts};
pub use verdict::Verdict;

pub fn provide_contexts(host: Host, editor: Editor) {
    provide_context(host);
    provide_context(Toasts::new());
    provide_context(SettingsState::new(editor));
    provide_context(LessonState::new());
    provide_context(Results::new());
    provide_context(Verdict::new());
    provide_context(Classroom::new());
    provide_context(Stage::new());
    provide_context(Playback::new());
    provide_context(Files::new());
    provide_context(Storage::new());
    provide_context(Address::new());
    if crate::HAS_COURSEWORK {
        provide_context(Marking::new());
    }
    provide_context(Dialogs::new());
    provide_context(Actions::new());
}
