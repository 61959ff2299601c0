use lcs_lab_lessons::input::stand_in;
use lcs_lab_lessons::settings::{Choice, Language, Name};
use lcs_lab_lessons::views::lcs::code::{self, LANGUAGES};
use lcs_lab_lessons::views::program::guess;
use leptos::ev::InputEvent;
use leptos::html;
use leptos::prelude::*;

use super::modal::Modal;
use crate::browser::text_input::{EDITABLE, intercept};
use crate::components::inputs::StringField;
use crate::components::widgets::{Select, StyledText, bind_value, options};
use crate::state::{Actions, Classroom, LessonState, SettingsState};

/// Takes the table that a student's program printed. The lesson behind it follows the paste.
#[component]
pub fn PasteDialog() -> impl IntoView {
    let settings = expect_context::<SettingsState>();
    let lesson = expect_context::<LessonState>();
    let words = expect_context::<Classroom>().explanation;
    let text = move || settings.options.read().pasted().cloned().unwrap_or_default();
    let name = settings.snapshot().output_name();
    let [has_x, has_y, has_k] = [0, 1, 2].map(|input| settings.snapshot().question.uses(input));
    let actions = expect_context::<Actions>();
    let is_program =
        move || guess::language(&text()) == Some(Language::Python) && actions.has_way_back();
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
    let language = RwSignal::new(
        match settings
            .snapshot()
            .question
            .program
            .source
            .and_then(|source| guess::language(&source))
            .unwrap_or(settings.snapshot().language)
        {
            Language::Pseudocode => Language::Python,
            language => language,
        },
    );
    Effect::new(move || _ = guess::language(&text()).inspect(|&found| language.set(found)));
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
            _ if guess::language(&text()) == Some(Language::Python) => {
                lcs_lab_lessons::say!("This is a Python program, and not what one printed.")
            }
            _ if guess::language(&text()).is_some() => lcs_lab_lessons::say!(
                "This is a program. Add the line above to it, run it, and paste what it prints."
            ),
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
                <Show when=is_program>
                    <button type="button" on:click=move |_| actions.take_as_program(&text())>"Run it as a program"</button>
                </Show>
                <button>"Show it"</button>
            </form>
        </Modal>
    }
}
