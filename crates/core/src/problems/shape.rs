//! What inputs a problem takes.

use foldhash::HashSet;

use super::Case;
use crate::rule::whole_number;

/// Which strings or lists it has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lists {
    /// It has only K.
    None,
    One,
    Two,
    /// X and Y are equally long.
    Pairs,
    Grid,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Numbers {
    /// The least that the statement allows, if there is one.
    pub least: Option<i64>,
    /// The least and the greatest that Check usually gives X, and Y.
    pub usual: [[i64; 2]; 2],
    /// The greatest in Check's large inputs. Without one, no input leaves the usual numbers.
    pub large: Option<i64>,
    /// Whether no two may be equal.
    pub are_distinct: bool,
}

impl Numbers {
    /// Any from `least` up. Check usually gives those from `usual[0]` to `usual[1]`.
    pub const fn from(least: i64, usual: [i64; 2]) -> Self {
        Self { least: Some(least), usual: [usual; 2], large: Some(5000), are_distinct: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shape {
    pub lists: Lists,
    /// Without these, the symbols are letters.
    pub numbers: Option<Numbers>,
    /// How many letters there are, if inputs must keep to an example's.
    pub letters: Option<i64>,
    /// The fewest symbols of X, and the most for which a solver can try every possibility.
    pub lengths: [usize; 2],
    /// The greatest K that Check usually gives, if it has a K.
    pub k: Option<i64>,
    /// What it calls X, Y and K.
    pub labels: [&'static str; 3],
}

impl Shape {
    pub const TWO_STRINGS: Self = Self {
        lists: Lists::Two,
        numbers: None,
        letters: None,
        lengths: [0, 7],
        k: None,
        labels: ["X", "Y", "K"],
    };
    pub const ONE_STRING: Self = Self { lists: Lists::One, lengths: [0, 10], ..Self::TWO_STRINGS };

    /// One list of numbers.
    pub const fn list(label: &'static str, numbers: Numbers) -> Self {
        Self { numbers: Some(numbers), labels: [label, "Y", "K"], ..Self::ONE_STRING }
    }

    /// The same, with a K.
    pub const fn list_and_k(label: &'static str, numbers: Numbers, k_label: &'static str) -> Self {
        Self {
            lengths: [0, 7],
            k: Some(24),
            labels: [label, "Y", k_label],
            ..Self::list(label, numbers)
        }
    }

    /// Inputs that are like an `example`, in which X, Y and K play a part or do not.
    pub fn like(example: &Case, [has_x, has_y, has_k]: [bool; 3]) -> Self {
        let Case { x, y, k, width, alphabet } = example;
        let range = |list: &[i64]| Some([*list.iter().min()?, *list.iter().max()?]);
        let usual = [x, y].map(|list| range(list).or(range(x)).or(range(y)).unwrap_or([0, 9]));
        let is_numeric = alphabet.is_empty() && (x.len() + y.len() > 0 || !has_x && !has_y);
        let is_list = is_numeric || example.is_list(Self::TWO_STRINGS);
        let lists = match (has_x, has_y) {
            _ if width.is_some() => Lists::Grid,
            (_, true) if is_list && x.len() == y.len() => Lists::Pairs,
            (_, true) => Lists::Two,
            (true, false) => Lists::One,
            (false, false) => Lists::None,
        };
        Self {
            lists,
            numbers: is_numeric.then_some(Numbers {
                least: None,
                usual,
                large: None,
                are_distinct: false,
            }),
            letters: Some(alphabet.len() as i64).filter(|&letters| letters > 0),
            lengths: [usize::from(width.is_some()), 7],
            k: has_k.then_some((*k).clamp(10, 100)),
            ..Self::TWO_STRINGS
        }
    }

    pub fn is_numeric(self) -> bool {
        self.numbers.is_some()
    }

    pub fn has_y(self) -> bool {
        matches!(self.lists, Lists::Two | Lists::Pairs)
    }

    /// What its inputs may be, for the end of a statement.
    pub fn describe(self) -> String {
        let how_many = match self.lengths[0] {
            _ if self.lists == Lists::Grid => "",
            0 => ", and there may be none",
            1 => ", and there is at least one",
            _ => ", and there are at least two",
        };
        let lists = match self.numbers {
            _ if self.lists == Lists::None => return "K is 0 or more.".into(),
            None if self.has_y() => "Either string may be empty".into(),
            None => "X may be empty".into(),
            Some(Numbers { least: None, .. }) => {
                format!("The numbers are whole, may be negative{how_many}")
            }
            Some(Numbers { least: Some(least), are_distinct, .. }) => {
                format!(
                    "The numbers are whole{}, from {least} up{how_many}",
                    if are_distinct { " and distinct" } else { "" }
                )
            }
        };
        format!("{lists}{}.", if self.k.is_some() { "; K may be 0" } else { "" })
    }

    /// Why a symbol is no whole number, if this takes numbers and one is not. A rule would go on
    /// with such symbols as text.
    pub fn misreading(self, strings: [&[String]; 2]) -> Option<String> {
        let mut symbols = strings
            .into_iter()
            .take(usize::from(self.lists != Lists::None) + usize::from(self.has_y()))
            .flatten();
        // Words alone still have an order.
        let are_words = !symbols.clone().any(|symbol| symbol.contains(char::is_numeric));
        self.numbers.filter(|numbers| numbers.least.is_some() || !are_words)?;
        let odd: String =
            symbols.find(|symbol| whole_number(symbol).is_none())?.chars().take(20).collect();
        let advice = match odd.parse::<f64>() {
            Ok(_) if odd.contains('.') => " Multiply all by 10 or 100, so that none has a point.",
            _ => "",
        };
        Some(format!("This problem takes whole numbers, and “{odd}” is not one.{advice}"))
    }

    /// Why the statement excludes `case`, if it does.
    pub fn objection(self, Case { x, y, k, .. }: &Case) -> Option<String> {
        let least = self.numbers.and_then(|numbers| numbers.least);
        if let Some((least, odd)) = least
            .and_then(|least| Some((least, x.iter().chain(y).find(|&&number| number < least)?)))
        {
            return Some(format!(
                "This problem takes whole numbers from {least} up, and “{odd}” is not one."
            ));
        }
        if x.len() < self.lengths[0] {
            return Some(format!(
                "This problem needs at least {} in X.",
                ["one number", "two numbers"][self.lengths[0] - 1]
            ));
        }
        let mut seen = HashSet::default();
        if self.numbers.is_some_and(|numbers| numbers.are_distinct)
            && let Some(twice) = x.iter().find(|&number| !seen.insert(number))
        {
            return Some(format!("The numbers must all differ, and {twice} is there twice."));
        }
        if self.lists == Lists::Pairs && x.len() != y.len() {
            let (m, n) = (x.len(), y.len());
            return Some(format!(
                "The two lists must be equally long, but X has {m} and Y has {n}."
            ));
        }
        (self.k.is_some() && *k < 0).then(|| format!("K must be 0 or more, and it is {k}."))
    }
}
