//! The page's end of a request. Each has a worker of its own, so that cancelling can end it.

use futures::StreamExt;
use futures::channel::mpsc;
use gloo_events::EventListener;
use js_sys::Array;
use lcs_lab_core::Symbol;
use lcs_lab_core::engine::{Found, Rotations};
use lcs_lab_lessons::work::{Engine, WorkerError};
use serde_wasm_bindgen::{from_value, to_value};
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};

use super::requests::{FindRotations, FindRuns, Message, Numbers, Request};
use crate::browser::browser;

/// Has the worker answer `request`, and calls `progress` with each percent done. Dropping the
/// future ends the worker.
pub async fn call<R: Request>(request: R, progress: impl Fn(u8)) -> Result<R::Reply, WorkerError> {
    let message = to_value(&request).map_err(crashed)?;
    drop(request);
    let mut connection = Connection::open(R::NAME, message).await?;
    loop {
        match connection.receive().await? {
            Message::Progress(percent) => progress(percent),
            Message::Reply(reply) => return from_value(reply).map_err(crashed),
            Message::Refused(sentence) => return Err(WorkerError::Refused(sentence)),
            Message::NoSimd => return Err(WorkerError::NoSimd),
            Message::Crashed(cause) => return Err(WorkerError::Crashed(cause)),
        }
    }
}

fn crashed(error: serde_wasm_bindgen::Error) -> WorkerError {
    WorkerError::Crashed(error.to_string())
}

struct Connection {
    worker: Worker,
    /// The data of each message, or `None` for an error.
    events: mpsc::UnboundedReceiver<Option<JsValue>>,
    _listeners: [EventListener; 2],
}

impl Connection {
    async fn open(name: &str, request: JsValue) -> Result<Self, WorkerError> {
        let worker = browser().worker().map_err(|_| WorkerError::NotStarted)?;
        let (sender, events) = mpsc::unbounded();
        let _listeners = ["message", "error"].map(|name| {
            let sender = sender.clone();
            EventListener::new(&worker, name, move |event| {
                _ = sender.unbounded_send(event.dyn_ref().map(MessageEvent::data));
            })
        });
        let connection = Self { worker, events, _listeners };
        let Ok(wasm) = browser().engine().await else { return Err(not_loaded().await) };
        let message = Array::of3(&wasm, &name.into(), &request);
        connection.worker.post_message(&message).map_err(|_| WorkerError::NotStarted)?;
        Ok(connection)
    }

    async fn receive(&mut self) -> Result<Message, WorkerError> {
        match self.events.next().await.flatten() {
            Some(data) => from_value(data).map_err(crashed),
            None => Err(not_loaded().await),
        }
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// A new deployment takes this build's files away, which a reload mends.
pub async fn not_loaded() -> WorkerError {
    if browser().is_outdated().await.is_truthy() {
        WorkerError::Outdated
    } else {
        WorkerError::NotLoaded
    }
}

/// The engine, as lessons ask for it.
pub struct InWorker;

impl Engine for InWorker {
    async fn find(
        &self,
        strings: [&[Symbol]; 2],
        progress: impl Fn(u8),
    ) -> Result<Found, WorkerError> {
        let request = FindRuns(strings.map(|symbols| Numbers(symbols.into())));
        let found = call(request, progress).await?;
        let [runs, band] = [found.runs, found.band].map(|list| list.0.as_chunks().0.to_vec());
        Ok(Found { runs, band })
    }

    async fn rotations(
        &self,
        strings: [&[Symbol]; 2],
        progress: impl Fn(u8),
    ) -> Result<Rotations, WorkerError> {
        let request = FindRotations(strings.map(|symbols| Numbers(symbols.into())));
        let found = call(request, progress).await?;
        Ok(Rotations { lengths: found.lengths.0, kept: found.kept.0 })
    }
}
