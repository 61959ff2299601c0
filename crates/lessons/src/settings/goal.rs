//! What a learner's work is judged against, and what inputs that takes.

use lcs_lab_core::problems::{Case, Lists, Numbers, Problem, Shape};
use lcs_lab_core::rule::grid::{self, Grid};
use lcs_lab_core::rule::{self, token};

use super::store::fingerprint;
use super::{Assignment, Name, Question, Settings, Shared, Unit, View, catalog, link};

/// The most bytes of an example that Check takes its symbols from.
const EXAMPLE: usize = 4000;

#[derive(Clone, Debug, PartialEq)]
pub enum Goal {
    Problem(&'static Problem),
    /// A teacher's own rule.
    Solution(Shared),
}

/// An input as its fields hold it.
#[derive(Clone, Debug, PartialEq)]
pub struct Trial {
    pub texts: [String; 2],
    pub unit: Unit,
    pub k: Option<i64>,
}

impl Trial {
    pub fn of(case: &Case, shape: Shape) -> Self {
        let unit = if case.is_list(shape) { Unit::Item } else { Unit::Char };
        Self { texts: case.texts(shape), unit, k: shape.k.map(|_| case.k) }
    }
}

/// Whether a rule has any of these names in it.
fn names(rule: &str, names: &[&str]) -> bool {
    rule.len() <= 4 * rule::LONGEST && token::scan(rule).any(|token| names.contains(&token.text))
}

impl Goal {
    pub fn problem(&self) -> Option<&'static Problem> {
        if let Self::Problem(problem) = self { Some(problem) } else { None }
    }

    pub fn solution(&self) -> &str {
        match self {
            Self::Problem(problem) => problem.solution,
            Self::Solution(text) => text,
        }
    }

    /// What the store knows it by.
    pub(super) fn key(&self) -> String {
        self.problem().map_or_else(|| fingerprint(self.solution()), |problem| problem.name.into())
    }

    /// Whether X, Y and K play a part in it.
    pub fn inputs(&self) -> [bool; 3] {
        match self {
            Self::Problem(Problem { shape, .. }) => {
                [shape.lists != Lists::None, shape.has_y(), shape.k.is_some()]
            }
            Self::Solution(text) => {
                let has_y = names(text, &["Y"]) || names(text, &["n"]) && !text.contains("][");
                [names(text, &["X", "m"]), has_y, names(text, &["K"])]
            }
        }
    }
}

impl Question {
    /// What the learner's work in this view is judged against. A program has no goal unless one is set.
    pub fn goal(&self) -> Option<Goal> {
        let Assignment { problem, solution, .. } = &self.assignment;
        match self.view {
            View::Recurrence => self.assignment.goal(),
            View::Program => solution.clone().map(Goal::Solution).or(problem.map(Goal::Problem)),
            _ => None,
        }
    }

    pub fn problem(&self) -> Option<&'static Problem> {
        self.goal()?.problem()
    }

    /// The number that is set, or else that of the problem's example.
    pub fn k(&self) -> i64 {
        let given = self.assignment.k.clone().and_then(Result::ok);
        given.or(self.problem().map(|problem| problem.example.2)).unwrap_or(0)
    }

    /// Whether X (0), Y (1) or K (2) plays a part, and so has a field.
    pub fn uses(&self, input: usize) -> bool {
        let (code, spellings): (_, [&[&str]; 3]) = match self.view {
            View::Recurrence => (&self.assignment.rule, [&["X", "m"], &["Y"], &["K"]]),
            View::Program => (&self.program.call, [&["X"], &["Y"], &["K"]]),
            _ => return input < 2,
        };
        let is_free = input < 2 || self.view == View::Program;
        self.goal().map_or(is_free, |goal| goal.inputs()[input])
            || code.as_ref().is_some_and(|code| names(code, spellings[input]))
    }

    /// The settings of its input, as a link has them.
    pub(super) fn input_link(&self) -> String {
        let mut settings = Settings::default();
        let own = Settings { question: self.clone(), ..Settings::default() }.spelled_out();
        for name in [Name::X, Name::Y, Name::Unit, Name::K] {
            let value = own.get(name);
            settings
                .set(name, value.as_deref().map(|text| &text[..text.floor_char_boundary(EXAMPLE)]));
        }
        link::print(&settings, 0)
    }

    /// The inputs that its goal takes. A teacher's are like the example, whose letters come too.
    pub fn shape(&self) -> Option<(Shape, Vec<String>)> {
        let goal = self.goal()?;
        if let Some(problem) = goal.problem() {
            return Some((problem.shape, Vec::new()));
        }
        let example = match &self.assignment.example {
            Some(fragment) => link::parse(fragment).settings.question,
            None => self.clone(),
        };
        let rules = super::Rules { unit: catalog::unit(&example), ..self.rules() };
        let [x, y, _] = catalog::strings(&example);
        let inputs = goal.inputs();
        let [x, y] = [(&x, inputs[0] || inputs[1]), (&y, inputs[1])].map(|(text, is_used)| {
            if is_used { &text[..text.floor_char_boundary(EXAMPLE)] } else { "" }
        });
        let k = example.k();
        let is_grid = grid::is_nested(x) || goal.solution().contains("][");
        let case = match Grid::parse(x).ok().filter(|_| is_grid) {
            Some(Grid { numbers, width }) => {
                Case { x: numbers, k, width: Some(width), ..Case::default() }
            }
            None => {
                let [x, y] = [x, y].map(|text| {
                    rules.split(text).map(|symbol| rules.key(symbol)).collect::<Vec<_>>()
                });
                let numbers = matches!(rules.unit, Unit::Word | Unit::Item)
                    .then_some(Numbers::from(0, [0, 0]));
                Case::read(Shape { numbers, k: Some(k), ..Shape::TWO_STRINGS }, [&x, &y], k, None)
            }
        };
        Some((Shape::like(&case, inputs), case.alphabet))
    }
}
