//! The cube, drawn in parallel projection from wherever the user has turned it.

use super::values::{Cube, Spot};
use crate::input::shorten;
use crate::picture::{Figure, GAP, Motion, Point, Rect, ShapeStyle, TextStyle};
use crate::text::Tone;

/// The longest side whose symbols and lines are drawn.
const DETAILED: usize = 10;

/// What to mark in the cube.
pub struct Marks<'a> {
    pub step: u64,
    pub current: Spot,
    pub here: Option<Spot>,
    pub reads: &'a [Spot],
    pub path: &'a [Spot],
}

/// The places of the cube, of the words, and of the two slices that are lifted out.
pub fn arrange(room: Rect) -> (Rect, Rect, (Rect, Rect)) {
    let words = 142;
    let abreast = |room: Rect| room.cut_left((room.w - 8) / 2, 8);
    if !room.is_wide() || room.h < 320 {
        let (top, bottom) = room.cut_top(room.h * 52 / 100, 2);
        let (cube, panel) = top.cut_left(top.w * 55 / 100, 4);
        (cube, panel, abreast(bottom))
    } else if 10 * room.w >= 18 * room.h {
        let (cube, right) = room.cut_left(room.w * 42 / 100, GAP);
        let (panel, slices) = right.cut_top(words, 0);
        (cube, panel, abreast(slices))
    } else {
        let (left, slices) = room.cut_left(room.w * 56 / 100, GAP);
        let (cube, panel) = left.cut_bottom(words, 0);
        (cube, panel.centre(panel.w.min(280), words), slices.cut_top((slices.h - 8) / 2, 8))
    }
}

pub fn draw(cube: &Cube, marks: &Marks, rotation: (i32, i32), room: Rect) -> Figure {
    let corner @ [m, n, p] = cube.corner();
    let k = marks.current[2];
    let name = say!(
        "A cube of {} by {} by {} cells, at slice {}. Drag it, or use the arrow keys, to turn it.",
        m,
        n,
        p,
        k
    );
    let mut figure = Figure::new(room, &name);
    figure.motion = Motion::Rotatable;
    let (width, height) = figure.size();
    let [(sin_yaw, cos_yaw), (sin_tip, cos_tip)] =
        [rotation.0, rotation.1].map(|degrees| (degrees as f32).to_radians().sin_cos());
    // A thin side is stretched, so that the cube keeps some body.
    let longest = m.max(n).max(p).max(1) as f32;
    let sides = corner.map(|length| (length as f32 / longest).max(0.45));
    let scale = (width.min(height) - 34.0)
        / (sides[0] * sides[0] + sides[1] * sides[1] + sides[2] * sides[2]).sqrt()
        * 1.1;
    // X runs down and Y across, as in a slice, and Z comes towards the viewer.
    let project = |at: [f32; 3]| -> Point {
        let [down, across, near] = [0, 1, 2]
            .map(|axis| (at[axis] / corner[axis].max(1) as f32 - 0.5) * sides[axis] * scale);
        let depth = near * cos_yaw - across * sin_yaw;
        (
            width / 2.0 + across * cos_yaw + near * sin_yaw,
            height / 2.0 + down * cos_tip + depth * sin_tip,
        )
    };
    let place = |spot: Spot| project(spot.map(|along| along as f32));
    let slice = |k| [[0, 0, k], [0, n, k], [m, n, k], [m, 0, k]].map(place);
    let drawing = &mut figure.drawing;
    let detailed = m.max(n).max(p) <= DETAILED;

    for (near, far) in slice(0).into_iter().zip(slice(p)) {
        drawing.line(ShapeStyle::FAINT, &[near, far]);
    }
    for other in (0..=p).filter(|&other| other == 0 || other == p || detailed) {
        let style = if other == 0 || other == p { ShapeStyle::FAINT } else { ShapeStyle::RULE };
        drawing.polygon(style, &slice(other));
    }
    if k > 0 {
        drawing.polygon(ShapeStyle::wash(Tone::Read, 1.0), &slice(k - 1));
    }
    drawing.polygon(ShapeStyle::wash(Tone::Write, 1.0), &slice(k));
    let dot = (scale / longest / 7.0).clamp(1.5, 4.5);
    for step in (1..=marks.step.min(cube.cells())).take_while(|_| m.max(n).max(p) <= 7) {
        let spot = cube.filled_at(step);
        let matched = cube.agree(spot) && marks.path.is_empty();
        let style = if matched {
            ShapeStyle::solid(Tone::Match)
        } else {
            ShapeStyle::tint(Tone::Quiet, 0.45)
        };
        drawing.circle(style, place(spot), if matched { dot } else { dot / 2.0 });
    }

    // Each string is written along an edge, pushed out from the middle.
    for (axis, string) in cube.strings.iter().enumerate() {
        let beside = |along: f32, distance: f32| {
            let on_edge = |along| {
                let mut at =
                    [[0.0, 0.0, p as f32], [m as f32, 0.0, p as f32], [0.0, 0.0, 0.0]][axis];
                at[axis] = along;
                project(at)
            };
            let at = on_edge(along);
            let middle = on_edge(corner[axis] as f32 / 2.0);
            let out = (middle.0 - width / 2.0, middle.1 - height / 2.0);
            let reach = distance / (out.0 * out.0 + out.1 * out.1).sqrt().max(1.0);
            (at.0 + out.0 * reach, at.1 + out.1 * reach)
        };
        let spelled = detailed && !string.has_words();
        for at in (1..=string.len()).filter(|_| spelled) {
            let kept = marks.path.windows(2).any(|pair| pair[0][axis] == at && cube.agree(pair[0]));
            let tone = if kept {
                Tone::Match
            } else if marks.here.is_some_and(|spot| spot[axis] == at) {
                Tone::Write
            } else {
                Tone::Plain
            };
            drawing.text(
                TextStyle::mono(tone, 13).bold().halo(),
                beside(at as f32, 12.0),
                &shorten(&string.label(at), 2),
            );
        }
        drawing.text(
            TextStyle::sans(Tone::Quiet, 12).halo(),
            beside(corner[axis] as f32 / 2.0, if spelled { 27.0 } else { 12.0 }),
            string.name,
        );
    }

    if marks.path.len() > 1 {
        drawing.line(
            ShapeStyle::line(Tone::Path, 3.0),
            &marks.path.iter().map(|&spot| place(spot)).collect::<Vec<_>>(),
        );
        for pair in marks.path.windows(2).filter(|pair| cube.agree(pair[0])) {
            drawing.circle(ShapeStyle::solid(Tone::Match), place(pair[0]), dot + 1.0);
        }
    }
    if let Some(here) = marks.here {
        for &read in marks.reads {
            drawing.line(ShapeStyle::line(Tone::Read, 2.0), &[place(here), place(read)]);
            drawing.circle(ShapeStyle::solid(Tone::Read), place(read), dot);
        }
        drawing.circle(ShapeStyle::solid(Tone::Write), place(here), dot.max(3.0) + 1.5);
    }
    figure
}
