//! A lesson's final answer, as the element's `state.result` gives it. The names are public.

use std::fmt;

use lcs_lab_core::memo::Memo;
use lcs_lab_core::rule::{Kind, Value};
use serde::{Deserialize, Serialize};

use super::Datum;
use crate::input::Sequence;
use crate::table::{DpTable, LcsTable};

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
    pub calls: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub count: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answers: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub score: Option<f64>,
    /// The two rows of an alignment, with `None` for a gap.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rows: Option<[Vec<Option<String>>; 2]>,
    /// How many symbols of X and of Y come before a local alignment.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start: Option<[usize; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rotation: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<Answer>,
    /// A recurrence always has the field, but it may be null.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verdict: Option<Option<Judgement>>,
    /// A program's fields, which the element gives in place of all of these.
    #[serde(skip)]
    pub program: Option<ProgramOutcome>,
}

#[derive(Clone, Debug, Serialize)]
pub struct ProgramOutcome {
    pub call: Option<String>,
    pub value: Option<String>,
    pub output: String,
    pub exception: Option<Exception>,
    pub tables: Vec<String>,
    pub table: Option<NamedTable>,
    pub verdict: Option<Judgement>,
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
pub struct Exception {
    #[serde(rename = "type")]
    pub kind: String,
    pub line: Option<u32>,
    #[serde(skip_serializing)]
    pub message: String,
}

#[derive(Clone, Debug, Serialize)]
pub struct NamedTable {
    pub name: String,
    pub values: Datum,
}

/// The input of an earlier call, after which a program goes wrong.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Earlier {
    pub x: String,
    pub y: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub k: Option<i64>,
}

/// A value of a learner's rule, or the answer of their program.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Answer {
    /// No larger than 2^53, and so exact.
    Number(f64),
    Truth(bool),
    Text(String),
}

impl fmt::Display for Answer {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Number(number) if number.is_infinite() => {
                formatter.write_str(if number > 0.0 { "∞" } else { "-∞" })
            }
            Self::Number(number) => (number as i64).fmt(formatter),
            Self::Text(ref text) => formatter.write_str(text),
            Self::Truth(holds) => formatter.write_str(if holds { "True" } else { "False" }),
        }
    }
}

impl From<Value> for Answer {
    fn from(value: Value) -> Self {
        match value.kind {
            Kind::Truth => Self::Truth(value.number != 0),
            _ if value.is_infinite() => Self::Number(value.number as f64 * f64::INFINITY),
            _ => Self::Number(value.number as f64),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Judgement {
    Passed {
        passed: bool,
        cases: usize,
    },
    Failed {
        passed: bool,
        x: String,
        y: String,
        #[serde(skip_serializing_if = "Option::is_none")]
        k: Option<i64>,
        got: Option<Answer>,
        want: Answer,
        #[serde(skip_serializing_if = "Option::is_none")]
        after: Option<Earlier>,
    },
}

#[derive(Debug, Serialize)]
pub struct MemoCounts {
    pub cells: u64,
    pub calls: u64,
    pub hits: u64,
}

impl From<&Memo> for MemoCounts {
    fn from(Memo { end, .. }: &Memo) -> Self {
        Self { cells: end.cells, calls: end.calls, hits: end.hits }
    }
}

impl Outcome {
    pub fn of_length(length: u64) -> Self {
        Self { length: Some(length), ..Self::default() }
    }

    pub fn of_table(table: &LcsTable) -> Self {
        Self { cells: Some(table.cells()), ..Self::of_lcs(&table.x, &table.kept(usize::MAX)) }
    }

    /// The LCS that keeps these places of `string`.
    pub fn of_lcs(string: &Sequence, kept: &[usize]) -> Self {
        Self { lcs: Some(string.join(kept)), ..Self::of_length(kept.len() as u64) }
    }
}
