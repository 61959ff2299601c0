//! What a program seems to be: its language, its problem, its call and its input. The page shows
//! each guess, and the learner can overrule it.

mod call;
mod outline;

use lcs_lab_core::problems::{Lists, Problem, Shape};

pub use self::call::call;
pub use self::outline::Outline;
use self::outline::has;
use crate::settings::Language;
use crate::settings::program::LONGEST;

/// The parts of words that give a problem away. The first line with one of them wins.
const SIGNS: [(&str, &[&str]); 17] = [
    ("supersequence", &["supersequence", "scs("]),
    ("palindrome", &["palindrom", "lps(", "pal("]),
    ("substring", &["substr", "findlength", "subarray"]),
    ("distinct", &["distinct"]),
    ("increasing", &["increasing", "lis("]),
    ("edit-distance", &["edit", "levenshtein", "mindistance"]),
    ("lcs", &["commonsubsequence", "lcs"]),
    ("coin-ways", &["ways", "defchange(", "combinations"]),
    ("coins", &["coin", "change"]),
    ("subset-sum", &["subset"]),
    ("knapsack", &["knap", "weight"]),
    ("rod", &["cutrod", "rod", "price"]),
    ("matrix-chain", &["chain", "mcm"]),
    ("optimal-bst", &["bst", "searchtree", "freq"]),
    ("grid-path", &["pathsum", "grid", "mincost"]),
    ("non-adjacent", &["rob(", "adjacent", "house"]),
    ("fibonacci", &["fib"]),
];

/// The same for a program whose names say nothing. All of a line's parts must be there.
const FORMS: [(&str, &[&str]); 6] = [
    ("subset-sum", &["false", "]or"]),
    ("increasing", &["[j]<", "range(i)", "max("]),
    ("non-adjacent", &["[i2]+", "max("]),
    ("edit-distance", &["][j1]", "min(", "len("]),
    ("lcs", &["][j1]", "max(", "=="]),
    ("lcs", &["][j+1]", "max(", "=="]),
];

/// By the names of its functions, or else by any of its words, or else by its form.
pub fn problem(outline: &Outline) -> Option<&'static Problem> {
    let names: String =
        outline.functions.iter().map(|function| format!("def{}(", function.name)).collect();
    let [names, text] = [&names, outline.text].map(|text| {
        text.to_ascii_lowercase()
            .replace(['_', ' ', '-'], "")
            .replace("edited", "")
            .replace("credit", "")
    });
    let named = [&names, &text].into_iter().find_map(|text| {
        SIGNS.iter().find(|(_, signs)| signs.iter().any(|sign| text.contains(sign)))
    });
    let formed = || FORMS.iter().find(|(_, parts)| parts.iter().all(|part| text.contains(part)));
    Problem::named(match named.or_else(formed)?.0 {
        "coins"
            if !["min", "inf", "maxsize"].iter().any(|word| text.contains(word))
                && text.contains("]+") =>
        {
            "coin-ways"
        }
        name => name,
    })
}

/// The problem whose example suits a program that takes numbers.
pub fn numeric_example(outline: &Outline) -> Option<&'static Problem> {
    let text = outline.text.to_ascii_lowercase().replace(' ', "");
    let takes_lists = ["list[int]", "map(int,", "(nums", "(arr", "self,nums"]
        .iter()
        .any(|sign| text.contains(sign));
    match problem(outline) {
        Some(problem) => problem.shape.is_numeric().then_some(problem),
        None => Problem::named("knapsack").filter(|_| takes_lists),
    }
}

/// What a contest gives a program that reads all its input at once.
fn whole_input(outline: &Outline, shape: Shape) -> &'static str {
    let has_count = ["n", "N"]
        .iter()
        .any(|name| outline.assigned(name).is_some_and(|value| !value.contains(&"len")));
    match (shape.lists, shape.k) {
        (Lists::None, _) => "{K}",
        (Lists::Two, _) => "{X}\n{Y}",
        (Lists::Pairs, _) => "{m} {K}\n{XY}",
        (Lists::Grid, _) => "{m} {n}\n{X}",
        (Lists::One, Some(_)) => "{m} {K}\n{X}",
        (Lists::One, None) if has_count && shape.is_numeric() => "{m}\n{X}",
        (Lists::One, None) => "{X}",
    }
}

/// A line for each `input()`, in the order of the text. There is none if the program reads nothing.
pub fn input(outline: &Outline, shape: Option<Shape>) -> Option<String> {
    let shape =
        shape.or(problem(outline).map(|problem| problem.shape)).unwrap_or(Shape::TWO_STRINGS);
    let is_grid = shape.lists == Lists::Grid;
    let mut lists = ["{X}", "{Y}"].into_iter();
    let mut lengths = ["{m}", "{n}"].into_iter();
    let mut lines = Vec::new();
    for (place, statement) in outline.statements.iter().enumerate() {
        let words = &statement.words;
        let reads = words
            .windows(2)
            .filter(|pair| matches!(pair, ["input" | "readline" | "read", "("]))
            .count();
        let targets: Vec<_> = words
            .iter()
            .take_while(|word| **word != "=")
            .filter(|word| **word != ",")
            .map(|word| word.to_ascii_lowercase())
            .collect();
        let header =
            outline.statements[..place].iter().rfind(|outer| outer.indent < statement.indent);
        let is_repeated = has(words, &["in", "range"]) && words[0] != "for"
            || header.is_some_and(|header| {
                header.words[0] == "for" && shape.is_numeric() && lines.first() != Some(&"1".into())
            });
        let mut number = |name: &str| match name {
            "t" | "tests" | "for" => "1",
            _ if shape.lists == Lists::None => "{K}",
            "m" | "n" | "size" | "count" | "items" | "rows" | "cols" | "length" => lengths
                .next()
                .filter(|&length| length == "{m}" || is_grid || shape.k.is_none())
                .unwrap_or("{K}"),
            _ if shape.k.is_some() || !is_grid && call::is_k(name) => "{K}",
            _ => lengths.next().unwrap_or("{K}"),
        };
        let is_number = words.contains(&"int");
        for _ in 0..reads {
            lines.push(
                match (
                    words.contains(&"split"),
                    words.contains(&"=") && targets.len() > 1 && reads == 1,
                ) {
                    _ if has(words, &["read", "("]) => whole_input(outline, shape).into(),
                    (true, _) if is_repeated && shape.lists == Lists::Pairs => {
                        let is_turned = targets.len() == 2 && call::is_values(&targets[0]);
                        (if is_turned { "{YX}" } else { "{XY}" }).into()
                    }
                    (true, true) if is_number => {
                        targets.iter().map(|name| number(name)).collect::<Vec<_>>().join(" ")
                    }
                    (true, true) => "{X} {Y}".into(),
                    (false, _) if is_number => {
                        number(targets.first().map_or("", |name| name)).into()
                    }
                    _ => {
                        // A knapsack's values may come before its weights.
                        let are_values = shape.lists == Lists::Pairs
                            && targets.first().is_some_and(|name| call::is_values(name));
                        (if are_values { lists.next_back() } else { lists.next() })
                            .unwrap_or_default()
                            .to_string()
                    }
                },
            );
        }
    }
    (!lines.is_empty()).then(|| lines.join("\n") + "\n")
}

/// The language of a whole program, which is neither a rule nor a printed table.
pub fn language(text: &str) -> Option<Language> {
    let text = &text[..text.floor_char_boundary(4 * LONGEST)];
    let starts = |starts: &[&str]| {
        text.lines().any(|line| starts.iter().any(|start| line.trim_start().starts_with(start)))
    };
    let has_braces = text.matches(';').count() > 2 && text.contains('{') && !starts(&["def "]);
    if has_braces
        && ["#include", "std::", "vector<", "public:", "cout"]
            .iter()
            .any(|sign| text.contains(sign))
    {
        Some(Language::Cpp)
    } else if has_braces && starts(&["public ", "class ", "static ", "import java", "int "]) {
        Some(Language::Java)
    } else {
        let is_rule = starts(&["answer"]) && !text.contains("] = ");
        (!is_rule
            && (starts(&["class ", "print(", "while "])
                || starts(&["def ", "for "])
                    && (text.contains("] = ") || text.contains(".append("))))
        .then_some(Language::Python)
    }
}
