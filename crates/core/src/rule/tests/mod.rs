//! The language and its limits. Beside this: CPython as the judge, and the problems.

mod problems;
mod python;

use std::sync::Arc;

use proptest::prelude::*;

use super::order::{Filling, Order};
use super::*;
use crate::memo::{Memo, Reads};
use crate::problems::Problem;
use crate::symbols::Side;
use crate::testing::seeded;

fn letters(text: &str) -> Vec<String> {
    text.chars().map(String::from).collect()
}

fn run(text: &str, x: &str, y: &str) -> Result<Evaluation, RuleError> {
    let rule = Arc::new(parse(text)?);
    let input = Input::new([&letters(x), &letters(y)], false, 3, &rule.literals);
    Evaluation::solved(rule, input)
}

/// The answer, or the message.
fn outcome(text: &str, x: &str, y: &str) -> Result<i64, String> {
    let answer = run(text, x, y).and_then(|run| run.answer().map_err(|failure| failure.error));
    answer.map(|trace| trace.value.unwrap().number).map_err(|error| error.describe(text))
}

fn solution(name: &str) -> &'static str {
    Problem::named(name).unwrap().solution
}

fn with_body(body: &str) -> String {
    format!("def f(i, j):\n    {}\nanswer = f(m, n)", body.replace('\n', "\n    "))
}

/// The cells that memoization solves, its calls and its hits.
fn memo_counts(run: &Evaluation) -> [u64; 3] {
    let mut memo = Memo::new(run, run.roots(&run.answer().unwrap()));
    assert!(memo.record(run, usize::MAX));
    [memo.end.cells, memo.end.calls, memo.end.hits]
}

#[test]
fn the_lcs_rule_counts_as_the_table_s_own_views_do() {
    let run = run(solution("lcs"), "AGGTAB", "GXTXAYB").unwrap();
    assert_eq!(
        (Filling::new(&run, Order::Auto).cells.len(), memo_counts(&run)),
        (42, [25, 45, 11])
    );
}

#[test]
fn a_rule_is_read_as_people_paste_it() {
    let pasted = "\tfrom functools import lru_cache\r\n\t@lru_cache(maxsize=None)\r\n\tdef go(a: int, b: int) -> int:\r\n\t\t\"\"\"Counts\r\nA.\"\"\"\r\n\t\tif a < 1: return 0  # outside\r\n\r\n\t\treturn go(a − 1,\r\n b) + (X[a-1] == “A”)\r\n\tanswer = go(len(X), 0)";
    assert_eq!(outcome(pasted, "ABA", ""), Ok(2));
}

#[test]
fn each_slip_is_named_with_its_line() {
    for (body, line, words) in [
        ("if i == 0\n    return 0", 2, "A colon is missing"),
        ("if i == 0: j\nreturn 0", 2, "goes nowhere"),
        ("a = b = 1\nreturn a", 2, "does not support a = b = c"),
        ("return X[0] == 'A' 'B'", 2, "strings side by side"),
        ("return sum(k for k, c in enumerate(X, start=1))", 2, "enumerate(X, 1)"),
        ("if i == 0 return 0", 2, "A colon is missing before return"),
        ("a = return 0", 2, "does not expect “return”"),
        ("if i = 0: return 0", 2, "write =="),
        ("if i == 0:\nreturn 0", 2, "must be indented"),
        ("a = 1\n  return a", 3, "indented further than the one above"),
        ("if i:\n    a = 1\n  return a", 4, "matches no line above"),
        ("if i: return 1\nelse if j: return 2", 3, "elif"),
        ("return max(i, j", 2, "never closed"),
        ("1 + min(i, j)", 2, "Write “return”"),
        ("i + j", 2, "Write “return”"),
        ("return i / 2", 2, "Write //"),
        ("while i: i -= 1", 2, "does not support while"),
        ("for c in [1, 2]: return 1", 2, "loops only over range"),
        ("for c in enumerate(X): return 1", 2, "name both parts"),
        ("return dp[i][j]", 2, "table is kept for you"),
        ("return X[1:] == Y", 2, "slices"),
        ("dp[i][j] = 1", 2, "table is kept for you"),
        ("a, b = i, j", 2, "tuples"),
        ("return 1 if X[0] in \"AB\" else 0", 2, "“in” as a test"),
        ("return x[0] == 1", 2, "Do you mean X?"),
        ("return f(i)", 2, "takes two numbers"),
        ("return sum(i, j)", 2, "takes a list"),
        ("return 1.5", 2, "only whole numbers"),
        (
            "return X[i] == 1",
            2,
            "X[2] is past the end of X, whose last symbol is X[1]. Is the index too high, or a base case missing? That is in f(2, 1).",
        ),
        ("return (X[i-1] == 1) + f(i-1, j)", 2, "X[-1] is before the start of X"),
        ("if i == 0: return 0", 1, "no return"),
        ("if i == 0: a = 1\nreturn a", 3, "not been given a value"),
        ("return f(i, 1 - j)", 2, "f(2, 1) calls itself, through f(2, 0)"),
        ("return f(i + 1, j)", 2, "f(3, 1) is outside the table"),
        ("return 9007199254740992 + 1", 2, "past 2^53"),
        ("return inf - inf", 2, "no whole number"),
        ("return i % (j - 1)", 2, "divides by zero"),
        ("return max(k for k in range(0))", 2, "default=0"),
        ("return X[0] + 1", 2, "needs a number"),
        ("return sum(1 for k in range(9999999999))", 2, "limit of 500,000 operations"),
    ] {
        let message = outcome(&with_body(body), "AB", "C").unwrap_err();
        assert!(
            message.starts_with(&format!("Line {line}: ")) && message.contains(words),
            "{body}: {message}"
        );
    }
    assert!(outcome("def f(i, j): return 0", "", "").unwrap_err().contains("answer = f(m, n)"));
    for (text, words) in [
        ("def f(i, j):\n  return 0\n  answer = f(m, n)", "Line 3: This is indented"),
        ("def f(i, j):\n  answer = 0\n  return answer", "add a last line"),
        ("def f(i, j):\n  Return 1", "lower case"),
        ("f(i, j) = f(i-1, j)", "cannot be given a value"),
        ("class Solution:", "support class"),
    ] {
        assert!(outcome(text, "", "").unwrap_err().contains(words), "{text}");
    }
    assert!(outcome("", "", "").unwrap_err().contains("no function"));
}

#[test]
fn a_rule_past_a_limit_is_refused_and_the_deepest_needs_little_stack() {
    let refusal = |text: &str| outcome(text, "A", "B").unwrap_err();
    assert!(refusal(&"#".repeat(4001)).contains("4,000 characters"));
    assert!(
        refusal(&format!("rows = 501\ncolumns = 500\n{}", with_body("return 0")))
            .contains("501 × 500")
    );
    assert!(
        refusal(&with_body(&format!("return {}1{}", "(".repeat(900), ")".repeat(900))))
            .contains("too many brackets")
    );
    let chain = "rows = 250000\ncolumns = 0\ndef f(i, j):\n  return 0 if i == rows else f(i + 1, j) + 1\nanswer = f(0, 0)";
    assert_eq!(outcome(chain, "", ""), Ok(250_000));
    assert_eq!(outcome(&with_body(&format!("return {}1", "- ".repeat(396))), "", ""), Ok(1));
}

#[test]
fn a_table_grows_for_the_calls_that_the_answer_needs_and_for_no_base_case() {
    let bounds = |text: &str| {
        let run = run(text, "AB", "C").unwrap();
        assert!(run.answer().is_ok(), "{text}");
        [run.arguments(crate::Cell::new(0, 0)), run.arguments(run.corner())]
    };
    assert_eq!(bounds(&with_body("return 0 if i == 6 else f(i + 1, j)")), [[0, 0], [5, 1]]);
    assert_eq!(bounds(&with_body("return 0 if j == -3 else f(i, j - 1)")), [[0, -2], [2, 1]]);
    assert_eq!(
        bounds(&with_body("return 0 if i == 9 or j == 1 else f(i + 1, j)")),
        [[0, 0], [2, 1]]
    );
    let set = format!("rows = m  # here\n{}", with_body("return 0 if i == 6 else f(i + 1, j)"));
    assert!(outcome(&set, "AB", "C").unwrap_err().contains("take the line “rows = m” away"));
}

#[test]
fn a_row_reaches_as_far_as_the_answers_calls_unless_the_rule_sets_it() {
    let last = |text: &str| run(text, "AB", "").unwrap().corner();
    let suffixes = "def f(i): return 0 if i >= m else f(i + 2) + f(i + 1)\nanswer = f(0)";
    assert_eq!(
        [last(suffixes), last(&format!("columns = 9\n{suffixes}"))],
        [3, 9].map(|j| crate::Cell::new(0, j))
    );
    assert_eq!(last("def f(i): return 0 if i < 0 else f(i - 2)\nanswer = f(K)").j, 3);
    assert!(
        outcome("def f(i): return f(i - 1)\nanswer = f(K)", "", "")
            .unwrap_err()
            .contains("add a base case")
    );
}

#[test]
fn a_cell_with_many_calls_takes_linear_time() {
    for (set, gather) in [
        ("rows = 20000", "return sum(f(k, 0) for k in range(1, 20001))"),
        ("", "best = 0\nfor k in range(1, 20001):\n  if f(k, 0) > 0: best += 1\nreturn best"),
    ] {
        let body = format!("if j < 0: return 1\nif i > 0: return f(i, -1)\n{gather}");
        let text = format!("{set}\ncolumns = 0\n{}", with_body(&body));
        let run = run(&text, "", "").unwrap();
        assert_eq!(run.value_of_answer().unwrap().number, 20_000);
        assert!(run.operations() < 200 * 20_000, "{}", run.operations());
    }
}

#[test]
fn a_wrong_guess_at_a_call_makes_no_cycle() {
    // The loop ends at 20, and only the cells after that call the first.
    let body = "if i > 20: return f(0, 0)\nif i > 0: return i\nfor k in range(1, 31):\n  if f(k, 0) == 20: return k";
    let text = format!("rows = 30\ncolumns = 0\n{}", with_body(body));
    let run = run(&text, "", "").unwrap();
    assert_eq!(run.value(run.corner()).number, 20);
}

#[test]
fn a_loop_holds_no_statement_that_is_free_of_the_limits() {
    let rule = parse(&with_body("for k in range(9):\n  pass\n  pass\nreturn 0")).unwrap();
    assert!(matches!(&rule.body[0], tree::Statement::For { body: block, .. } if block.is_empty()));
}

#[test]
fn a_cell_that_the_answer_does_not_need_may_be_undefined() {
    let run = run(&with_body("return 7 if i == m else f(i, j)"), "AB", "C").unwrap();
    assert_eq!(run.answer().unwrap().value.unwrap().number, 7);
    assert!(
        run.state(crate::Cell::new(1, 1)) == State::Undefined
            && run.failure(crate::Cell::new(1, 1)).unwrap().is_cycle
    );
}

#[test]
fn an_order_that_works_is_found_and_a_wrong_one_stops_at_its_first_early_read() {
    for (name, words, headings) in [
        (
            "lcs",
            "from the top, each from the left",
            [Heading::Prefixes(Side::X), Heading::Prefixes(Side::Y)],
        ),
        (
            "lcs-suffix",
            "from the bottom, each from the right",
            [Heading::Suffixes(Side::X), Heading::Suffixes(Side::Y)],
        ),
        (
            "palindrome",
            "from the bottom, each from the left",
            [Heading::Suffixes(Side::X), Heading::Prefixes(Side::X)],
        ),
    ] {
        let run = run(solution(name), "ABCAD", "BDA").unwrap();
        assert!(Filling::new(&run, Order::Auto).words.ends_with(words), "{name}");
        assert_eq!(run.headings(), headings);
        for order in [Order::Auto, Order::Columns, Order::Diagonals, Order::Needed] {
            assert_eq!(Filling::new(&run, order).stuck, None, "{name} {order:?}");
        }
    }
    let suffixes = run(solution("lcs-suffix"), "AB", "CD").unwrap();
    assert_eq!(Filling::new(&suffixes, Order::Down).stuck, Some((0, crate::Cell::new(1, 0))));
}

#[test]
fn a_value_keeps_its_one_source_or_all_that_feed_a_sum() {
    let sources = |name, x, y| {
        let run = run(solution(name), x, y).unwrap();
        let trace = run.trace(run.corner());
        (
            trace.calls.len(),
            trace.sources.iter().map(|call| call.cell).collect::<Vec<_>>(),
            run.source(run.corner()).is_some(),
        )
    };
    assert_eq!(sources("edit-distance", "AB", "A"), (3, vec![[1, 1]], true));
    assert_eq!(sources("distinct", "AA", "A"), (2, vec![[1, 0], [1, 1]], false));
}

/// The text that each value of a trace's formula stands for.
fn substituted<'a>(text: &'a str, trace: &Trace) -> Vec<&'a str> {
    let spans = trace.shown.substitutions.iter().map(|substitution| substitution.span);
    spans.map(|span| &text[span.start..span.end]).collect()
}

#[test]
fn a_conditional_expression_shows_its_values_in_the_order_of_the_text() {
    let text =
        with_body("if i * j == 0: return 0\nreturn f(i-1, j-1) + 1 if X[i-1] == Y[j-1] else 0");
    let run = run(&text, "A", "A").unwrap();
    assert_eq!(substituted(&text, &run.trace(run.corner())), ["f(i-1, j-1)", "X[i-1]", "Y[j-1]"]);
}

#[test]
fn a_comprehension_shows_its_first_values_and_one_within_it_shows_none() {
    let text = with_body("return sum(sum(k for k in range(9)) for q in range(20))");
    let run = run(&text, "", "").unwrap();
    let shown = run.trace(run.corner()).shown.substitutions;
    assert_eq!(shown.iter().map(|one| one.values.len()).collect::<Vec<_>>(), [7]);
}

#[test]
fn the_tests_of_a_loop_stay_out_of_the_formula() {
    let text =
        "def f(i, j): return i\nanswer = f(m, 0)\nfor i in range(m):\n  if f(i, 0) > m: answer = 0";
    let answer = run(text, "ABC", "").unwrap().answer().unwrap();
    assert_eq!(substituted(text, &answer), ["f(m, 0)"]);
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_damaged_rule_gives_a_value_or_a_sentence(
        problem in 0..crate::problems::PROBLEMS.len(), at in 0..200_usize, cut in 0..6_usize,
        put in "(|\\(|\\)|\\[|\\]|,|:|\n|\n  |=|“|'|\\\\|é|-|f|X|1| if | for | in |max|default=|return |@|def |\\.){0,3}",
    ) {
        let text = crate::problems::PROBLEMS[problem].solution;
        let at = at % text.len();
        let text = [&text[..at], &put, &text[text.len().min(at + cut)..]].concat();
        prop_assert_eq!(token::scan(&text).map(|token| token.text).collect::<String>(), &*text);
        if let Err(message) = outcome(&text, "ABA", "BA") {
            prop_assert!(message.ends_with(['.', '?']), "{}", message);
        }
    }
}
