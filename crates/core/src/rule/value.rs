//! What an expression gives, and Python's arithmetic on that.

pub const INFINITY: i64 = i64::MAX;
/// Past this, JavaScript could not hold the result exactly.
pub const LARGEST: i64 = 1 << 53;
pub const TOO_LARGE: &str = "This number is past 2^53, the largest that a rule can use. Take a remainder with %, or use inf.";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Comparison {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Kind {
    #[default]
    Number,
    Truth,
    Text,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Value {
    /// For text, its place in [`Input::texts`](super::Input::texts), which is in Python's order.
    pub number: i64,
    pub kind: Kind,
    /// Which calls it comes from, as the machine numbers them. 0 is none.
    pub(super) origin: u32,
}

impl Value {
    pub fn number(number: i64) -> Self {
        Self { number, ..Self::default() }
    }

    pub fn truth(holds: bool) -> Self {
        Self { kind: Kind::Truth, ..Self::number(holds.into()) }
    }

    /// The empty text comes first, and so is false too.
    pub(super) fn holds(self) -> bool {
        self.number != 0
    }

    pub fn is_infinite(self) -> bool {
        self.number.abs() == INFINITY
    }

    pub(super) fn compare(self, how: Comparison, other: Self) -> Result<bool, &'static str> {
        let (a, b) = (self.number, other.number);
        let are_alike = (self.kind == Kind::Text) == (other.kind == Kind::Text);
        Ok(match how {
            Comparison::Equal => are_alike && a == b,
            Comparison::Unequal => !are_alike || a != b,
            _ if !are_alike => return Err(NOT_A_NUMBER),
            Comparison::Less => a < b,
            Comparison::AtMost => a <= b,
            Comparison::Greater => a > b,
            Comparison::AtLeast => a >= b,
        })
    }

    pub(super) fn calculate(self, how: Arithmetic, other: Self) -> Result<i64, &'static str> {
        let (a, b) = (self.number, other.number);
        if self.kind == Kind::Text || other.kind == Kind::Text {
            return Err(NOT_A_NUMBER);
        }
        if self.is_infinite() || other.is_infinite() {
            let weight = |value: Self| if value.is_infinite() { value.number.signum() } else { 0 };
            let sign = match how {
                Arithmetic::Add => weight(self) + weight(other),
                Arithmetic::Subtract => weight(self) - weight(other),
                Arithmetic::Multiply => a.signum() * b.signum(),
                Arithmetic::Divide | Arithmetic::Remainder => 0,
            };
            return (sign != 0)
                .then(|| sign.signum() * INFINITY)
                .ok_or("With infinity, this has no whole number for a value.");
        }
        // Python rounds a quotient down, so a remainder has the sign of the divisor.
        let quotient = || a / b - i64::from(a % b != 0 && (a < 0) != (b < 0));
        let result = match how {
            Arithmetic::Add => a + b,
            Arithmetic::Subtract => a - b,
            Arithmetic::Multiply => a.saturating_mul(b),
            _ if b == 0 => return Err("This divides by zero."),
            Arithmetic::Divide => quotient(),
            Arithmetic::Remainder => a - b * quotient(),
        };
        (-LARGEST..=LARGEST).contains(&result).then_some(result).ok_or(TOO_LARGE)
    }
}

pub const NOT_A_NUMBER: &str = "This needs a number, but has text. Symbols are numbers only if all of them are, read by word or as a list.";
