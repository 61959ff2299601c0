mod examples_menu;
mod file_button;
mod modes;
mod options_menu;
mod record_picker;
mod score_field;
mod scores;
mod source_line;
mod sources;
mod string_field;

use lcs_lab_lessons::lesson::catalog;
use lcs_lab_lessons::settings::View;
use leptos::prelude::*;

use self::examples_menu::ExamplesMenu;
pub use self::modes::Modes;
use self::options_menu::OptionsMenu;
use self::scores::Scores;
use self::sources::Sources;
pub use self::string_field::StringField;
use super::header::StartHere;
use super::widgets::{Icon, IconButton};
use crate::state::{Files, Host, SettingsState};

/// The strings, the examples and the options.
#[component]
pub fn Inputs() -> impl IntoView {
    let host = expect_context::<Host>();
    let (view, files) = (expect_context::<SettingsState>().view, expect_context::<Files>());
    view! {
        <section class="inputs" role=host.landmark("region") aria-label="Input">
            <StringField place=0 />
            <IconButton class="swap square" icon=Icon::Swap label="Swap X and Y" on_press=move || files.swap() />
            <StringField place=1 />
            {move || (catalog::arity(view.get()) == 3).then(|| view! { <StringField place=2 /> })}
            <ExamplesMenu />
            <OptionsMenu />
            <div class="modes">
                <StartHere />
                <Modes />
            </div>
            {move || (view.get() == View::Align).then(Scores)}
            <Sources />
        </section>
    }
}
