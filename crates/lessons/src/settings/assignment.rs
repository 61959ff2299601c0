//! The settings of Your recurrence, and how a learner moves between problems and loses no rule.

use crate::settings::Name;
use lcs_lab_core::problems::{Case, PROBLEMS, Problem, Shape};
use lcs_lab_core::rule::order::Order;
use lcs_lab_core::rule::{self, token};

use super::{Editor, Method, Shared, Step, Unit, View, share};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Assignment {
    pub problem: Option<&'static Problem>,
    pub rule: Option<Shared>,
    /// Whether it is the learner's turn.
    pub task: bool,
    pub method: Method,
    pub order: Order,
    /// What is no whole number is kept as it was given, and refused.
    pub k: Option<Result<i64, Shared>>,
}

impl Assignment {
    /// Only a rule can be without one.
    pub fn problem(&self) -> Option<&'static Problem> {
        self.problem.or(self.rule.is_none().then_some(PROBLEMS[0]))
    }

    /// The rule that runs.
    pub fn text(&self) -> Shared {
        let problem = self.problem.unwrap_or(PROBLEMS[0]);
        self.rule.clone().unwrap_or_else(|| match self.task {
            true => problem.outline().into(),
            false => share(problem.solution),
        })
    }

    pub fn k(&self) -> i64 {
        let given = self.k.clone().and_then(Result::ok);
        given.or(self.problem().map(|problem| problem.example.2)).unwrap_or(0)
    }

    /// The problem and the rule that a verdict is about.
    pub fn to_judge(&self) -> Option<(&'static Problem, Shared)> {
        self.problem.zip(self.rule.clone())
    }

    fn names(&self, name: &str) -> bool {
        let rule = self.rule.as_ref().filter(|rule| rule.len() <= 4 * rule::LONGEST);
        rule.is_some_and(|rule| token::scan(rule).any(|token| token.text == name))
    }

    pub fn uses_k(&self) -> bool {
        self.problem().is_some_and(|problem| problem.shape.k.is_some()) || self.names("K")
    }

    pub fn uses_y(&self) -> bool {
        self.problem().is_none_or(|problem| problem.shape.has_y()) || self.names("Y")
    }
}

/// How a problem's input is split.
pub fn unit_of(shape: Shape) -> Unit {
    if shape.is_numeric() { Unit::Item } else { Unit::Char }
}

fn draft_key(problem: Option<&Problem>, task: bool) -> String {
    format!(
        "{} {}",
        if task { "task" } else { "rule" },
        problem.map_or("own", |problem| problem.name)
    )
}

impl Editor {
    fn assignment(&mut self) -> &mut Assignment {
        &mut self.settings.question.assignment
    }

    /// A run that has not begun goes to its end, so that the table follows the typing.
    pub fn type_rule(&mut self, text: &str) {
        self.assignment().problem = self.assignment().problem();
        self.edit(Name::Rule, text);
        self.keep_draft();
        if self.settings.step == Step::At(0) {
            self.settings.step = Step::End;
        }
    }

    /// The rule that the learner left for `problem`: a task's, or a changed solution.
    fn draft(&self, problem: Option<&'static Problem>, task: bool) -> Option<Assignment> {
        let rule = self.store.text(&draft_key(problem, task))?.clone();
        Some(Assignment { problem, rule: Some(rule), task, ..Assignment::default() })
    }

    /// The later of those two.
    fn latest_draft(&self, problem: Option<&'static Problem>) -> Option<Assignment> {
        let keys = self.store.entries().iter().rev().map(|(key, _)| key);
        let task = keys
            .flat_map(|key| {
                [true, false].into_iter().find(|&task| *key == draft_key(problem, task))
            })
            .next()?;
        self.draft(problem, task)
    }

    /// The rule that the learner has left for the solution. A task's comes before a changed solution.
    fn own_draft(&self) -> Option<Assignment> {
        let now = &self.settings.question.assignment;
        let any = || self.latest_draft(now.problem()).filter(|_| now.rule.is_none() && !now.task);
        self.draft(now.problem(), true).filter(|_| !now.task || now.rule.is_none()).or_else(any)
    }

    pub fn has_draft(&self) -> bool {
        self.own_draft().is_some()
    }

    /// Keeps the rule in hand, for when it has been left.
    pub(super) fn keep_draft(&mut self) {
        if let Assignment { problem, rule: Some(rule), task, .. } =
            &self.settings.question.assignment
            && rule.len() <= 4 * rule::LONGEST
        {
            self.store.put_text(&draft_key(*problem, *task), rule);
        }
    }

    fn turn_to(&mut self, problem: Option<&'static Problem>, rule: Option<Shared>, task: bool) {
        self.keep_draft();
        *self.assignment() = Assignment { problem, rule, task, ..self.assignment().clone() };
        self.settings.step = if self.assignment().rule.is_some() { Step::End } else { Step::At(0) };
    }

    /// Opens a problem on its example. With none, the rule in hand goes on as the learner's own.
    pub fn choose_problem(&mut self, problem: Option<&'static Problem>) {
        let now = self.assignment().clone();
        let k = Some(now.k()).filter(|&k| k != 0).map(Ok);
        let (rule, task) = match self.latest_draft(problem) {
            _ if now.problem() == problem => (now.rule, now.task),
            Some(draft) => (draft.rule, draft.task),
            None if problem.is_none() => (Some(now.text()), false),
            None => (None, now.task),
        };
        if problem.is_none() {
            self.spell_out();
            self.assignment().k = k;
        } else {
            self.replace(|editor| {
                let question = &mut editor.settings.question;
                (question.strings, question.seed) = Default::default();
                [Name::Unit, Name::K, Name::Order]
                    .into_iter()
                    .for_each(|name| editor.set(name, None));
            });
        }
        self.turn_to(problem, rule, task);
    }

    /// Gives the learner the outline, or what they last made of it.
    pub fn begin_task(&mut self) {
        let problem = self.assignment().problem();
        self.turn_to(problem, self.draft(problem, true).and_then(|draft| draft.rule), true);
    }

    /// Goes back to the rule that a far too long one has replaced.
    pub fn drop_long_rule(&mut self) {
        let Assignment { problem, task, .. } = *self.assignment();
        self.assignment().rule = self.draft(problem, task).and_then(|draft| draft.rule);
    }

    pub fn run_solution(&mut self) {
        let problem = self.assignment().problem();
        self.turn_to(problem, None, false);
    }

    pub fn resume_draft(&mut self) {
        if let Some(draft) = self.own_draft() {
            self.turn_to(draft.problem, draft.rule, draft.task);
        }
    }

    /// Shows the end of the run on an input from a verdict.
    pub fn run_on(&mut self, case: &Case) {
        let Some(Problem { shape, .. }) = self.assignment().problem() else { return };
        let unit = if case.is_list(*shape) { Unit::Item } else { Unit::Char };
        self.replace(|editor| {
            for (name, text) in [Name::X, Name::Y].into_iter().zip(case.texts(*shape)) {
                editor.edit(name, &text);
            }
            editor.choose(unit);
            editor.chosen_unit = None;
        });
        self.set(Name::K, shape.k.map(|_| case.k.to_string()).as_deref());
        self.settings.step = Step::End;
    }

    /// Opens a problem's solution, on the strings on screen.
    pub fn open_problem(&mut self, name: &str) {
        self.spell_out();
        self.turn_to(Problem::named(name), None, false);
        self.open_view(View::Recurrence);
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::settings::link;
    use crate::testing::editor;

    #[test]
    fn a_rule_outlasts_another_problem_the_solution_and_the_back_button() {
        let mut editor = editor("view=recurrence&task");
        editor.type_rule("mine");
        assert_eq!(editor.get(Name::Problem).as_deref(), Some("edit-distance"));
        editor.choose_problem(Problem::named("knapsack"));
        assert!(editor.assignment().text().starts_with("columns = K") && editor.assignment().task);
        editor.type_rule("sack");
        editor.open(link::parse("view=recurrence&problem=lcs"));
        editor.choose_problem(Problem::named("edit-distance"));
        assert_eq!(editor.get(Name::Rule).as_deref(), Some("mine"));
        editor.run_solution();
        editor.type_rule("a changed solution");
        editor.run_solution();
        editor.resume_draft();
        assert_eq!(editor.get(Name::Rule).as_deref(), Some("mine"));
        editor.choose_problem(Problem::named("knapsack"));
        editor.run_solution();
        editor.resume_draft();
        assert_eq!(editor.get(Name::Rule).as_deref(), Some("sack"));
    }

    #[test]
    fn a_new_exercise_is_one_that_the_problem_takes() {
        for problem in PROBLEMS {
            let mut editor = editor(&format!("view=recurrence&problem={}&step=3", problem.name));
            let input = |editor: &Editor| {
                (editor.settings.spelled_out().question.strings, editor.number_text(Name::K))
            };
            let example = input(&editor);
            editor.choose_exercise(crate::settings::Size::Medium, 7);
            assert_ne!(input(&editor), example);
            assert_eq!(editor.settings.step, Step::At(0));
            assert!(
                crate::testing::prepared(&editor.settings.question).is_ok(),
                "{}",
                problem.name
            );
        }
    }

    #[test]
    fn a_problem_brings_its_example_and_typed_strings_can_be_had_back() {
        let mut editor = editor("view=recurrence&k=3");
        editor.edit(Name::X, "MINE");
        editor.choose_problem(Problem::named("knapsack"));
        let spelled = editor.settings.spelled_out();
        assert_eq!(
            [Name::X, Name::Unit].map(|name| spelled.get(name).unwrap()),
            ["5, 4, 6, 3", "item"]
        );
        assert_eq!(editor.number_text(Name::K), "10");
        editor.take_back();
        assert_eq!(editor.get(Name::X).as_deref(), Some("MINE"));
    }
}
