//! What the page can ask of the worker, and what it gets back.

use lcs_lab_core::file::{Overrides, Summary, Unreadable};
use lcs_lab_core::symbols::Unit;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use wasm_bindgen::JsValue;

pub trait Request: Serialize + DeserializeOwned {
    /// Tells the worker which request it has been sent.
    const NAME: &'static str;
    type Reply: Serialize + DeserializeOwned;
}

/// What the worker posts: any number of `Progress`, and then one of the others.
#[derive(Serialize, Deserialize)]
pub enum Message {
    Progress(u8),
    Reply(#[serde(with = "serde_wasm_bindgen::preserve")] JsValue),
    Refused(String),
    /// This and the next come from src/js/worker-main.js.
    NoSimd,
    Crashed(String),
}

/// Numbers that travel as one block of bytes. One by one, a million would hold up the page.
#[derive(Clone, Serialize, Deserialize)]
#[serde(from = "ByteBuf", into = "ByteBuf")]
pub struct Numbers(pub Vec<u32>);

impl From<ByteBuf> for Numbers {
    fn from(bytes: ByteBuf) -> Self {
        Self(bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect())
    }
}

impl From<Numbers> for ByteBuf {
    fn from(numbers: Numbers) -> Self {
        numbers.0.into_iter().map(u32::to_le_bytes).collect::<Vec<_>>().into_flattened().into()
    }
}

/// One LCS of X and Y.
#[derive(Serialize, Deserialize)]
pub struct FindRuns(pub [Numbers; 2]);

/// The lists of the engine's `Found`, flat.
#[derive(Serialize, Deserialize)]
pub struct RunsFound {
    pub runs: Numbers,
    pub band: Numbers,
}

impl Request for FindRuns {
    const NAME: &'static str = "runs";
    type Reply = RunsFound;
}

/// The length at every rotation of X, and an LCS at the best.
#[derive(Serialize, Deserialize)]
pub struct FindRotations(pub [Numbers; 2]);

#[derive(Serialize, Deserialize)]
pub struct RotationsFound {
    pub lengths: Numbers,
    pub kept: Numbers,
}

impl Request for FindRotations {
    const NAME: &'static str = "rotations";
    type Reply = RotationsFound;
}

/// Some rows and columns of the table of X and Y, from which any cell follows quickly.
#[derive(Serialize, Deserialize)]
pub struct FindBorders(pub [Numbers; 2]);

#[derive(Serialize, Deserialize)]
pub struct BordersFound {
    pub rows: Numbers,
    pub columns: Numbers,
}

impl Request for FindBorders {
    const NAME: &'static str = "borders";
    type Reply = BordersFound;
}

/// A unified diff between the bytes of X and Y, for the file `name`.
#[derive(Serialize, Deserialize)]
pub struct MakePatch {
    pub name: String,
    pub sides: [Version; 2],
}

/// A file, a text, or a text to be saved as that file was.
#[derive(Serialize, Deserialize)]
pub struct Version {
    /// With the name of its encoding.
    pub file: Option<(ByteBuf, String)>,
    pub text: Option<ByteBuf>,
}

impl Request for MakePatch {
    const NAME: &'static str = "patch";
    type Reply = ByteBuf;
}

/// One record of a file. `unit` is what the file is counted in if it is text.
#[derive(Serialize, Deserialize)]
pub struct ReadFile {
    pub bytes: ByteBuf,
    pub overrides: Overrides,
    pub unit: Unit,
}

impl Request for ReadFile {
    const NAME: &'static str = "read";
    /// The record's text comes as UTF-8, which spares it two conversions.
    type Reply = Result<(Summary, ByteBuf), Unreadable>;
}

/// Times the methods against one another.
#[derive(Serialize, Deserialize)]
pub struct RunRace;

#[derive(Serialize, Deserialize)]
pub struct RaceRun {
    pub times: Numbers,
    pub solved: Numbers,
}

impl Request for RunRace {
    const NAME: &'static str = "race";
    type Reply = RaceRun;
}
