mod examples_menu;
mod file_button;
mod modes;
mod number_field;
mod options_menu;
mod order_select;
mod problems_menu;
mod record_picker;
mod scores;
mod source_line;
mod sources;
mod string_field;

use lcs_lab_lessons::lesson::catalog;
use lcs_lab_lessons::settings::{Question, View};
use leptos::prelude::*;

use self::examples_menu::ExamplesMenu;
pub use self::modes::Modes;
use self::number_field::NumberField;
use self::options_menu::OptionsMenu;
pub use self::order_select::OrderSelect;
use self::problems_menu::ProblemsMenu;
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
    let view = expect_context::<SettingsState>().view;
    let files = expect_context::<Files>();
    let question = expect_context::<SettingsState>().spelled_out;
    let is_rule = move || view.get() == View::Recurrence;
    let has_y = move || {
        let Question { assignment, strings, .. } = &*question.read();
        !is_rule() || assignment.uses_y() || strings[1].as_ref().is_some_and(|y| !y.is_empty())
    };
    view! {
        <section class="inputs" role=host.landmark("region") aria-label="Input">
            <StringField place=0 />
            <Show when=has_y>
                <IconButton class="swap square" icon=Icon::Swap label="Swap X and Y" on_press=move || files.swap() />
                <StringField place=1 />
            </Show>
            <Show when=move || is_rule() && question.read().assignment.uses_k()>
                <NumberField name="k" label="K" />
            </Show>
            {move || (catalog::arity(view.get()) == 3).then(|| view! { <StringField place=2 /> })}
            <Show when=is_rule fallback=ExamplesMenu>
                <ProblemsMenu />
            </Show>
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
