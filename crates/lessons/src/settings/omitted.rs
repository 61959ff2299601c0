//! Strings that were too long for the address, kept so that Back and Forward do not lose them.

use super::Shared;

/// The most sets of strings that are kept. Each may be two large files.
const MOST: usize = 4;

type Strings = [Option<Shared>; 3];

struct Kept {
    strings: Strings,
    /// The state of the history's entries that left them out.
    mark: f64,
    /// Whether they belong to an entry before the current one, and so must outlast typing.
    is_behind: bool,
}

#[derive(Default)]
pub struct Omitted(Vec<Kept>);

impl Omitted {
    /// Notes that the history has moved on to a new entry.
    pub fn start_entry(&mut self) {
        self.0.iter_mut().for_each(|kept| kept.is_behind = true);
    }

    /// They take the place of any that only the current entry had.
    pub fn keep(&mut self, strings: Strings, mark: f64) {
        self.0.retain(|kept| kept.is_behind);
        self.0.push(Kept { strings, mark, is_behind: false });
        if self.0.len() > MOST {
            self.0.remove(0);
        }
    }

    pub fn mark(&self, strings: &Strings) -> Option<f64> {
        self.0.iter().find(|kept| kept.strings == *strings).map(|kept| kept.mark)
    }

    pub fn strings(&self, mark: f64) -> Option<&Strings> {
        self.0.iter().find(|kept| kept.mark == mark).map(|kept| &kept.strings)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::settings::share;

    #[test]
    fn an_earlier_entrys_strings_outlast_any_amount_of_typing() {
        let strings = |number: u32| [Some(share(&number.to_string())), None, None];
        let mut omitted = Omitted::default();
        omitted.keep(strings(0), 0.0);
        omitted.start_entry();
        (1..20).for_each(|number| omitted.keep(strings(number), number.into()));
        assert_eq!(omitted.strings(0.0), Some(&strings(0)));
        assert_eq!([18, 19].map(|number| omitted.mark(&strings(number))), [None, Some(19.0)]);
    }
}
