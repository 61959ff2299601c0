//! Finds a program's tables by what it writes.

use std::sync::Arc;

use foldhash::HashMap;

use super::recording::{Recording, Source};
use crate::lesson::{Container, Datum};
use crate::work::{SLICE, Scheduler};

/// How deep containers may lie within one another.
const DEEPEST: usize = 4;
const MOST_TABLES: usize = 40;

/// What is known of every container that the program touched.
#[derive(Default)]
pub struct Containers {
    /// The one that it was first found in, and its keys there.
    homes: HashMap<u32, (u32, Vec<Datum>)>,
    /// The event at which it was met, unless that was inside another.
    pub met: HashMap<u32, usize>,
}

/// The outermost containers that were written under one name.
pub struct Table {
    pub name: String,
    /// In the order of their last writes.
    pub roots: Vec<u32>,
    /// The event of the last write.
    pub last_write: usize,
    /// The name in the last write that named it whole.
    latest_name: String,
    writes: usize,
    has_numbers: bool,
}

impl Containers {
    /// The outermost container around `number`, and the keys that lead from there to it.
    pub fn home(&self, number: u32) -> (u32, Vec<Datum>) {
        let mut home = (number, Vec::new());
        for (outer, keys) in
            std::iter::successors(self.homes.get(&number), |(outer, _)| self.homes.get(outer))
                .take(DEEPEST)
        {
            home = (*outer, [&keys[..], &home.1].concat());
        }
        home
    }

    pub fn root(&self, number: u32) -> u32 {
        std::iter::successors(Some(number), |number| Some(self.homes.get(number)?.0))
            .take(DEEPEST + 1)
            .last()
            .unwrap_or(number)
    }

    /// Notes that `value`, and so all within it, lies in `outer` at `keys`.
    fn settle(&mut self, outer: u32, keys: &[Datum], value: &Datum) {
        let Datum::Container(inner) = value else { return };
        if !keys.is_empty() && self.root(outer) != inner.number {
            self.homes.entry(inner.number).or_insert_with(|| (outer, keys.into()));
        }
        for (key, value) in &inner.pairs {
            self.settle(inner.number, std::slice::from_ref(key), value);
        }
    }

    /// What a container held when it was met.
    pub fn first<'a>(&self, recording: &'a Recording, number: u32) -> Option<&'a Datum> {
        Some(&recording.events[*self.met.get(&number)?].value)
    }
}

fn has_numbers(value: &Datum) -> bool {
    match value {
        Datum::Container(inner) => inner.pairs.iter().any(|(_, value)| has_numbers(value)),
        _ => value.is_number(),
    }
}

/// The main table is first: of those with numbers the most written, and then the first made.
pub async fn find(recording: &Recording, scheduler: &Scheduler) -> (Containers, Vec<Table>) {
    let mut containers = Containers::default();
    let mut writes = Vec::new();
    for (place, event) in recording.events.iter().enumerate() {
        if event.source == Source::Met {
            containers.met.insert(event.container, place);
            containers.settle(event.container, &[], &event.value);
        } else if recording.is_write(event) {
            containers.settle(event.container, recording.keys(event), &event.value);
            writes.push(place);
        }
        if place.is_multiple_of(SLICE) {
            scheduler.yield_now("Finding the table", place, recording.events.len()).await;
        }
    }
    let mut tables: Vec<Table> = Vec::new();
    let mut table_of: HashMap<u32, usize> = HashMap::default();
    for (done, &place) in writes.iter().enumerate() {
        if done.is_multiple_of(SLICE) {
            scheduler.yield_now("Finding the table", done, writes.len()).await;
        }
        let event = &recording.events[place];
        let root = containers.root(event.container);
        let Some(&met) = containers.met.get(&root) else { continue };
        let (Datum::Text(met_as), Datum::Container(_)) =
            (&recording.events[met].keys[0], &recording.events[met].value)
        else {
            continue;
        };
        let name = recording
            .site(event)
            .filter(|_| root == event.container)
            .map_or(&**met_as, |site| &site.name);
        let number = *table_of.entry(root).or_insert_with(|| {
            tables.iter().position(|table| table.name == *name).unwrap_or(tables.len())
        });
        if number == tables.len() && number < MOST_TABLES {
            tables.push(Table {
                name: name.clone(),
                roots: Vec::new(),
                last_write: 0,
                latest_name: name.clone(),
                writes: 0,
                has_numbers: false,
            });
        }
        let Some(table) = tables.get_mut(number) else { continue };
        if table.roots.last() != Some(&root) {
            table.roots.push(root);
        }
        if root == event.container && table.latest_name != *name {
            table.latest_name.clone_from(name);
        }
        table.last_write = place;
        table.writes += 1;
        table.has_numbers |= has_numbers(&event.value);
    }
    // A helper may have made a table under a name of its own.
    for place in 0..tables.len() {
        let Table { latest_name, roots, .. } = &tables[place];
        if roots.len() == 1 && tables.iter().all(|other| other.name != *latest_name) {
            tables[place].name = latest_name.clone();
        }
    }
    tables.sort_by_key(|table| {
        (
            !table.has_numbers,
            std::cmp::Reverse(table.writes),
            recording.made_on(&table.name).unwrap_or(0),
        )
    });
    (containers, tables)
}

/// Puts `value` where `keys` lead in nested lists.
fn write(within: &mut Datum, keys: &[Datum], value: &Datum) -> Option<()> {
    let Some((key, rest)) = keys.split_first() else {
        *within = value.clone();
        return Some(());
    };
    let Datum::Container(list) = within else { return None };
    let (pairs, place) = (&mut Arc::make_mut(list).pairs, usize::try_from(key.whole()?).ok()?);
    if place == pairs.len() {
        pairs.push((key.clone(), Datum::None));
    }
    write(&mut pairs.get_mut(place)?.1, rest, value)
}

impl Table {
    /// Its last container as that ends. A cache's pairs are those that it stored. After a run that
    /// was killed, a list is what its writes have made of it.
    pub fn last(&self, recording: &Recording, containers: &Containers) -> Datum {
        let number = self.roots.last().copied().unwrap_or_default();
        let own = || {
            recording
                .events
                .iter()
                .filter(|event| event.container == number && recording.is_write(event))
        };
        let is_cache = own().next().is_some_and(|event| event.source == Source::Stored);
        let sent = recording.lasts.iter().find(|last| last.number == number).filter(|_| !is_cache);
        let first = containers.first(recording, number);
        if let Some(first) = first.filter(|first| {
            sent.is_none() && matches!(first, Datum::Container(list) if list.is_list)
        }) {
            let mut list = first.clone();
            own().for_each(|event| _ = write(&mut list, recording.keys(event), &event.value));
            return list;
        }
        Datum::Container(sent.cloned().unwrap_or_else(|| {
            let mut seen = foldhash::HashSet::default();
            let pairs = own().map(|event| match recording.keys(event) {
                [key] => (key.clone(), event.value.clone()),
                keys => (Datum::Items(Arc::new(keys.into())), event.value.clone()),
            });
            Arc::new(Container {
                number,
                is_list: false,
                pairs: pairs.filter(|(key, _)| seen.insert(key.spelled(4000))).collect(),
            })
        }))
    }
}
