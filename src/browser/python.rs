//! Python in its sandbox, which src/js/python.js runs.

use std::cell::Cell;

use futures::StreamExt;
use futures::channel::mpsc;
use lcs_lab_lessons::work::{Halt, Python};
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

use super::browser;

#[wasm_bindgen]
extern "C" {
    pub type Sandbox;

    /// Queues a job. With `fresh`, Python starts anew for it.
    #[wasm_bindgen(method)]
    fn start(
        this: &Sandbox,
        owner: &HtmlElement,
        job: &str,
        fresh: bool,
        listen: &Closure<dyn Fn(String, JsValue)>,
    ) -> JsValue;

    /// Nothing more is heard of the job.
    #[wasm_bindgen(method)]
    fn abandon(this: &Sandbox, job: &JsValue);

    /// Ends all the jobs of an element at once.
    #[wasm_bindgen(method)]
    pub fn stop(this: &Sandbox, owner: &HtmlElement);
}

/// Python as one element's lessons ask for it.
pub struct Sandboxed {
    owner: HtmlElement,
    /// Whether the next job must find nothing that an earlier program has left.
    needs_fresh: Cell<bool>,
}

struct Job(JsValue);

impl Drop for Job {
    fn drop(&mut self) {
        browser().python().abandon(&self.0);
    }
}

impl Sandboxed {
    pub fn new(owner: HtmlElement) -> Self {
        Self { owner, needs_fresh: Cell::new(false) }
    }
}

impl Python for Sandboxed {
    async fn run(
        &self,
        job: String,
        mut take: impl FnMut(&str) -> bool,
        loading: impl Fn(u8),
    ) -> Result<(), Halt> {
        let (sender, mut heard) = mpsc::unbounded();
        let listen = Closure::new(move |kind: String, text: JsValue| {
            _ = sender.unbounded_send((kind, text))
        });
        let _job =
            Job(browser().python().start(&self.owner, &job, self.needs_fresh.take(), &listen));
        while let Some((kind, text)) = heard.next().await {
            let text = text.as_string().unwrap_or_default();
            match &*kind {
                "loading" => loading(text.parse().unwrap_or(0)),
                "data" if take(&text) => {}
                "done" => return Ok(()),
                "stopped" => return Err(Halt::Stopped),
                "crashed" => return Err(Halt::Crashed),
                "unavailable" => {
                    return Err(Halt::Unavailable(format!(
                        "Python could not be started: {text}. Your program is as you left it."
                    )));
                }
                _ => break,
            }
        }
        Err(Halt::Killed)
    }

    fn forget(&self) {
        self.needs_fresh.set(true);
    }
}
