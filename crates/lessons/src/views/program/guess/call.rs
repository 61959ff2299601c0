//! Which function answers the problem, and which field each of its parameters wants.

use lcs_lab_core::problems::{Lists, Shape};

use super::outline::{Function, Outline, Parameter, arguments, has};

const LENGTHS: [&str; 9] = ["m", "n", "count", "size", "length", "num", "rows", "cols", "items"];
const NUMBERS: [&str; 11] =
    ["k", "w", "c", "amount", "target", "capacity", "limit", "total", "sum", "value", "change"];
const MEMOS: [&str; 6] = ["memo", "cache", "dp", "lookup", "table", "seen"];
const DRIVERS: [&str; 5] = ["main", "test", "print", "show", "_"];
const MOST_PARAMETERS: usize = 12;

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

pub fn is_k(name: &str) -> bool {
    NUMBERS.contains(&&*name.to_ascii_lowercase())
}

/// Whether it names a knapsack's values, or its profits.
pub fn is_values(name: &str) -> bool {
    name.starts_with(['v', 'V', 'p', 'P'])
}

fn is_driver(function: &Function) -> bool {
    DRIVERS.iter().any(|start| function.name.starts_with(start))
}

/// What the program's own last call of `function` has at `place`.
fn own_argument<'o>(
    outline: &'o Outline,
    function: &Function,
    place: usize,
) -> Option<&'o [&'o str]> {
    let is_recursive = |words: &[&str]| has(&function.body, words);
    let calls = outline.statements.iter().filter(|statement| statement.words[0] != "def");
    calls.rev().filter(|statement| has(&statement.words, &[function.name, "("])).take(10).find_map(
        |statement| {
            let words = Some(&statement.words).filter(|words| !is_recursive(words))?;
            let at = words.windows(2).position(|pair| pair == [function.name, "("])?;
            arguments(&words[at + 1..]).get(place).copied()
        },
    )
}

/// The same, with a name's value in place of the name.
fn own_value<'o>(outline: &'o Outline, function: &Function, place: usize) -> Option<&'o [&'o str]> {
    Some(match own_argument(outline, function, place)? {
        words @ [name] => outline.assigned(name).unwrap_or(words),
        words => words,
    })
}

/// By its hint, by how it is used, by what the program's own call gives it, and last by its name.
fn kind(outline: &Outline, function: &Function, place: usize) -> Kind {
    let Parameter { name, hint } = &function.parameters[place];
    let body = &function.body;
    let is_indexed = has(body, &[name, "["])
        || has(body, &["in", name])
        || ["len", "enumerate", "sorted", "zip"].iter().any(|use_| has(body, &[use_, "(", name]));
    let is_counted =
        has(body, &["range", "(", name]) || has(body, &[name, "+", "1"]) || has(body, &[name, "-"]);
    let given = own_value(outline, function, place).and_then(<[_]>::first);
    match (hint.first(), given) {
        _ if MEMOS.contains(name) => Kind::Memo,
        (Some(&"int"), _) => Kind::Number,
        (Some(_), _) => Kind::Sequence,
        _ if is_indexed => Kind::Sequence,
        _ if is_counted || is_length(name) || matches!(*name, "i" | "j") => Kind::Number,
        (_, Some(first)) if first.starts_with(['"', '\'', '[']) => Kind::Sequence,
        (_, Some(first)) if first.starts_with(char::is_numeric) => Kind::Number,
        _ if is_k(name) => Kind::Number,
        _ => Kind::Sequence,
    }
}

/// A parameter of the call, and what it is taken for.
struct Slot<'o> {
    function: &'o Function<'o>,
    place: usize,
    name: String,
    kind: Kind,
}

/// A new memo, of the kind that `function` expects. `sizes` are those of a list's rows and columns.
fn new_memo(function: &Function, name: &str, [rows, columns]: [&str; 2]) -> String {
    let body = &function.body;
    let is_tested = |value: &[&str]| {
        ["==", "!=", "is", "not"].iter().any(|test| has(body, &[&[*test], value].concat()))
    };
    let empty = match () {
        _ if has(body, &["in", name]) || has(body, &[name, ".", "get"]) => return "{}".into(),
        _ if is_tested(&["-", "1"]) || has(body, &["]", ">=", "0"]) => "-1",
        _ if is_tested(&["None"]) => "None",
        _ => "0",
    };
    match has(body, &["]", "["]) {
        true => format!("[[{empty}] * ({columns} + 1) for _ in range({rows} + 1)]"),
        false => format!("[{empty}] * ({columns} + 1)"),
    }
}

/// The argument for a number that is not K, if the program's own call shows where it starts.
/// `length` is the length that it goes with, and `own_length` that of the program's own list.
fn like_own(
    outline: &Outline,
    slot: &Slot,
    length: &str,
    own_length: Option<usize>,
) -> Option<String> {
    match own_value(outline, slot.function, slot.place)? {
        [start @ ("0" | "1")] if own_length != Some(1) => Some((*start).into()),
        [.., "-", "1"] => Some(format!("{length} - 1")),
        [number] if number.parse().ok().map(|last: usize| last + 1) == own_length => {
            own_length.map(|_| format!("{length} - 1"))
        }
        _ => None,
    }
}

/// What each of the `sequences` gets, unless there are too many or too few for the `wanted` fields.
fn fields(sequences: &[&Slot], wanted: usize, has_k: bool) -> Option<Vec<&'static str>> {
    let are_values_first = |first: &str, second: &str| {
        has_k
            && (is_values(first) && !is_values(second)
                || second.starts_with('w') && !first.starts_with('w'))
    };
    Some(match (sequences, wanted) {
        ([], 0) => vec![],
        ([_], 1) => vec!["X"],
        // A search tree's keys only have to be in order.
        ([keys, _], 1) if keys.name.starts_with("key") => vec!["list(range(len(X)))", "X"],
        ([items], 2) if has_k => {
            let mut unpacked = items
                .function
                .body
                .windows(4)
                .filter(|run| run[1] == "," && matches!(run[3], "in" | "="));
            let is_turned = unpacked.next().is_some_and(|run| are_values_first(run[0], run[2]));
            vec![if is_turned { "list(zip(Y, X))" } else { "list(zip(X, Y))" }]
        }
        ([first, second], 2) if are_values_first(&first.name, &second.name) => vec!["Y", "X"],
        ([_, _], 2) => vec!["X", "Y"],
        _ => return None,
    })
}

/// The arguments for the parameters of `functions`, one after another, unless they cannot take the fields.
fn fill(
    outline: &Outline,
    functions: &[&Function],
    shape: Option<Shape>,
    by_letter: bool,
) -> Option<Vec<String>> {
    let slots = functions.iter().flat_map(|&function| {
        function.parameters.iter().enumerate().map(move |(place, parameter)| Slot {
            function,
            place,
            name: parameter.name.to_ascii_lowercase(),
            kind: kind(outline, function, place),
        })
    });
    let slots: Vec<_> = slots.take(MOST_PARAMETERS).collect();
    let of = |kind| slots.iter().filter(|slot| slot.kind == kind).collect::<Vec<_>>();
    let (sequences, numbers) = (of(Kind::Sequence), of(Kind::Number));
    let wanted = shape.map_or(sequences.len().min(2), |shape| {
        usize::from(shape.lists != Lists::None) + usize::from(shape.has_y())
    });
    let is_index = |slot: &Slot| is_length(&slot.name) || matches!(&*slot.name, "i" | "j");
    let named_k = numbers.iter().find(|slot| !is_index(slot));
    let has_k = shape.map_or(named_k.is_some() || wanted == 0, |shape| shape.k.is_some());
    let k = named_k.or(numbers.last()).filter(|_| has_k);
    let mut fields =
        fields(&sequences, wanted, has_k).filter(|_| k.is_some() == has_k)?.into_iter();

    let is_grid = shape.is_some_and(|shape| shape.lists == Lists::Grid);
    let second = match () {
        _ if is_grid => "len(X[0])",
        _ if wanted == 2 && !has_k => "len(Y)",
        _ => "len(X)",
    };
    // The lengths of the program's own list, and of its first row.
    let own = sequences.first().and_then(|slot| own_value(outline, slot.function, slot.place));
    let own = own.filter(|words| words.first() == Some(&"[")).map(arguments);
    let own_row =
        own.as_ref().and_then(|rows| Some(arguments(rows.first()?).len())).filter(|_| is_grid);
    // A textbook's prices start with that of length 0.
    let is_padded = shape.is_some_and(|shape| shape.labels[0] == "Prices")
        && own.as_ref().is_some_and(|items| items.first().is_some_and(|first| *first == ["0"]));
    let own = own.map(|items| items.len());
    let mut lengths = [("len(X)", own), (second, own_row.or(own))].into_iter().cycle();
    let uses = |run: &[&str]| functions.iter().any(|function| has(&function.body, run));
    let counts_up = uses(&["i", "+", "1"]) && !uses(&["i", "-", "1"]);
    let is_interval =
        wanted == 1 && !has_k && !is_grid && numbers.len() == 2 && numbers[0].name == "i";
    let argument = |slot: &Slot| match slot.kind {
        Kind::Memo => {
            let name = slot.function.parameters[slot.place].name;
            new_memo(slot.function, name, ["len(X)", if has_k { "K" } else { second }])
        }
        Kind::Number if k.is_some_and(|k| std::ptr::eq(*k, slot)) => "K".into(),
        Kind::Number if is_padded => "len(X)".into(),
        Kind::Sequence if is_padded => "[0] + X".into(),
        Kind::Number => {
            let (length, own_length) = lengths.next().unwrap_or_default();
            like_own(outline, slot, length, own_length).unwrap_or_else(|| match &*slot.name {
                "i" if is_interval => (if counts_up { "0" } else { "1" }).into(),
                _ if is_interval => "len(X) - 1".into(),
                "i" | "j" if counts_up => "0".into(),
                _ => length.into(),
            })
        }
        Kind::Sequence => {
            let field = fields.next().unwrap_or_default();
            let hint = slot.function.parameters[slot.place].hint.first();
            let wants_list =
                by_letter && hint.is_some_and(|hint| hint.eq_ignore_ascii_case("list"));
            if wants_list { format!("list({field})") } else { field.into() }
        }
    };
    Some(slots.iter().map(argument).collect())
}

/// Whether all that a function gives is the table that it has made.
fn returns_table(function: &Function) -> bool {
    matches!(function.body[..], [.., "return", name] if has(&function.body, &[name, "=", "[", "["]))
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
            // One that only makes the table comes after the one that it makes that for.
            returns_table(function)
                && functions.iter().any(|other| {
                    !other.parameters.is_empty() && has(&other.body, &[function.name, "("])
                }),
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
        let corner = if shape.is_some() && returns_table(function) { "[-1][-1]" } else { "" };
        Some(format!("{object}{}({}){corner}", function.name, own.join(", ")))
    })
}
