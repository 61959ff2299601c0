use lcs_lab_lessons::lesson::Listing;
use lcs_lab_lessons::settings::{Choice, Name, Part};
use lcs_lab_lessons::views::lcs::code::{self, LANGUAGES};
use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlOListElement};

use super::widgets::{Button, Recycler, SettingSelect, options};
use crate::state::{Actions, Classroom, Host, LessonState, SettingsState, Toasts};

/// The card with the pseudocode, a program or a presenter's rule, and its running line.
#[component]
pub fn Code() -> impl IntoView {
    let host = expect_context::<Host>();
    let settings = expect_context::<SettingsState>();
    let lesson = expect_context::<LessonState>();
    let classroom = expect_context::<Classroom>();
    let toasts = expect_context::<Toasts>();
    let actions = expect_context::<Actions>();
    let program =
        move || code::program(&settings.options.read()).filter(|_| !classroom.presenting.get());
    let cases = Memo::new(move |_| {
        let lesson_now = lesson.get().filter(|_| classroom.presenting.get())?;
        let running = classroom.explanation.read().code;
        lesson_now.cases()?.listing(lesson.step.get(), running, settings.notation.get())
    });
    let is_rule = Memo::new(move |_| cases.read().is_some());
    let is_program = Memo::new(move |_| program().is_some());
    let listing = Memo::new(move |_| {
        let running = classroom.explanation.read().code;
        match (program(), lesson.get()) {
            (Some(text), _) => code::program_listing(&text, settings.view.get(), running),
            (None, Some(run)) => cases
                .get()
                .unwrap_or_else(|| Listing::pseudocode(&*run, running, settings.notation.get())),
            (None, None) => Listing::default(),
        }
    });
    let lines = move || {
        let lit = (!classroom.is_asking.get()).then_some(listing.read().lit);
        let line = |(place, text): (usize, &String)| (text.clone(), Some(place) == lit);
        listing.read().lines.iter().enumerate().map(line).collect()
    };
    let line = |(text, is_lit): (String, bool)| {
        view! { <li aria-current=is_lit.then_some("step")>{text}</li> }
    };

    // Only a new line moves the list, so that it can be scrolled by hand.
    let list = NodeRef::<html::Ol>::new();
    Effect::new(move || {
        if let Some(list) = list.get().filter(|_| is_program.get() && classroom.shows(Part::Code)) {
            _ = listing.read();
            request_animation_frame(move || _ = centre_running_line(&list));
        }
    });

    let name = move || if is_rule.get() { "The rule" } else { "Pseudocode" };
    // A newcomer's page keeps the choice under Options.
    let has_languages = move || {
        let is_wanted = is_program.get() || settings.options.read().show.is_some() || host.is_guest;
        is_wanted && code::is_offered(settings.view.get()) && !classroom.presenting.get()
    };
    let copy = move || toasts.copy(program().unwrap_or_default());
    view! {
        <section
            class=move || if is_rule.get() { "card code cases" } else { "card code" }
            role=host.landmark("region")
            aria-label=name
        >
            <div class="heading">
                <Show when=has_languages fallback=move || view! { <h2>{name}</h2> }>
                    <LanguageSelect id="language" label="Language" />
                </Show>
                {move || is_program.get().then(|| view! { <Button class="link" label="Copy code" on_press=copy /> })}
            </div>
            <ol
                node_ref=list
                tabindex=move || is_program.get().then_some("0")
                aria-label=move || is_program.get().then_some("Program")
            >
                <Recycler each=lines children=move |it| move || line(it.get()) />
            </ol>
            <p class="note">
                {move || is_program.get().then(|| code::counting(settings.notation.get()))}
                {move || (is_program.get() && actions.has_way_back()).then(|| view! { <Button class="link" label="Check my table" on_press=move || actions.check_table() /> })}
            </p>
        </section>
    }
}

#[component]
pub fn LanguageSelect(id: &'static str, label: &'static str) -> impl IntoView {
    let options = options(LANGUAGES.map(|(language, label)| (language.name(), label)));
    view! { <SettingSelect id name=Name::Language label options /> }
}

fn centre_running_line(list: &HtmlOListElement) -> Option<()> {
    let line: HtmlElement = list.query_selector("[aria-current]").ok()??.unchecked_into();
    list.set_scroll_top(line.offset_top() - list.client_height() / 2);
    Some(())
}
