//! Which function answers the problem, and which field each of its parameters wants.

use lcs_lab_core::problems::{Lists, Shape};

use super::outline::{Function, Outline, Parameter, arguments, has};

const LENGTHS: [&str; 9] = ["m", "n", "count", "size", "length", "num", "rows", "cols", "items"];
const NUMBERS: [&str; 11] =
    ["k", "w", "c", "amount", "target", "capacity", "limit", "total", "sum", "value", "change"];
const MEMOS: [&str; 6] = ["memo", "cache", "dp", "lookup", "table", "seen"];
const DRIVERS: [&str; 5] = ["main", "test", "print", "show", "_"];

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Sequence,
    Number,
    Memo,
}

fn is_length(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    LENGTHS.contains(&name.trim_end_matches(char::is_numeric))
        || name.starts_with("len")
        || name.starts_with("num_")
        || name.starts_with("n_")
}

fn is_driver(function: &Function) -> bool {
    DRIVERS.iter().any(|start| function.name.starts_with(start))
}

/// By its hint, by how it is used, by what the program's own call gives it, and last by its name.
fn kind(outline: &Outline, function: &Function, place: usize) -> Kind {
    let Parameter { name, hint } = &function.parameters[place];
    let body = &function.body;
    let is_indexed = has(body, &[name, "["])
        || has(body, &["in", name])
        || ["len", "enumerate", "sorted", "zip"].iter().any(|use_| has(body, &[use_, "(", name]));
    let calls = outline.statements.iter().filter(|statement| statement.words[0] != "def");
    let given = calls.rev().find_map(|statement| {
        let at = statement.words.windows(2).position(|pair| pair == [function.name, "("])?;
        let first = *arguments(&statement.words[at + 1..]).get(place)?.first()?;
        first
            .starts_with(['"', '\'', '['])
            .then_some(Kind::Sequence)
            .or(first.starts_with(char::is_numeric).then_some(Kind::Number))
    });
    match hint.first() {
        _ if MEMOS.contains(name) => Kind::Memo,
        Some(&"int") => Kind::Number,
        Some(_) => Kind::Sequence,
        None if is_indexed => Kind::Sequence,
        None if is_length(name)
            || matches!(*name, "i" | "j")
            || has(body, &["range", "(", name]) =>
        {
            Kind::Number
        }
        None => given.unwrap_or(if NUMBERS.contains(&&*name.to_ascii_lowercase()) {
            Kind::Number
        } else {
            Kind::Sequence
        }),
    }
}

/// The arguments for the parameters of `functions`, one after another, unless they cannot take the fields.
fn fill(
    outline: &Outline,
    functions: &[&Function],
    shape: Option<Shape>,
    by_letter: bool,
) -> Option<Vec<String>> {
    let all = functions.iter().flat_map(|function| {
        (0..function.parameters.len())
            .map(|place| (&function.parameters[place], kind(outline, function, place)))
    });
    let all: Vec<_> = all.collect();
    let of = |wanted| (0..all.len()).filter(|&place| all[place].1 == wanted).collect::<Vec<_>>();
    let (mut sequences, numbers) = (of(Kind::Sequence), of(Kind::Number));
    let name = |place: usize| all[place].0.name.to_ascii_lowercase();
    let wanted = shape.map_or(sequences.len().min(2), |shape| {
        usize::from(shape.lists != Lists::None) + usize::from(shape.has_y())
    });
    let is_index = |place: usize| is_length(&name(place)) || matches!(&*name(place), "i" | "j");
    let named_k = numbers.iter().copied().find(|&place| !is_index(place));
    let has_k = shape.map_or(named_k.is_some() || wanted == 0, |shape| shape.k.is_some());
    let k = named_k.or(numbers.last().copied()).filter(|_| has_k);
    (sequences.len() == wanted && k.is_some() == has_k).then_some(())?;
    // A knapsack's values may come before its weights.
    if has_k
        && wanted == 2
        && name(sequences[0]).starts_with(['v', 'p'])
        && !name(sequences[1]).starts_with(['v', 'p'])
    {
        sequences.reverse();
    }
    let second = if shape.is_some_and(|shape| shape.lists == Lists::Grid) {
        "len(X[0])"
    } else if wanted == 2 && !has_k {
        "len(Y)"
    } else {
        "len(X)"
    };
    let counts_up = functions.iter().any(|function| {
        has(&function.body, &["i", "+", "1"]) && !has(&function.body, &["i", "-", "1"])
    });
    let mut lengths = ["len(X)", second].into_iter().cycle();
    let argument = |(place, (parameter, kind)): (usize, &(&Parameter, Kind))| match kind {
        Kind::Memo => "{}".into(),
        Kind::Number if k == Some(place) => "K".into(),
        Kind::Number if counts_up && matches!(parameter.name, "i" | "j") => "0".into(),
        Kind::Number => lengths.next().unwrap_or_default().into(),
        Kind::Sequence => {
            let field = if sequences[0] == place { "X" } else { "Y" };
            let wants_list = by_letter
                && parameter.hint.first().is_some_and(|hint| hint.eq_ignore_ascii_case("list"));
            if wants_list { format!("list({field})") } else { field.into() }
        }
    };
    Some(all.iter().enumerate().map(argument).collect())
}

/// The call that gives the answer for the fields. `by_letter` says whether those are strings.
pub fn call(outline: &Outline, shape: Option<Shape>, by_letter: bool) -> Option<String> {
    let functions = &outline.functions;
    let is_helper = |function: &Function| {
        functions.iter().any(|other| {
            other.name != function.name
                && !is_driver(other)
                && has(&other.body, &[function.name, "("])
        })
    };
    let is_driven = |function: &Function| {
        let drivers = functions.iter().filter(|other| is_driver(other)).map(|other| &other.body);
        drivers.chain([&outline.top]).any(|words| has(words, &[function.name, "("]))
    };
    let mut candidates: Vec<_> =
        functions.iter().rev().filter(|function| !function.name.starts_with("__")).collect();
    candidates.sort_by_cached_key(|function| {
        (
            !function.body.contains(&"return"),
            is_driver(function),
            is_helper(function),
            !is_driven(function),
        )
    });
    candidates.into_iter().take(20).find_map(|function| {
        let maker = functions.iter().find(|other| {
            other.name == "__init__" && other.class == function.class && other.class.is_some()
        });
        let arguments =
            fill(outline, &Vec::from_iter(maker.into_iter().chain([function])), shape, by_letter)?;
        let (made, own) = arguments.split_at(maker.map_or(0, |maker| maker.parameters.len()));
        let object =
            function.class.map_or(String::new(), |class| format!("{class}({}).", made.join(", ")));
        Some(format!("{object}{}({})", function.name, own.join(", ")))
    })
}
