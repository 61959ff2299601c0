//! What a lesson asks of Python. The page runs that in a sandbox.

/// Why a job ended before Python had finished it.
#[derive(Clone, Debug, PartialEq)]
pub enum Halt {
    /// The learner pressed Stop.
    Stopped,
    /// It took too long or sent too much, and had to be killed.
    Killed,
    /// Python itself broke down, as it does when the browser's stack runs out.
    Crashed,
    /// Python could not be started, for the reason in this sentence.
    Unavailable(String),
}

pub trait Python {
    /// Does a job, and gives each of its messages to `take`, for as long as that returns true. It calls
    /// `loading` with the percent of Python that has arrived. Dropping the future ends the job.
    fn run(
        &self,
        job: String,
        take: impl FnMut(&str) -> bool,
        loading: impl Fn(u8),
    ) -> impl Future<Output = Result<(), Halt>>;

    /// Starts afresh before the next job, so that no earlier program can affect it.
    fn forget(&self);
}
