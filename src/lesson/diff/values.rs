//! True values from a table too large to hold. The worker finds its borders, once, when they are
//! first wanted, and any few cells then follow from those at once.

use std::cell::{Cell as Shared, RefCell};
use std::rc::Rc;

use crate::Symbol;
use crate::engine::Borders;
use crate::errand::{Awaited, Parcel, Runner, Task};

/// The most cells that the page computes for one picture: a few milliseconds' worth.
const AT_ONCE: u64 = 40_000_000;
/// Up to this many cells, a third of a second's worth, the borders are found without being asked
/// for, so as to shade the map.
const UNASKED: u64 = 25_000_000_000;

type Places = [Vec<usize>; 2];

pub struct Values {
    runner: Runner,
    size: (usize, usize),
    borders: RefCell<Option<Awaited<Borders>>>,
    /// Whether the last picture had to have them.
    needed: Shared<bool>,
    masks: RefCell<Vec<u64>>,
    /// The last answer, which most steps ask for again.
    last: RefCell<(Places, Rc<Vec<u32>>)>,
}

/// Why there are no values yet.
pub enum Wait {
    Percent(u8),
    Failed(String),
}

impl Values {
    pub fn new([x, y]: [&[Symbol]; 2], runner: Runner) -> Self {
        let alphabet = x.iter().chain(y).fold(0, |size, &symbol| size.max(symbol as usize + 1));
        let cells = x.len() as u64 * y.len() as u64;
        let values = Self {
            runner,
            size: (x.len(), y.len()),
            borders: RefCell::new(Some(Awaited::Done(Borders::NONE)).filter(|_| cells <= AT_ONCE)),
            needed: Shared::new(false),
            masks: RefCell::new(vec![0; alphabet]),
            last: RefCell::default(),
        };
        if (AT_ONCE + 1..=UNASKED).contains(&cells) {
            values.start([x, y]);
        }
        values
    }

    fn start(&self, [x, y]: [&[Symbol]; 2]) {
        let errand = (self.runner)(Task::Borders, &Parcel::of_numbers(x.into(), y.into()));
        self.borders.replace(Some(Awaited::Running(errand, 0)));
    }

    pub fn poll(&self) {
        let (m, n) = self.size;
        let open =
            |mut found: Parcel| Borders::new(m, n, found.take_numbers(0), found.take_numbers(1));
        if let Some(borders) = &mut *self.borders.borrow_mut() {
            borders.poll(&open);
        }
    }

    pub fn is_busy(&self) -> bool {
        self.borders.borrow().as_ref().is_some_and(Awaited::is_running)
    }

    /// Starts the work when a picture comes to need it, and cancels it when one ceases to.
    pub fn need(&self, strings: [&[Symbol]; 2], needed: bool) {
        let (was, done) =
            (self.needed.replace(needed), matches!(*self.borders.borrow(), Some(Awaited::Done(_))));
        if needed && !was && !done && !self.is_busy() {
            self.start(strings);
        } else if was && !needed && !done {
            self.borders.take();
        }
    }

    /// The values at the ascending rows and columns, row by row. Where those are far apart, each
    /// row is the nearest kept one above it, which is as good for shading.
    pub fn get(&self, strings: [&[Symbol]; 2], places: Places) -> Result<Rc<Vec<u32>>, Wait> {
        let borders = self.borders.borrow();
        let borders = match &*borders {
            Some(Awaited::Done(borders)) => borders,
            Some(Awaited::Running(_, percent)) => return Err(Wait::Percent(*percent)),
            Some(Awaited::Failed(message)) => return Err(Wait::Failed(message.clone())),
            None => return Err(Wait::Percent(0)),
        };
        let mut last = self.last.borrow_mut();
        if last.0 != places {
            let [rows, columns] = &places;
            let span = |places: &[usize]| (places[places.len() - 1] - places[0]) as u64;
            let mut values = Vec::new();
            if span(rows) * span(columns) <= AT_ONCE {
                values = borders.values(strings, rows, columns, &mut self.masks.borrow_mut());
            } else {
                rows.iter().for_each(|&i| borders.kept_row(i, columns, &mut values));
            }
            *last = (places, Rc::new(values));
        }
        Ok(last.1.clone())
    }
}
