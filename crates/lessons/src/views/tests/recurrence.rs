//! Your recurrence, against the LCS views and against what its steps promise.

use std::sync::Arc;

use lcs_lab_core::problems::{PROBLEMS, Problem};
use serde_json::json;

use super::*;
use crate::picture::{Action, Style};
use crate::testing::editor;
use crate::views::recurrence::verdict;
use crate::work::at_once;

fn recurrence(pairs: &[(&str, &str)]) -> Arc<dyn Lesson> {
    try_lesson(&[&[("view", "recurrence")], pairs].concat()).unwrap()
}

fn heads(grid: &Grid) -> [String; 2] {
    let rows = grid.rows.iter().map(|(head, _)| &*head.label).collect();
    [rows, grid.columns.iter().map(|head| &*head.label).collect()]
}

fn no_substitution() -> String {
    PROBLEMS[0].solution.replace("f(i-1, j-1), ", "")
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn the_lcs_rule_shows_what_the_tables_own_views_show(x in word(6), y in word(6)) {
        for method in ["tabulation", "memoization", "compare"] {
            let own = lesson(method, &x, &y);
            let rule = recurrence(&[("problem", "lcs"), ("method", method), ("x", &x), ("y", &y)]);
            let working = if method == "compare" { own.steps() } else { own.phases()[0].steps };
            for step in 0..=working {
                for (a, b) in picture(&*own, step).grids.iter().zip(&picture(&*rule, step).grids) {
                    prop_assert_eq!(values(a), values(b), "{} {}", method, step);
                    prop_assert_eq!(toned(a, Tone::Write), toned(b, Tone::Write));
                    prop_assert_eq!(toned(a, Tone::Read), toned(b, Tone::Read));
                }
            }
            prop_assert_eq!(field(&*rule, "value"), field(&*own, "length"));
            prop_assert_eq!(field(&*rule, "memo"), field(&*lesson("compare", &x, &y), "memo"));
        }
    }
}

/// Links name steps, so these never change.
#[test]
fn each_problems_steps_and_ending_are_pinned() {
    let ending = |problem: &Problem| {
        let by = |method| recurrence(&[("problem", problem.name), ("method", method)]);
        let steps = ["tabulation", "memoization", "compare"].map(|method| by(method).steps());
        let words = sentence(&*by("tabulation"), steps[0]);
        format!("{steps:?} {}", words.split(". It took").next().unwrap())
    };
    assert_eq!(
        PROBLEMS.map(ending)[..9],
        [
            "[50, 143, 42] The edits: change k to s, change e to i, insert g",
            "[51, 79, 42] A longest common subsequence: GTAB",
            "[138, 346, 120] A longest common subsequence: IEGL",
            "[18, 80, 13] A longest common substring: BABC",
            "[36, 75, 30] A shortest supersequence: ORANGREEN",
            "[43, 63, 42] The first ways, by their indexes in X: [0 1 2 3 5 6], [0 1 2 4 5 6], [0 1 3 4 5 6]",
            "[43, 89, 36] A longest palindrome: carac",
            "[64, 83, 56] A longest increasing subsequence: 3, 5, 7, 8",
            "[49, 43, 44] Packed: weight 4 worth 40, weight 3 worth 50"
        ]
    );
}

#[test]
fn every_step_of_every_problem_has_words_a_line_and_a_picture_that_stays() {
    for problem in PROBLEMS {
        for method in ["tabulation", "memoization", "compare", "recursion"] {
            let lesson = recurrence(&[("problem", problem.name), ("method", method)]);
            let mut viewport = Viewport::new(Rect::sized(660, 480));
            let place = lesson.draw(0, &viewport).grids[0].at;
            for step in (0..lesson.steps().min(300)).chain([lesson.steps()]) {
                let words = lesson.explain(step, Notation::Dp);
                let text = sentence(&*lesson, step);
                assert!(text.ends_with('.') && !text.contains("  "), "{text}");
                assert!(!problem.solution.lines().nth(words.code.1).unwrap().is_empty());
                assert!(step == 0 || lesson.log(step, Notation::Dp)[0].length() > 0);
                viewport.pointed = (step % 3 == 0).then_some(Cell::new(step as usize % 5, 4));
                assert_eq!(lesson.draw(step, &viewport).grids[0].at, place);
            }
        }
    }
}

#[test]
fn a_step_shows_its_line_with_the_values_filled_in() {
    let lesson = recurrence(&[("rule", &no_substitution()), ("x", "kitten"), ("y", "sitting")]);
    let words = lesson.explain(33, Notation::Dp);
    assert_eq!(words.title.plain(), "f(5, 5): kitte and sitti");
    assert_eq!(words.formula.plain(), "f(5, 5) = 1 + min(↑ 3, ← 3) = 4");
    assert_eq!(words.code.1, 5);
    let grid = &picture(&*lesson, 33).grids[0];
    assert_eq!(toned(grid, Tone::Read), [Cell::new(4, 5), Cell::new(5, 4)]);
    assert_eq!([grid.rows[5].0.tone, grid.columns[5].tone], [Tone::Write; 2]);
}

#[test]
fn heads_stand_by_the_symbols_that_are_read_and_arrows_go_any_way() {
    let grid = |problem, step| {
        picture(
            &*recurrence(&[
                ("problem", problem),
                ("unit", "item"),
                ("x", "1 2"),
                ("y", "3 4"),
                ("k", "3"),
            ]),
            step,
        )
        .grids
        .remove(0)
    };
    assert_eq!(heads(&grid("lcs", 0)), ["ε12", "ε34"]);
    assert_eq!(heads(&grid("lcs-suffix", 0)), ["12ε", "34ε"]);
    assert_eq!(heads(&grid("palindrome", 0)), ["12ε", "ε12"]);
    assert_eq!(heads(&grid("knapsack", 0)), ["ε12", "0123"]);
    assert_eq!(grid("knapsack", 8).rows[2].1[3].links, [(Cell::new(1, 1), Tone::Write)]);
    assert_eq!(grid("lcs-suffix", 1).rows[1].1[1].links, [(Cell::new(2, 1), Tone::Write)]);
}

#[test]
fn knapsack_names_what_is_wrong_with_its_input() {
    let error = |x, y| {
        let pairs =
            [("view", "recurrence"), ("problem", "knapsack"), ("unit", "item"), ("x", x), ("y", y)];
        try_lesson(&pairs).err().unwrap().message
    };
    assert!(error("1 2 3", "4 5").contains("X has 3 and Y has 2"));
    assert!(error("-1 2", "4 5").contains("“-1” is not one"));
}

#[test]
fn a_problem_about_numbers_reads_a_list_and_names_what_is_no_whole_number() {
    let outcome = |more: &str| {
        let lesson =
            crate::testing::prepared(&editor(&format!("view=recurrence&{more}")).settings.question);
        lesson.map(|lesson| field(&*lesson, "value")).map_err(|refusal| refusal.message)
    };
    assert_eq!(outcome("problem=increasing&x=9,+10,+11"), Ok(json!(3)));
    assert_eq!(outcome("problem=increasing&x=bacd"), Ok(json!(3)));
    for (link, named) in [
        ("problem=increasing&x=1.5,+9,+10,+11", "“1.5”"),
        ("problem=increasing&unit=word&x=9+ten+11&rule=def+f(i,j):+return+0%0Aanswer=1", "“ten”"),
        ("problem=knapsack&k=1O", "“1O”"),
        ("problem=knapsack&k=", "K is empty"),
        ("problem=knapsack&k=-1", "0 or more"),
    ] {
        assert!(outcome(link).unwrap_err().contains(named), "{link}");
    }
}

#[test]
fn a_table_that_has_grown_below_0_is_numbered_as_the_rule_calls_it() {
    let rule = "def f(i, p):\n  if i == m: return 0\n  take = 1 + f(i+1, i) if p < 0 or X[p] < X[i] else 0\n  return max(f(i+1, p), take)\nanswer = f(0, -1)";
    let lesson = recurrence(&[("rule", rule), ("x", "BAC")]);
    let grid = &picture(&*lesson, lesson.steps()).grids[0];
    assert_eq!(heads(grid), ["BACε", "εBACε"]);
    assert_eq!((grid.name_of(Cell::new(0, 0)), &*grid.rows[0].1[0].text), ([0, -1], "2"));
    assert_eq!(
        lesson.explain(lesson.steps(), Notation::Dp).formula.plain(),
        "answer = f(0, -1) = 2"
    );
}

#[test]
fn n_in_a_problem_with_no_y_gets_a_note() {
    let note = |problem: &str| {
        let mut editor = editor(&format!("view=recurrence&problem={problem}"));
        editor.type_rule("def f(i, j): return 0\nanswer = f(0, n-1)");
        verdict::note(&editor.settings.question.assignment)
    };
    assert!(note("palindrome").unwrap().starts_with("Line 2 reads n") && note("lcs").is_none());
}

#[test]
fn a_sum_shows_all_that_feed_it() {
    let lesson = recurrence(&[("problem", "distinct"), ("x", "AA"), ("y", "A")]);
    let tile = &picture(&*lesson, 2).grids[0].rows[2].1[1];
    assert_eq!(tile.arrows, [Some(Tone::Write), Some(Tone::Write), None]);
    assert!(sentence(&*lesson, 2).ends_with("from both f(1, 0) and f(1, 1)."));
}

#[test]
fn a_wrong_order_stops_at_the_first_cell_that_reads_an_unfilled_one() {
    let lesson = recurrence(&[("problem", "palindrome"), ("x", "ABC"), ("order", "down")]);
    assert_eq!(lesson.steps(), 2);
    assert!(sentence(&*lesson, 2).starts_with("f(0, 3) reads f(1, 3), which is not filled yet"));
    assert_eq!(toned(&picture(&*lesson, 2).grids[0], Tone::Removed), [Cell::new(1, 3)]);
    assert!(sentence(&*recurrence(&[("problem", "palindrome")]), 0).contains("from the bottom"));
}

#[test]
fn a_failure_is_an_error_only_where_the_answer_needs_it() {
    let rule =
        "def f(i, j):\n  if i == 0: return 0\n  return f(i-1, j) + (X[j] == 'A')\nanswer = f(m, 0)";
    let lesson = recurrence(&[("rule", rule), ("x", "AB")]);
    assert_eq!(
        toned(&picture(&*lesson, 0).grids[0], Tone::Undefined),
        [Cell::new(1, 2), Cell::new(2, 2)]
    );
    assert_eq!(field(&*lesson, "value"), 2);
    let needed = rule.replace("f(m, 0)", "f(m, m)");
    let refusal =
        try_lesson(&[("view", "recurrence"), ("rule", &needed), ("x", "AB")]).err().unwrap();
    assert!(
        refusal.message.starts_with("Line 3: X[2] is past the end")
            && refusal.message.ends_with("f(1, 2).")
    );
    let partial = refusal.partial.unwrap().draw(&Viewport::default());
    assert_eq!(toned(&partial.grids[0], Tone::Removed), [Cell::new(1, 2)]);
}

#[test]
fn the_first_wrong_cell_is_marked_only_where_cells_mean_the_same() {
    let marked = |problem, rule: &str| {
        let lesson =
            recurrence(&[("problem", problem), ("rule", rule), ("x", "ABC"), ("y", "ADC")]);
        toned(&picture(&*lesson, lesson.steps()).grids[0], Tone::Removed)
    };
    assert_eq!(marked("edit-distance", &no_substitution()), [Cell::new(2, 2)]);
    assert_eq!(marked("edit-distance", &PROBLEMS[0].outline()), []);
    assert_eq!(marked("edit-distance", PROBLEMS[2].solution), []);
    assert_eq!(
        marked("supersequence", &PROBLEMS[1].solution.replace("= f(m, n)", "= m + n + f(m, n)")),
        []
    );
}

#[test]
fn a_verdict_says_why_and_leads_to_its_case() {
    let rule = no_substitution();
    let mut editor = editor("view=recurrence&unit=word");
    editor.type_rule(&rule);
    let found =
        at_once(async |scheduler| verdict::check(&editor.settings.question, scheduler).await)
            .unwrap();
    let verdict = json!({ "passed": false, "x": "A", "y": "B", "got": 2.0, "want": 1.0 });
    assert_eq!(serde_json::to_value(&found.judgement).unwrap(), verdict);
    let words = "For A and B, your rule gives 2, but the answer is 1. The edits: change A to B.";
    assert_eq!(found.lines[1].text.plain(), words);
    let Style::Button(Action::RunOn(trial)) = &found.lines[2].style else { panic!("no link") };
    editor.run_on(trial);
    assert_eq!(field(&*crate::testing::prepared(&editor.settings.question).unwrap(), "value"), 2);
}

#[test]
fn odd_rules_and_strings_draw_at_every_step() {
    let rules = [
        "def f(i, j):\n if i < 0 or j < 0: return -inf\n return max(f(i-1, j), f(i, j-3), i)\nanswer = f(m, n) + f(-1, 0)",
        "def f(i, j):\n return i == 0 or f(i-1, j) and X[i-1] != 'é'\nanswer = f(m, 0)",
        "rows = 3\ncolumns = 0\ndef f(i, j):\n t = 1\n for k in range(i): t += f(k, j) * 99999\n return t\nanswer = 5",
        "def f(i, j):\n return sum(f(a, b) # all\n  for a in range(i) for b in range(n + 1)) + 1\nanswer = f(m, n)",
    ];
    let solutions = PROBLEMS.map(|problem| (problem.name, problem.solution));
    for (problem, rule) in rules.map(|rule| ("lcs", rule)).into_iter().chain(solutions) {
        for (x, y, unit) in [("", "", "char"), ("é😀a", "a", "char"), ("0 2 -1", "5 0 2", "item")]
        {
            for method in ["tabulation", "memoization", "compare"] {
                let pairs = [
                    ("view", "recurrence"),
                    ("problem", problem),
                    ("rule", rule),
                    ("x", x),
                    ("y", y),
                    ("unit", unit),
                    ("method", method),
                ];
                match try_lesson(&pairs) {
                    Ok(lesson) => (0..=lesson.steps()).for_each(|step| {
                        assert!(sentence(&*lesson, step).ends_with('.'));
                        assert!(
                            !lesson
                                .draw(step, &Viewport::new(Rect::sized(300, 200)))
                                .grids
                                .is_empty()
                        );
                        _ = (step > 0).then(|| {
                            (lesson.log(step, Notation::Dp), lesson.operation(step).is_some())
                        });
                    }),
                    Err(refusal) => {
                        let causes = [
                            "Line",
                            "“é” is not one",
                            "“rows” must",
                            "“é😀a” is not one",
                            "grid is empty",
                        ];
                        assert!(
                            causes.iter().any(|cause| refusal.message.contains(cause)),
                            "{}",
                            refusal.message
                        )
                    }
                }
            }
        }
    }
}

#[test]
fn a_wrong_answer_is_not_called_the_answer() {
    let title = |rule: &str| {
        let pairs = [
            ("view", "recurrence"),
            ("problem", "edit-distance"),
            ("x", "cat"),
            ("y", "scat"),
            ("rule", rule),
        ];
        let lesson = try_lesson(&pairs).unwrap();
        lesson.explain(lesson.steps(), Notation::Dp).title.plain()
    };
    assert_eq!(title(PROBLEMS[0].solution), "Done: the answer is 1");
    assert_eq!(title(&PROBLEMS[0].solution.replace("i + j", "0")), "Your rule gives 0, not 1");
    assert_eq!(title(&PROBLEMS[0].outline()), "Done: your rule gives 0");
}

#[test]
fn a_number_with_a_comma_in_it_gets_a_note() {
    let note = |x| recurrence(&[("problem", "rod"), ("x", x)]).outline().note;
    assert!(note("1,000, 2,500").unwrap().starts_with("“1,000” is read as several numbers"));
    assert_eq!([note("1,100,200"), note("1, 100, 200")], [None, None]);
}
