//! The steps of one table: each write with what was read for it, and the reads after the last.

use std::ops::Range;

use foldhash::{HashMap, HashSet};

use super::cells::{Address, Cells};
use super::recording::{Event, Recording, SiteKind, Source};
use super::rows::{flat, is_copied, write_to};
use super::tables::{Containers, Table};
use super::trail;
use crate::lesson::Datum;
use crate::work::{SLICE, Scheduler};

/// The most events that a step is made from, and that a function hands to its caller.
const MOST_SEEN: usize = 60;
/// The most values that the cells may get, since a write to a shared row gives many.
const MOST_VALUES: usize = 3_000_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Deed {
    /// The table appears, with whatever it is first filled with.
    Make,
    Write,
    Read,
}

pub struct Step {
    pub deed: Deed,
    pub event: usize,
    /// The event that tells its line, which for a cache is the function's `return`.
    pub place: usize,
    pub cell: Option<u32>,
    /// The other cells that it changes, and whether that is because their rows are one list.
    pub others: Box<[u32]>,
    pub is_shared: bool,
    pub seen: Range<usize>,
}

/// An event that went into a step.
#[derive(Clone, Copy)]
pub struct Seen {
    pub event: usize,
    pub cell: Option<u32>,
    /// Whether it is of the same call of a function, and not of one that this made.
    pub is_own: bool,
}

#[derive(Default)]
pub struct Replay {
    pub cells: Cells,
    pub steps: Vec<Step>,
    pub seen: Vec<Seen>,
    /// How many steps come before the reads at the end.
    pub writes: usize,
    /// The cells where the program stands while it makes those, each with the step from which it does.
    pub trail: Vec<(usize, u32)>,
    /// Whether single rows take turns under one name. Each turn is then a row of the table.
    pub is_rolling: bool,
}

/// One call of a function, or the top level.
#[derive(Default)]
struct Frame {
    seen: Vec<(usize, bool)>,
    wrote: Option<usize>,
    returned: Option<usize>,
}

struct Builder<'a> {
    recording: &'a Recording,
    containers: &'a Containers,
    roots: HashSet<u32>,
    replay: Replay,
    frames: Vec<Frame>,
    /// Where each container now lies in the table, and which one lies at each address.
    places: HashMap<u32, Vec<Address>>,
    occupants: HashMap<Address, u32>,
    /// What the table has been filled with, for as long as that is all that has happened.
    filler: Option<Datum>,
    values: usize,
    /// With rows that take turns: what each single row holds, and the container and the number of this turn.
    rows: HashMap<u32, Vec<Datum>>,
    turn: (u32, i64),
    /// Whether a copy of this turn's row has been made, so that the next write begins another.
    is_turn_over: bool,
}

impl Replay {
    pub async fn new(
        recording: &Recording,
        containers: &Containers,
        table: &Table,
        scheduler: &Scheduler,
    ) -> Self {
        let mut roots: HashSet<_> = table.roots.iter().copied().collect();
        let is_row = |root: &u32| containers.first(recording, *root).and_then(flat).is_some();
        let has_rows = |event: &Event| {
            roots.contains(&event.container)
                && matches!(event.value, Datum::Container(_))
                && recording.is_write(event)
                && !recording.keys(event).is_empty()
        };
        let is_rolling = roots.iter().all(is_row)
            && !recording.events.iter().any(has_rows)
            && (roots.len() > 1 || is_copied(recording, &table.roots));
        roots.retain(|root| is_rolling || Some(root) == table.roots.last());
        let mut builder = Builder {
            recording,
            containers,
            roots,
            replay: Self { is_rolling, ..Self::default() },
            frames: vec![Frame::default()],
            places: HashMap::default(),
            occupants: HashMap::default(),
            filler: None,
            values: 0,
            rows: HashMap::default(),
            turn: (0, 0),
            is_turn_over: false,
        };
        let mut due = 0;
        for place in 0..recording.events.len() {
            builder.take(place, place > table.last_write);
            if builder.values > MOST_VALUES {
                break;
            }
            if place + builder.values > due {
                due = place + builder.values + SLICE / 8;
                scheduler.yield_now("Making the steps", place, recording.events.len()).await;
            }
        }
        let mut replay = builder.replay;
        replay.writes = replay.steps.partition_point(|step| step.deed != Deed::Read);
        replay.trail = trail::follow(recording, &replay);
        replay
    }
}

impl Builder<'_> {
    fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("the top level is never left")
    }

    fn is_ours(&self, container: u32) -> bool {
        self.roots.contains(&self.containers.root(container))
    }

    fn take(&mut self, place: usize, is_past_writes: bool) {
        let recording = self.recording;
        let event = &recording.events[place];
        match (event.source, recording.site(event).map(|site| site.kind)) {
            (Source::Met, _) => self.meet(place),
            (Source::Left, _) => self.leave(place),
            (_, Some(SiteKind::Enter)) => self.frames.push(Frame::default()),
            (_, Some(SiteKind::Return)) => self.frame().returned = Some(place),
            (_, Some(SiteKind::Write)) => {
                if self.is_ours(event.container) {
                    let seen = std::mem::take(&mut self.frame().seen);
                    self.write(place, place, &seen);
                    self.frame().wrote = Some(place);
                }
                self.keep_row(event);
            }
            // A cached lambda reports no end of its call, which is where a function's value is written.
            (Source::Stored, _) => {
                let is_written = self.replay.steps.last().is_some_and(|step| step.event == place);
                if self.is_ours(event.container) && !is_written {
                    let seen = std::mem::take(&mut self.frame().seen);
                    self.write(place, place, &seen);
                }
            }
            // A row that is read on the way to something else says nothing.
            _ if matches!(&event.value, Datum::Other(words) if words.starts_with('<')) => {}
            _ if is_past_writes => {
                let cell = recording
                    .is_read(event)
                    .then(|| self.cell_of(event).or_else(|| self.same_place(event)))
                    .flatten();
                let is_again = self
                    .replay
                    .steps
                    .last()
                    .is_some_and(|last| last.deed == Deed::Read && last.cell == cell);
                if cell.is_some() && !is_again {
                    self.push(Deed::Read, place, cell);
                }
            }
            _ => self.frame().seen.push((place, true)),
        }
    }

    fn push(&mut self, deed: Deed, event: usize, cell: Option<u32>) {
        self.replay.steps.push(Step {
            deed,
            event,
            place: event,
            cell,
            others: Box::default(),
            is_shared: false,
            seen: 0..0,
        });
    }

    fn meet(&mut self, place: usize) {
        let event = &self.recording.events[place];
        if self.replay.is_rolling {
            let Some(row) = flat(&event.value) else { return };
            self.is_turn_over |= self.roots.len() == 1 && self.rows.get(&self.turn.0) == Some(&row);
            self.rows.insert(event.container, row);
        } else if self.is_ours(event.container) {
            // A row may be filled first and added to the table later.
            let (_, keys) = self.containers.home(event.container);
            let address = keys
                .iter()
                .fold(Address::default(), |address, key| self.replay.cells.follow(address, key));
            let mut changed = Vec::new();
            self.put(address, &event.value, self.replay.steps.len() + 1, &mut changed);
            if self.replay.steps.is_empty() && !changed.is_empty() {
                self.filler = self.replay.cells.values().last().cloned();
                self.push(Deed::Make, place, None);
            }
        }
    }

    /// A function that wrote hands its caller that cell, and any other the cells that it read.
    fn leave(&mut self, place: usize) {
        let Some(frame) = (self.frames.len() > 1).then(|| self.frames.pop()).flatten() else {
            return;
        };
        let events = &self.recording.events;
        let mut after = events
            .iter()
            .enumerate()
            .skip(place + 1)
            .take(2)
            .skip_while(|(_, event)| event.source == Source::Met);
        if let Some((stored, event)) =
            after.next().filter(|(_, event)| event.source == Source::Stored)
        {
            if self.is_ours(event.container) {
                self.write(stored, frame.returned.unwrap_or(stored), &frame.seen);
            }
            return;
        }
        let read = frame.seen.iter().rev().take(MOST_SEEN).rev().map(|(event, _)| *event);
        let handed: Vec<_> = frame.wrote.map_or_else(|| read.collect(), |wrote| vec![wrote]);
        self.frame().seen.extend(handed.into_iter().map(|event| (event, false)));
    }

    /// Gives `value` to the cell at `address`, or its contents to those within.
    fn put(&mut self, address: Address, value: &Datum, step: usize, changed: &mut Vec<u32>) {
        self.values += 1;
        let Datum::Container(inner) = value else {
            let (cell, is_new) = self.replay.cells.set(address, step as u32, value);
            return changed.extend(is_new.then_some(cell));
        };
        if let Some(places) =
            self.occupants.insert(address, inner.number).and_then(|old| self.places.get_mut(&old))
        {
            places.retain(|&place| place != address);
        }
        self.places.entry(inner.number).or_default().push(address);
        for (key, value) in &inner.pairs {
            let address = self.replay.cells.follow(address, key);
            self.put(address, value, step, changed);
        }
    }

    /// Follows a write to a single row, if rows take turns.
    fn keep_row(&mut self, event: &Event) {
        if let Some(row) = self.rows.get_mut(&event.container) {
            write_to(row, self.recording, event);
        }
    }

    /// Shows what a single row now holds as row `turn` of the table.
    fn show_row(&mut self, container: u32, turn: i64) {
        for (key, value) in (0..).zip(self.rows.get(&container).cloned().unwrap_or_default()) {
            self.put(
                Address::default().with(turn).with(key),
                &value,
                self.replay.steps.len() + 1,
                &mut Vec::new(),
            );
        }
    }

    /// The container that an event is within, and the key that is left to follow.
    fn holder<'e>(&mut self, event: &'e Event) -> Option<(Address, Option<&'e Datum>)> {
        let base = match self.replay.is_rolling {
            true => {
                let is_earlier = event.container != self.turn.0 && !self.is_turn_over;
                Address::default().with(self.turn.1 - i64::from(is_earlier))
            }
            false => self
                .places
                .get(&event.container)
                .and_then(|places| places.first().copied())
                .or(self.roots.contains(&event.container).then(Address::default))?,
        };
        Some(match self.recording.keys(event) {
            [row, key] => (self.replay.cells.follow(base, row), Some(key)),
            keys => (base, keys.first()),
        })
    }

    /// The cell of the table that an event read or wrote, if any.
    fn cell_of(&mut self, event: &Event) -> Option<u32> {
        let is_other_row = self.replay.is_rolling && event.container != self.turn.0;
        if is_other_row {
            let [own, other] =
                [self.turn.0, event.container].map(|row| self.rows.get(&row).map(Vec::len));
            let met_as =
                self.recording.site(event).and_then(|site| self.recording.made_on(&site.name));
            (other.is_some()
                && (own == other && met_as.is_some() || self.roots.contains(&event.container)))
            .then_some(())?;
            if self.turn.1 == 1
                && self.replay.cells.find(Address::default().with(0).with(0)).is_none()
            {
                self.show_row(event.container, 0);
            }
        }
        let (holder, key) = self.holder(event)?;
        // It reads a part of a cell that holds a tuple.
        if let Some(cell) = self.replay.cells.find(holder) {
            return Some(cell);
        }
        let address = self.replay.cells.follow(holder, key?);
        let step = self.replay.steps.len() + 1;
        match self.replay.cells.find(address) {
            Some(cell) if is_other_row => self
                .replay
                .cells
                .at(cell, step as u64)
                .filter(|(_, value)| *value == event.value)
                .map(|_| cell),
            // A `defaultdict` makes the cell that is read.
            None if event.value.is_number()
                && !is_other_row
                && self.recording.site(event).is_some_and(|site| site.indexes != [""]) =>
            {
                Some(self.replay.cells.set(address, step as u32, &event.value).0)
            }
            cell => cell,
        }
    }

    /// A traceback may read a second table, of arrows, whose cells lie where this one's do.
    fn same_place(&self, event: &Event) -> Option<u32> {
        let [Datum::Whole(i), Datum::Whole(j)] = event.keys else { return None };
        self.replay
            .cells
            .find(Address::default().with(i).with(j))
            .filter(|_| !self.replay.is_rolling)
    }

    /// Of a place that is passed at each turn of the write's own loop, only the latest event counts.
    fn gather(&mut self, line: usize, events: &[(usize, bool)]) -> Range<usize> {
        let recording = self.recording;
        let first = self.replay.seen.len();
        for &(place, is_own) in events.iter().rev().take(MOST_SEEN) {
            let event = &recording.events[place];
            let site = recording.site(event).filter(|_| is_own);
            let repeats = site
                .and_then(|site| site.around)
                .is_some_and(|[first, last]| (first..=last).contains(&line));
            let is_later =
                |seen: &Seen| seen.is_own && recording.events[seen.event].source == event.source;
            if !(repeats && self.replay.seen[first..].iter().any(is_later)) {
                let cell = (event.container > 0).then(|| self.cell_of(event)).flatten();
                self.replay.seen.push(Seen { event: place, cell, is_own });
            }
        }
        self.replay.seen[first..].reverse();
        first..self.replay.seen.len()
    }

    fn write(&mut self, place: usize, at_line: usize, seen: &[(usize, bool)]) {
        let recording = self.recording;
        let event = &recording.events[place];
        if std::mem::take(&mut self.is_turn_over)
            || self.replay.is_rolling && event.container != self.turn.0
        {
            self.turn = (event.container, self.turn.1 + 1);
            self.show_row(event.container, self.turn.1);
        }
        let line = recording.site(&recording.events[at_line]).map_or(0, |site| site.line);
        let seen = self.gather(line, seen);
        let Some((holder, key)) = self.holder(event) else { return };
        let is_filling = self.is_filling(event, &seen);
        let step = if is_filling { 1 } else { self.replay.steps.len() + 1 };

        let twins = self
            .occupants
            .get(&holder)
            .and_then(|row| self.places.get(row))
            .filter(|places| places.len() > 1 && key.is_some());
        let twins: Vec<_> =
            twins.into_iter().flatten().copied().filter(|&twin| twin != holder).collect();
        let mut changed = Vec::new();
        let mut follow = |holder| key.map_or(holder, |key| self.replay.cells.follow(holder, key));
        let (address, shared): (_, Vec<_>) =
            (follow(holder), twins.into_iter().map(follow).collect());
        for &address in [address].iter().chain(&shared) {
            self.put(address, &event.value, step, &mut changed);
        }
        let is_container = matches!(event.value, Datum::Container(_));
        let cell =
            if is_container { changed.first().copied() } else { self.replay.cells.find(address) };
        if is_filling && self.replay.steps.is_empty() {
            self.push(Deed::Make, place, None);
        } else if !is_filling && cell.is_some() {
            let others = match is_container {
                true => changed[1..].into(),
                false => shared.iter().filter_map(|&twin| self.replay.cells.find(twin)).collect(),
            };
            self.filler = None;
            self.replay.steps.push(Step {
                deed: Deed::Write,
                event: place,
                place: at_line,
                cell,
                others,
                is_shared: !shared.is_empty(),
                seen,
            });
        }
    }

    /// Whether a write only goes on filling a new list with one value, as with zeros.
    fn is_filling(&mut self, event: &Event, seen: &Range<usize>) -> bool {
        let root = self.containers.first(self.recording, self.containers.root(event.container));
        let is_list =
            matches!(root, Some(Datum::Container(root)) if root.is_list) && !self.replay.is_rolling;
        let is_early = self.filler.is_some() || self.replay.cells.values().next().is_none();
        if !is_list
            || !is_early
            || self.replay.seen[seen.clone()]
                .iter()
                .any(|seen| self.recording.events[seen.event].container > 0)
        {
            return false;
        }
        let values = flat(&event.value).unwrap_or_else(|| vec![event.value.clone()]);
        let filler = self.filler.clone().or(values.first().cloned());
        let is_filling = (seen.is_empty() || values.len() != 1)
            && values.iter().all(|value| Some(value) == filler.as_ref());
        self.filler = filler.filter(|_| is_filling);
        is_filling
    }
}
