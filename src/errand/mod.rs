//! Work that the page sends to its worker, as plain data. `perform` is the worker's side.

#[cfg(any(feature = "worker", all(test, not(target_arch = "wasm32"))))]
pub mod perform;
pub mod reading;
#[cfg(any(feature = "web", feature = "worker"))]
mod wire;

use crate::scheduler::Scheduler;
use crate::settings::Choice;

/// Each takes X and Y and gives numbers, unless it says otherwise.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Task {
    /// The length at each rotation, and the places that the best one keeps.
    Rotations,
    /// One LCS, as a flat list of (i, j, count).
    Runs,
    /// The table's `Borders`.
    Borders,
    /// From the bytes of X, Y and X's name to those of a patch.
    Patch,
    /// From a file and a `Reading` to what was `Found` in it.
    Read,
    /// From nothing to the race's times and the cells that memoization solved.
    Race,
    /// From nothing to nothing, and with no worker: loads the rest of the page's own code.
    Load,
}

impl Choice for Task {
    const NAMES: &'static [(Self, &'static str)] = &[
        (Self::Rotations, "rotations"),
        (Self::Runs, "runs"),
        (Self::Borders, "borders"),
        (Self::Patch, "patch"),
        (Self::Read, "read"),
        (Self::Race, "race"),
    ];
}

/// What goes to the worker, and what comes back.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Parcel {
    pub numbers: Vec<Vec<u32>>,
    pub bytes: Vec<Vec<u8>>,
}

impl Parcel {
    pub fn of_numbers(first: Vec<u32>, second: Vec<u32>) -> Self {
        Self { numbers: vec![first, second], bytes: Vec::new() }
    }

    pub fn of_bytes(bytes: Vec<Vec<u8>>) -> Self {
        Self { numbers: Vec::new(), bytes }
    }

    pub fn take_numbers(&mut self, place: usize) -> Vec<u32> {
        std::mem::take(&mut self.numbers[place])
    }

    pub fn take_text(&mut self, place: usize) -> String {
        String::from_utf8(std::mem::take(&mut self.bytes[place])).unwrap_or_default()
    }
}

pub enum Report {
    Percent(u8),
    Done(Parcel),
    /// A whole sentence.
    Failed(String),
}

/// Work that is under way somewhere else. Dropping it cancels it.
pub trait Errand {
    /// Once this has given a result, it is not asked again.
    fn check(&mut self) -> Report;
}

/// Starts a task away from the page's thread.
pub type Runner = fn(Task, &Parcel) -> Box<dyn Errand>;

/// Waits for an errand, showing its progress as that of `task`.
pub async fn finish(
    mut errand: Box<dyn Errand>,
    task: &'static str,
    scheduler: &Scheduler,
) -> Result<Parcel, String> {
    loop {
        match errand.check() {
            Report::Percent(percent) => scheduler.wait(task, percent).await,
            Report::Done(parcel) => return Ok(parcel),
            Report::Failed(message) => return Err(message),
        }
    }
}

/// An errand that something on screen shows the state of.
pub enum Awaited<T> {
    Running(Box<dyn Errand>, u8),
    Done(T),
    Failed(String),
}

impl<T> Awaited<T> {
    /// Catches up with the errand, and says whether it is still running.
    pub fn poll(&mut self, open: &dyn Fn(Parcel) -> T) -> bool {
        let Self::Running(errand, percent) = self else { return false };
        match errand.check() {
            Report::Percent(now) => *percent = now,
            Report::Done(parcel) => *self = Self::Done(open(parcel)),
            Report::Failed(message) => *self = Self::Failed(message),
        }
        self.is_running()
    }

    pub fn is_running(&self) -> bool {
        matches!(self, Self::Running(..))
    }
}
