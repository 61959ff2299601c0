//! An animated GIF, a frame at a time.

use std::cmp::Reverse;
use std::collections::HashMap;

use gif::{DisposalMethod, Encoder, Frame, Repeat};

/// The most frames that one holds.
pub const LONGEST: u64 = 500;
/// The index of a pixel that is as it was in the frame before.
const UNCHANGED: u8 = 255;
/// The weight of a run of one colour, where a single pixel has 1.
const FLAT: u32 = 50;
/// A colour of this weight is kept exactly. A rarer one shares an entry within [`NEAR`].
const COMMON: u32 = 200;
/// A distance between colours, squared.
const NEAR: u32 = 150;

/// How long a frame shows at `speed` steps a second, in hundredths of a second. Browsers slow a
/// delay under 2 to 10. The last frame stays a while, before the loop.
pub fn delay(speed: f64, is_last: bool) -> u16 {
    ((100.0 / speed) as u16).max(if is_last { 200 } else { 2 })
}

type Colour = [u8; 4];

/// Pixels of a frame, with the edges included.
#[derive(Default)]
struct Area {
    left: usize,
    right: usize,
    top: usize,
    bottom: usize,
}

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
        let pixels = pixels.as_chunks::<4>().0;
        if pixels.len() != self.last.len() {
            return None;
        }
        let (Area { left, right, top, bottom }, weights) = self.changes(pixels);
        let (palette, index) = quantise(weights);
        let mut buffer = Vec::new();
        // Neighbours mostly have one colour, which spares looking it up.
        let mut colour = [0; 4];
        let mut entry = UNCHANGED;
        for at in (top..=bottom).flat_map(|y| y * self.width + left..=y * self.width + right) {
            if pixels[at] == self.last[at] {
                buffer.push(UNCHANGED);
                continue;
            }
            if colour != pixels[at] {
                colour = pixels[at];
                entry = *index.get(&colour)?;
            }
            buffer.push(entry);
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

    /// Where `pixels` differ from the last frame, and how much of each colour is there.
    fn changes(&self, pixels: &[Colour]) -> (Area, HashMap<Colour, u32>) {
        let mut area: Option<Area> = None;
        let mut weights = HashMap::<Colour, u32>::new();
        let rows = pixels.chunks(self.width).zip(self.last.chunks(self.width)).enumerate();
        for (y, (new, old)) in rows.filter(|(_, (new, old))| new != old) {
            for x in (0..self.width).filter(|&x| new[x] != old[x]) {
                let area = area.get_or_insert(Area { left: x, right: x, top: y, bottom: y });
                area.left = area.left.min(x);
                area.right = area.right.max(x);
                area.bottom = y;
                let starts_run = x == 0 || new[x - 1] != new[x] || old[x - 1] == new[x];
                if starts_run {
                    let is_flat = new.get(x + 3) == Some(&new[x]);
                    *weights.entry(new[x]).or_default() += if is_flat { FLAT } else { 1 };
                }
            }
        }
        (area.unwrap_or_default(), weights)
    }

    pub fn finish(self) -> Option<Vec<u8>> {
        self.encoder.into_inner().ok()
    }
}

/// A palette of the commonest colours, which keeps flat areas exact, and each colour's place in it.
fn quantise(weights: HashMap<Colour, u32>) -> (Vec<u8>, HashMap<Colour, u8>) {
    let mut ranked: Vec<_> =
        weights.into_iter().map(|(colour, weight)| (Reverse(weight), colour)).collect();
    ranked.sort_unstable();
    let mut chosen = Vec::<Colour>::new();
    let mut index = HashMap::new();
    for (Reverse(weight), colour) in ranked {
        let distance = |other: &Colour| {
            (0..3).map(|c| u32::from(colour[c].abs_diff(other[c])).pow(2)).sum::<u32>()
        };
        let nearest = chosen.iter().map(distance).zip(0..).min();
        // The shades at the edges of letters share entries, so that no hue goes without.
        let near_enough = if weight >= COMMON { 0 } else { NEAR };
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
