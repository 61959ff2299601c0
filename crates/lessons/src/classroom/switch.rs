//! Going from one activity to another, without losing a table that the learner has filled.

use super::mode::leave;
use super::{Mode, quiz};
use crate::settings::{Assignment, Editor, Help, Step, View};

impl Editor {
    pub fn toggle_quiz(&mut self) {
        self.settings.quiz ^= true;
        if self.settings.quiz {
            leave(self);
            self.put_work_away();
            // An outline has nothing to ask about.
            let Assignment { task, rule, help, .. } = &self.settings.question.assignment;
            if self.settings.question.view == View::Recurrence
                && *task
                && rule.is_none()
                && *help == Help::All
            {
                self.run_solution();
            }
            self.settings.step = Step::At(0);
            let key = Mode::Quiz.key(&self.settings);
            if self.store.text(&key).is_some_and(|progress| quiz::is_finished(progress)) {
                self.store.remove(&key);
            }
        }
    }

    pub fn toggle_practice(&mut self) {
        if Mode::of(&self.settings, false) == Some(Mode::Practice) {
            return self.put_work_away();
        }
        leave(self);
        self.open_view(self.settings.practised());
        let kept = self.kept_work();
        self.settings.work_mut().get_or_insert(kept.unwrap_or_default());
        self.settings.quiz = false;
    }

    /// Turns to the table of the strings on screen, with no activity.
    fn open_table(&mut self) {
        self.put_work_away();
        self.spell_out();
        self.open_view(View::Tabulation);
        self.put_work_away();
        self.settings.quiz = false;
    }

    /// A rule's table is checked where it is, and any other as the LCS table.
    pub fn begin_check(&mut self) {
        let kept = self.kept_output();
        if self.settings.question.view == View::Recurrence {
            self.put_work_away();
            self.settings.quiz = false;
            self.settings.printed.get_or_insert(kept);
        } else {
            self.open_table();
            self.settings.output.get_or_insert(kept);
        }
    }

    pub fn begin_puzzle(&mut self) {
        self.open_table();
        leave(self);
        self.settings.puzzle = true;
    }

    fn put_work_away(&mut self) {
        self.keep_work();
        *self.settings.work_mut() = None;
    }
}
