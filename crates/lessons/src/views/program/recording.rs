//! The jobs that Python is given, and what comes back. That is a stranger's data: any of it may be
//! missing, out of range or made up, so nothing here or after it indexes by it unchecked.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::lesson::{Container, Datum, Exception};
use crate::work::{Halt, Python, Scheduler};

/// A little more than the recorder itself sends at most.
const MOST_EVENTS: usize = 1_700_000;
const MOST_BYTES: usize = 80_000_000;

/// The fields as a program gets them, and what `input()` reads.
#[derive(Clone, Serialize)]
pub struct Fields {
    pub x: serde_json::Value,
    pub y: serde_json::Value,
    pub k: i64,
    pub input: String,
}

#[derive(Serialize)]
pub struct Job<'a> {
    pub program: &'a str,
    pub call: Option<&'a str>,
    pub cases: &'a [Fields],
    /// Whether it records its one case, or only reports how each ends.
    pub records: bool,
    /// Whether each case goes on from the last, and does not start afresh.
    pub continues: bool,
    pub turns: u32,
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum SiteKind {
    Read,
    Write,
    /// A name or a call in a line that writes.
    Value,
    Enter,
    Return,
}

/// A place in the program that reports.
#[derive(Deserialize)]
pub struct Site {
    pub kind: SiteKind,
    pub line: usize,
    /// Its bytes in the program, and those of the value that it writes.
    pub span: [usize; 2],
    pub value: Option<[usize; 2]>,
    /// The first and the last line of the loop that it is in.
    #[serde(rename = "loop")]
    pub around: Option<[usize; 2]>,
    #[serde(default)]
    pub name: String,
    /// Each as it is written. That of `append` or `get` is empty.
    #[serde(default)]
    pub indexes: Vec<String>,
    /// The indexes before those, which led to the event's container.
    #[serde(default)]
    pub outer: Vec<String>,
    /// The `+` of a `+=`.
    pub operator: Option<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Site(u32),
    /// A container is touched for the first time. The first key is its name.
    Met,
    /// A function ends.
    Left,
    /// A cache stores a value, or gives one.
    Stored,
    Recalled,
}

pub struct Event {
    pub source: Source,
    pub container: u32,
    pub keys: [Datum; 2],
    pub value: Datum,
}

/// How a run or a case ended.
#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub struct Ending {
    /// The call's value as Python prints it, and as data.
    pub value: Option<String>,
    pub answer: Datum,
    pub exception: Option<Exception>,
    /// The end of a case's output.
    pub printed: String,
    pub seconds: f64,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Message {
    Sites {
        sites: Vec<Site>,
        made: Vec<(String, usize)>,
    },
    Batch {
        events: Vec<Datum>,
        output: String,
    },
    /// The program has run, and the call begins.
    Calling(serde::de::IgnoredAny),
    Last(Datum),
    Ending(Ending),
}

#[derive(Default)]
pub struct Recording {
    pub sites: Vec<Site>,
    /// The first line that assigns to each name.
    pub made: Vec<(String, usize)>,
    pub events: Vec<Event>,
    pub output: String,
    /// The containers as they ended.
    pub lasts: Vec<Arc<Container>>,
    /// One for each case.
    pub endings: Vec<Ending>,
    /// Whether the top level wrote to a table before the call began.
    pub wrote_before: bool,
    bytes: usize,
}

impl Recording {
    /// Has Python do `job`, or gives the reason why it cannot be had.
    pub async fn of(
        job: Job<'_>,
        python: &impl Python,
        scheduler: &Scheduler,
    ) -> Result<Self, String> {
        let mut recording = Self::default();
        let mut is_sound = true;
        let take = |message: &str| {
            is_sound =
                recording.take(message).is_some() && recording.endings.len() <= job.cases.len();
            is_sound
        };
        let loading = |percent| {
            scheduler.report(
                if percent < 100 {
                    "Loading Python, which is 6 MB"
                } else {
                    "Starting Python and running"
                },
                percent,
            )
        };
        let outcome = python
            .run(serde_json::to_string(&job).expect("a job is plain data"), take, loading)
            .await;
        let entered = recording
            .events
            .iter()
            .rev()
            .filter_map(|event| recording.site(event))
            .find(|site| site.kind == SiteKind::Enter);
        let (kind, line, message) = match outcome {
            Err(Halt::Unavailable(why)) => return Err(why),
            Ok(()) if is_sound && !recording.endings.is_empty() => return Ok(recording),
            Err(Halt::Stopped) => ("Timeout", None, "You stopped it"),
            Err(Halt::Crashed) if entered.is_none() => ("MemoryError", None, "Python broke down"),
            Err(Halt::Crashed) => (
                "RecursionError",
                entered.map(|site| site.line as u32),
                "the browser has no room for calls this deep",
            ),
            _ => ("Timeout", None, "It did not end by itself, and had to be killed"),
        };
        recording.endings.truncate(job.cases.len().saturating_sub(1));
        let exception = Some(Exception { kind: kind.into(), line, message: message.into() });
        recording.endings.push(Ending { exception, ..Ending::default() });
        Ok(recording)
    }

    /// Fails on a message that the recorder would never send.
    pub fn take(&mut self, message: &str) -> Option<()> {
        self.bytes += message.len();
        (self.bytes <= MOST_BYTES).then_some(())?;
        match serde_json::from_str(message).ok()? {
            Message::Sites { sites, made } => (self.sites, self.made) = (sites, made),
            Message::Batch { events, output } => {
                self.output += &output;
                let mut values = events.into_iter();
                while let Some(site) = values.next() {
                    let [container, first, second, value] =
                        [(); 4].map(|()| values.next().unwrap_or_default());
                    let source = match site.whole()? {
                        -1 => Source::Met,
                        -2 => Source::Left,
                        -3 => Source::Stored,
                        -4 => Source::Recalled,
                        site => Source::Site(site.try_into().ok()?),
                    };
                    self.events.push(Event {
                        source,
                        container: container.whole()?.try_into().ok()?,
                        keys: [first, second],
                        value,
                    });
                }
            }
            Message::Calling(_) => {
                self.wrote_before = self.events.iter().any(|event| self.is_write(event));
                self.events.clear();
            }
            Message::Last(Datum::Container(last)) => self.lasts.push(last),
            Message::Last(_) => {}
            Message::Ending(ending) => self.endings.push(ending),
        }
        (self.events.len() <= MOST_EVENTS && self.output.len() <= 1_000_000).then_some(())
    }

    pub fn site(&self, event: &Event) -> Option<&Site> {
        if let Source::Site(site) = event.source { self.sites.get(site as usize) } else { None }
    }

    pub fn is_write(&self, event: &Event) -> bool {
        event.source == Source::Stored
            || self.site(event).is_some_and(|site| site.kind == SiteKind::Write)
    }

    pub fn is_read(&self, event: &Event) -> bool {
        event.source == Source::Recalled
            || self.site(event).is_some_and(|site| site.kind == SiteKind::Read)
    }

    /// The keys that lead from an event's container to its cell. A write to a slice has one fewer.
    pub fn keys<'a>(&self, event: &'a Event) -> &'a [Datum] {
        let keys = &event.keys[..self.site(event).map_or(1, |site| site.indexes.len().clamp(1, 2))];
        match (keys.split_last(), &event.value) {
            (Some((Datum::None, rest)), Datum::Container(_)) => rest,
            _ => keys,
        }
    }

    /// The line that makes what has this name.
    pub fn made_on(&self, name: &str) -> Option<usize> {
        self.made.iter().find(|(known, _)| known == name).map(|(_, line)| *line)
    }
}
