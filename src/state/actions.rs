//! What a button in a picture or a sentence does, and other commands that touch several contexts.

use lcs_lab_core::Cell;
use lcs_lab_lessons::picture::{Action, Detail, Grid, Input, Line, Spot, Style, Viewport};
use lcs_lab_lessons::settings::catalog::Onward;
use lcs_lab_lessons::settings::{Name, Part, Step, View};
use leptos::prelude::*;

use super::{
    Address, Classroom, Dialog, Dialogs, Files, Host, LessonState, Playback, Results,
    SettingsState, Stage, Toasts,
};
use crate::browser::browser;

#[derive(Clone, Copy)]
pub struct Actions {
    host: Host,
    toasts: Toasts,
    results: Results,
    settings: SettingsState,
    lesson: LessonState,
    classroom: Classroom,
    stage: Stage,
    playback: Playback,
    address: Address,
    files: Files,
    dialogs: Dialogs,
}

impl Actions {
    pub fn new() -> Self {
        Self {
            host: expect_context(),
            toasts: expect_context(),
            results: expect_context(),
            settings: expect_context(),
            lesson: expect_context(),
            classroom: expect_context(),
            stage: expect_context(),
            playback: expect_context(),
            address: expect_context(),
            files: expect_context(),
            dialogs: expect_context(),
        }
    }

    /// Whether the reader could come back from another lesson: by the menus, or by the browser's Back.
    pub fn has_way_back(self) -> bool {
        self.has(Part::Views)
    }

    fn has(self, part: Part) -> bool {
        !self.host.is_guest
            || self.settings.options.read_untracked().parts(self.host.is_page).has(part)
    }

    /// An embedded figure has no button that would leave it for good.
    pub fn offers(self, action: &Action) -> bool {
        match action {
            Action::Open(_)
            | Action::Carry(..)
            | Action::CarryTurned(..)
            | Action::Problem(_)
            | Action::Respond(Input::Leave) => self.has_way_back(),
            Action::Paste => {
                self.has_way_back() || self.settings.options.read_untracked().pasted().is_some()
            }
            Action::RunOn(_) => self.has(Part::Inputs),
            // A tag's host gets the link with each result.
            Action::HandIn => self.host.is_page,
            _ => true,
        }
    }

    pub fn run(self, action: &Action) {
        let Self { stage, playback, .. } = self;
        match *action {
            Action::Seek(step) => playback.stop_at(Step::At(step)),
            Action::Open(view) => self.address.navigate(|| self.open_view(view)),
            Action::Carry(view, step) => self.address.navigate(|| {
                self.settings.editor.write().spell_out();
                self.open_view(view);
                self.settings.set_step(Step::At(step));
            }),
            Action::CarryTurned(view, ref x) => self.address.navigate(|| {
                self.files.turn(x);
                self.open_view(view);
            }),
            Action::Problem(name) => {
                self.address.navigate(|| self.settings.editor.write().open_problem(name))
            }
            Action::WholeAlignment => self.dialogs.open(Dialog::Alignment),
            Action::Mode(mode) => self.address.navigate(|| self.settings.choose(mode)),
            Action::Table(table) => stage.update(|viewport| viewport.table = table),
            Action::RunOn(ref trial) => {
                self.address.navigate(|| self.settings.editor.write().run_on(trial))
            }
            Action::Pick(cell) => {
                playback.pause();
                stage.update(|viewport| viewport.toggle_picked(cell));
            }
            Action::HandIn => self.results.hand_in(),
            Action::ShowTable(ref name) => {
                stage.update(|viewport| {
                    if viewport.shows(Detail::Output) {
                        viewport.toggle(Detail::Output)
                    }
                });
                let is_on = |line: &Line| line.style == Style::Switch(action.clone(), true);
                if !stage.picture.read().choices.iter().any(is_on) {
                    self.settings.edit(Name::Table, name);
                }
            }
            Action::Toggle(detail) => stage.update(|viewport| viewport.toggle(detail)),
            Action::Follow => stage.update(Viewport::follow),
            Action::Copy(ref text) => self.toasts.copy(text.clone()),
            Action::Layout(layout) => self.settings.choose(layout),
            Action::Unfold(block) => {
                let top = stage.picture.read().sheet.as_ref().map_or(0.0, |sheet| sheet.top);
                self.host.focus(".sheet");
                stage.update(|viewport| {
                    viewport.opened.push(block);
                    viewport.spot = Spot::Row(top);
                });
            }
            Action::Zoom(factor) => {
                let view = stage.picture.read().map.as_ref().map(|map| map.view);
                stage.update(|viewport| match view {
                    Some(view) => view.magnify(viewport, factor, None),
                    None if factor < 1.0 => viewport.zoom = 1.0,
                    None => {}
                });
            }
            Action::ToggleMap => stage.update(|viewport| viewport.large_map = !viewport.large_map),
            Action::Patch => self.files.download_patch(),
            Action::Paste => self.check_table(),
            Action::Race => self.dialogs.open(Dialog::Race),
            Action::Respond(input) => self.respond(input),
        }
    }

    pub fn go_on(self, onward: Onward) {
        self.address.navigate(|| match onward {
            Onward::View(view) => self.open_view(view),
            Onward::Memo => self.settings.editor.write().switch_method(View::Memoization),
            Onward::Problem(problem) => {
                self.playback.stop_at(Step::At(0));
                self.settings.editor.write().choose_problem(Some(problem));
            }
        });
    }

    /// The gallery is a setting, and so is still wanted once the module that has it is loaded.
    pub fn open_gallery(self) {
        if self.settings.view.get() != View::Recurrence {
            self.run(&Action::Open(View::Recurrence));
        }
        self.playback.pause();
        self.settings.editor.write().settings.gallery = true;
    }

    fn open_view(self, view: View) {
        // First, so that a new lesson can still start by itself under `autoplay`.
        self.playback.stop_at(Step::At(0));
        self.settings.editor.write().open_view(view);
    }

    fn respond(self, input: Input) {
        let buttons = || self.stage.picture.read().bar.as_ref().map(|(_, bar)| bar.len());
        let before = buttons();
        match input {
            Input::Exercise(_) | Input::Leave => {
                self.address.navigate(|| _ = self.playback.answer(input))
            }
            _ => _ = self.playback.answer(input),
        }
        // The button that had the focus may be going, and the keys must still arrive.
        if buttons() != before {
            self.host.focus(".stage");
        }
    }

    /// Holds a cell of a table, to see its own problem.
    pub fn pick(self, cell: Cell, grid: &Grid) {
        self.playback.pause();
        self.stage.update(|viewport| viewport.pick(cell, grid));
    }

    /// Goes to the step that wrote the cell that is pointed at or held.
    pub fn go_to_inspected(self) {
        let step = self.stage.picture.read().linked_step();
        step.inspect(|&step| self.playback.stop_at(Step::At(step)));
    }

    pub fn go_to_step_of(self, cell: Cell) {
        let mut viewport = self.stage.viewport.get();
        viewport.pointed = Some(cell);
        let picture =
            self.lesson.get().map(|lesson| lesson.draw(self.lesson.step.get(), &viewport));
        if let Some(step) = picture.and_then(|picture| picture.linked_step()) {
            self.playback.stop_at(Step::At(step));
        }
    }

    pub fn toggle_quiz(self) {
        self.address.navigate(|| self.settings.editor.write().toggle_quiz());
        if self.settings.options.read().quiz {
            self.playback.stop_at(Step::At(0));
        }
    }

    pub fn toggle_practice(self) {
        self.playback.pause();
        self.address.navigate(|| self.settings.editor.write().toggle_practice());
        if self.settings.options.read().work().is_some() {
            request_animation_frame(move || self.host.focus(".active [role=grid]"));
        }
    }

    /// Asks for the table that a student's program printed.
    pub fn check_table(self) {
        self.address.navigate(|| self.settings.editor.write().begin_check());
        self.dialogs.open(Dialog::Paste);
    }

    /// A program that has just run is run again.
    pub fn run_program(self) {
        let is_again = self.settings.may_run.get();
        self.settings.editor.write().approve();
        if is_again {
            self.lesson.retry();
        }
    }

    /// Turns to Your program with text that was pasted as something else.
    pub fn take_as_program(self, text: &str) {
        self.dialogs.close();
        self.address.navigate(|| self.settings.editor.write().take_as_program(text));
    }

    pub fn begin_puzzle(self) {
        self.playback.pause();
        self.address.navigate(|| self.settings.editor.write().begin_puzzle());
    }

    /// Opens Your recurrence with the rule left to the learner.
    pub fn begin_task(self) {
        self.address.navigate(|| {
            self.open_view(View::Recurrence);
            self.settings.editor.write().begin_task();
        });
    }

    /// Starts or stops presenting.
    pub fn present(self, on: bool) {
        browser().exit_fullscreen(&self.host.element());
        self.settings.editor.write().settings.present = on;
        self.classroom.asks_first.set(false);
        self.host.focus(".stage");
    }

    /// Starts afresh, with nothing kept.
    pub fn forget_work(self) {
        self.playback.pause();
        self.address.forget();
        self.toasts.show(
            "Your work is forgotten. Links in the browser’s history still hold what they held.",
        );
    }

    pub fn toggle_full_screen(self) {
        browser().toggle_fullscreen(&self.host.element());
    }
}
