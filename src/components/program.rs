use lcs_lab_lessons::settings::program::LONGEST;
use lcs_lab_lessons::settings::{Choice, Editor, Name, catalog};
use lcs_lab_lessons::views::program::{Plan, guess};
use leptos::html;
use leptos::prelude::*;

use super::code_editor::CodeEditor;
use super::code_message::Message;
use super::widgets::{Button, bind_value};
use crate::browser::browser;
use crate::state::{Actions, Address, Host, LessonState, Results, SettingsState, Verdict};

/// The card with a learner's program, its call and its input, and what is said of it.
#[component]
pub fn ProgramCard() -> impl IntoView {
    let host = expect_context::<Host>();
    let settings = expect_context::<SettingsState>();
    let lesson = expect_context::<LessonState>();
    let verdict = expect_context::<Verdict>();
    let actions = expect_context::<Actions>();
    let address = expect_context::<Address>();
    let results = expect_context::<Results>();
    let question = settings.question;
    let plan = Memo::new(move |_| Plan::of(&question.read()).ok());
    let has_goal = Memo::new(move |_| question.read().goal().is_some());
    let guessed = Memo::new(move |_| {
        let plan = plan.get().filter(|_| !has_goal.get())?;
        guess::problem(&guess::Outline::of(&plan.program))
    });

    let is_running = Memo::new(move |_| lesson.is_preparing());
    // On a phone the table is under the card, so a run that ends well brings it into view.
    let awaits_table = RwSignal::new(false);
    Effect::new(move || {
        let Some(lesson) = lesson.get().filter(|_| awaits_table.get() && !is_running.get()) else {
            return;
        };
        awaits_table.set(false);
        let is_wanted = lesson.outline().fault.is_none() && untrack(|| host.is_compact());
        host.find(".stage").filter(|_| is_wanted).inspect(|stage| stage.scroll_into_view());
    });
    // Another link's program waits for Run, which must then be in view.
    Effect::new(move || {
        let is_typing = host.find(".recurrence textarea:focus").is_some();
        if !settings.may_run.get() && !is_typing {
            host.find(".main").inspect(|main| main.set_scroll_top(0));
        }
    });
    let run = move || {
        if let Some(plan) = plan.get().filter(Plan::takes_input) {
            let example = guess::numeric_example(&guess::Outline::of(&plan.program));
            settings.editor.write().suit_input(example);
        }
        actions.run_program();
        awaits_table.set(true);
    };
    let stop = move || {
        verdict.cancel();
        browser().python().stop(&host.element());
    };
    let check = move || {
        if let Some(problem) = guessed.get() {
            address.navigate(|| settings.editor.write().judge_by(Some(problem)));
        }
        verdict.ask();
    };
    let check_button = move || {
        let label = guessed.get().map(|problem| format!("Check as {}", problem.title));
        let label = label.or(has_goal.get().then(|| "Check".into()))?;
        Some(view! { <Button label on_press=check /> })
    };
    let field = move |name: Name, label: &'static str, guess: fn(Plan) -> Option<String>| {
        let text = move || {
            settings.options.read().get(name).or_else(|| guess(plan.get()?)).unwrap_or_default()
        };
        let field =
            bind_value::<html::Textarea>(move || text().chars().take(LONGEST + 1).collect());
        let id = name.name();
        view! {
            <div class="field">
                <label for=id>{label}</label>
                <textarea
                    id=id
                    data-setting=id
                    node_ref=field
                    rows=move || text().lines().count().clamp(1, 3)
                    maxlength=LONGEST
                    wrap="off"
                    placeholder="none"
                    spellcheck="false"
                    autocapitalize="off"
                    on:input=move |event| settings.edit(name, &event_target_value(&event))
                ></textarea>
            </div>
        }
    };
    let has_input =
        Memo::new(move |_| plan.read().as_ref().is_some_and(|plan| plan.input.is_some()));
    let unchecked = move || {
        let takes_input = plan.read().as_ref().is_none_or(Plan::takes_input);
        (verdict.is_asked_for() && !takes_input).then(|| {
            view! { <p class="write">"Check has no way to give it an input. Write a call with X in it, or put input() in place of each string that is written in the program."</p> }
        })
    };
    let statement = move || {
        let assignment = &question.read().assignment;
        let problem =
            assignment.problem.filter(|_| assignment.task).map(|_| catalog::statement(assignment));
        let statement =
            assignment.statement.as_ref().map(|_| catalog::statement(assignment)).or(problem)?;
        Some(view! { <p class="statement" tabindex="0">{statement}</p> })
    };

    view! {
        <section class="card code recurrence" role=host.landmark("region") aria-label="Your program" tabindex="-1">
            <div class="heading">
                <h2>{move || catalog::heading(&question.read())}</h2>
            </div>
            {statement}
            <CodeEditor
                label="Program"
                name=Name::Program
                longest=LONGEST
                read=|question| question.program_text()
                write=Editor::type_program
                take_out=Editor::resume_program
            />
            <div class="said" role="status">{unchecked}</div>
            <Message />
            <div class="actions">
                <button class="primary" on:click=move |_| if is_running.get() { stop() } else { run() }>
                    {move || if is_running.get() { "Stop" } else { "Run" }}
                </button>
                {check_button}
                <Show when=move || has_goal.get() && host.is_page>
                    <Button label="Hand in" on_press=move || results.hand_in() />
                </Show>
                <Show when=move || settings.editor.read().has_program_draft()>
                    <Button label="Back to my program" on_press=move || settings.editor.write().resume_program() />
                </Show>
                <div class="fields">
                    {field(Name::Call, "Call", |plan| plan.call)}
                    {move || has_input.get().then(|| field(Name::Input, "Input", |plan| plan.input))}
                </div>
            </div>
        </section>
    }
}
