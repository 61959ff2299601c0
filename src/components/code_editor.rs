use lcs_lab_lessons::input::stand_in;
use lcs_lab_lessons::settings::{Choice, Editor, Name, Question, Shared};
use lcs_lab_lessons::views::recurrence::source::{self, Piece};
use leptos::ev::{Event, InputEvent, KeyboardEvent};
use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDocument, HtmlElement, HtmlTextAreaElement};

use crate::browser::text_input::{BACKSPACE, intercept};
use crate::browser::{dom, observers};
use crate::components::widgets::{Button, Recycler};
use crate::state::{Classroom, LessonState, SettingsState};

/// A plain text field, whose own letters are clear, over a coloured copy of its text. So undo,
/// selection, input methods and Tab are all the browser's.
#[component]
pub fn CodeEditor(
    label: &'static str,
    /// The setting that it edits, and the most characters that that takes.
    name: Name,
    longest: usize,
    read: fn(&Question) -> Shared,
    write: fn(&mut Editor, &str),
    /// Goes back to the text that one far too long has replaced.
    take_out: fn(&mut Editor),
) -> impl IntoView {
    let editable = 4 * longest;
    let settings = expect_context::<SettingsState>();
    let lesson = expect_context::<LessonState>();
    let classroom = expect_context::<Classroom>();
    let whole = move || read(&settings.question.read());
    let is_long = Memo::new(move |_| stand_in(&whole(), editable).is_some());
    let text = move || stand_in(&whole(), editable).map_or_else(whole, Shared::new);
    let fault = move || lesson.refusal().and_then(|refusal| refusal.span);
    // Other text gets a new field. The old one's undo list would be replayed on it.
    let field = NodeRef::<html::Textarea>::new();
    let edition = RwSignal::new(0);
    Effect::new(move || {
        let text = text();
        if field.get_untracked().is_some_and(|field| !dom::holds(&field.value(), &text)) {
            *edition.write() += 1;
        }
    });
    let lines = Memo::new(move |_| source::lines(&text(), fault()));
    // The line that is to blame, or else the one that is running.
    let raised = move || {
        lesson
            .get()?
            .outline()
            .fault?
            .0
            .filter(|_| [0, lesson.steps.get()].contains(&lesson.step.get()))
    };
    let lit = Memo::new(move |_| match fault() {
        None if raised().is_some() => {
            raised().map(|line| (line.saturating_sub(1) as usize, "wrong"))
        }
        Some(span) => Some((span.line(&whole()) - 1, "wrong")),
        None => (lesson.step.get() > 0 && !classroom.is_asking.get())
            .then(|| (classroom.explanation.read().code.1, "running")),
    });
    let marked_lines = move || {
        let lit = lit.get();
        let mark = |place| lit.filter(|(line, _)| *line == place).map(|(_, class)| class);
        (0..).map(mark).zip(lines.get()).collect()
    };
    let line = |(class, pieces): (Option<&'static str>, Vec<Piece>)| {
        let piece = |Piece { text, class }| view! { <span class=class>{text}</span> };
        view! { <div class=class>{pieces.into_iter().map(piece).collect_view()}</div> }
    };

    let frame = NodeRef::<html::Div>::new();
    // A verdict takes some of its room.
    Effect::new(move || {
        if let Some(frame) = frame.get() {
            observers::on_resize(&frame.clone(), move || _ = show_running_line(&frame));
        }
    });
    Effect::new(move || {
        if let Some((frame, _)) = frame.get().zip(lit.get()) {
            request_animation_frame(move || _ = show_running_line(&frame));
        }
    });

    let input = move |event: Event| {
        let field = event_target::<HtmlTextAreaElement>(&event);
        // Chrome goes on undoing in a field that has been replaced.
        if !field.is_connected() {
            return;
        }
        write(&mut settings.editor.write(), &field.value());
        if event.unchecked_ref::<InputEvent>().input_type() == "insertLineBreak" {
            indent(&field);
        }
    };
    let before_input = move |event: InputEvent| {
        intercept(&event, editable).inspect(|text| write(&mut settings.editor.write(), text));
    };
    let key_down = move |event: KeyboardEvent| {
        if event.key_code() == BACKSPACE && !event.is_composing() {
            select_indentation(&event_target(&event));
        }
    };
    view! {
        <div node_ref=frame class="editor">
            <div>
                <div class="lines" aria-hidden="true">
                    <Recycler each=marked_lines children=move |it| move || line(it.get()) />
                </div>
                <For each=move || [edition.get()] key=|edition| *edition let:_edition>
                    <textarea
                        node_ref=field
                        prop:value=untrack(|| text().to_string())
                        aria-label=label
                        data-setting=name.name()
                        aria-describedby="rule-fault"
                        aria-invalid=move || fault().map(|_| "true")
                        rows="1"
                        placeholder="Write or paste Python here"
                        wrap="off"
                        spellcheck="false"
                        autocomplete="off"
                        autocapitalize="off"
                        {leptos::attr::custom::custom_attribute("autocorrect", "off")}
                        readonly=move || is_long.get()
                        on:beforeinput=before_input
                        on:input=input
                        on:keydown=key_down
                    ></textarea>
                </For>
            </div>
        </div>
        <Show when=move || is_long.get()>
            <Button class="link" label="Too long to edit here: take it out" on_press=move || take_out(&mut settings.editor.write()) />
        </Show>
    }
}

/// Scrolls no further than it takes, and not under the learner's hands.
fn show_running_line(frame: &HtmlElement) -> Option<()> {
    let line: HtmlElement = frame.query_selector(".running, .wrong").ok()??.unchecked_into();
    let (top, bottom) = (line.offset_top(), line.offset_top() + line.offset_height());
    if frame.matches(":focus-within") == Ok(false) {
        frame.set_scroll_top(frame.scroll_top().max(bottom - frame.client_height()).min(top));
    }
    Some(())
}

/// Where the caret is and the text before it, unless some text is selected.
fn caret(field: &HtmlTextAreaElement) -> Option<(u32, String)> {
    let start = field.selection_start().ok()??;
    let before = js_sys::JsString::from(field.value()).slice(0, start);
    (field.selection_end() == Ok(Some(start))).then(|| (start, before.into()))
}

/// Only `execCommand` changes a field and keeps its undo list.
fn indent(field: &HtmlTextAreaElement) -> Option<()> {
    let spaces = source::indentation(caret(field)?.1.strip_suffix('\n')?);
    let document: HtmlDocument =
        field.owner_document().filter(|_| !spaces.is_empty())?.unchecked_into();
    // That fires an event, and this listener must have returned by then.
    queue_microtask(move || {
        _ = document.exec_command_with_show_ui_and_value("insertText", false, &spaces)
    });
    Some(())
}

/// Has Backspace take a whole level of indentation.
fn select_indentation(field: &HtmlTextAreaElement) -> Option<()> {
    let (at, before) = caret(field)?;
    field.set_selection_range(at - source::outdent(&before) as u32, at).ok()
}
