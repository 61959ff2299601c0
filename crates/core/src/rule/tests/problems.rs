//! Each problem's solution, and the rules that learners write for it.

use std::task::{Context, Poll, Waker};

use super::*;
use crate::problems::check::{Failure, Verdict, check};
use crate::problems::{COURSE, Case, PROBLEMS, Shape, Standard, Traced, answers};

fn verdict(name: &str, text: &str) -> Verdict {
    paused_verdict(name, text, None).0
}

/// With how often the check gave way.
fn paused_verdict(name: &str, text: &str, on_screen: Option<Case>) -> (Verdict, usize) {
    let rule = Arc::new(parse(text).unwrap());
    let standard = Standard::of(Problem::named(name).unwrap());
    let pauses = std::cell::Cell::new(0);
    let pause = async |_, _| pauses.set(pauses.get() + 1);
    let work = std::pin::pin!(check(rule, &standard, on_screen, pause));
    let Poll::Ready(verdict) = work.poll(&mut Context::from_waker(Waker::noop())) else {
        panic!("no pause waits");
    };
    (verdict, pauses.get())
}

#[test]
fn a_check_gives_way_within_one_slow_case() {
    let slow = "rows = 300\ncolumns = 300\ndef f(i, j):\n    return i + j\nanswer = 7";
    let (verdict, pauses) = paused_verdict("lcs", slow, None);
    assert!(matches!(verdict, Verdict::Failed(_)) && pauses >= 10, "{pauses}");
}

#[test]
fn each_solution_passes_and_each_outline_does_not() {
    for problem in PROBLEMS {
        let passed = verdict(problem.name, problem.solution);
        let fewest = match problem.name {
            "fibonacci" => 26,
            "coin-ways" => 700,
            _ => 3000,
        };
        assert!(
            matches!(passed, Verdict::Passed { cases } if cases >= fewest),
            "{} {passed:?}",
            problem.name
        );
        assert!(COURSE.iter().any(|(_, names)| names.contains(&problem.name)));
        assert!(matches!(
            verdict(problem.name, &problem.outline()),
            Verdict::Failed(Failure { got: Ok(_), .. })
        ));
    }
}

/// Each is a change to the solution, and the total length of the smallest input that shows it.
type Slip = (&'static str, &'static str, usize);

const SLIPS: [(&str, [Slip; 5]); 18] = [
    (
        "fibonacci",
        [
            ("return i", "return 1", 0),
            ("i < 2", "i < 1", 0),
            ("i < 2", "i <= 2", 0),
            ("f(i-2)", "f(i-1)", 0),
            ("f(K)", "f(K+1)", 0),
        ],
    ),
    (
        "non-adjacent",
        [
            ("return X[0]", "return 0", 1),
            ("f(i-2) +", "f(i-1) +", 2),
            ("X[i-1]", "X[i]", 2),
            ("max(f(i-1), ", "max(0, ", 2),
            ("f(i-2) +", "f(max(i-3, 0)) +", 3),
        ],
    ),
    (
        "rod",
        [
            ("j + 1", "j", 1),
            ("X[c-1]", "X[c]", 1),
            ("max(", "min(", 2),
            ("f(j-c)", "(X[j-c-1] if c < j else 0)", 3),
            ("f(j-c)", "f(j-1)", 2),
        ],
    ),
    (
        "coins",
        [
            ("default=inf", "default=0", 1),
            ("default=inf", "default=-1", 1),
            ("c <= a", "c < a", 1),
            (" + 1", "", 1),
            ("c <= a", "c == max([0] + [d for d in X if d <= a])", 2),
        ],
    ),
    (
        "coin-ways",
        [
            ("return 1", "return 0", 1),
            ("f(i, j - X", "f(i-1, j - X", 1),
            ("f(i, j - X", "f(m, j - X", 2),
            ("> j", ">= j", 1),
            ("f(i-1, j) + ", "", 2),
        ],
    ),
    (
        "subset-sum",
        [
            ("return True", "return False", 0),
            ("f(i-1, j - X", "f(i, j - X", 1),
            (" or ", " and ", 1),
            ("> j", ">= j", 1),
            ("f(i-1, j) or ", "", 2),
        ],
    ),
    (
        "matrix-chain",
        [
            ("< 2", "< 3", 3),
            ("min(", "max(", 4),
            ("X[k]", "X[k-1]", 3),
            ("f(k, j)", "f(k + 1, j)", 4),
            ("range(i + 1, j)", "range(i + 1, i + 2)", 4),
        ],
    ),
    (
        "optimal-bst",
        [
            ("i >= j", "i + 1 >= j", 1),
            ("visits + min(", "min(X[r] + ", 2),
            ("f(r + 1, j)", "f(r, j)", 1),
            ("min(", "max(", 2),
            ("r in range(i, j)", "r in range(i, j) if X[r] == max(X[k] for k in range(i, j))", 3),
        ],
    ),
    (
        "grid-path",
        [
            ("return X[0][0]", "return 0", 1),
            ("min(", "max(", 4),
            ("min(f(i-1, j), ", "min(f(i-1, j-1), f(i-1, j), ", 4),
            ("f(m-1, n-1)", "f(m, n)", 1),
            ("f(i, j-1) + X[i][j]", "X[i][j]", 2),
        ],
    ),
    (
        "edit-distance",
        [
            ("i + j", "0", 1),
            (" or j == 0", "", 1),
            ("f(i-1, j-1), ", "", 2),
            ("X[i-1]", "X[i]", 2),
            ("1 + min", "min", 2),
        ],
    ),
    (
        "lcs",
        [
            (" or j == 0", "", 1),
            (") + 1", ")", 2),
            ("max(f(i-1, j), f(i, j-1))", "0", 3),
            ("f(i-1, j-1) + 1", "f(i-1, j) + 1", 3),
            ("max(f(i-1, j), f(i, j-1))", "f(i-1, j)", 3),
        ],
    ),
    (
        "lcs-suffix",
        [
            (" or j == n", "", 1),
            ("f(0, 0)", "f(m, n)", 2),
            ("max(f(i+1, j), f(i, j+1))", "0", 3),
            ("max(f(i+1, j), f(i, j+1))", "f(i+1, j+1)", 3),
            ("X[i] ", "X[i-1] ", 2),
        ],
    ),
    (
        "substring",
        [
            ("i == 0 or ", "", 1),
            ("range(m + 1)", "range(m)", 0),
            (") + 1", ")", 2),
            ("max(f(i, j) for", "max(f(m, n) for", 3),
            ("f(i-1, j-1) + 1", "max(f(a, b) for a in range(i) for b in range(j)) + 1", 5),
        ],
    ),
    (
        "supersequence",
        [
            ("i + j", "0", 1),
            ("f(i-1, j-1) + 1", "f(i-1, j-1)", 2),
            ("min", "max", 3),
            ("1 + min(", "1 + min(f(i-1, j-1), ", 2),
            ("min(f(i-1, j), f(i, j-1))", "f(i-1, j)", 3),
        ],
    ),
    (
        "distinct",
        [
            ("return 1", "return 0", 0),
            ("j == 0", "j == 0 and i > 0", 0),
            (" + f(i-1, j)", "", 3),
            ("f(i-1, j-1) + f(i-1, j)", "max(f(i-1, j-1), f(i-1, j))", 3),
            ("\n    return f(i-1, j)", "\n    return 0", 3),
        ],
    ),
    (
        "palindrome",
        [
            ("max(j - i, 0)", "0", 1),
            ("+ 2", "+ 1", 2),
            ("X[j-1]", "X[j]", 2),
            ("max(f(i+1, j), f(i, j-1))", "f(i+1, j-1)", 2),
            ("max(f(i+1, j), f(i, j-1))", "f(i+1, j)", 3),
        ],
    ),
    (
        "increasing",
        [
            ("return 0", "return 1", 0),
            (">=", ">", 2),
            ("j < m and ", "", 1),
            ("max(f(i-1, j), f(i-1, i-1) + 1)", "f(i-1, i-1) + 1", 3),
            ("f(i-1, i-1)", "f(i-1, j)", 2),
        ],
    ),
    (
        "knapsack",
        [
            ("i == 0", "i == 1", 0),
            ("> j", ">= j", 2),
            ("f(i-1, j - X", "f(i, j - X", 2),
            ("max(f(i-1, j), ", "max(0, ", 4),
            (" + Y[i-1]", " + X[i-1]", 2),
        ],
    ),
];

#[test]
fn each_typical_slip_fails_on_its_smallest_input() {
    for (name, slips) in SLIPS {
        for (right, wrong, length) in slips {
            assert!(solution(name).contains(right), "{name}: {right}");
            let Verdict::Failed(Failure { case, .. }) =
                verdict(name, &solution(name).replacen(right, wrong, 1))
            else {
                panic!("{name} passes with {wrong}");
            };
            assert_eq!(case.x.len() + case.y.len(), length, "{name} with {wrong}: {case:?}");
        }
    }
}

fn failure(name: &str, text: &str, on_screen: Option<Case>) -> Failure {
    match paused_verdict(name, text, on_screen).0 {
        Verdict::Failed(failure) => failure,
        passed => panic!("{text}\n{passed:?}"),
    }
}

#[test]
fn the_input_on_screen_is_tried_unless_the_statement_excludes_it() {
    let rule = solution("knapsack").replace("i == 0", "i == 0 or j == 0");
    let screen = |weight| Some(Case { x: vec![weight, 2], y: vec![5, 3], k: 2, ..Case::default() });
    let Failure { case, want, .. } = failure("knapsack", &rule, screen(0));
    assert_eq!((case.x, case.y, case.k, want.number), (vec![0], vec![1], 0, 1));
    assert!(matches!(paused_verdict("knapsack", &rule, screen(-1)).0, Verdict::Passed { .. }));

    let rule = solution("lcs").replace("= f(m, n)", "= f(m, n) + (m > 0 and X[0] == 'k')");
    let shape = Problem::named("lcs").unwrap().shape;
    let screen = Case::read(shape, [&letters("kitten"), &letters("sitting")], 0, None);
    assert_eq!(
        failure("lcs", &rule, Some(screen)).case.symbols(shape).map(|it| it.concat()),
        ["k", ""]
    );
}

#[test]
fn a_number_that_stands_in_for_infinity_is_caught_on_the_smallest_numbers() {
    for stand_in in [10, 100, 999] {
        let rule =
            solution("knapsack").replace("if X[i-1] > j:\n        return f(i-1, j)\n    ", "");
        let rule =
            rule.replace("if i == 0", &format!("if j < 0: return -{stand_in}\n    if i == 0"));
        let Failure { case, .. } = failure("knapsack", &rule, None);
        assert_eq!((case.x, case.y, case.k), (vec![1], vec![stand_in + 1], 0));

        let rule = format!(
            "def f(i, j):\n  if i < 0 or j < 0: return {stand_in}\n  if i + j == 0: return 0\n  same = i > 0 < j and X[i-1] == Y[j-1]\n  return min(f(i-1, j), f(i, j-1), f(i-1, j-1) - same) + 1\nanswer = f(m, n)"
        );
        let Failure { case, .. } = failure("edit-distance", &rule, None);
        assert_eq!(case.x.len() + case.y.len(), stand_in as usize + 2);
    }
}

#[test]
fn a_right_rule_passes_wherever_its_calls_fall() {
    let sack = "def f(w, i):\n  if i == 0: return 0\n  if X[i-1] > w: return f(w, i-1)\n  return max(f(w, i-1), f(w - X[i-1], i-1) + Y[i-1])\nanswer = f(K, m)";
    for (name, rule) in [
        (
            "increasing",
            "def f(i, p):\n  if i == m: return 0\n  best = f(i+1, p)\n  if p == -1 or X[p] < X[i]: best = max(best, 1 + f(i+1, i))\n  return best\nanswer = f(0, -1)",
        ),
        (
            "lcs",
            "def f(j, i):\n  if i == 0 or j == 0: return 0\n  return f(j-1, i-1) + 1 if X[i-1] == Y[j-1] else max(f(j-1, i), f(j, i-1))\nanswer = f(n, m)",
        ),
        ("knapsack", sack),
    ] {
        assert!(matches!(verdict(name, rule), Verdict::Passed { .. }), "{name}");
    }
    let advice =
        failure("knapsack", &format!("columns = K\n{sack}"), None).got.unwrap_err().message;
    assert!(advice.contains("write “rows = K” in place of “columns = K”"), "{advice}");
    assert!(matches!(verdict("knapsack", &format!("rows = K\n{sack}")), Verdict::Passed { .. }));
}

#[test]
fn a_teachers_solution_judges_on_inputs_like_its_example() {
    let judged = |solution: &str, example: Case, uses, rule: &str| {
        let shape = Shape::like(&example, uses);
        let standard =
            Standard::of_teacher(parse(solution).unwrap(), shape, example.alphabet.clone());
        let work = std::pin::pin!(check(
            Arc::new(parse(rule).unwrap()),
            &standard,
            Some(example),
            async |_, _| ()
        ));
        match work.poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(Verdict::Failed(Failure { case, .. })) => Some((case.texts(shape), case.k)),
            _ => None,
        }
    };
    let vowels = "def f(i): return 0 if i == 0 else f(i-1) + (X[i-1] == 'o' or X[i-1] == 'u')\nanswer = f(m)";
    let word = Case::read(Shape::ONE_STRING, [&letters("cloudy"), &[]], 0, None);
    assert_eq!(judged(vowels, word.clone(), [true, false, false], vowels), None);
    assert_eq!(
        judged(vowels, word, [true, false, false], &vowels.replace("'u'", "'a'")).unwrap().0[0],
        "u"
    );

    // The solution stops on an empty list, which is therefore skipped.
    let dot =
        "def f(i): return X[0] * Y[0] + K if i == 0 else f(i-1) + X[i] * Y[i]\nanswer = f(m-1)";
    let lists = Case { x: vec![3, 5], y: vec![20, 10], k: 2, ..Case::default() };
    let failure = judged(dot, lists, [true; 3], &dot.replace("f(i-1) + ", "K + "));
    assert_eq!(failure, Some((["3, 3".into(), "10, 10".into()], 0)));
}

#[test]
fn other_right_rules_pass() {
    let lcs = "def g(a, b):\n  if a < 0 or b < 0: return 0\n  return max(g(a-1, b), g(a, b-1), g(a-1, b-1) + (X[a] == Y[b]))\n";
    let suffixes = solution("lcs-suffix").replace("answer = ", "answer = m + n - ");
    for (name, rules) in [
        (
            "edit-distance",
            [
                "def f(i, j):\n  if i == m or j == n: return m - i + n - j\n  return min(f(i+1, j) + 1, f(i, j+1) + 1, f(i+1, j+1) + (X[i] != Y[j]))\nanswer = f(0, 0)",
                "def f(i, j):\n  if i < 0 or j < 0: return inf\n  if i + j == 0: return 0\n  same = i > 0 < j and X[i-1] == Y[j-1]\n  return min(f(i-1, j), f(i, j-1), f(i-1, j-1) - same) + 1\nanswer = f(m, n)",
            ],
        ),
        ("lcs", [&format!("{lcs}answer = g(m-1, n-1)"), solution("lcs-suffix")]),
        ("lcs-suffix", [&format!("{lcs}answer = g(m-1, n-1)"), solution("lcs")]),
        (
            "substring",
            [
                "def f(i, j):\n  return 1 + f(i+1, j+1) if i < m and j < n and X[i] == Y[j] else 0\nanswer = max([f(i, j) for i in range(m) for j in range(n)], default=0)",
                "def f(i, j):\n  if i * j == 0: return 0\n  return (f(i-1, j-1) + 1) * (X[i-1] == Y[j-1])\nbest = 0\nfor a in range(m + 1):\n  for b in range(n + 1):\n    best = max(best, f(a, b))\nanswer = best",
            ],
        ),
        ("supersequence", [&format!("{lcs}answer = m + n - g(m-1, n-1)"), &suffixes]),
        (
            "distinct",
            [
                "def f(i, j):\n  if j == n: return 1\n  return sum(f(k+1, j+1) for k in range(i, m) if X[k] == Y[j])\nanswer = f(0, 0)",
                "def f(i, j):\n  if i == 0 or j == 0: return j == 0\n  return f(i-1, j) + (X[i-1] == Y[j-1] and f(i-1, j-1))\nanswer = f(m, n)",
            ],
        ),
        (
            "palindrome",
            [
                "def f(i, j):\n  if i >= j: return i == j\n  if X[i] == X[j]: return 2 + f(i+1, j-1)\n  return max(f(i+1, j), f(i, j-1))\nanswer = f(0, m-1)",
                "def f(i, j):\n  if i == 0 or j == 0: return 0\n  return f(i-1, j-1) + 1 if X[i-1] == X[m-j] else max(f(i-1, j), f(i, j-1))\nanswer = f(m, m)",
            ],
        ),
        (
            "increasing",
            [
                "columns = 0\ndef f(i, j):\n  return 1 + max((f(k, 0) for k in range(i) if X[k] < X[i]), default=0)\nanswer = max([0] + [f(i, 0) for i in range(m)])",
                "def f(i, p):\n  if i == m: return 0\n  best = f(i+1, p)\n  if p == 0 or X[p-1] < X[i]: best = max(best, 1 + f(i+1, i+1))\n  return best\nanswer = f(0, 0)",
            ],
        ),
        (
            "knapsack",
            [
                "columns = K\ndef f(i, c):\n  if c < 0: return -inf\n  if i == m: return 0\n  return max(f(i+1, c), Y[i] + f(i+1, c - X[i]))\nanswer = f(0, K)",
                "columns = K\ndef f(i, c):\n  return max((Y[k] + f(k, c - X[k]) for k in range(i) if X[k] <= c), default=0)\nanswer = f(m, K)",
            ],
        ),
    ] {
        for rule in rules {
            let found = verdict(name, rule);
            assert!(matches!(found, Verdict::Passed { .. }), "{name}\n{rule}\n{found:?}");
        }
    }
}

#[test]
fn each_example_ends_in_the_thing_itself() {
    let things = PROBLEMS.map(|problem| {
        let (x, y, k) = problem.example;
        let [x, y] = [x, y].map(|text| match problem.shape.is_numeric() {
            true => crate::symbols::items::Items::new(text).map(String::from).collect(),
            false => letters(text),
        });
        let width = (problem.name == "grid-path").then_some(5);
        let case = Case::read(problem.shape, [&x, &y], k, width);
        let run = Evaluation::solved(
            Arc::new(parse(problem.solution).unwrap()),
            case.input(problem.shape, &[]),
        )
        .unwrap();
        let answer = run.answer().unwrap();
        let witness = problem.witness(&Traced {
            run: &run,
            case: &case,
            path: &run.path(&answer),
            x: &x,
            y: &y,
        });
        let number = |part: &String| {
            part.parse().ok().or(case.alphabet.iter().position(|it| it == part).map(|it| it as i64))
        };
        // A knapsack's item is "weight 4 worth 40".
        let words = witness.parts.iter().filter_map(|part| part.rsplit(' ').next());
        let mut thing: Vec<_> = words.filter_map(|word| number(&word.into())).collect();
        if let Some(worth) = answers::worth(problem, &case, &thing) {
            assert_eq!(worth, Ok(answer.value.unwrap().number));
            thing.remove(0);
            assert_ne!(answers::worth(problem, &case, &thing), Some(worth));
        }
        format!(
            "{}: {}",
            answer.value.unwrap().number,
            witness.parts.join(if witness.is_string { "" } else { ", " })
        )
    });
    assert_eq!(
        things,
        [
            "3: change k to s, change e to i, insert g",
            "4: GTAB",
            "4: IEGL",
            "4: BABC",
            "9: ORANGREEN",
            "3: [0 1 2 3 5 6], [0 1 2 4 5 6], [0 1 3 4 5 6]",
            "5: carac",
            "4: 3578",
            "90: weight 4 worth 40, weight 3 worth 50",
            "8: 1, 1, 2, 3, 5, 8",
            "17: 2, 9, 6",
            "22: 2, 6",
            "3: 4, 3, 3",
            "5: 5+1, 2+2+2, 2+2+1+1, 2+1+1+1+1, 1+1+1+1+1+1",
            "1: 7, 2",
            "15125: (A1 (A2 A3)) ((A4 A5) A6)",
            "39: 2, 0, 1, 4, 3",
            "11: 1, 3, 1, 1, 1, 1, 3",
        ]
    );
}
