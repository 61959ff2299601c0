//! Rules made from the grammar, run here and by CPython.

use std::io::Write;
use std::process::{Command, Stdio};

use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::*;

/// Reads rules, and prints each one's answer and counts, or `stops`.
const JUDGE: &str = r#"
import sys
for case in sys.stdin.read().split("\0")[:-1]:
    x, y, text = case.split("|", 2)
    memo, counts = {}, [0, 0, 0]
    def cache(f):
        def call(*key):
            counts[1] += 1
            if key in memo:
                counts[2] += 1
                return memo[key]
            before, value = counts[1], f(*key)
            if counts[1] > before:
                memo[key] = value
                counts[0] += 1
            return value
        return call
    if x.startswith("["):
        x = eval(x)
    n = len(x[0]) if isinstance(x[0], list) else len(y)
    names = dict(X=x, Y=y, m=len(x), n=n, K=3, inf=float("inf"), cache=cache)
    try:
        exec(text, names)
        print(names["answer"], *counts)
    except Exception:
        print("stops")
"#;

fn expression() -> impl Strategy<Value = String> {
    let leaf = prop_oneof![
        6 => "[0-9]|i|j|m|n|K|a|True|False|len\\(X\\)",
        4 => "f\\((i-1, j|i, j-1|i-1, j-1|i-2, j|i // 2, j-1)\\)",
        2 => "\\(X\\[i-1\\] (==|<|!=) (Y\\[j-1\\]|'B')\\)",
        1 => "-?inf",
    ];
    leaf.prop_recursive(3, 12, 3, |inner| {
        let shapes = [
            "$ + $",
            "$ - $ - $",
            "$ * -$",
            "($) // ($)",
            "$ % 3 + $",
            "-$ // 2",
            "$ < $ <= $",
            "$ == $ or $",
            "$ and $",
            "(not $)",
            "($ if $ else $)",
            "max($, $, $)",
            "min([$, $])",
            "abs($)",
            "int($ > $)",
            "sum($ for k in range(3) if k != ($))",
            "max((k + ($) for k in range(i, 0, -2)), default=$)",
            "min([$] + [f(k, q) for k in range(i) for q in range(1, j)])",
            "int(any(($) > k for k, c in enumerate(Y, 1) if c != 'A'))",
            "int(all([($) or c < d for c, d in zip(Y, Y)]))",
            "int(all(f(k, j-1) for k in range(i)))",
            "sum($ for c in Y)",
        ];
        (prop::sample::select(shapes.to_vec()), [inner.clone(), inner.clone(), inner]).prop_map(
            |(shape, parts)| {
                parts.iter().fold(shape.to_owned(), |text, part| text.replacen('$', part, 1))
            },
        )
    })
}

fn rule() -> impl Strategy<Value = String> {
    prop::collection::vec(expression(), 5).prop_map(|parts| {
        let shape = "a = 2\n@cache\ndef f(i, j):\n    if i <= 0 or j <= 0: return i - j\n    b = $\n    for t in range(j % 3):\n        b += $\n    if $:\n        return b\n    elif $: b *= 2\n    else:\n        pass\n    return ($) + b\nanswer = max(f(m, n), f(m, n - 1)) + 0 * len(Y)\n";
        parts.iter().fold(shape.to_owned(), |text, part| text.replacen('$', part, 1))
    })
}

/// X, Y and a rule.
type Case = (String, String, String);

fn same(case: Case) -> Case {
    case
}

/// The same rule with its calls' second numbers left out.
fn of_one_index((x, y, text): Case) -> Case {
    let text = text
        .replace("def f(i, j):", "def f(i):\n    j = 1")
        .replace("f(i, j-1)", "f(i-3)")
        .replace("f(m, n - 1)", "f(m + 1)");
    let seconds = [", j-1)", ", j)", ", q)", ", n)"];
    let calls = text.split("f(").enumerate().map(|(place, rest)| {
        let end = rest.find(')').filter(|_| place > 0).map_or(0, |end| end + 1);
        let first = seconds.iter().find_map(|second| rest[..end].strip_suffix(second));
        first.map_or(rest.into(), |first| format!("{first}){}", &rest[end..]))
    });
    (x, y, calls.collect::<Vec<String>>().join("f("))
}

/// The same rule on a grid that is made from both strings.
fn on_a_grid((x, y, text): Case) -> Case {
    let grid: Vec<Vec<_>> = x
        .bytes()
        .map(|a| y.bytes().map(|b| i32::from(a) * i32::from(b) % 7 - 2).collect())
        .collect();
    let text = text
        .replace("X[i-1]", "X[i-1][j-1]")
        .replace("Y[j-1]", "len(X[0])")
        .replace("'B'", "X[0][0]");
    (format!("{grid:?}"), String::new(), text)
}

/// CPython's line for each case of X, Y and a rule, if there is a CPython.
fn judged(cases: &[Case]) -> Option<String> {
    let started = Command::new("python3")
        .args(["-c", JUDGE])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn();
    let Ok(mut python) = started else {
        assert!(std::env::var_os("LCS_LAB_ALL").is_none(), "python3 is missing");
        eprintln!("Skipped, for want of python3");
        return None;
    };
    let input: String = cases.iter().map(|(x, y, text)| format!("{x}|{y}|{text}\0")).collect();
    python.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let printed = String::from_utf8(python.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(printed.lines().count(), cases.len());
    Some(printed)
}

#[test]
fn odd_text_means_what_it_does_to_cpython_or_is_refused() {
    let rule = |top: &str, value: &str| {
        let text = format!("{top}\ndef f(i, j):\n    return {value}\nanswer = int(f(m, n))\n");
        ("AB".to_owned(), "B".to_owned(), text)
    };
    let read = [
        rule("", r"X[0] == '\x41' == '\101' == '\u0041' == '\U00000041'"),
        rule("", r#"X[0] == """A""" and '\q' != 'q' and '\t' < '\n' < '\r'"#),
        rule("", "max((k for k in range(i)), default=0) + max([1, 2],) + 1_0 + 00"),
        rule("", "max(X) == min(Y)"),
        rule("import math, functools as tools\nfrom functools import (cache, lru_cache,)", "1"),
        rule("import functools\n@functools.lru_cache(maxsize=2**10, typed=False)", "1"),
    ];
    let refused = [
        rule("", "max(k for k in range(i), default=0)"),
        rule("", "max(k for k in range(i),)"),
        rule("", "max(0, k for k in range(i))"),
        rule("", "max([k for k in range(i),])"),
        rule("", "max([(k for k in range(i))]) + 1"),
        rule("", "max([1] + (k for k in range(i)))"),
        rule("", "max([,], default=0)"),
        rule("", "007"),
        rule("", "1__0"),
        rule("", r"X[0] == '\x4'"),
        rule("", "float('+-inf') < 0"),
        rule("async = 1", "1"),
        rule("a² = 1", "1"),
        rule("a: int int = 1", "1"),
        rule("import", "1"),
        rule("import math as m", "i + 1"),
        rule("@cache cache", "1"),
        rule("@cache()", "1"),
        rule("a = f(0, 0)", "1"),
        rule("range = 2", "sum(k for k in range(3))"),
        rule("if m:\n\ta = 1\n        a = 2", "a"),
    ];
    let Some((values, stops)) = judged(&read).zip(judged(&refused)) else { return };
    for ((x, y, text), theirs) in read.iter().zip(values.lines()) {
        let value = outcome(text, x, y).unwrap_or_else(|why| panic!("{text}{why}"));
        assert_eq!(Some(&*value.to_string()), theirs.split(' ').next(), "{text}");
    }
    for ((x, y, text), theirs) in refused.iter().zip(stops.lines()) {
        assert_eq!((outcome(text, x, y).ok(), theirs), (None, "stops"), "{text}");
    }
    for (top, value, words) in [
        ("import math; c = 2", "c", "semicolon"),
        ("", r"X[0] == '\N{DIGIT ONE}'", "does not support"),
        ("", "X[0] == r'A'", "before a quote"),
        ("", "max(k for k in range(i), default=0)", "brackets of its own"),
    ] {
        let (x, y, text) = rule(top, value);
        assert!(outcome(&text, &x, &y).unwrap_err().contains(words), "{text}");
    }
}

#[test]
fn values_and_counts_are_those_of_cpython() {
    let mut runner = TestRunner::new(seeded(1));
    let strategy = ("[ABC]{1,4}", "[ABC]{1,4}", rule());
    let cases = (0..1800).map(|_| strategy.new_tree(&mut runner).unwrap().current());
    let cases: Vec<_> = cases
        .zip([same, of_one_index, on_a_grid].into_iter().cycle())
        .map(|(case, form)| form(case))
        .collect();
    let Some(printed) = judged(&cases) else { return };
    let mut compared = 0;
    for ((x, y, text), theirs) in cases.iter().zip(printed.lines()) {
        let run = match grid::Grid::parse(x) {
            Ok(grid) => {
                let rule = Arc::new(parse(text).unwrap());
                let numbers: Vec<_> = grid.numbers.iter().map(i64::to_string).collect();
                let mut input = Input::new([&numbers, &[]], true, 3, &rule.literals);
                input.width = Some(grid.width);
                Evaluation::solved(rule, input)
            }
            Err(_) => run(text, x, y),
        };
        let run = run.unwrap_or_else(|error| panic!("{text}{error:?}"));
        match run.answer() {
            Ok(answer) => {
                let value = match answer.value.unwrap().number {
                    INFINITY => "inf".into(),
                    number if number == -INFINITY => "-inf".into(),
                    number => number.to_string(),
                };
                let [cells, calls, hits] = memo_counts(&run);
                assert_eq!(format!("{value} {cells} {calls} {hits}"), theirs, "{x} {y}\n{text}");
                compared += 1;
            }
            // Python goes on with a fraction, a NaN or a huge number.
            Err(Failure { error, .. }) => {
                let is_ours = ["With infinity", "past 2^53"]
                    .iter()
                    .any(|words| error.message.contains(words));
                assert!(is_ours || theirs == "stops", "{x} {y}\n{text}{error:?} {theirs}");
            }
        }
    }
    assert!(compared > 700, "{compared}");
}
