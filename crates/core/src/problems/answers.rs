//! A learner's answer that is the thing itself, and not its number: a string, or a list.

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

/// The value that `thing` has as an answer to `case`, or why it is none. There is nothing to say if
/// the problem's answer can only be a number.
pub fn worth(
    problem: &Problem,
    Case { x, y, k, .. }: &Case,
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
        _ => return None,
    };
    Some(conditions.into_iter().find(|(holds, _)| !holds).map_or(Ok(value), |(_, why)| Err(why)))
}
