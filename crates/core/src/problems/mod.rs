//! The problems of a course, to write a recurrence for. Each file has one, with a plain solver that
//! shares nothing with its rule.

pub mod answers;
mod case;
mod cases;
pub mod check;
mod coin_ways;
mod coins;
mod distinct;
mod edit_distance;
mod fibonacci;
mod grid_path;
mod increasing;
mod knapsack;
mod lcs;
mod lcs_suffix;
mod matrix_chain;
mod non_adjacent;
mod optimal_bst;
mod palindrome;
mod rod;
mod shape;
mod standard;
mod subset_sum;
mod substring;
mod supersequence;
mod witness;

pub use case::Case;
pub use shape::{Lists, Numbers, Shape};
pub use standard::{Size, Standard, accepts};
pub use witness::{Split, Thing, Traced, Witness};

type Methods = (fn(&Case) -> i64, fn(&Traced) -> Witness);

macro_rules! problems {
    ($($module:ident),*) => {
        /// The first is the default. The names are public.
        pub const PROBLEMS: [&Problem; 18] = [$(&$module::PROBLEM),*];
        /// They are kept apart from the problems, which the page's first load needs without them.
        const METHODS: [Methods; 18] = [$(($module::solve, $module::witness)),*];
    };
}

problems![
    edit_distance,
    lcs,
    lcs_suffix,
    substring,
    supersequence,
    distinct,
    palindrome,
    increasing,
    knapsack,
    fibonacci,
    non_adjacent,
    rod,
    coins,
    coin_ways,
    subset_sum,
    matrix_chain,
    optimal_bst,
    grid_path
];

/// How many of those have links that name the steps of a way back with no branches.
const UNBRANCHED: usize = 9;

/// Their names, grouped in the order of a course.
pub const COURSE: [(&str, &[&str]); 5] = [
    ("One index", &["fibonacci", "non-adjacent", "rod", "coins"]),
    (
        "Two strings",
        &["lcs", "lcs-suffix", "edit-distance", "substring", "supersequence", "distinct"],
    ),
    ("A capacity or a bound", &["subset-sum", "knapsack", "coin-ways", "increasing"]),
    ("Intervals", &["palindrome", "matrix-chain", "optimal-bst"]),
    ("Grids", &["grid-path"]),
];

#[derive(Debug)]
pub struct Problem {
    pub name: &'static str,
    pub title: &'static str,
    pub statement: &'static str,
    /// What a cell of the solution means, to follow "f(i, j) is".
    pub meaning: &'static str,
    pub solution: &'static str,
    /// On the subproblem, the base case and the choice.
    pub hints: [&'static str; 3],
    pub shape: Shape,
    /// X, Y and K.
    pub example: (&'static str, &'static str, i64),
}

impl PartialEq for Problem {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Problem {
    pub fn named(name: &str) -> Option<&'static Self> {
        PROBLEMS.into_iter().find(|problem| problem.name.eq_ignore_ascii_case(name))
    }

    fn methods(&self) -> Methods {
        METHODS
            [PROBLEMS.iter().position(|problem| *problem == self).expect("every problem is listed")]
    }

    /// The answer, by trying every possibility.
    pub fn solve(&self, case: &Case) -> i64 {
        self.methods().0(case)
    }

    /// The thing itself, from the solution's path.
    pub fn witness(&self, traced: &Traced) -> Witness {
        self.methods().1(traced)
    }

    /// Whether the way back branches, where a value comes from two calls.
    pub fn branches(&self) -> bool {
        !PROBLEMS[..UNBRANCHED].contains(&self)
    }

    /// The one that follows in the course.
    pub fn next(&self) -> Option<&'static Self> {
        Self::named(
            COURSE
                .iter()
                .flat_map(|(_, names)| *names)
                .skip_while(|name| **name != self.name)
                .nth(1)?,
        )
    }

    pub fn call(&self) -> &'static str {
        call(self.solution)
    }

    pub fn outline(&self) -> String {
        outline(self.solution)
    }
}

/// "f(i, j)", as a rule's `def` has it.
fn call(rule: &str) -> &str {
    let header = rule.lines().find_map(|line| line.strip_prefix("def "));
    header.and_then(|header| header.split_inclusive(')').next()).unwrap_or("f(i, j)")
}

/// Where a learner starts, who is to find `solution`. It runs, and is wrong.
pub fn outline(solution: &str) -> String {
    let line = |start: &str| solution.lines().find(|line| line.starts_with(start));
    let sizes: String = ["rows =", "columns ="]
        .into_iter()
        .filter_map(line)
        .map(|line| format!("{line}\n"))
        .collect();
    let call = call(solution);
    let name = call.split('(').next().unwrap_or(call);
    // The hints lead to the solution's own last call.
    let usual = format!(
        "answer = {name}({})",
        if call.contains(',') {
            "m, n"
        } else if solution.contains('K') {
            "K"
        } else {
            "m"
        }
    );
    let is_whole = |line: &&str| line.matches('(').count() == 1 && line.ends_with(')');
    let last = line(&format!("answer = {name}(")).filter(is_whole).unwrap_or(&usual);
    let gap = if sizes.is_empty() { "" } else { "\n" };
    format!(
        "{sizes}{gap}def {call}:\n    # What does {call} mean?\n    # The base case, then the choice.\n    return 0\n\n{last}"
    )
}

/// Every way to pay `amount` with `coins`, as often as each is wanted: how many coins each takes.
fn payments(coins: &[i64], amount: i64) -> Vec<i64> {
    let mut kinds = coins.to_vec();
    kinds.sort_unstable();
    kinds.dedup();
    let purses = kinds.iter().fold(vec![(0, 0)], |purses, coin| {
        let filled = |(total, count)| {
            (0..=(amount - total) / coin).map(move |more| (total + more * coin, count + more))
        };
        purses.into_iter().flat_map(filled).collect()
    });
    purses.into_iter().filter(|(total, _)| *total == amount).map(|(_, count)| count).collect()
}

/// The least `cost` of the numbers below `length`, in any order.
fn cheapest_order(length: usize, cost: impl Fn(&[usize]) -> i64) -> i64 {
    // Heap's method.
    let mut order: Vec<_> = (0..length).collect();
    let mut swaps = vec![0; length];
    let mut least = cost(&order);
    while let Some(at) = (1..length).find(|&at| swaps[at] < at) {
        order.swap(if at % 2 == 0 { 0 } else { swaps[at] }, at);
        swaps[at] += 1;
        swaps[..at].fill(0);
        least = least.min(cost(&order));
    }
    least
}

/// Every subsequence of `items`, once for each way to choose it.
fn subsequences(items: &[i64]) -> impl Iterator<Item = Vec<i64>> {
    (0..1_usize << items.len()).map(|chosen| {
        items
            .iter()
            .enumerate()
            .filter(|(place, _)| chosen >> place & 1 == 1)
            .map(|(_, &item)| item)
            .collect()
    })
}

/// The length of the longest subsequence of `items` that `holds`.
fn longest(items: &[i64], holds: impl Fn(&[i64]) -> bool) -> i64 {
    subsequences(items)
        .filter(|chosen| holds(chosen))
        .map(|chosen| chosen.len() as i64)
        .max()
        .unwrap_or(0)
}
