//! Runs an errand in a worker of its own, which lives only as long as the work does.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Event, MessageEvent, Worker};

use super::browser::browser;
use super::dom::{self, Listener};
use crate::errand::{Errand, Parcel, Report, Task};
use crate::settings::Choice;

struct InWorker {
    running: Option<(Worker, [Listener; 2])>,
    report: Rc<RefCell<Report>>,
}

pub fn start(task: Task, parcel: &Parcel) -> Box<dyn Errand> {
    let report = Rc::new(RefCell::new(Report::Percent(0)));
    if task == Task::Load {
        load(report.clone());
        return Box::new(InWorker { running: None, report });
    }
    let running = spawn(&Array::of2(&task.name().into(), &parcel.to_message()), &report).ok();
    if running.is_none() {
        report.replace(Report::Failed("The browser would not start the background worker.".into()));
    }
    Box::new(InWorker { running, report })
}

thread_local! {
    static LOADED: Cell<bool> = const { Cell::new(false) };
}

fn load(report: Rc<RefCell<Report>>) {
    let done = move |failed: JsValue| {
        LOADED.set(failed.is_undefined());
        report.replace(match LOADED.get() {
            true => Report::Done(Parcel::default()),
            false => Report::Failed(
                "This part of LCS Lab could not be loaded. Check the connection, or reload the page.".into(),
            ),
        });
    };
    if LOADED.get() { done(JsValue::UNDEFINED) } else { browser().rest(&dom::once(Box::new(done))) }
}

fn spawn(
    message: &Array,
    report: &Rc<RefCell<Report>>,
) -> Result<(Worker, [Listener; 2]), JsValue> {
    let worker = browser().worker(message)?;
    let listeners = ["message", "error"].map(|name| {
        let report = report.clone();
        Listener::new(&worker, name, Box::new(move |event| _ = report.replace(read(&event))))
    });
    Ok((worker, listeners))
}

fn read(event: &Event) -> Report {
    let Some(data) = event.dyn_ref().map(MessageEvent::data) else {
        return Report::Failed(
            "The background worker failed: its files could not be loaded or run.".into(),
        );
    };
    match (data.as_f64(), data.as_string()) {
        (Some(percent), _) => Report::Percent(percent as u8),
        (_, Some(sentence)) => Report::Failed(sentence),
        _ => Report::Done(Parcel::from_message(data.unchecked_ref())),
    }
}

impl Errand for InWorker {
    fn check(&mut self) -> Report {
        self.report.replace_with(|report| match report {
            Report::Percent(percent) => Report::Percent(*percent),
            _ => Report::Percent(100),
        })
    }
}

impl Drop for InWorker {
    fn drop(&mut self) {
        if let Some((worker, _)) = &self.running {
            worker.terminate();
        }
    }
}
