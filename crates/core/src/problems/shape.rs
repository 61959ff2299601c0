//! What inputs a problem takes.

use super::Case;
use crate::rule::whole_number;

/// Which strings or lists it has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lists {
    One,
    Two,
    /// X and Y are equally long.
    Pairs,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Numbers {
    /// The least that the statement allows, if there is one.
    pub least: Option<i64>,
    /// The least and the greatest that Check usually gives X, and Y.
    pub usual: [[i64; 2]; 2],
    /// The greatest in Check's large inputs.
    pub large: i64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shape {
    pub lists: Lists,
    /// Without these, the symbols are letters.
    pub numbers: Option<Numbers>,
    /// The greatest K that Check usually gives, if it has a K.
    pub k: Option<i64>,
    /// What it calls X, Y and K.
    pub labels: [&'static str; 3],
}

impl Shape {
    pub const TWO_STRINGS: Self =
        Self { lists: Lists::Two, numbers: None, k: None, labels: ["X", "Y", "K"] };
    pub const ONE_STRING: Self = Self { lists: Lists::One, ..Self::TWO_STRINGS };

    pub fn is_numeric(self) -> bool {
        self.numbers.is_some()
    }

    pub fn has_y(self) -> bool {
        matches!(self.lists, Lists::Two | Lists::Pairs)
    }

    /// What its inputs may be, for the end of a statement.
    pub fn describe(self) -> String {
        let lists = match (self.numbers.map(|numbers| numbers.least), self.has_y()) {
            (None, true) => "Either string may be empty".into(),
            (None, false) => "X may be empty".into(),
            (Some(None), _) => {
                "The numbers are whole, may be negative, and there may be none".into()
            }
            (Some(Some(least)), _) => {
                format!("The numbers are whole, from {least} up, and there may be none")
            }
        };
        format!("{lists}{}.", if self.k.is_some() { "; K may be 0" } else { "" })
    }

    /// Why a symbol is no whole number, if this takes numbers and one is not. A rule would go on
    /// with such symbols as text.
    pub fn misreading(self, strings: [&[String]; 2]) -> Option<String> {
        let mut symbols = strings.into_iter().take(1 + usize::from(self.has_y())).flatten();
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
        if self.lists == Lists::Pairs && x.len() != y.len() {
            let (m, n) = (x.len(), y.len());
            return Some(format!(
                "The two lists must be equally long, but X has {m} and Y has {n}."
            ));
        }
        (self.k.is_some() && *k < 0).then(|| format!("K must be 0 or more, and it is {k}."))
    }
}
