mod examples_menu;
mod file_button;
mod menus;
mod number_field;
mod options_menu;
mod order_select;
mod problem_select;
mod record_picker;
mod scores;
mod source_line;
mod sources;
mod string_field;

use lcs_lab_lessons::settings::{Name, Part, View, catalog};
use leptos::prelude::*;

pub use self::menus::InputMenus;
use self::number_field::NumberField;
pub use self::order_select::OrderSelect;
use self::scores::Scores;
use self::sources::Sources;
pub use self::string_field::StringField;
use crate::state::{Classroom, Host, SettingsState};

/// The strings, the examples and the options.
#[component]
pub fn Inputs() -> impl IntoView {
    let host = expect_context::<Host>();
    let view = expect_context::<SettingsState>().view;
    let classroom = expect_context::<Classroom>();
    let question = expect_context::<SettingsState>().spelled_out;

    let has_y = move || {
        question.with(|question| {
            question.uses(1) || question.strings[1].as_ref().is_some_and(|y| !y.is_empty())
        })
    };
    view! {
        <section class="inputs" class:named=move || catalog::label(&question.read(), 0).is_some() role=host.landmark("region") aria-label="Input">
            <Show when=move || question.read().uses(0)>
                <StringField place=0 />
            </Show>
            <Show when=has_y>
                <StringField place=1 />
            </Show>
            <Show when=move || question.read().uses(2)>
                <NumberField name=Name::K label="K" purpose=Signal::derive(move || catalog::label(&question.read(), 2)) />
            </Show>
            {move || (catalog::arity(view.get()) == 3).then(|| view! { <StringField place=2 /> })}
            // On a phone the header has them, if there is one.
            <Show when=move || !(host.is_compact() && classroom.shows(Part::Views))>
                <InputMenus />
            </Show>
            {move || (view.get() == View::Align).then(Scores)}
            <Sources />
        </section>
    }
    .into_any()
}
