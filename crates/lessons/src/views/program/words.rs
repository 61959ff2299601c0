//! What the steps of a learner's program say.

use super::recording::{Event, Site, SiteKind, Source};
use super::replay::{Deed, Seen, Step};
use super::{Program, Shown};
use crate::input::shorten;
use crate::lesson::{Datum, Exception, Explanation};
use crate::text::{Text, Tone, chip, count, strong};

/// The most columns of a value in a sentence, and of a line with its values filled in.
pub(super) const ROOM: usize = 18;
const LONGEST_FORMULA: usize = 84;

/// An exception, with what to do about it where that is known.
pub fn fault(Exception { kind, line, message }: &Exception) -> String {
    let (kind, message) = (shorten(kind, 40), shorten(message, 200));
    let missing = message
        .split('\'')
        .nth(1)
        .and_then(|name| name.split('.').next())
        .unwrap_or("That package");
    let words = match &*kind {
        "Timeout" if line.is_none() => format!("{message}."),
        "Timeout" => format!("{message}, so it was cut off here. Does this ever end?"),
        "ModuleNotFoundError" if missing == "numpy" => "NumPy is not here. In place of np.zeros((m, n)) write [[0] * n for _ in range(m)], and for dp[i, j] write dp[i][j].".into(),
        "ModuleNotFoundError" => format!("{missing} is not here. Only Python’s standard library is, so use its lists, dictionaries and math."),
        "RecursionError" => "RecursionError: the calls went too deep. Does each call get nearer to a base case, and is there one for every way down?".into(),
        "MemoryError" => "MemoryError: it needs more than the limit of 512 MB.".into(),
        "EOFError" => "EOFError: input() has nothing more to read. Give it another line under Input.".into(),
        _ if message.is_empty() => format!("{kind}."),
        _ => format!("{kind}: {}.", message.trim_end_matches('.')),
    };
    line.map_or(words.clone(), |line| format!("Line {line}: {words}"))
}

/// What stands in place of a step's words until the program has run.
pub fn explain_waiting() -> Explanation {
    let sentence = say!(
        "Paste your Python as it is, and press Run. Each write to its table becomes a step that you can play."
    );
    Explanation { title: say!("Nothing has run yet"), sentence, ..Explanation::default() }
}

/// Some code on one line.
fn tidy(code: &str) -> String {
    let words = code.split_whitespace().collect::<Vec<_>>().join(" ");
    let space = |has: bool| if has { " " } else { "" };
    let ends = [
        code.starts_with(char::is_whitespace),
        code.ends_with(char::is_whitespace) && !words.is_empty(),
    ]
    .map(space);
    format!("{}{}{}", ends[0], shorten(&words, 40), ends[1])
}

impl Program {
    fn site(&self, step: &Step) -> Option<&Site> {
        self.recording.site(&self.recording.events[step.place])
    }

    /// A cache's own doings are at its function's line, and a new table is at the line that makes it.
    pub(super) fn line(&self, step: &Step) -> usize {
        let made = || self.recording.made_on(&self.shown.as_ref()?.name);
        let own = self.site(step).map(|site| site.line);
        (if step.deed == Deed::Make { made().or(own) } else { own.or_else(made) })
            .unwrap_or(1)
            .max(1)
    }

    /// The keys that led to an event's container, in a table of more than two indexes.
    fn outer_keys(&self, event: &Event, site: &Site) -> Vec<Datum> {
        let mut keys = self.containers.home(event.container).1;
        keys.split_off(keys.len().saturating_sub(site.outer.len()))
    }

    /// "dp[2][3]" or "go(2, 3)", with the keys as the program gave them.
    pub(super) fn name(&self, event: &Event, cached: &str) -> Text {
        let bare = |key: &Datum| match key {
            Datum::Items(items) => {
                items.iter().take(5).map(|item| item.spelled(ROOM)).collect::<Vec<_>>().join(", ")
            }
            _ => key.spelled(ROOM),
        };
        Text::quote(match self.recording.site(event) {
            Some(site) => {
                let keys = self
                    .outer_keys(event, site)
                    .into_iter()
                    .chain(self.recording.keys(event).iter().cloned());
                keys.fold(shorten(&site.name, ROOM), |name, key| format!("{name}[{}]", bare(&key)))
            }
            None => format!("{}({})", shorten(cached, ROOM), bare(&event.keys[0])),
        })
    }

    pub(super) fn target(&self, shown: &Shown, step: &Step) -> Text {
        self.name(&self.recording.events[step.event], &shown.name)
    }

    pub(super) fn seen<'a>(
        &'a self,
        shown: &'a Shown,
        step: &Step,
    ) -> impl Iterator<Item = (&'a Seen, &'a Event)> + Clone {
        shown.replay.seen[step.seen.clone()]
            .iter()
            .map(|seen| (seen, &self.recording.events[seen.event]))
    }

    /// The reads of a step from a string or a list that is no table.
    pub(super) fn symbols_read<'a>(
        &'a self,
        shown: &'a Shown,
        step: &Step,
    ) -> impl Iterator<Item = &'a Event> {
        let is_table = |event: &Event| {
            self.tables
                .iter()
                .any(|table| table.roots.last() == Some(&self.containers.root(event.container)))
        };
        let is_symbol = move |(seen, event): &(&Seen, &Event)| {
            seen.cell.is_none()
                && self.recording.site(event).is_some_and(|site| site.kind == SiteKind::Read)
                && !is_table(event)
        };
        self.seen(shown, step).filter(is_symbol).map(|(_, event)| event)
    }

    /// "L[2][3] = 0 + 1 = 1": the line, with its values in place of its names and cells.
    pub(super) fn formula(&self, shown: &Shown, number: u64, step: &Step) -> Text {
        let value = self.recording.events[step.event].value.spelled(2 * ROOM);
        let mut working = Text::default();
        if let Some((site, [mut from, end])) =
            self.site(step).and_then(|site| Some((site, site.value?)))
        {
            let code = |from, to| tidy(self.plan.program.get(from..to).unwrap_or_default());
            let old = step.cell.and_then(|cell| shown.replay.cells.at(cell, number - 1));
            if let Some((operator, (_, old))) = site.operator.as_ref().zip(old) {
                working =
                    say!("{} {} ", chip(Tone::Read, &old.spelled(ROOM)), shorten(operator, 2));
            }
            // A call's value is a cell's if that is the last thing that was seen before it.
            let mut parts = Vec::new();
            let mut handed = None;
            for (seen, event) in self.seen(shown, step) {
                if let Some(site) = self
                    .recording
                    .site(event)
                    .filter(|site| seen.is_own && site.around != Some([0, 0]))
                {
                    parts.push((
                        site.span,
                        &event.value,
                        seen.cell.is_some() || handed == Some(&event.value),
                    ));
                }
                handed = seen
                    .cell
                    .filter(|_| !seen.is_own || event.source == Source::Recalled)
                    .map(|_| &event.value);
            }
            parts.reverse();
            parts.sort_by_key(|([start, end], ..)| (*start, std::cmp::Reverse(*end)));
            for ([start, stop], value, is_cell) in parts {
                if from <= start
                    && stop <= end
                    && !matches!(value, Datum::Other(_))
                    && working.length() <= LONGEST_FORMULA
                {
                    working.push_quoted(&code(from, start), None);
                    working.push_quoted(&value.spelled(ROOM), is_cell.then_some(Tone::Read));
                    from = stop;
                }
            }
            working.push_quoted(&code(from, end), None);
        }
        let result = chip(Tone::Write, &Text::quote(value.clone()));
        match working.length() == 0 || working.plain() == value {
            true => say!("{} = {}", self.target(shown, step), result),
            false => say!("{} = {} = {}", self.target(shown, step), working, result),
        }
    }

    /// "Line 7, with i = 2 and j = 3".
    fn title(&self, step: &Step) -> Text {
        let event = &self.recording.events[step.event];
        let site = self.recording.site(event);
        let outer =
            site.iter().flat_map(|site| site.outer.iter().zip(self.outer_keys(event, site)));
        let own = site.iter().flat_map(|site| site.indexes.iter().zip(event.keys.clone()));
        let is_name = |index: &str| {
            index.starts_with(char::is_alphabetic)
                && index.chars().all(|c| c.is_alphanumeric() || c == '_')
        };
        let named = outer.chain(own).filter(|(index, _)| is_name(index));
        let named: Vec<_> = named
            .map(|(index, key)| format!("{} = {}", shorten(index, ROOM), key.spelled(ROOM)))
            .collect();
        say!(
            "Line {}{}{}",
            self.line(step),
            if named.is_empty() { "" } else { ", with " },
            named.join(" and ")
        )
    }

    fn writing(&self, shown: &Shown, step: &Step) -> Text {
        let symbol = |event: &Event, tone| chip(tone, &Text::quote(event.value.brief(ROOM)));
        let name = |event| self.name(event, &shown.name);
        let symbols = match self.symbols_read(shown, step).take(3).collect::<Vec<_>>()[..] {
            [a, b] if a.value == b.value && (a.keys != b.keys || a.container != b.container) => {
                say!("{} and {} are both {}. ", name(a), name(b), symbol(a, Tone::Match))
            }
            [a, b, ..] if a.value != b.value => say!(
                "{} is {} and {} is {}. ",
                name(a),
                symbol(a, Tone::Write),
                name(b),
                symbol(b, Tone::Write)
            ),
            [a, ..] => say!("{} is {}. ", name(a), symbol(a, Tone::Write)),
            [] => Text::default(),
        };
        let mut cells: Vec<_> =
            self.seen(shown, step).filter(|(seen, _)| seen.cell.is_some()).collect();
        cells.sort_by_key(|(seen, _)| seen.cell);
        cells.dedup_by_key(|(seen, _)| seen.cell);
        cells.sort_by_key(|(seen, _)| seen.event);
        let from = match cells[..] {
            [] => Text::default(),
            [(_, only)] => say!(", after reading {}", name(only)),
            [(_, a), (_, b)] => say!(", after reading {} and {}", name(a), name(b)),
            _ => say!(", after reading {}", count(cells.len() as u64, "cell")),
        };
        let verb = if self.recording.events[step.event].source == Source::Stored {
            "The cache stores"
        } else {
            "It writes"
        };
        say!("{}{} {}{}.", symbols, verb, self.target(shown, step), from)
    }

    pub(super) fn ending_words(&self) -> Explanation {
        let call = self.plan.call.as_ref().map(|call| Text::quote(shorten(call, 60)));
        let last_line = self.recording.output.lines().rfind(|line| !line.trim().is_empty());
        let (title, mut sentence) = match (&self.ending.exception, &self.ending.value, last_line) {
            (Some(exception), ..) => (say!("The run ended early"), say!("{}", fault(exception))),
            (_, Some(value), _) if value != "None" || last_line.is_none() => (
                say!("Done: it returns {}", Text::quote(shorten(value, 24))),
                say!("That is the value of {}.", call.unwrap_or_default()),
            ),
            (.., Some(line)) => (
                say!("Done"),
                say!(
                    "The last line that it printed is {}.",
                    strong(&Text::quote(shorten(line, 60)))
                ),
            ),
            (.., None) => {
                (say!("Done"), say!("It printed nothing, and there is no call to give a value."))
            }
        };
        if self.shown.is_none() && self.ending.exception.is_none() {
            sentence.push(&match self.recording.wrote_before {
                true => " The call wrote nothing, since the program’s own example had already filled its table. Take that example out, or clear Call to watch it.",
                false => " It wrote to no list, dictionary or cache, so there is no table to show.",
            });
        }
        let line = self.ending.exception.as_ref().and_then(|exception| exception.line);
        Explanation::new(
            title,
            sentence,
            Text::default(),
            (0, line.map_or(usize::MAX, |line| line.saturating_sub(1) as usize)),
        )
    }

    pub(super) fn words(&self, number: u64) -> Explanation {
        let Some((shown, step)) = self.step(number) else {
            return match self.shown.as_ref().filter(|_| number == 0) {
                Some(shown) => {
                    let name = strong(&Text::quote(shorten(&shown.name, ROOM)));
                    let rolling = if shown.replay.is_rolling {
                        " Its rows take turns, and each turn is drawn under the last."
                    } else if shown.layout.is_cropped {
                        " Only the part that it uses is drawn."
                    } else {
                        ""
                    };
                    let sentence = say!(
                        "It fills {}. Each step is one write, with the cells that were read for it.{}",
                        name,
                        rolling
                    );
                    Explanation::new(
                        say!("Your program has run"),
                        sentence,
                        Text::default(),
                        (0, 0),
                    )
                }
                None => self.ending_words(),
            };
        };
        let value = Text::quote(self.recording.events[step.event].value.spelled(2 * ROOM));
        let (title, sentence, formula) = match step.deed {
            Deed::Make => (
                say!("Line {}", self.line(step)),
                say!("It starts with these values in {}.", Text::quote(shorten(&shown.name, ROOM))),
                Text::default(),
            ),
            Deed::Write => {
                (self.title(step), self.writing(shown, step), self.formula(shown, number, step))
            }
            Deed::Read => (
                self.title(step),
                say!(
                    "The table is finished, and now the program reads {}.",
                    self.target(shown, step)
                ),
                say!("{} is {}", self.target(shown, step), chip(Tone::Path, &value)),
            ),
        };
        Explanation::new(title, sentence, formula, (0, self.line(step) - 1))
    }

    pub(super) fn log_row(&self, number: u64) -> [Text; 3] {
        let Some((shown, step)) = self.step(number) else {
            return [say!("end"), Text::default(), self.ending_words().title];
        };
        let value = Text::quote(self.recording.events[step.event].value.spelled(ROOM));
        let (name, deed) = match step.deed {
            Deed::Make => (Text::quote(shorten(&shown.name, ROOM)), say!("made")),
            Deed::Write => (self.target(shown, step), value),
            Deed::Read => (self.target(shown, step), say!("read {}", value)),
        };
        [name, say!("{}", self.line(step)), deed]
    }
}
