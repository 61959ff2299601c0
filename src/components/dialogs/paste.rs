use lcs_lab_lessons::input::stand_in;
use lcs_lab_lessons::settings::{Choice, Language, Name};
use lcs_lab_lessons::views::lcs::code::{self, LANGUAGES};
use leptos::ev::InputEvent;
use leptos::html;
use leptos::prelude::*;

use super::modal::Modal;
use crate::browser::text_input::{EDITABLE, intercept};
use crate::components::inputs::StringField;
use crate::components::widgets::{Select, StyledText, bind_value, options};
use crate::state::{Classroom, LessonState, SettingsState};

/// Takes the table that a student's program printed. The lesson behind it follows the paste.
#[component]
pub fn PasteDialog() -> impl IntoView {
    let settings = expect_context::<SettingsState>();
    let lesson = expect_context::<LessonState>();
    let words = expect_context::<Classroom>().explanation;
    let text = move || settings.options.read().pasted().cloned().unwrap_or_default();
    let name = settings.snapshot().output_name();
    let assignment = (name == Name::Printed).then(|| settings.snapshot().question.assignment);
    let [has_x, has_y, has_k] =
        assignment.map_or([true, true, false], |it| [it.uses_x(), it.uses_y(), it.uses_k()]);
    let field = bind_value::<html::Textarea>(move || {
        stand_in(&text(), EDITABLE).unwrap_or_else(|| text().to_string())
    });
    // What stands in for a long paste can only be replaced.
    let before_input = move |event: InputEvent| {
        if stand_in(&text(), EDITABLE).is_some() {
            event.prevent_default();
            settings.edit(name, &event.data().unwrap_or_default());
        } else if let Some(text) = intercept(&event, EDITABLE) {
            settings.edit(name, &text);
        }
    };
    // So that the next paste takes the place of the last.
    Effect::new(move || {
        _ = field.get().map(|field| request_animation_frame(move || field.select()))
    });
    let language = RwSignal::new(match settings.snapshot().language {
        Language::Pseudocode => Language::Python,
        language => language,
    });
    let languages = move || {
        let options =
            options(LANGUAGES[1..].iter().map(|(language, label)| (language.name(), *label)));
        let choose =
            move |name: String| language.set(Language::named(&name).unwrap_or(Language::Python));
        view! { <Select label="Language of your program" options value=language.get().name() on_change=choose /> }
    };
    let verdict = move || {
        let words = words.read();
        let text = match lesson.error() {
            Some(error) => lcs_lab_lessons::say!("{}", error),
            None if words.formula.length() == 0 => words.sentence.clone(),
            None => lcs_lab_lessons::say!("{}. {}", words.title, words.sentence),
        };
        view! { <StyledText text /> }
    };
    view! {
        <Modal class="paste" title="Check my table">
            <div class="columns">
                {has_x.then(|| view! { <StringField place=0 large=true /> })}
                {has_y.then(|| view! { <StringField place=1 large=true /> })}
                {has_k.then(|| view! { <p>"K = " {settings.editor.read_untracked().number_text(Name::K)}</p> })}
            </div>
            <p class="printing">
                <span>"To print a table in"</span>
                {languages}
                <code>{move || code::print_line(language.get())}</code>
            </p>
            <textarea
                class="output"
                data-setting=name.name()
                aria-label="What your program printed"
                placeholder="What your program printed"
                node_ref=field
                autofocus
                spellcheck="false"
                autocapitalize="off"
                on:beforeinput=before_input
                on:input=move |event| settings.edit(name, &event_target_value(&event))
            ></textarea>
            <form method="dialog">
                <p role="status">{verdict}</p>
                <button>"Show it"</button>
            </form>
        </Modal>
    }
}
