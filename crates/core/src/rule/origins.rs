//! Which calls a value was made from.
//!
//! Each value carries an origin: 0 for no call, a call's number counting from 1, or, with [`JOIN`]
//! set, the place of a pair of origins.

use super::Value;
use super::trace::Call;

const JOIN: u32 = 1 << 31;

/// The calls of one evaluation, and the pairs that arithmetic has joined.
#[derive(Default)]
pub struct Origins {
    pub calls: Vec<Call>,
    joins: Vec<[u32; 2]>,
}

impl Origins {
    pub fn clear(&mut self) {
        self.calls.clear();
        self.joins.clear();
    }

    /// Notes a call, and gives its value with that call as the origin.
    pub fn call(&mut self, call: Call) -> Value {
        self.calls.push(call);
        Value { origin: self.calls.len() as u32, ..call.value }
    }

    /// The origin of what is calculated from `a` and `b`.
    pub fn join(&mut self, a: Value, b: Value) -> u32 {
        if a.origin == 0 || b.origin == 0 || a.origin == b.origin {
            return a.origin.max(b.origin);
        }
        self.joins.push([a.origin, b.origin]);
        JOIN | (self.joins.len() - 1) as u32
    }

    /// The calls that `value` was made from, in order.
    pub fn sources(&self, value: Value) -> Vec<Call> {
        let mut is_seen = vec![false; self.joins.len()];
        let mut feeds = vec![false; self.calls.len()];
        let mut open = vec![value.origin];
        while let Some(origin) = open.pop() {
            let place = (origin & !JOIN) as usize;
            if origin & JOIN == 0 {
                if place > 0 {
                    feeds[place - 1] = true;
                }
            } else if !is_seen[place] {
                is_seen[place] = true;
                open.extend(self.joins[place]);
            }
        }
        self.calls.iter().zip(feeds).filter_map(|(call, feeds)| feeds.then_some(*call)).collect()
    }

    /// The one call that `value` comes from, unless it is made of several or none.
    pub fn source(&self, value: Value) -> Option<Call> {
        self.calls.get((value.origin as usize).checked_sub(1)?).copied()
    }
}
