//! True values from a table too large to hold. The worker finds its borders once, and any few
//! cells then follow from those at once.

use std::sync::{Arc, Mutex};

use lcs_lab_core::Symbol;
use lcs_lab_core::engine::Borders;

use crate::picture::BorderSearch;
use crate::work::WorkerError;

/// The most cells that the page computes for one picture: a few milliseconds' worth.
const AT_ONCE: u64 = 40_000_000;
/// Up to this many cells, a third of a second's worth, the borders are found without being asked
/// for, so as to shade the map.
const UNASKED: u64 = 25_000_000_000;

type Places = [Vec<usize>; 2];

pub struct Values {
    cells: u64,
    cache: Mutex<Cache>,
}

/// The last answer, which most steps ask for again, and working room for the next.
#[derive(Default)]
struct Cache {
    places: Places,
    values: Arc<Vec<u32>>,
    masks: Vec<u64>,
}

/// Why there are no values yet.
pub enum Wait {
    Percent(u8),
    Failed(WorkerError),
}

impl Values {
    pub fn new([x, y]: [&[Symbol]; 2]) -> Self {
        let alphabet = x.iter().chain(y).fold(0, |size, &symbol| size.max(symbol as usize + 1));
        let cache = Cache { masks: vec![0; alphabet], ..Cache::default() };
        Self { cells: x.len() as u64 * y.len() as u64, cache: Mutex::new(cache) }
    }

    pub fn wants_borders(&self, shows_cells: bool) -> bool {
        self.cells > AT_ONCE && (shows_cells || self.cells <= UNASKED)
    }

    /// The values at the ascending rows and columns, row by row. Where those are far apart, each
    /// row is the nearest kept one above it, which is as good for shading.
    pub fn get(
        &self,
        strings: [&[Symbol]; 2],
        search: &BorderSearch,
        places: Places,
    ) -> Result<Arc<Vec<u32>>, Wait> {
        let borders = match search {
            _ if self.cells <= AT_ONCE => &Borders::NONE,
            BorderSearch::Done(borders) => borders,
            BorderSearch::Running(percent) => return Err(Wait::Percent(*percent)),
            BorderSearch::Failed(error) => return Err(Wait::Failed(error.clone())),
        };
        let mut cache = self.cache.lock().expect("a panic ends the program");
        if cache.places != places {
            let [rows, columns] = &places;
            let span = |places: &[usize]| (places[places.len() - 1] - places[0]) as u64;
            let mut values = Vec::new();
            if span(rows) * span(columns) <= AT_ONCE {
                values = borders.values(strings, rows, columns, &mut cache.masks);
            } else {
                rows.iter().for_each(|&i| borders.kept_row(i, columns, &mut values));
            }
            cache.places = places;
            cache.values = Arc::new(values);
        }
        Ok(cache.values.clone())
    }
}
