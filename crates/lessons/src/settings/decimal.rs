//! Exact decimal numbers, as people type them.

/// A number in millionths, so that 0.1 + 0.2 is exactly 0.3.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Decimal(pub i64);

const PLACES: usize = 6;

impl Decimal {
    pub const ONE: i64 = 10_i64.pow(PLACES as u32);

    pub const fn whole(number: i64) -> Self {
        Self(number * Self::ONE)
    }

    /// Reads a number of up to six decimal places, with a point or a comma, and a minus sign of
    /// any of the kinds that word processors make.
    pub fn parse(text: &str) -> Option<Self> {
        let (negative, digits) = split_sign(text);
        let (whole, fraction) = digits.split_once(['.', ',']).unwrap_or((digits, ""));
        if whole.is_empty() && fraction.is_empty() {
            return None;
        }
        let fraction = fraction.trim_end_matches('0');
        let padding = std::iter::repeat_n('0', PLACES.checked_sub(fraction.len())?);
        let mut value = 0_i64;
        for digit in whole.chars().chain(fraction.chars()).chain(padding) {
            value = value.checked_mul(10)?.checked_add(digit.to_digit(10)?.into())?;
        }
        Some(Self(if negative { -value } else { value }))
    }

    pub fn to_f64(self) -> f64 {
        self.0 as f64 / Self::ONE as f64
    }

    /// The shortest spelling, in ASCII.
    pub fn print(self) -> String {
        let size = self.0.unsigned_abs();
        let one = Self::ONE as u64;
        let mut text = String::from(if self.0 < 0 { "-" } else { "" });
        text.push_str(&(size / one).to_string());
        if !size.is_multiple_of(one) {
            text.push('.');
            text.push_str((one + size % one).to_string()[1..].trim_end_matches('0'));
        }
        text
    }
}

/// Whether `text` starts with a minus, and what follows its sign.
pub fn split_sign(text: &str) -> (bool, &str) {
    let text = text.trim();
    match text.strip_prefix(['-', '−', '–', '—', '‐', '‑']) {
        Some(rest) => (true, rest.trim_start()),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reprint(text: &str) -> Option<String> {
        Decimal::parse(text).map(Decimal::print)
    }

    #[test]
    fn numbers_are_read_as_people_type_them() {
        for (typed, meant) in [
            ("2", "2"),
            (" +2.50 ", "2.5"),
            ("0,5", "0.5"),
            ("−.25", "-0.25"),
            ("– 1", "-1"),
            ("3.", "3"),
            ("-0", "0"),
            ("0.0000010", "0.000001"),
        ] {
            assert_eq!(reprint(typed).as_deref(), Some(meant), "{typed}");
        }
    }

    #[test]
    fn anything_else_is_refused() {
        for typed in ["", "-", ".", "1e3", "1.2.3", "--1", "NaN", "0.0000001", "99999999999999"] {
            assert_eq!(reprint(typed), None, "{typed}");
        }
    }
}
