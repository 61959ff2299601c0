//! The settings as an attribute, a link or the user changes them, with the notices that result.

use lcs_lab_core::problems::Case;

use super::link::Link;
use super::replaced::Replaced;
use super::store::Store;
use super::{
    Choice, Name, Notice, Question, Setting, Settings, Side, Size, Step, Subject, Trial, Unit,
    View, scoring,
};
use crate::settings::{catalog, examples};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Editor {
    pub settings: Settings,
    pub notices: Vec<Notice>,
    /// The unit that the user asked for, which a text file leaves alone.
    pub chosen_unit: Option<Unit>,
    /// What those fields hold, which may be only on the way to a number.
    pub(super) typed: [Option<String>; Name::NUMBERS.len()],
    /// Work on other questions, and on this one where the settings do not hold it.
    pub store: Store,
    /// How often X and Y have been set, so that a file on its way can tell that it is too late.
    pub(super) revisions: [u64; 2],
    /// Whether the strings could not be had again: the user typed them, or an embed has no Back.
    pub is_own: bool,
    pub replaced: Option<Replaced>,
    /// The code that the learner has agreed to run. A link's never is, until they press Run.
    pub approved: Option<super::program::Code>,
    /// Where each method stood when the toggle last left it.
    pub(super) left_at: Vec<(Question, Step)>,
}

impl Editor {
    /// Changes one setting, as an attribute does.
    pub fn set(&mut self, name: Name, value: Option<&str>) {
        let gives_string = Name::STRINGS.contains(&name);
        if let Some(place) = Name::NUMBERS.iter().position(|number| *number == name) {
            self.typed[place] = value.map(String::from);
        }
        self.notices.retain(|notice| {
            notice.about != Subject::Setting(name)
                && !(gives_string && notice.about == Subject::Strings)
        });
        self.notices.extend(self.settings.set(name, value));
        match name {
            Name::X => self.revisions[0] += 1,
            Name::Y => self.revisions[1] += 1,
            Name::Unit => self.chosen_unit = value.map(|_| self.settings.question.unit),
            Name::From | Name::To => self.check_range(),
            _ => {}
        }
    }

    fn check_range(&mut self) {
        self.notices.retain(|notice| notice.about != Subject::Range);
        if self.settings.from.within(u64::MAX) > self.settings.to.within(u64::MAX) {
            let message =
                "The step in “from” is after the one in “to”, so there is nothing to play.";
            self.notices.push(Notice { about: Subject::Range, message: message.into() });
        }
    }

    /// One setting, for another element to start from. A unit that nobody chose must stay
    /// unchosen, for a file to bring its own.
    pub fn get(&self, name: Name) -> Option<String> {
        let is_unchosen = self.chosen_unit.is_none() && self.settings.question.unit == Unit::Char;
        self.settings.get(name).filter(|_| !(name == Name::Unit && is_unchosen))
    }

    pub fn revision(&self, side: Side) -> u64 {
        self.revisions[side as usize]
    }

    pub fn notice(&self, name: Name) -> Option<&Notice> {
        self.notices.iter().find(|notice| notice.about == Subject::Setting(name))
    }

    /// Whether the inputs must have a field for this number. Such a field shows its own notice.
    pub fn has_field(&self, name: Name) -> bool {
        let Question { view, scoring, .. } = &self.settings.question;
        match (view, name) {
            (View::Align, Name::Gap) => true,
            (View::Align, Name::Match | Name::Mismatch) => scoring.matrix.is_none(),
            (View::Align, Name::Extend) => !scoring.is_basic() || self.notice(name).is_some(),
            (_, Name::K) => self.settings.question.uses(2),
            _ => false,
        }
    }

    /// What the field of a number holds.
    pub fn number_text(&self, name: Name) -> String {
        let place = Name::NUMBERS.iter().position(|number| *number == name);
        let question = &self.settings.question;
        let text =
            place.and_then(|place| self.typed[place].clone()).unwrap_or_else(|| match name {
                Name::K => self.settings.get(name).unwrap_or_else(|| question.k().to_string()),
                _ => question.scoring.in_force(name),
            });
        text.chars().take(100).collect()
    }

    /// Takes all settings from a link.
    pub fn open(&mut self, link: Link) {
        self.keep_draft();
        self.keep_work();
        *self = Self {
            chosen_unit: link.names_unit.then_some(link.settings.question.unit),
            settings: link.settings,
            notices: link.notices,
            typed: Default::default(),
            store: std::mem::take(&mut self.store),
            revisions: self.revisions.map(|revision| revision + 1),
            is_own: false,
            replaced: None,
            approved: None,
            left_at: Vec::new(),
        };
        if link.omitted {
            let message = "The strings were too long for this link. Paste or open them again.";
            self.notices.push(Notice { about: Subject::Strings, message: message.into() });
        }
        self.check_range();
    }

    /// Changes a setting as the user does. A new question starts the run over, unless it stood at
    /// its end: then the answer follows the typing. A new tie, score or rule keeps the step, which
    /// is just where one wants to see what it changes.
    pub fn edit(&mut self, name: Name, value: &str) {
        if matches!(name, Name::X | Name::Y | Name::K | Name::Unit) {
            self.keep_example();
        }
        let question = &self.settings.question;
        let in_hand = self.in_hand();
        if Name::STRINGS.contains(&name)
            || (name == Name::Unit && catalog::unit(question) != question.unit)
        {
            self.spell_out();
        }
        let before = self.settings.question.clone();
        match name {
            Name::K | Name::Rule => self.changing_table(|editor| editor.set(name, Some(value))),
            _ => self.set(name, Some(value)),
        }
        if matches!(name, Name::Output | Name::Printed) {
            self.keep_output();
        }
        let now = &mut self.settings.question;
        if now.strings != before.strings {
            now.seed = None;
            self.is_own = true;
        }
        if (&now.strings, now.rules()) != (&before.strings, before.rules()) {
            self.settings.clear_work();
            self.after_edit(in_hand);
        }
        let keeps_step =
            matches!(name, Name::Tie | Name::Rule | Name::K) || Name::SCORING.contains(&name);
        if self.settings.question != before && !keeps_step && self.settings.step != Step::End {
            self.settings.step = Step::At(0);
        }
    }

    /// The same, for a value that needs no reading.
    pub fn choose<T: Setting>(&mut self, value: T) {
        self.edit(T::NAME, value.name());
    }

    /// Sets the unit without making it the user's choice.
    pub fn suggest_unit(&mut self, unit: Unit) {
        let chosen = self.chosen_unit;
        self.choose(unit);
        self.chosen_unit = chosen;
    }

    /// Makes the example on screen the user's own.
    pub fn spell_out(&mut self) {
        self.settings = self.settings.spelled_out();
    }

    /// Goes to the start of another lesson.
    pub fn open_view(&mut self, view: View) {
        if view == View::Program && self.settings.question.program.source.is_none() {
            self.resume_program();
        }
        self.choose(view);
        self.settings.step = Step::At(0);
    }

    /// Turns to another method for the same question, at the step where that was left.
    pub fn switch_method(&mut self, method: View) {
        let left = (self.settings.question.clone(), self.settings.step);
        self.edit(
            if left.0.view == View::Recurrence { Name::Method } else { Name::View },
            method.name(),
        );
        let is_method = |(question, _): &(Question, Step), of: &Question| {
            (question.view, question.assignment.method) == (of.view, of.assignment.method)
        };
        self.left_at.retain(|kept| !is_method(kept, &left.0));
        if left.1 != Step::At(0) {
            self.left_at.push(left);
        }
        if let Some((_, step)) = self.left_at.iter().find(|kept| kept.0 == self.settings.question) {
            self.settings.step = *step;
        }
    }

    pub fn swap(&mut self) {
        let [x, y, _] = catalog::strings(&self.settings.question);
        self.edit(Name::X, &y);
        self.edit(Name::Y, &x);
    }

    pub fn choose_example(&mut self, example: &examples::Example) {
        self.replace(|editor| {
            for (&name, text) in editor.string_names().iter().zip(example.strings) {
                editor.edit(name, text);
            }
            editor.choose(example.unit);
            editor.chosen_unit = None;
        });
        if self.settings.question.view == View::Align {
            // An example that names no scores keeps the learner's three, unless those were meant to
            // go with a matrix or with Extend.
            let now = self.settings.question.scoring;
            let stand_alone = now.matrix.is_none() && now.get(Name::Extend).is_none();
            let kept = if example.scoring.is_empty() && stand_alone { 3 } else { 0 };
            Name::SCORING[kept..].iter().for_each(|&name| self.set(name, None));
            example.scoring.iter().for_each(|&(name, value)| self.set(name, Some(value)));
        }
    }

    pub fn choose_preset(&mut self, preset: scoring::Preset) {
        for name in [Name::Match, Name::Mismatch, Name::Gap] {
            self.edit(name, &preset.scoring().in_force(name));
        }
        [Name::Extend, Name::Matrix].into_iter().for_each(|name| self.set(name, None));
    }

    /// `random` gives numbers from 0 up to 1.
    pub fn choose_at_random(&mut self, mut random: impl FnMut() -> f64) {
        self.replace(|editor| {
            for &name in editor.string_names() {
                editor.edit(name, &examples::random(editor.settings.question.unit, &mut random));
            }
        });
    }

    pub fn choose_exercise(&mut self, size: Size, seed: u32) {
        let question = &self.settings.question;
        // The strings of a seed are letters, which a problem about numbers would refuse.
        if let Some((shape, alphabet)) = question.shape()
            && (shape.is_numeric() || !alphabet.is_empty())
        {
            self.run_on(&Trial::of(&Case { alphabet, ..shape.exercise(seed.into()) }, shape));
            self.settings.step = Step::At(0);
            return;
        }
        self.replace(|editor| {
            let Settings { question, step, .. } = &mut editor.settings;
            let strings = Default::default();
            *question =
                Question { strings, size, seed: Some(seed), unit: Unit::Char, ..question.clone() };
            *step = Step::At(0);
            editor.settings.clear_work();
        });
    }

    /// The strings that this view compares.
    fn string_names(&self) -> &'static [Name] {
        &Name::STRINGS[..catalog::arity(self.settings.question.view)]
    }
}

impl Settings {
    /// The settings as a link gives them: with the strings, even if they are the example's.
    pub fn spelled_out(&self) -> Self {
        let mut settings = self.clone();
        let question = &mut settings.question;
        question.unit = catalog::unit(question);
        question.strings = catalog::strings(question).map(Some);
        question.strings[2].take_if(|z| z.is_empty() && catalog::arity(question.view) < 3);
        settings
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::testing::editor;

    #[test]
    fn an_edit_starts_over_and_keeps_the_other_string() {
        let mut editor = editor("step=6");
        editor.edit(Name::X, "GB");
        assert_eq!(editor.settings.step, Step::At(0));
        assert_eq!(editor.get(Name::Y).as_deref(), Some("GXTXAYB"));
    }

    #[test]
    fn an_edit_at_the_last_step_shows_the_new_answer() {
        let mut editor = editor("step=end");
        editor.edit(Name::X, "AGGTABAGGTAB");
        assert_eq!(editor.settings.step, Step::End);
    }

    #[test]
    fn the_toggle_comes_back_to_its_step_unless_the_strings_have_changed() {
        for link in ["step=18", "view=recurrence&step=18"] {
            let mut editor = editor(link);
            editor.switch_method(View::Memoization);
            assert_eq!(editor.settings.step, Step::At(0));
            editor.settings.step = Step::At(7);
            editor.switch_method(View::Tabulation);
            assert_eq!(editor.settings.step, Step::At(18));
            editor.switch_method(View::Memoization);
            assert_eq!(editor.settings.step, Step::At(7));
            editor.edit(Name::X, "OTHER");
            editor.switch_method(View::Tabulation);
            assert_eq!(editor.settings.step, Step::At(0));
        }
    }

    #[test]
    fn a_new_tie_rule_keeps_the_step() {
        let mut editor = editor("step=45");
        editor.edit(Name::Tie, "left");
        assert_eq!(editor.settings.step, Step::At(45));
    }

    #[test]
    fn a_view_shows_its_own_example_until_the_user_types() {
        let mut editor = editor("");
        editor.edit(Name::View, "circular");
        assert_eq!(editor.settings.spelled_out().get(Name::X).as_deref(), Some("abcde"));
        editor.edit(Name::Y, "ea");
        editor.edit(Name::View, "three");
        let strings = Name::STRINGS.map(|name| editor.settings.spelled_out().get(name).unwrap());
        assert_eq!(strings, ["abcde", "ea", ""]);
    }

    #[test]
    fn a_bad_score_is_reported_at_its_field_unless_it_has_none() {
        assert!(!editor("view=align").has_field(Name::Extend));
        assert!(editor("view=align&extend=x").has_field(Name::Extend));
        assert!(!editor("view=align&matrix=pam250&match=x").has_field(Name::Match));
    }

    #[test]
    fn an_example_keeps_the_learners_scores_but_not_another_examples() {
        let examples = examples::of(View::Align);
        for earlier in examples {
            let mut editor = editor("view=align&gap=-2");
            editor.choose_example(earlier);
            editor.choose_example(&examples[0]);
            let gap = if earlier.scoring.is_empty() { "-2" } else { "-1" };
            assert_eq!(editor.number_text(Name::Gap), gap, "{}", earlier.shows);
        }
    }

    #[test]
    fn a_range_that_runs_backwards_gets_a_notice_until_it_is_mended() {
        let mut editor = editor("from=9&to=3");
        assert!(editor.notices[0].message.contains("nothing to play"));
        editor.set(Name::To, Some("12"));
        assert_eq!(editor.notices, []);
    }
}
