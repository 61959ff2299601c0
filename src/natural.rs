//! Whole numbers of any size, with just what counting needs: a general library for them would
//! weigh more than a whole view.

use crate::text::number;

const BASE: u32 = 1_000_000_000;

/// Groups of nine decimal digits, the lowest first, with no zero group on top.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Natural(Vec<u32>);

impl Natural {
    pub fn one() -> Self {
        Self(vec![1])
    }

    fn group(&self, place: usize) -> u32 {
        self.0.get(place).copied().unwrap_or(0)
    }

    pub fn add(&mut self, other: &Self) {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        let mut carry = 0;
        for (place, group) in self.0.iter_mut().enumerate() {
            let sum = *group + other.group(place) + carry;
            (*group, carry) = (sum % BASE, sum / BASE);
        }
        self.0.extend((carry > 0).then_some(carry));
    }

    /// `other` must not be the larger.
    pub fn subtract(&mut self, other: &Self) {
        let mut borrow = 0;
        for (place, group) in self.0.iter_mut().enumerate() {
            let rest = BASE + *group - other.group(place) - borrow;
            (*group, borrow) = (rest % BASE, 1 - rest / BASE);
        }
        while self.0.pop_if(|group| *group == 0).is_some() {}
    }

    /// The number itself, or `u64::MAX` from 10^18 on.
    pub fn capped(&self) -> u64 {
        match self.0.len() {
            ..=2 => u64::from(self.group(1)) * u64::from(BASE) + u64::from(self.group(0)),
            _ => u64::MAX,
        }
    }

    pub fn decimal(&self) -> String {
        let mut groups = self.0.iter().rev();
        let mut text = number(groups.next().copied().unwrap_or(0).into());
        for group in groups {
            text.push_str(&number((BASE + group).into())[1..]);
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sums_and_differences_agree_with_machine_arithmetic() {
        let (mut pair, mut plain) = ((Natural::default(), Natural::one()), (0_u128, 1_u128));
        for _ in 0..180 {
            pair.0.add(&pair.1);
            (pair, plain) = ((pair.1, pair.0), (plain.1, plain.0 + plain.1));
            let mut difference = pair.1.clone();
            difference.subtract(&pair.0);
            assert_eq!(pair.1.decimal(), plain.1.to_string());
            assert_eq!(difference.decimal(), (plain.1 - plain.0).to_string());
            let capped = if plain.1 < 10_u128.pow(18) { plain.1 as u64 } else { u64::MAX };
            assert_eq!(pair.1.capped(), capped);
        }
    }
}
