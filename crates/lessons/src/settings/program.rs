//! The settings of Your program, and which program the learner has agreed to run.

use lcs_lab_core::problems::{PROBLEMS, Problem};

use super::{Editor, Name, Question, Shared, Step, View, share};

/// The most characters of a program.
pub const LONGEST: usize = 20_000;
const DRAFT: &str = "program";

const EXAMPLE: &str = "\
def lcs(a, b):
    dp = [[0] * (len(b) + 1) for _ in range(len(a) + 1)]
    for i in range(1, len(a) + 1):
        for j in range(1, len(b) + 1):
            if a[i-1] == b[j-1]:
                dp[i][j] = dp[i-1][j-1] + 1
            else:
                dp[i][j] = max(dp[i-1][j], dp[i][j-1])
    return dp[len(a)][len(b)]
";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Program {
    pub source: Option<Shared>,
    pub call: Option<Shared>,
    pub input: Option<Shared>,
    /// The name of the table to show.
    pub table: Option<Shared>,
}

/// All of a question that is code.
pub type Code = [Option<Shared>; 2];

impl Program {
    pub fn code(&self) -> Code {
        [self.source.clone(), self.call.clone()]
    }
}

impl Question {
    /// The learner's program, or else an example, unless that would answer another problem.
    pub fn program_text(&self) -> Shared {
        let fits = self
            .goal()
            .is_none_or(|goal| goal.problem().is_some_and(|problem| problem.name == "lcs"));
        self.program.source.clone().unwrap_or_else(|| share(if fits { EXAMPLE } else { "" }))
    }
}

impl Editor {
    /// Lets the program and the call that are now set run, on any input, until either changes.
    pub fn approve(&mut self) {
        self.approved = Some(self.settings.question.program.code());
    }

    pub fn is_approved(&self) -> bool {
        self.approved == Some(self.settings.question.program.code())
    }

    pub fn type_program(&mut self, text: &str) {
        self.edit(Name::Program, text);
        if text.len() <= 4 * LONGEST {
            self.store.put_text(DRAFT, text);
        }
    }

    /// Whether the editor is empty, though a program has been typed in this tab.
    pub fn has_program_draft(&self) -> bool {
        let is_written = |text: &Shared| !text.trim().is_empty();
        !is_written(&self.settings.question.program_text())
            && self.store.text(DRAFT).is_some_and(is_written)
    }

    /// Goes back to the program that was last typed, from one that is far too long or from none.
    pub fn resume_program(&mut self) {
        self.settings.question.program.source = self.store.text(DRAFT).cloned();
    }

    /// Turns to Your program with text that was pasted somewhere else, and the input on screen.
    pub fn take_as_program(&mut self, text: &str) {
        let is_rule = self.settings.question.view == View::Recurrence;
        let problem =
            if is_rule { self.settings.question.problem() } else { Problem::named("lcs") };
        self.spell_out();
        self.settings.question.assignment.problem = problem;
        (self.settings.output, self.settings.printed) = (None, None);
        self.open_view(View::Program);
        self.settings.question.program = Program::default();
        self.type_program(text);
    }

    /// Gives a program with no problem the `example` of one about numbers, or takes that away again.
    /// An input of the learner's own or of a link stays.
    pub fn suit_input(&mut self, example: Option<&Problem>) {
        let question = &self.settings.question;
        let input = |problem: &Problem| {
            let (x, y, k) = problem.example;
            let rows: Vec<_> =
                x.lines().map(|row| format!("[{}]", row.replace(' ', ", "))).collect();
            let x = if rows.len() > 1 { format!("[{}]", rows.join(", ")) } else { x.into() };
            [
                (Name::X, x),
                (Name::Y, y.into()),
                (Name::K, k.to_string()),
                (Name::Unit, "item".into()),
            ]
        };
        let is_shown = |problem: &Problem| {
            input(problem)[..3]
                .iter()
                .all(|(name, text)| self.settings.get(*name).unwrap_or_default() == *text)
        };
        let is_unset = [Name::X, Name::Y, Name::K, Name::Seed]
            .iter()
            .all(|name| self.settings.get(*name).is_none());
        let is_free = question.goal().is_none() && !self.is_own && question.program.call.is_none();
        if is_free && (is_unset && example.is_some() || PROBLEMS.into_iter().any(is_shown)) {
            self.show_example();
            example
                .into_iter()
                .flat_map(input)
                .for_each(|(name, text)| self.set(name, Some(&text)));
        }
    }

    /// Has Check judge the program by `problem`. Its example comes too, unless the input is the learner's own.
    pub fn judge_by(&mut self, problem: Option<&'static Problem>) {
        let numeric =
            |problem: Option<&Problem>| problem.is_some_and(|problem| problem.shape.is_numeric());
        let keeps_input = self.is_own
            && numeric(problem) == numeric(self.settings.question.problem())
            || problem.is_none();
        match keeps_input {
            true => self.spell_out(),
            false => self.show_example(),
        }
        let assignment = &mut self.settings.question.assignment;
        (assignment.problem, assignment.solution, assignment.heading, assignment.statement) =
            (problem, None, None, None);
        self.settings.step = Step::At(0);
    }
}
