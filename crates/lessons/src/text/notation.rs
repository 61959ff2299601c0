//! The notations of the table's views. A lesson is written in one, and respelled for the others.

use lcs_lab_core::choice;

use super::{Text, lowered};

choice! {
    /// How cells and symbols are named. `Clrs` is that of Cormen, Leiserson, Rivest and Stein.
    Notation { Dp = "dp", Clrs = "clrs", Programmer = "programmer" }
}

/// What stands in the square brackets that `text` starts with, and what follows them.
fn index(text: &str) -> Option<(&str, &str)> {
    text.strip_prefix('[')?.split_once(']')
}

impl Notation {
    /// Respells each `dp[i][j]`, `memo[i][j]`, `X[i]` and `Y[j]`, whatever its indices.
    pub fn spell(self, text: &str) -> String {
        let mut spelled = String::new();
        let mut rest = text;
        while let Some(open) = rest.find('[') {
            let start = rest[..open].trim_end_matches(|c: char| c.is_ascii_alphabetic()).len();
            let (term, after) = self
                .term(&rest[start..open], &rest[open..])
                .unwrap_or((rest[start..=open].into(), &rest[open + 1..]));
            spelled.extend([&rest[..start], &term]);
            rest = after;
        }
        spelled += rest;
        if self == Self::Clrs { spelled.replace(" dp ", " c ") } else { spelled }
    }

    /// The new spelling of `name` with the indices that `rest` starts with, and what follows them.
    fn term<'a>(self, name: &str, rest: &'a str) -> Option<(String, &'a str)> {
        let (first, rest) = index(rest)?;
        let term = match (self, name, first.strip_prefix("1..")) {
            (Self::Clrs, "dp" | "memo", _) => {
                return index(rest).map(|(second, rest)| (format!("c[{first}, {second}]"), rest));
            }
            (Self::Clrs, "X" | "Y", Some(length)) => format!("{name}{}", lowered(length)),
            (Self::Clrs, "X" | "Y", None) => name.to_ascii_lowercase() + &lowered(first),
            (Self::Programmer, "X" | "Y", Some(length)) => format!("{name}[0:{length}]"),
            (Self::Programmer, "X" | "Y", None) => match first.parse::<i64>() {
                Ok(place) => format!("{name}[{}]", place - 1),
                Err(_) => format!("{name}[{first}-1]"),
            },
            _ => return None,
        };
        Some((term, rest))
    }

    /// The user's own symbols stay as they are.
    pub fn respell(self, text: &mut Text) {
        for span in text.0.iter_mut().filter(|span| !span.quoted && self != Self::Dp) {
            span.text = self.spell(&span.text);
        }
    }

    pub fn respelled(self, mut text: Text) -> Text {
        self.respell(&mut text);
        text
    }

    /// The head of the row (axis 0) or the column (axis 1) of the empty prefix.
    pub fn first_head(self, axis: usize) -> &'static str {
        if self == Self::Clrs { ["xᵢ", "yⱼ"][axis] } else { "ε" }
    }

    /// What follows the symbol at `place`, counting from 1, in a head: a programmer's index.
    pub fn after_head(self, place: usize) -> String {
        if self == Self::Programmer {
            lowered(&place.saturating_sub(1).to_string())
        } else {
            String::new()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_notation_spells_cells_symbols_and_prefixes() {
        let text = "if X[i] == Y[12]: dp[i][j] = memo[i-1][3], of X[1..4] and dp [a] MAX[2]";
        assert_eq!(Notation::Dp.spell(text), text);
        assert_eq!(
            Notation::Clrs.spell(text),
            "if xᵢ == y₁₂: c[i, j] = c[i-1, 3], of X₄ and c [a] MAX[2]"
        );
        assert_eq!(
            Notation::Programmer.spell(text),
            "if X[i-1] == Y[11]: dp[i][j] = memo[i-1][3], of X[0:4] and dp [a] MAX[2]"
        );
    }

    #[test]
    fn the_users_text_is_never_respelled() {
        let text = crate::say!("{} is X[1]", Text::quote("X[1]".into()));
        assert_eq!(Notation::Clrs.respelled(text).plain(), "X[1] is x₁");
    }
}
