//! Where a table's cells stand, and what heads its rows and columns.

use foldhash::HashMap;

use super::cells::{Address, Cells};
use super::recording::Recording;
use super::replay::Replay;
use super::tables::Containers;
use crate::cell::Cell;
use crate::input::columns;
use crate::lesson::Datum;

/// The most columns of a cell's text and of a head's.
pub const ROOM: usize = 9;
/// How many steps are looked at, to see which string runs along a side.
const SAMPLES: usize = 400;

/// What stands along one side.
pub enum Side {
    /// The numbers from this one on.
    Numbers(i64),
    Labels(Vec<String>),
    /// The symbols of a string or a list. The first is at place `from`.
    Symbols {
        symbols: Vec<Datum>,
        from: usize,
    },
}

pub struct Layout {
    pub is_row: bool,
    pub corner: Cell,
    /// Whether the table goes on past `corner`, with cells that nothing writes or reads.
    pub is_cropped: bool,
    pub sides: [Side; 2],
    /// Each cell's place, and the cell at each place.
    pub places: Vec<Cell>,
    cells: HashMap<(usize, usize), u32>,
    /// The columns that the widest value takes, and the largest size of one.
    pub digits: usize,
    pub largest: i64,
}

/// The place of each key along a side. Numbers that lie close together keep the gaps between them.
fn side(keys: &[&[i64]], are_numbers: bool, cells: &Cells) -> (Side, Vec<usize>) {
    let number = |key: &&[i64]| key.first().copied().unwrap_or(0);
    let (least, most) = keys
        .iter()
        .map(number)
        .fold((i64::MAX, i64::MIN), |(least, most), key| (key.min(least), key.max(most)));
    let least = if (0..=2).contains(&least) { 0 } else { least };
    if are_numbers && most.abs_diff(least) <= 20 * keys.len() as u64 + 100 {
        return (
            Side::Numbers(least),
            keys.iter().map(|key| (number(key) - least) as usize).collect(),
        );
    }
    let mut sorted = keys.to_vec();
    sorted.sort_unstable();
    sorted.dedup();
    // Prefixes and suffixes go by their length.
    let length = |part: &i64| {
        if let Datum::Text(text) = cells.key(*part) { (text.len(), *part) } else { (0, *part) }
    };
    sorted.sort_by_cached_key(|key| key.iter().map(length).collect::<Vec<_>>());
    let ranks: HashMap<_, _> = sorted.iter().zip(0..).collect();
    let label = |key: &&[i64]| {
        key.iter().map(|&part| cells.key(part).brief(ROOM)).collect::<Vec<_>>().join(",")
    };
    let places = keys.iter().map(|key| ranks[key]).collect();
    (Side::Labels(sorted.iter().map(label).collect()), places)
}

/// The symbols of a string, or the values of a list that holds no other.
pub fn symbols(value: &Datum) -> Option<Vec<Datum>> {
    match value {
        Datum::Text(text) => {
            Some(text.chars().map(|c| Datum::Text(c.to_string().into())).collect())
        }
        Datum::Items(items) => Some(items.to_vec()),
        Datum::Container(list) if list.is_list => {
            Some(list.pairs.iter().map(|(_, value)| value.clone()).collect())
        }
        _ => None,
    }
    .filter(|symbols| {
        !symbols.is_empty() && !matches!(symbols[0], Datum::Container(_) | Datum::Items(_))
    })
}

impl Layout {
    pub fn new(replay: &Replay) -> Self {
        let cells = &replay.cells;
        let addresses = &cells.addresses;
        let depth = addresses.iter().map(|address| address.parts().len()).max().unwrap_or(0);
        let are_numbers = addresses.iter().all(Address::is_numeric);
        let split = addresses.iter().map(|address| {
            address.parts().split_at(depth.saturating_sub(1).min(address.parts().len()))
        });
        let (rows, ends): (Vec<_>, Vec<_>) = split.unzip();
        let (down, rows) = side(&rows, are_numbers && depth <= 2, cells);
        let (across, ends) = side(&ends, are_numbers, cells);
        let places: Vec<_> = rows.into_iter().zip(ends).map(|(i, j)| Cell::new(i, j)).collect();
        let furthest =
            |corner: Cell, cell: Cell| Cell::new(corner.i.max(cell.i), corner.j.max(cell.j));
        let whole = places.iter().copied().fold(Cell::default(), furthest);
        let written = replay.steps.iter().flat_map(|step| step.cell.iter().chain(&step.others));
        let used = written
            .chain(replay.seen.iter().flat_map(|seen| &seen.cell))
            .chain(replay.trail.iter().map(|(_, cell)| cell));
        let used = used.map(|&cell| places[cell as usize]).fold(Cell::default(), furthest);
        // A contest's table is made large enough for any input.
        let area = |corner: Cell| (corner.i as u64 + 1) * (corner.j as u64 + 1);
        let is_cropped = replay.writes > 1 && area(whole) >= 100 && area(whole) > 4 * area(used);
        let corner = if is_cropped { used } else { whole };
        let (mut range, mut digits) = ((0, 0), 1);
        for value in cells.values() {
            match value {
                Datum::Whole(number) => range = (range.0.min(*number), range.1.max(*number)),
                _ if digits < ROOM => digits = digits.max(columns(&value.brief(ROOM))),
                _ => {}
            }
        }
        Self {
            is_row: depth <= 1,
            corner,
            is_cropped,
            sides: [down, across],
            cells: places.iter().map(|cell| (cell.i, cell.j)).zip(0..).collect(),
            places,
            digits: [range.0, range.1]
                .map(|end| end.to_string().len())
                .into_iter()
                .fold(digits, usize::max)
                .min(ROOM),
            largest: range.1.max(-range.0),
        }
    }

    pub fn cell(&self, place: Cell) -> Option<u32> {
        self.cells.get(&(place.i, place.j)).copied()
    }

    /// Heads each side with a string that fits it: the one that is read in step with it, or else an input.
    pub fn head(
        &mut self,
        replay: &Replay,
        recording: &Recording,
        containers: &Containers,
        inputs: [Option<Vec<Datum>>; 2],
    ) {
        // For each side, how often each container was read at the cell's own place (0) and just before it (1).
        let mut votes: [HashMap<(u32, usize), usize>; 2] = Default::default();
        let stride = replay.writes / SAMPLES + 1;
        let written = || {
            replay.steps[..replay.writes]
                .iter()
                .filter_map(|step| Some((step, self.places[step.cell? as usize])))
        };
        for (step, place) in written().step_by(stride) {
            for seen in replay.seen[step.seen.clone()].iter().filter(|seen| seen.cell.is_none()) {
                let event = &recording.events[seen.event];
                for (axis, from) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                    if event.keys[0].whole() == Some([place.i, place.j][axis] as i64 - from as i64)
                    {
                        *votes[axis].entry((event.container, from)).or_default() += 1;
                    }
                }
            }
        }
        let ends = written()
            .next()
            .zip(written().next_back())
            .map(|(first, last)| [first.1.i > last.1.i, first.1.j > last.1.j]);
        let steps = written().step_by(stride).count();
        for axis in usize::from(self.is_row)..2 {
            let length = [self.corner.i, self.corner.j][axis] + 1;
            let fits = |symbols: &Vec<Datum>, from| {
                (0..=1).any(|spare| symbols.len() + from + spare == length)
                    && symbols.len() + 1 >= length
            };
            let mut ranked: Vec<_> =
                votes[axis].iter().filter(|(_, votes)| 2 * **votes > steps).collect();
            ranked.sort_by_key(|&(&key, &votes)| (std::cmp::Reverse(votes), key));
            let read = ranked.into_iter().take(4).find_map(|(&(container, from), _)| {
                Some((
                    symbols(containers.first(recording, container)?)
                        .filter(|symbols| fits(symbols, from))?,
                    from,
                ))
            });
            let given = || {
                let own = usize::from(axis == 1 && inputs[1].is_some() && !self.is_row);
                let is_backwards = ends.is_some_and(|ends| ends[axis]);
                let from =
                    |symbols: &Vec<Datum>| usize::from(symbols.len() < length && !is_backwards);
                let is_text = |symbols: &&Vec<Datum>| matches!(symbols[0], Datum::Text(_));
                let symbols = [own, 1 - own]
                    .into_iter()
                    .filter_map(|input| inputs[input].as_ref())
                    .filter(is_text)
                    .find(|symbols| fits(symbols, from(symbols)))?;
                Some((symbols.clone(), from(symbols)))
            };
            if let (Side::Numbers(0), Some((symbols, from))) =
                (&self.sides[axis], read.or_else(given))
            {
                self.sides[axis] = Side::Symbols { symbols, from };
            }
        }
    }

    pub fn label(&self, axis: usize, place: usize) -> String {
        match &self.sides[axis] {
            Side::Numbers(first) => (first + place as i64).to_string(),
            Side::Labels(labels) => labels.get(place).cloned().unwrap_or_default(),
            Side::Symbols { symbols, from } => place
                .checked_sub(*from)
                .and_then(|place| symbols.get(place))
                .map_or("ε".into(), |symbol| symbol.brief(ROOM)),
        }
    }

    /// The columns that the widest head of a side takes, as far as its first hundred and its last show.
    pub fn widest(&self, axis: usize) -> usize {
        let last = [self.corner.i, self.corner.j][axis];
        (0..last.min(100))
            .chain([last])
            .map(|place| columns(&self.label(axis, place)))
            .fold(1, usize::max)
    }
}
