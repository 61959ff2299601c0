use lcs_lab_lessons::files::Insertion;
use lcs_lab_lessons::input::stand_in;
use lcs_lab_lessons::settings::{
    Case, Choice, Name, Question, Rules, Side, Space, Unit, View, catalog,
};
use leptos::ev::{Event, InputEvent, KeyboardEvent};
use leptos::html;
use leptos::prelude::*;

use super::file_button::FileButton;
use crate::browser::text_input::{
    EDITABLE, ENTER, inserts_lines, intercept, is_all_selected, is_paste,
};
use crate::components::widgets::{Icon, IconButton, bind_value};
use crate::state::{Dialog, Dialogs, Files, Host, SettingsState};

/// The most bytes that a field on a laptop shows whole.
const CRAMPED: usize = 22;

/// The field of X, Y or Z, by its `place` among them.
#[component]
pub fn StringField(
    place: usize,
    /// Whether it is the one in the dialog, with room for a page of text.
    #[prop(optional)]
    large: bool,
) -> impl IntoView {
    let question = expect_context::<SettingsState>().spelled_out;
    let host = expect_context::<Host>();
    let files = expect_context::<Files>();
    let name = Name::STRINGS[place].name();
    let side = Side::BOTH.get(place).copied();
    let text = move || question.read().strings[place].clone().unwrap_or_default();
    let stand_in = Memo::new(move |_| stand_in(&text(), EDITABLE));
    let is_long = move || stand_in.read().is_some();
    let by_line = move || question.read().unit == Unit::Line;
    let is_grid = move || catalog::label(&question.read(), place) == Some("Grid");
    // A paste may be read as the string that was there already, and the field must then show that.
    let taken = Trigger::new();
    let field = bind_value::<html::Textarea>(move || {
        taken.track();
        stand_in.get().unwrap_or_else(|| text().to_string())
    });

    // A paste is read as it was meant only if it leaves nothing that was typed.
    let replaces_all = StoredValue::new(false);
    let take = move |text: &str, event: &Event| {
        let whole = replaces_all.get_value() && is_paste(event);
        files.type_in(place, text, Insertion { whole, lines: inserts_lines(event, text) });
        if whole {
            taken.notify();
        }
    };
    let before_input = move |event: InputEvent| {
        replaces_all.set_value(field.get().is_some_and(|field| is_all_selected(&field)));
        intercept(&event, EDITABLE).inspect(|text| take(text, &event));
    };
    let key_down = move |event: KeyboardEvent| {
        let takes_lines = by_line() || is_grid() || large || event.shift_key();
        if event.key_code() == ENTER && !takes_lines && !event.is_composing() {
            event.prevent_default();
            host.focus(".stage");
        }
    };
    let clear_button = move || {
        let clear = move || files.type_in(place, "", Insertion::default());
        view! { <IconButton class="bare square" icon=Icon::Close label="Too long to edit here: clear it" on_press=clear /> }
    };

    let class = move || {
        let is_tall = by_line() || (!is_long() && text().contains('\n'));
        String::from(if is_tall && !large { "field tall" } else { "field" })
    };
    let id = if large { format!("large-{name}") } else { name.into() };
    let dialogs = expect_context::<Dialogs>();
    let is_cramped = Memo::new(move |_| {
        let question = question.read();
        !large && (question.view == View::Diff || text().len() > CRAMPED || text().contains('\n'))
    });
    let expand_button = move || {
        let open = move || dialogs.open(Dialog::Texts);
        view! { <IconButton class="bare square expand" icon=Icon::Expand label="Edit in a larger window" on_press=open /> }
    };

    view! {
        <div
            class=class
            data-side=side.map(|side| side as usize)
        >
            <label for=id.clone() data-purpose=move || catalog::label(&question.read(), place)>{name.to_ascii_uppercase()}</label>
            <textarea
                id=id
                aria-label=name.to_ascii_uppercase()
                data-setting=name
                node_ref=field
                readonly=is_long
                rows="1"
                wrap=if large { "soft" } else { "off" }
                dir="auto"
                placeholder="empty"
                enterkeyhint=move || if by_line() || large { "enter" } else { "done" }
                spellcheck="false"
                autocomplete="off"
                autocapitalize="off"
                {leptos::attr::custom::custom_attribute("autocorrect", "off")}
                on:beforeinput=before_input
                on:keydown=key_down
                on:input=move |event| take(&event_target_value(&event), &event)
            ></textarea>
            <small>{move || if place == 0 { reading(&question.read()) } else { String::new() }}</small>
            {move || is_cramped.get().then(expand_button)}
            {side.map(|side| view! { <FileButton side /> })}
            {move || is_long().then(clear_button)}
        </div>
    }
    .into_any()
}

/// How the strings are read, where that is not the default. It would be easy to forget.
fn reading(question: &Question) -> String {
    let Rules { unit, case, space } = question.rules();
    let by_unit = format!("by {}", unit.noun());
    let parts = [
        (unit != Unit::Char && !catalog::takes_numbers(question), &*by_unit),
        (case == Case::Ignore, "a = A"),
        (space == Space::Ignore, "no spaces"),
    ];
    parts
        .into_iter()
        .filter_map(|(holds, words)| holds.then_some(words))
        .collect::<Vec<_>>()
        .join(", ")
}
