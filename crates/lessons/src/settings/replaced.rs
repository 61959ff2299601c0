//! The user's strings or work, kept when something takes their place.

use super::store::Record;
use super::{Editor, Question, Settings, Side, Step, Unit, View, link};
use crate::settings::catalog;

#[derive(Clone, Debug, PartialEq)]
pub struct Replaced {
    question: Question,
    chosen_unit: Option<Unit>,
    /// The learner's tables for `fill`, `practice` and `filled`, unless they were empty.
    work: [Option<String>; 3],
}

impl Replaced {
    fn has_work(&self) -> bool {
        self.work.iter().any(Option::is_some)
    }

    pub(super) fn record(&self) -> Record {
        let [fill, practice, filled] = self.work.clone();
        let settings = Settings {
            question: self.question.clone(),
            fill,
            practice,
            filled,
            ..Settings::default()
        };
        let fragment = link::print(&settings, 0);
        let mut record = settings.left_out(&fragment);
        record.put_text("link", &fragment);
        if self.chosen_unit.is_some() {
            record.put_text("chosen", "");
        }
        record
    }

    pub(super) fn restore(record: &Record) -> Option<Self> {
        let mut link = link::parse(&record.text("link")?);
        link.complete(record);
        let Settings { question, fill, practice, filled, .. } = link.settings;
        let chosen_unit = record.text("chosen").map(|_| question.unit);
        (!link.omitted).then_some(Self { question, chosen_unit, work: [fill, practice, filled] })
    }

    pub fn message(&self) -> &'static str {
        match self.has_work() {
            true => "Your strings and the table that you filled were replaced.",
            false => "Your strings were replaced.",
        }
    }
}

impl Editor {
    /// The strings and the work as they stand.
    pub(super) fn in_hand(&self) -> Replaced {
        let work = [&self.settings.fill, &self.settings.practice, &self.settings.filled]
            .map(|work| work.clone().filter(|work| !work.is_empty()));
        Replaced { question: self.settings.question.clone(), chosen_unit: self.chosen_unit, work }
    }

    /// Lets `change` bring other strings. What it replaces is kept if it was the user's own, so
    /// that a second example or exercise does not push out what the first replaced.
    pub fn replace(&mut self, change: impl FnOnce(&mut Self)) {
        let mut before = self.in_hand();
        // A table that was left for a quiz is no less theirs.
        if let Some(work) = self.kept_work().filter(|_| !before.has_work()) {
            before.question = self.settings.spelled_out().question;
            before.question.view = self.settings.practised();
            let place = [View::Tabulation, View::Align, View::Recurrence]
                .iter()
                .position(|&view| view == before.question.view);
            before.work[place.unwrap_or(0)] = Some(work);
        }
        let given = (self.settings.question.strings.clone(), self.settings.question.seed);
        let was_own = self.is_own;
        let earlier = self.replaced.take();
        change(self);
        let has_changed =
            (&self.settings.question.strings, self.settings.question.seed) != (&given.0, given.1);
        let is_lost = has_changed && (was_own || before.has_work());
        self.replaced = if is_lost { Some(before) } else { earlier };
        self.is_own = was_own && !has_changed;
    }

    /// After an edit that has changed what the table is of, and emptied it.
    pub(super) fn after_edit(&mut self, before: Replaced) {
        let reads = |question: &Question| (catalog::strings(question), question.rules());
        let is_back = |kept: &mut Replaced| reads(&kept.question) == reads(&self.settings.question);
        if before.has_work() {
            self.replaced = Some(before);
        } else if let Some(Replaced { work, .. }) = self.replaced.take_if(is_back) {
            for (open, work) in
                [&mut self.settings.fill, &mut self.settings.practice, &mut self.settings.filled]
                    .into_iter()
                    .zip(work)
            {
                *open = open.take().map(|empty| work.unwrap_or(empty));
            }
        }
    }

    /// Brings back what was replaced. What that replaces in turn can be brought back too.
    pub fn take_back(&mut self) {
        let Some(Replaced { question, chosen_unit, work }) = self.replaced.take() else { return };
        self.replace(|editor| {
            let Question { strings, seed, size, unit, case, space, view, .. } = question;
            let settings = &mut editor.settings;
            let view = if work.iter().any(Option::is_some) { view } else { settings.question.view };
            settings.question = Question {
                strings,
                seed,
                size,
                unit,
                case,
                space,
                view,
                ..settings.question.clone()
            };
            settings.clear_work();
            let [fill, practice, filled] = work;
            (settings.fill, settings.practice) =
                (fill.or(settings.fill.take()), practice.or(settings.practice.take()));
            if question.assignment.k.is_some() {
                settings.question.assignment.k = question.assignment.k.clone();
                editor.typed = Default::default();
            }
            if filled.is_some() {
                // That table was of a rule and its K too.
                (settings.filled, settings.question.assignment) = (filled, question.assignment);
                editor.typed = Default::default();
            }
            settings.step = Step::At(0);
            editor.chosen_unit = chosen_unit;
            Side::BOTH.into_iter().for_each(|side| editor.revisions[side as usize] += 1);
        });
        self.is_own = true;
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use crate::settings::{Name, Size, View, examples};
    use crate::testing::editor;

    #[test]
    fn work_outlasts_any_number_of_exercises_and_examples() {
        let mut editor = editor("x=ABC&y=BCA&fill=001");
        let before = editor.settings.clone();
        editor.choose_exercise(Size::Small, 1);
        editor.choose_exercise(Size::Large, 2);
        editor.choose_example(&examples::of(View::Tabulation)[1]);
        assert_eq!(editor.settings.fill.as_deref(), Some(""));
        editor.take_back();
        assert_eq!((editor.settings, editor.replaced), (before, None));
    }

    #[test]
    fn taking_back_keeps_the_work_done_since() {
        let mut editor = editor("x=ABC&y=BCA&fill=001");
        editor.choose_exercise(Size::Small, 1);
        editor.settings.fill = Some("11".into());
        let second = editor.settings.clone();
        editor.take_back();
        editor.take_back();
        assert_eq!(editor.settings, second);
    }

    #[test]
    fn undoing_a_slip_in_a_field_brings_the_work_back() {
        let mut editor = editor("size=small&seed=3&fill=001");
        let y = editor.settings.spelled_out().get(Name::Y).unwrap();
        for (text, work) in [(format!("{y}Q"), ""), (format!("{y}QQ"), ""), (y, "001")] {
            editor.edit(Name::Y, &text);
            assert_eq!(editor.settings.fill.as_deref(), Some(work));
        }
        assert_eq!(editor.replaced, None);
    }

    #[test]
    fn k_comes_back_with_its_lists() {
        let mut editor = editor("view=recurrence&problem=coins&k=17");
        editor.edit(Name::X, "7, 8");
        editor.choose_problem(lcs_lab_core::problems::Problem::named("subset-sum"));
        editor.take_back();
        assert_eq!([Name::X, Name::K].map(|name| editor.get(name).unwrap()), ["7, 8", "17"]);
    }

    #[test]
    fn only_typed_strings_are_worth_keeping() {
        let mut editor = editor("");
        editor.choose_at_random(|| 0.5);
        editor.choose_example(&examples::of(View::Tabulation)[1]);
        assert_eq!(editor.replaced, None);
        editor.edit(Name::X, "MINE");
        editor.choose_at_random(|| 0.5);
        editor.take_back();
        assert_eq!(editor.get(Name::X).as_deref(), Some("MINE"));
    }
}
