//! An animated GIF, a frame at a time.

use std::collections::HashMap;

use gif::{DisposalMethod, Encoder, Frame, Repeat};

/// The most frames that one holds.
pub const LONGEST: u64 = 500;
/// The index of a pixel that is as it was in the frame before.
const UNCHANGED: u8 = 255;

/// How long a frame shows at `speed` steps a second, in hundredths of a second. Browsers slow a
/// delay under 2 to 10. The last frame stays a while, before the loop.
pub fn delay(speed: f64, is_last: bool) -> u16 {
    ((100.0 / speed) as u16).max(if is_last { 200 } else { 2 })
}

type Colour = [u8; 4];

pub struct Animation {
    encoder: Encoder<Vec<u8>>,
    width: usize,
    last: Vec<Colour>,
}

impl Animation {
    pub fn new((width, height): (i32, i32)) -> Option<Self> {
        let mut encoder =
            Encoder::new(Vec::new(), width.try_into().ok()?, height.try_into().ok()?, &[]).ok()?;
        encoder.set_repeat(Repeat::Infinite).ok()?;
        Some(Self { encoder, width: width as usize, last: vec![[0; 4]; (width * height) as usize] })
    }

    /// Adds opaque `pixels` of red, green, blue and alpha, to show for `delay` hundredths of a
    /// second. Only what has changed is stored.
    pub fn add(&mut self, pixels: &[u8], delay: u16) -> Option<()> {
        let (pixels, width) = (
            Some(pixels.as_chunks::<4>().0).filter(|new| new.len() == self.last.len())?,
            self.width,
        );
        let (mut left, mut right, mut top, mut bottom) = (width - 1, 0, usize::MAX, 0);
        let mut counts = HashMap::<Colour, u32>::new();
        for (y, (new, old)) in pixels.chunks(width).zip(self.last.chunks(width)).enumerate() {
            for x in (0..if new == old { 0 } else { width }).filter(|&x| new[x] != old[x]) {
                (left, right, top, bottom) = (left.min(x), right.max(x), top.min(y), y);
                // A flat area is counted once a row, which is enough to make it common.
                if x == 0 || new[x - 1] != new[x] || old[x - 1] == new[x] {
                    *counts.entry(new[x]).or_default() +=
                        if new.get(x + 3) == Some(&new[x]) { 50 } else { 1 };
                }
            }
        }
        (left, top) = (left.min(right), top.min(bottom));

        let (palette, index) = quantise(counts);
        let (mut buffer, mut latest) = (Vec::new(), ([0; 4], UNCHANGED));
        for at in (top..=bottom).flat_map(|y| y * width + left..=y * width + right) {
            let changed = pixels[at] != self.last[at];
            if changed && latest.0 != pixels[at] {
                latest = (pixels[at], *index.get(&pixels[at])?);
            }
            buffer.push(if changed { latest.1 } else { UNCHANGED });
        }
        self.last.copy_from_slice(pixels);
        let frame = Frame {
            delay,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            left: left as u16,
            top: top as u16,
            width: (right + 1 - left) as u16,
            height: (bottom + 1 - top) as u16,
            palette: Some(palette),
            buffer: buffer.into(),
            ..Frame::default()
        };
        self.encoder.write_frame(&frame).ok()
    }

    pub fn finish(self) -> Option<Vec<u8>> {
        self.encoder.into_inner().ok()
    }
}

/// A palette of the commonest colours, which keeps flat areas exact, and each colour's place in it.
fn quantise(counts: HashMap<Colour, u32>) -> (Vec<u8>, HashMap<Colour, u8>) {
    let mut ranked: Vec<_> = counts.into_iter().map(|(colour, count)| (!count, colour)).collect();
    ranked.sort_unstable();
    let (mut chosen, mut index) = (Vec::<Colour>::new(), HashMap::new());
    for (rarity, colour) in ranked {
        let distance = |other: &Colour| {
            (0..3).map(|c| u32::from(colour[c].abs_diff(other[c])).pow(2)).sum::<u32>()
        };
        let nearest = chosen.iter().map(distance).zip(0..).min();
        // The shades at the edges of letters share entries, so that no hue goes without.
        let near_enough = if !rarity >= 200 { 0 } else { 150 };
        let place = match nearest {
            Some((distance, place))
                if distance <= near_enough || chosen.len() == usize::from(UNCHANGED) =>
            {
                place
            }
            _ => {
                chosen.push(colour);
                chosen.len() - 1
            }
        };
        index.insert(colour, place as u8);
    }
    chosen.resize(256, [0; 4]);
    (chosen.iter().flat_map(|colour| [colour[0], colour[1], colour[2]]).collect(), index)
}
