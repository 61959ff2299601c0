//! What a patch is made from.

use std::sync::Arc;

use super::{Loaded, Slots, edits};
use crate::settings::{Question, Shared, Side, catalog};

/// The name of a patch's file, and the two versions that it turns into one another.
pub struct PatchInput {
    pub name: String,
    pub sides: [PatchSide; 2],
}

pub struct PatchSide {
    /// The bytes and the encoding of its own file, or else of the other side's.
    pub file: Option<(Arc<Vec<u8>>, String)>,
    /// Its text, unless it is that file as it stands. The text is to be saved as the file was.
    pub text: Option<Shared>,
}

impl<Task> Slots<Task> {
    pub fn patch_input(&self, question: &Question) -> PatchInput {
        let strings = catalog::strings(question);
        let own = |side| self.loaded(side).filter(|loaded| loaded.is_text_file());
        let file = |side: Side| own(side).or(own(side.other()));
        let text = |side: Side| {
            let text = &strings[side as usize];
            match own(side) {
                Some(loaded) => loaded.is_edited().then(|| text.clone()),
                None if text.contains('\r') => Some(text.clone()),
                // A field has made its line ends LF.
                None => Some(Shared::new(
                    text.replace('\n', edits::line_end(&strings[side.other() as usize])),
                )),
            }
        };
        let saved =
            |loaded: &Loaded| (loaded.source.bytes.clone(), loaded.summary.encoding.clone());
        PatchInput {
            name: file(Side::X)
                .map_or("x.txt", |file| file.source.title().trim_end_matches(".gz"))
                .into(),
            sides: Side::BOTH
                .map(|side| PatchSide { file: file(side).map(saved), text: text(side) }),
        }
    }
}
