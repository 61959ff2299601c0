//! The notations of the LCS table. Whatever names a cell or a symbol is given the one in force.

use lcs_lab_core::choice;

use super::{Text, lowered};
use crate::cell::Cell;

choice! {
    /// How cells and symbols are named. `Clrs` is that of Cormen, Leiserson, Rivest and Stein.
    Notation { Dp = "dp", Clrs = "clrs", Programmer = "programmer" }
}

impl Notation {
    /// What it calls the table that is otherwise called `store`.
    pub fn table(self, store: &str) -> &str {
        if self == Self::Clrs { "c" } else { store }
    }

    /// "dp[i-1][j]", of the table `store`.
    pub fn entry(self, store: &str, i: &str, j: &str) -> String {
        if self == Self::Clrs { format!("c[{i}, {j}]") } else { format!("{store}[{i}][{j}]") }
    }

    /// "memo[4][3]".
    pub fn stored(self, store: &str, cell: Cell) -> Text {
        say!("{}", self.entry(store, &cell.i.to_string(), &cell.j.to_string()))
    }

    /// "dp[4][3]".
    pub fn cell(self, cell: Cell) -> Text {
        self.stored("dp", cell)
    }

    /// The symbols of X and of Y that cell (i, j) compares, as code names them.
    pub fn compared(self) -> [&'static str; 2] {
        match self {
            Self::Dp => ["X[i]", "Y[j]"],
            Self::Clrs => ["xᵢ", "yⱼ"],
            Self::Programmer => ["X[i-1]", "Y[j-1]"],
        }
    }

    /// The symbol at `place` of a `string`, counting from 1.
    pub fn symbol(self, string: &str, place: usize) -> String {
        match self {
            Self::Dp => format!("{string}[{place}]"),
            Self::Clrs => string.to_ascii_lowercase() + &lowered(place),
            Self::Programmer => format!("{string}[{}]", place - 1),
        }
    }

    /// Its first `length` symbols.
    pub fn prefix(self, string: &str, length: usize) -> String {
        match self {
            Self::Dp => format!("{string}[1..{length}]"),
            Self::Clrs => format!("{string}{}", lowered(length)),
            Self::Programmer => format!("{string}[0:{length}]"),
        }
    }

    /// The head of the row (axis 0) or the column (axis 1) of the empty prefix.
    pub fn first_head(self, axis: usize) -> &'static str {
        if self == Self::Clrs { self.compared()[axis] } else { "ε" }
    }

    /// What follows the symbol at `place`, counting from 1, in a head: a programmer's index.
    pub fn after_head(self, place: usize) -> String {
        if self == Self::Programmer { lowered(place.saturating_sub(1)) } else { String::new() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_notation_spells_cells_symbols_and_prefixes() {
        let spelled = |notation: Notation| {
            let cell = notation.stored("memo", Cell::new(1, 3)).plain();
            format!("{cell} {} {}", notation.symbol("Y", 12), notation.prefix("X", 4))
        };
        assert_eq!(spelled(Notation::Dp), "memo[1][3] Y[12] X[1..4]");
        assert_eq!(spelled(Notation::Clrs), "c[1, 3] y₁₂ X₄");
        assert_eq!(spelled(Notation::Programmer), "memo[1][3] Y[11] X[0:4]");
    }
}
