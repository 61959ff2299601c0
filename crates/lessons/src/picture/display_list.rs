//! What a figure draws, as a list of typed shapes and labels.

use super::{Anchor, Entry, Part, Point, Pose, Rect, Shape, ShapeStyle, TextStyle};
use crate::input::columns;

/// The height of the band that one [`Batch`] covers. A browser paints all of a path again when any
/// of it changes, so a table's arrows must not be a single one.
const BAND: f32 = 48.0;

/// One line of text, centred on the height of its point.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub at: Point,
    pub text: String,
    pub style: TextStyle,
}

impl Label {
    /// About where its top left and bottom right corners are.
    pub fn extremes(&self) -> [Point; 2] {
        let size = self.style.size as f32;
        let width = 0.6 * size * columns(&self.text) as f32;
        let left = match self.style.anchor {
            Anchor::Start => self.at.0,
            Anchor::Middle => self.at.0 - width / 2.0,
            Anchor::End => self.at.0 - width,
        };
        [(left, self.at.1 - size / 2.0), (left + width, self.at.1 + size / 2.0)]
    }
}

/// Shapes of one style, to be drawn as one path.
#[derive(Clone, Debug, PartialEq)]
pub struct Batch {
    pub style: ShapeStyle,
    pub shapes: Vec<Shape>,
}

impl Batch {
    /// The `d` of its SVG path.
    pub fn path_data(&self) -> String {
        let mut data = String::new();
        self.shapes.iter().for_each(|shape| shape.write_path(&mut data));
        data
    }
}

/// What moves as one.
#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub part: Part,
    pub drawing: DisplayList,
    /// Whether a sprite draws it at this step, so that the list itself must not.
    pub is_lifted: bool,
}

/// Styles are painted in the order of their first use, and labels lie over all shapes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct DisplayList {
    shapes: Vec<(ShapeStyle, Shape)>,
    labels: Vec<Label>,
    pub groups: Vec<Group>,
}

impl DisplayList {
    pub fn line(&mut self, style: ShapeStyle, points: &[Point]) {
        self.shapes.push((style, Shape::Line(points.into())));
    }

    pub fn polygon(&mut self, style: ShapeStyle, points: &[Point]) {
        self.shapes.push((style, Shape::Polygon(points.into())));
    }

    pub fn rect(&mut self, style: ShapeStyle, (left, top): Point, (right, bottom): Point) {
        self.polygon(style, &[(left, top), (right, top), (right, bottom), (left, bottom)]);
    }

    pub fn rounded_rect(&mut self, style: ShapeStyle, centre: Point, size: Point, radius: f32) {
        self.shapes.push((style, Shape::RoundedRect { centre, size, radius }));
    }

    pub fn circle(&mut self, style: ShapeStyle, centre: Point, radius: f32) {
        self.rounded_rect(style, centre, (2.0 * radius, 2.0 * radius), radius);
    }

    pub fn arrow(&mut self, style: ShapeStyle, from: Point, to: Point, head: f32) {
        self.shapes.push((style, Shape::Arrow { from, to, head }));
    }

    pub fn text(&mut self, style: TextStyle, at: Point, text: &str) {
        if !text.is_empty() {
            self.labels.push(Label { at, text: text.into(), style });
        }
    }

    /// All that `draw` draws moves as one, if there is a `part`.
    pub fn group(&mut self, part: Option<Part>, draw: impl FnOnce(&mut Self)) {
        let Some(part) = part else { return draw(self) };
        self.groups.push(Group { part, drawing: Self::of(draw), is_lifted: false });
    }

    /// An outline that glides from the one of its `name` that it overlapped most. Each side moves by
    /// itself, and so keeps its weight as it is stretched.
    pub fn outline(&mut self, name: &'static str, style: ShapeStyle, from: Point, to: Point) {
        let corners = [from, (to.0, from.1), to, (from.0, to.1)];
        for (side, (start, end)) in [(0, 1), (1, 2), (3, 2), (0, 3)].into_iter().enumerate() {
            let ends = [corners[start], corners[end]];
            let pose = Pose::rectangle(ends[0], ends[1]).within(from, to);
            let part = Part { key: (name, side as u64), pose, entry: Entry::None };
            self.group(Some(part), |drawing| drawing.line(style, &ends));
        }
    }

    pub fn of(draw: impl FnOnce(&mut Self)) -> Self {
        let mut drawing = Self::default();
        draw(&mut drawing);
        drawing
    }

    pub fn append(&mut self, other: Self) {
        self.shapes.extend(other.shapes);
        self.labels.extend(other.labels);
        self.groups.extend(other.groups);
    }

    fn at_rest(&self) -> impl Iterator<Item = &Self> {
        let groups = self.groups.iter().filter(|group| !group.is_lifted);
        [self].into_iter().chain(groups.map(|group| &group.drawing))
    }

    pub fn shapes(&self) -> impl Iterator<Item = &(ShapeStyle, Shape)> {
        self.at_rest().flat_map(|drawing| &drawing.shapes)
    }

    pub fn labels(&self) -> impl Iterator<Item = &Label> {
        self.at_rest().flat_map(|drawing| &drawing.labels)
    }

    /// Its shapes, in the order of painting.
    pub fn batches(&self) -> Vec<Batch> {
        let mut batches: Vec<(i32, Batch)> = Vec::new();
        for &(style, ref shape) in self.shapes() {
            let band = (shape.y() / BAND) as i32;
            match batches.iter().rposition(|(at, batch)| *at == band && batch.style == style) {
                Some(place) => batches[place].1.shapes.push(shape.clone()),
                None => {
                    let last_alike = batches.iter().rposition(|(_, batch)| batch.style == style);
                    let place = last_alike.map_or(batches.len(), |place| place + 1);
                    batches.insert(place, (band, Batch { style, shapes: vec![shape.clone()] }));
                }
            }
        }
        batches.into_iter().map(|(_, batch)| batch).collect()
    }

    /// The whole pixels that hold it.
    pub fn bounds(&self) -> Rect {
        let shapes = self.shapes().flat_map(|(_, shape)| shape.extremes());
        Rect::around(shapes.chain(self.labels().flat_map(Label::extremes)))
    }

    pub fn translate(&mut self, by: Point) {
        self.shapes.iter_mut().for_each(|(_, shape)| shape.translate(by));
        for Label { at, .. } in &mut self.labels {
            *at = (at.0 + by.0, at.1 + by.1);
        }
        self.groups.iter_mut().for_each(|group| group.drawing.translate(by));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Tone;

    #[test]
    fn shapes_share_a_path_with_those_of_their_style_at_their_height() {
        let [thin, thick] = [1.0, 2.0].map(|width| ShapeStyle::line(Tone::Plain, width));
        let drawing = DisplayList::of(|drawing| {
            for (style, x, y) in [(thin, 1, 0), (thick, 2, 0), (thin, 3, 99), (thin, 4, 9)] {
                drawing.line(style, &[(x as f32, y as f32)]);
            }
        });
        let paths: Vec<_> = drawing.batches().iter().map(Batch::path_data).collect();
        assert_eq!(paths, ["M1 0M4 9", "M3 99", "M2 0"]);
    }
}
