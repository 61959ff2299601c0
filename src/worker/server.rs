//! The worker's end of each request.

use std::error::Error;

use js_sys::Function;
use lcs_lab_core::engine::{self, Progress, patch, race};
use lcs_lab_core::file;
use serde_wasm_bindgen::{from_value, to_value};
use wasm_bindgen::prelude::*;

use super::requests::*;

type Handled<R> = Result<<R as Request>::Reply, Box<dyn Error>>;

/// Answers the request of this `name`, with a call to `post` for each [`Message`].
#[wasm_bindgen]
pub fn serve(name: &str, request: JsValue, post: &Function) -> Result<(), JsValue> {
    let post = |message| post.call1(&JsValue::NULL, &to_value(&message)?).map(drop);
    let mut report = |percent| _ = post(Message::Progress(percent));
    let progress = &mut Progress::new(&mut report);
    post(match name {
        FindRuns::NAME => answer(request, progress, find_runs),
        FindRotations::NAME => answer(request, progress, find_rotations),
        FindBorders::NAME => answer(request, progress, find_borders),
        MakePatch::NAME => answer(request, progress, make_patch),
        ReadFile::NAME => answer(request, progress, read_file),
        RunRace::NAME => answer(request, progress, run_race),
        _ => Err(JsError::new(&format!("there is no request named {name}")).into()),
    }?)
}

fn answer<R: Request>(
    request: JsValue,
    progress: &mut Progress,
    handle: impl Fn(R, &mut Progress) -> Handled<R>,
) -> Result<Message, JsValue> {
    Ok(match handle(from_value(request)?, progress) {
        Ok(reply) => Message::Reply(to_value(&reply)?),
        Err(error) => Message::Refused(error.to_string()),
    })
}

fn find_runs(FindRuns([x, y]): FindRuns, progress: &mut Progress) -> Handled<FindRuns> {
    let engine::Found { runs, band } = engine::find(&x.0, &y.0, progress);
    Ok(RunsFound { runs: Numbers(runs.into_flattened()), band: Numbers(band.into_flattened()) })
}

fn find_rotations(
    FindRotations([x, y]): FindRotations,
    progress: &mut Progress,
) -> Handled<FindRotations> {
    let found = engine::rotations(&x.0, &y.0, progress);
    Ok(RotationsFound { lengths: Numbers(found.lengths), kept: Numbers(found.kept) })
}

fn find_borders(FindBorders([x, y]): FindBorders, progress: &mut Progress) -> Handled<FindBorders> {
    let found = engine::borders(&x.0, &y.0, progress);
    Ok(BordersFound { rows: Numbers(found.rows), columns: Numbers(found.columns) })
}

fn make_patch(request: MakePatch, progress: &mut Progress) -> Handled<MakePatch> {
    let [x, y] = request.sides.map(bytes_of);
    Ok(patch::unified(&request.name, &x?, &y?, progress)?.into())
}

fn bytes_of(Version { file, text }: Version) -> Result<Vec<u8>, Box<dyn Error>> {
    let Some((bytes, encoding)) = file else { return Ok(text.unwrap_or_default().into_vec()) };
    let bytes = file::unpack(&bytes)?;
    let encoding = file::ENCODINGS.iter().map(|(name, _)| *name).find(|name| *name == encoding);
    Ok(match text.zip(encoding) {
        Some((text, encoding)) => {
            file::encode_like(&bytes, encoding, str::from_utf8(&text)?, decode)?
        }
        None => bytes.into(),
    })
}

fn read_file(request: ReadFile, _: &mut Progress) -> Handled<ReadFile> {
    let read = file::select(&request.bytes, &request.overrides, request.unit, decode);
    Ok(read.map(|(summary, text)| (summary, text.into_bytes().into())).map_err(Into::into))
}

/// The browser has the tables of the rarer encodings.
fn decode(encoding: &str, bytes: &[u8]) -> Option<String> {
    web_sys::TextDecoder::new_with_label(encoding).ok()?.decode_with_u8_array(bytes).ok()
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

fn run_race(_: RunRace, progress: &mut Progress) -> Handled<RunRace> {
    let results = race::run(&race::SIZES, now, progress)?;
    Ok(RaceRun { times: Numbers(results.times), solved: Numbers(results.solved) })
}
