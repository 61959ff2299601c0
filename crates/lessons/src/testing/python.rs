//! The recorder in this machine's own Python, in place of the page's sandbox.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use crate::work::{Halt, Python};

const DRIVER: &str = "
import sys
from recorder.runner import start
out, job = sys.stdout, sys.stdin.buffer.read().decode()
start(lambda text: print(text, file=out))(job)";

/// Each job has a process of its own.
pub struct LocalPython;

impl Python for LocalPython {
    async fn run(
        &self,
        job: String,
        mut take: impl FnMut(&str) -> bool,
        _: impl Fn(u8),
    ) -> Result<(), Halt> {
        let mut command = Command::new(std::env::var("PYTHON").unwrap_or("python3".into()));
        command
            .args(["-c", DRIVER])
            .current_dir("../../python")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped());
        let mut child = command.spawn().expect("these tests need Python 3.11 or later");
        child.stdin.take().unwrap().write_all(job.as_bytes()).unwrap();
        let is_whole =
            BufReader::new(child.stdout.take().unwrap()).lines().all(|line| take(&line.unwrap()));
        child.kill().and_then(|()| child.wait()).unwrap();
        if is_whole { Ok(()) } else { Err(Halt::Killed) }
    }

    fn forget(&self) {}
}
