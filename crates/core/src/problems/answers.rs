//! A learner's answer that is the thing itself, and not its number: a string, or a list.

use std::cmp::Reverse;

use super::{Case, Problem};

pub fn is_subsequence<T: PartialEq>(part: &[T], whole: &[T]) -> bool {
    let mut rest = whole.iter();
    part.iter().all(|symbol| rest.any(|other| other == symbol))
}

fn is_run(part: &[i64], whole: &[i64]) -> bool {
    part.is_empty() || whole.windows(part.len()).any(|run| run == part)
}

/// Whether `whole` has each of `part`, as often.
fn is_among(part: &[i64], whole: &[i64]) -> bool {
    let count = |list: &[i64], number| list.iter().filter(|&other| other == number).count();
    part.iter().all(|number| count(part, number) <= count(whole, number))
}

/// What a knapsack's items are worth, if each of `named` picks another one and they fit.
fn packed(Case { x, y, k, .. }: &Case, named: &[i64], name: impl Fn(usize) -> i64) -> Option<i64> {
    // Of items with one name, the most valuable and the lightest go first.
    let mut left = Vec::from_iter(0..x.len().min(y.len()));
    left.sort_by_key(|&item| (Reverse(y[item]), x[item]));
    let (mut weight, mut value) = (0_i64, 0_i64);
    for &wanted in named {
        let item = left.remove(left.iter().position(|&item| name(item) == wanted)?);
        (weight, value) = (weight.saturating_add(x[item]), value.saturating_add(y[item]));
    }
    (weight <= *k).then_some(value)
}

/// Whether some path on a grid passes these numbers.
fn is_path(Case { x, width, .. }: &Case, numbers: &[i64]) -> bool {
    let width = width.unwrap_or(1);
    let mut is_reached = vec![false; x.len()];
    for place in 0..x.len() {
        let (i, j) = (place / width, place % width);
        let has_way =
            place == 0 || i > 0 && is_reached[place - width] || j > 0 && is_reached[place - 1];
        is_reached[place] = has_way && numbers.get(i + j) == Some(&x[place]);
    }
    is_reached.last() == Some(&true) && numbers.len() + 1 == x.len() / width + width
}

/// The cost of the search tree that comes of putting in the keys in this order, if that has each once.
fn tree_cost(frequencies: &[i64], keys: &[i64]) -> Option<i64> {
    let first = keys.iter().copied().min().filter(|first| matches!(first, 0 | 1)).unwrap_or(0);
    let mut depths = vec![0_i64; frequencies.len()];
    for &key in keys {
        let key = usize::try_from(key - first).ok().filter(|&key| depths.get(key) == Some(&0))?;
        // Its parent is the deeper of its two neighbours so far.
        let (below, above) = depths.split_at(key);
        let neighbours =
            [below.iter().rfind(|depth| **depth > 0), above.iter().find(|depth| **depth > 0)];
        depths[key] = 1 + neighbours.into_iter().flatten().max().unwrap_or(&0);
    }
    let costs =
        depths.iter().zip(frequencies).map(|(depth, frequency)| depth.saturating_mul(*frequency));
    (keys.len() == frequencies.len()).then(|| costs.fold(0, i64::saturating_add))
}

/// The cost of a product such as `(A1 (A2 A3)) A4` or `(A(BC))D`, if it has each matrix once and
/// two factors in each bracket.
fn chain_cost(dimensions: &[i64], text: &str) -> Option<i64> {
    // For each open bracket, its factors: the first and the last dimension of each.
    let mut open: Vec<Vec<[i64; 2]>> = vec![Vec::new()];
    let (mut matrices, mut cost) = (dimensions.windows(2), 0_i64);
    let mut multiply = |factors: Vec<[i64; 2]>| match factors[..] {
        [only] => Some(only),
        [[p, q], [_, r]] => {
            cost = cost.saturating_add(p.saturating_mul(q).saturating_mul(r));
            Some([p, r])
        }
        _ => None,
    };
    for letter in text.chars() {
        match letter {
            '(' => open.push(Vec::new()),
            ')' => {
                let product = multiply(open.pop()?)?;
                open.last_mut()?.push(product);
            }
            'A'..='Z' => open.last_mut()?.push(matrices.next()?.try_into().ok()?),
            _ => {}
        }
    }
    multiply(open.pop().filter(|_| open.is_empty() && matrices.next().is_none())?)?;
    Some(cost)
}

/// The same as [`worth`] for an answer that is no list: brackets, or moves such as `RRD`.
pub fn worth_of_text(
    problem: &Problem,
    case: &Case,
    text: &str,
) -> Option<Result<i64, &'static str>> {
    let is_moves = text.contains(['R', 'D']) && text.chars().all(|c| "RD ,'\"[]".contains(c));
    match problem.name {
        "matrix-chain" if text.contains(|c: char| c.is_ascii_uppercase()) && text.contains('(') => {
            Some(
                chain_cost(&case.x, text)
                    .ok_or("It must have each matrix once, and two factors in each bracket"),
            )
        }
        "grid-path" if is_moves => {
            let width = case.width.unwrap_or(1);
            let moves = text
                .chars()
                .filter(char::is_ascii_uppercase)
                .map(|way| if way == 'R' { 1 } else { width });
            let places = [0].into_iter().chain(moves).scan(0, |place, step| {
                *place += step;
                case.x.get(*place).copied()
            });
            let has_shape = [text.matches('R').count() + 1, text.matches('D').count() + 1]
                == [width, case.x.len() / width];
            Some(
                has_shape
                    .then(|| places.fold(0, i64::saturating_add))
                    .ok_or("It does not end at the bottom right"),
            )
        }
        _ => None,
    }
}

/// The value that `thing` has as an answer to `case`, or why it is none. There is nothing to say if
/// the problem's answer can only be a number.
pub fn worth(
    problem: &Problem,
    case @ Case { x, y, k, .. }: &Case,
    thing: &[i64],
) -> Option<Result<i64, &'static str>> {
    let (length, sum) =
        (thing.len() as i64, thing.iter().fold(0_i64, |sum, &more| sum.saturating_add(more)));
    let in_x = (is_subsequence(thing, x), "It is no subsequence of X");
    let adds_up = (sum == *k, "It does not add up to K");
    let (value, conditions) = match problem.name {
        "lcs" | "lcs-suffix" => {
            (length, [in_x, (is_subsequence(thing, y), "It is no subsequence of Y")])
        }
        "substring" => (
            length,
            [(is_run(thing, x), "It is no run in X"), (is_run(thing, y), "It is no run in Y")],
        ),
        "supersequence" => (
            length,
            [
                (is_subsequence(x, thing), "X is no subsequence of it"),
                (is_subsequence(y, thing), "Y is no subsequence of it"),
            ],
        ),
        "palindrome" => (
            length,
            [in_x, (thing.iter().eq(thing.iter().rev()), "It does not read the same backwards")],
        ),
        "increasing" => {
            (length, [in_x, (thing.is_sorted_by(|a, b| a < b), "It does not increase")])
        }
        "coins" => (
            length,
            [(thing.iter().all(|coin| x.contains(coin)), "It has a coin that X lacks"), adds_up],
        ),
        "subset-sum" => (1, [(is_among(thing, x), "X does not have these numbers"), adds_up]),
        "non-adjacent" => {
            let mut rest = x.iter();
            // After each one that is taken, its neighbour is passed over.
            let is_apart =
                thing.iter().all(|number| (rest.any(|other| other == number), rest.next()).0);
            (sum, [in_x, (is_apart, "It takes two neighbours")])
        }
        "rod" => {
            let price = |&length: &i64| x.get(usize::try_from(length).ok()?.checked_sub(1)?);
            let total =
                thing.iter().filter_map(price).fold(0_i64, |sum, &more| sum.saturating_add(more));
            (
                total,
                [
                    (
                        thing.iter().all(|length| price(length).is_some()),
                        "It has a length with no price",
                    ),
                    (sum == x.len() as i64, "The pieces do not make the rod"),
                ],
            )
        }
        "grid-path" => {
            return Some(is_path(case, thing).then_some(sum).ok_or("No path passes these numbers"));
        }
        "optimal-bst" => return Some(tree_cost(x, thing).ok_or("It does not have each key once")),
        "knapsack" => {
            // Programs name the items by their weights, their values, or their places from 0 or 1.
            let names: [&dyn Fn(usize) -> i64; 4] =
                [&|item| x[item], &|item| y[item], &|item| item as i64, &|item| item as i64 + 1];
            let best = names.into_iter().filter_map(|name| packed(case, thing, name)).max();
            return Some(best.ok_or("These are no items that fit together"));
        }
        _ => return None,
    };
    Some(conditions.into_iter().find(|(holds, _)| !holds).map_or(Ok(value), |(_, why)| Err(why)))
}
