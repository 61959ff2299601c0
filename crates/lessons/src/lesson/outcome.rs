//! A lesson's final answer, as the element's `state.result` gives it. The names are public.

use serde::Serialize;

use crate::input::Sequence;

/// Each view fills in its own fields; docs/embedding.md lists them.
#[derive(Debug, Default, Serialize)]
pub struct Outcome {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub length: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lcs: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cells: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub memo: Option<MemoCounts>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub calls: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub count: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answers: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub score: Option<f64>,
    /// The two rows of an alignment, with `None` for a gap.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rows: Option<[Vec<Option<String>>; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rotation: Option<u64>,
}

#[derive(Debug, Serialize)]
pub struct MemoCounts {
    pub cells: u64,
    pub calls: u64,
    pub hits: u64,
}

impl Outcome {
    pub fn of_length(length: u64) -> Self {
        Self { length: Some(length), ..Self::default() }
    }

    /// The LCS that keeps these places of `string`.
    pub fn of_lcs(string: &Sequence, kept: &[usize]) -> Self {
        Self { lcs: Some(string.join(kept)), ..Self::of_length(kept.len() as u64) }
    }
}
