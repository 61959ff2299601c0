//! Runs the engine in a worker of its own, which lives only as long as the work does.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Array, Uint32Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, Event, MessageEvent, Url, Worker, WorkerOptions, WorkerType};

use super::dom::Listener;
use crate::Symbol;
use crate::engine::{Errand, Report, Rotations};

#[wasm_bindgen]
extern "C" {
    /// The address of the script that loaded this module. The worker's files are beside it.
    #[wasm_bindgen(thread_local_v2, js_namespace = ["import", "meta"], js_name = url)]
    static SCRIPT: String;
}

struct InWorker {
    running: Option<(Worker, [Listener; 2])>,
    report: Rc<RefCell<Report>>,
}

pub fn start(x: &[Symbol], y: &[Symbol]) -> Box<dyn Errand> {
    let report = Rc::new(RefCell::new(Report::Percent(0)));
    let running = spawn(x, y, &report).ok();
    if running.is_none() {
        report.replace(Report::Failed("the browser would not start it".into()));
    }
    Box::new(InWorker { running, report })
}

fn spawn(
    x: &[Symbol],
    y: &[Symbol],
    report: &Rc<RefCell<Report>>,
) -> Result<(Worker, [Listener; 2]), JsValue> {
    let options = WorkerOptions::new();
    options.set_type(WorkerType::Module);
    let address = SCRIPT.with(|script| {
        [script.rsplit_once('/').map_or(".", |(folder, _)| folder), "/worker-main.js"].concat()
    });
    let worker =
        Worker::new_with_options(&address, &options).or_else(|_| from_blob(&address, &options))?;
    worker.post_message(&Array::of2(&Uint32Array::from(x), &Uint32Array::from(y)))?;
    let listeners = ["message", "error"].map(|name| {
        let report = report.clone();
        Listener::new(&worker, name, Box::new(move |event| _ = report.replace(read(&event))))
    });
    Ok((worker, listeners))
}

/// A worker's script must be of the page's own origin, which a blob is. It may then import ours.
fn from_blob(address: &str, options: &WorkerOptions) -> Result<Worker, JsValue> {
    let kind = BlobPropertyBag::new();
    kind.set_type("text/javascript");
    let script = JsValue::from("import ")
        + js_sys::JSON::stringify(&address.into())?.unchecked_into::<JsValue>();
    let blob = Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(
        &Array::of1(&script),
        &kind,
    )?)?;
    let worker = Worker::new_with_options(&blob, options);
    Url::revoke_object_url(&blob)?;
    worker
}

fn read(event: &Event) -> Report {
    let Some(data) = event.dyn_ref().map(MessageEvent::data) else {
        return Report::Failed("its script could not be loaded".into());
    };
    if let Some(percent) = data.as_f64() {
        return Report::Percent(percent as u8);
    }
    if let Some(cause) = data.as_string() {
        return Report::Failed(cause);
    }
    let part =
        |place| data.unchecked_ref::<Array>().get(place).unchecked_into::<Uint32Array>().to_vec();
    Report::Done(Rotations { lengths: part(0), kept: part(1) })
}

impl Errand for InWorker {
    fn check(&mut self) -> Report {
        self.report.borrow().clone()
    }
}

impl Drop for InWorker {
    fn drop(&mut self) {
        if let Some((worker, _)) = &self.running {
            worker.terminate();
        }
    }
}
