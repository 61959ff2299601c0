//! The settings of Your recurrence, and how a learner moves between problems and loses no rule.

use lcs_lab_core::problems::{self, PROBLEMS, Problem, Shape};
use lcs_lab_core::rule;
use lcs_lab_core::rule::order::Order;

use super::{Editor, Goal, Help, Method, Name, Shared, Step, Trial, Unit, View, share};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Assignment {
    pub problem: Option<&'static Problem>,
    pub rule: Option<Shared>,
    /// A teacher's own problem. The solution takes the place of `problem`.
    pub solution: Option<Shared>,
    pub heading: Option<Shared>,
    pub statement: Option<Shared>,
    /// The teacher's input as a link has it, once another is on screen.
    pub example: Option<Shared>,
    pub help: Help,
    /// Whether it is the learner's turn.
    pub task: bool,
    pub method: Method,
    pub order: Order,
    /// What is no whole number is kept as it was given, and refused.
    pub k: Option<Result<i64, Shared>>,
}

impl Assignment {
    /// Only a rule can be without one, or a teacher's problem.
    pub fn problem(&self) -> Option<&'static Problem> {
        self.problem
            .or(self.rule.is_none().then_some(PROBLEMS[0]))
            .filter(|_| self.solution.is_none())
    }

    pub fn goal(&self) -> Option<Goal> {
        self.solution.clone().map(Goal::Solution).or(self.problem().map(Goal::Problem))
    }

    /// The rule that runs.
    pub fn text(&self) -> Shared {
        match (&self.rule, self.goal()) {
            (None, Some(goal)) if self.task => problems::outline(goal.solution()).into(),
            (None, Some(goal)) => share(goal.solution()),
            (rule, _) => rule.clone().unwrap_or_default(),
        }
    }

    /// The same, with a task's solution in place of the learner's rule.
    pub fn solved(&self) -> Self {
        let is_task = self.task && self.goal().is_some();
        Self {
            rule: self.rule.clone().filter(|_| !is_task),
            task: false,
            method: Method::Tabulation,
            ..self.clone()
        }
    }

    /// The goal and the rule that a verdict is about.
    pub fn to_judge(&self) -> Option<(Goal, Shared)> {
        self.goal().zip(self.rule.clone())
    }
}

/// How a problem's input is split.
pub fn unit_of(shape: Shape) -> Unit {
    if shape.is_numeric() { Unit::Item } else { Unit::Char }
}

fn draft_key(goal: Option<&Goal>, task: bool) -> String {
    format!("{} {}", if task { "task" } else { "rule" }, goal.map_or("own".into(), Goal::key))
}

/// A rule that the learner has left, and whether it was for a task.
type Draft = (Shared, bool);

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

    /// The rule that the learner left for `goal`: a task's, or a changed solution.
    fn draft(&self, goal: Option<&Goal>, task: bool) -> Option<Draft> {
        Some((self.store.text(&draft_key(goal, task))?.clone(), task))
    }

    /// The later of those two.
    fn latest_draft(&self, goal: Option<&Goal>) -> Option<Draft> {
        let wanted = [true, false].map(|task| (draft_key(goal, task), task));
        let mut keys = self.store.entries().iter().rev().map(|(key, _)| key);
        self.draft(goal, keys.find_map(|key| wanted.iter().find(|wanted| wanted.0 == *key))?.1)
    }

    /// The rule that the learner has left for the solution. A task's comes before a changed solution.
    fn own_draft(&self) -> Option<Draft> {
        let now = &self.settings.question.assignment;
        let goal = now.goal();
        let any = || self.latest_draft(goal.as_ref()).filter(|_| now.rule.is_none() && !now.task);
        self.draft(goal.as_ref(), true).filter(|_| !now.task || now.rule.is_none()).or_else(any)
    }

    pub fn has_draft(&self) -> bool {
        self.own_draft().is_some()
    }

    /// Keeps the rule in hand, for when it has been left.
    pub(super) fn keep_draft(&mut self) {
        let now = &self.settings.question.assignment;
        if let Some(rule) = now.rule.as_ref().filter(|rule| rule.len() <= 4 * rule::LONGEST) {
            self.store.put_text(&draft_key(now.goal().as_ref(), now.task), rule);
        }
    }

    /// Keeps the rule in hand, and takes up another for the same goal.
    fn turn_to(&mut self, rule: Option<Shared>, task: bool) {
        self.keep_draft();
        self.changing_table(|editor| {
            let assignment = editor.assignment();
            *assignment =
                Assignment { problem: assignment.problem(), rule, task, ..assignment.clone() };
        });
        self.settings.step = if self.assignment().rule.is_some() { Step::End } else { Step::At(0) };
    }

    /// The same, for another problem.
    fn turn_to_problem(
        &mut self,
        problem: Option<&'static Problem>,
        rule: Option<Shared>,
        task: bool,
    ) {
        self.keep_draft();
        self.changing_table(|editor| {
            let Assignment { method, order, k, help, .. } = std::mem::take(editor.assignment());
            *editor.assignment() =
                Assignment { problem, rule, task, method, order, k, help, ..Assignment::default() };
        });
        self.settings.step = if self.assignment().rule.is_some() { Step::End } else { Step::At(0) };
    }

    /// Puts the input away, so that a problem's own example shows.
    pub(super) fn show_example(&mut self) {
        self.replace(|editor| {
            let question = &mut editor.settings.question;
            (question.strings, question.seed) = Default::default();
            [Name::Unit, Name::K, Name::Order].into_iter().for_each(|name| editor.set(name, None));
            editor.settings.clear_work();
        });
    }

    /// Opens a problem on its example. With none, the rule in hand goes on as the learner's own.
    pub fn choose_problem(&mut self, problem: Option<&'static Problem>) {
        let now = self.assignment().clone();
        let k = Some(self.settings.question.k()).filter(|&k| k != 0).map(Ok);
        let goal = problem.map(Goal::Problem);
        let (rule, task) = match self.latest_draft(goal.as_ref()) {
            _ if now.goal() == goal => (now.rule, now.task),
            Some((rule, task)) => (Some(rule), task),
            None if problem.is_none() => (Some(now.text()), false),
            None => (None, now.task),
        };
        if problem.is_none() {
            self.spell_out();
            self.assignment().k = k;
        } else {
            self.show_example();
        }
        self.settings.gallery = false;
        self.turn_to_problem(problem, rule, task);
    }

    /// Gives the learner the outline, or what they last made of it.
    pub fn begin_task(&mut self) {
        let draft = self.draft(self.settings.question.assignment.goal().as_ref(), true);
        self.turn_to(draft.map(|(rule, _)| rule), true);
    }

    /// Goes back to the rule that a far too long one has replaced.
    pub fn drop_long_rule(&mut self) {
        let now = &self.settings.question.assignment;
        self.assignment().rule = self.draft(now.goal().as_ref(), now.task).map(|(rule, _)| rule);
    }

    pub fn run_solution(&mut self) {
        self.turn_to(None, false);
    }

    pub fn resume_draft(&mut self) {
        if let Some((rule, task)) = self.own_draft() {
            self.turn_to(Some(rule), task);
        }
    }

    /// Notes a teacher's example before the input on screen changes, so that Check stays the same.
    pub(super) fn keep_example(&mut self) {
        let question = &self.settings.question;
        if question.assignment.solution.is_some() && question.assignment.example.is_none() {
            self.assignment().example = Some(question.input_link().into());
        }
    }

    /// Shows the end of the run on an input from a verdict.
    pub fn run_on(&mut self, trial: &Trial) {
        self.replace(|editor| {
            for (name, text) in [Name::X, Name::Y].into_iter().zip(&trial.texts) {
                editor.edit(name, text);
            }
            editor.choose(trial.unit);
            editor.chosen_unit = None;
        });
        self.changing_table(|editor| {
            editor.set(Name::K, trial.k.map(|k| k.to_string()).as_deref())
        });
        self.settings.step = Step::End;
    }

    /// Opens a problem's solution, on the strings on screen.
    pub fn open_problem(&mut self, name: &str) {
        self.spell_out();
        self.turn_to_problem(Problem::named(name), None, false);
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
