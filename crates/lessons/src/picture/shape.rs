//! The outlines that figures are made of.

use super::Point;

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Line(Vec<Point>),
    Polygon(Vec<Point>),
    RoundedRect {
        centre: Point,
        size: Point,
        radius: f32,
    },
    /// Its head reaches `head` pixels back from `to`.
    Arrow {
        from: Point,
        to: Point,
        head: f32,
    },
}

impl Shape {
    /// Points whose bounding box is the shape's, but for an arrow's barbs.
    pub fn extremes(&self) -> Vec<Point> {
        match *self {
            Self::Line(ref points) | Self::Polygon(ref points) => points.clone(),
            Self::RoundedRect { centre: (x, y), size: (w, h), .. } => {
                vec![(x - w / 2.0, y - h / 2.0), (x + w / 2.0, y + h / 2.0)]
            }
            Self::Arrow { from, to, .. } => vec![from, to],
        }
    }

    /// The height of its first point, or of its centre.
    pub fn y(&self) -> f32 {
        match self {
            Self::Line(points) | Self::Polygon(points) => points.first().map_or(0.0, |at| at.1),
            Self::RoundedRect { centre: at, .. } | Self::Arrow { from: at, .. } => at.1,
        }
    }

    pub fn translate(&mut self, (right, down): Point) {
        let shift = |point: &mut Point| *point = (point.0 + right, point.1 + down);
        match self {
            Self::Line(points) | Self::Polygon(points) => points.iter_mut().for_each(shift),
            Self::RoundedRect { centre, .. } => shift(centre),
            Self::Arrow { from, to, .. } => [from, to].into_iter().for_each(shift),
        }
    }

    /// Adds it to the `d` of an SVG path.
    pub fn write_path(&self, data: &mut String) {
        match *self {
            Self::Line(ref points) => line(data, points),
            Self::Polygon(ref points) => polygon(data, points),
            Self::RoundedRect { centre, size, radius } => rounded_rect(data, centre, size, radius),
            Self::Arrow { from, to, head } => {
                let (dx, dy) = (from.0 - to.0, from.1 - to.1);
                let scale = head / (dx * dx + dy * dy).sqrt().max(1.0);
                let (dx, dy) = (dx * scale, dy * scale);
                let barb = |side: f32| (to.0 + dx + side * dy, to.1 + dy - side * dx);
                line(data, &[from, barb(0.0)]);
                polygon(data, &[barb(0.48), to, barb(-0.48)]);
            }
        }
    }
}

fn line(data: &mut String, points: &[Point]) {
    for (place, &point) in points.iter().enumerate() {
        command(data, if place == 0 { "M" } else { "L" }, point);
    }
}

fn polygon(data: &mut String, points: &[Point]) {
    line(data, points);
    data.push('Z');
}

fn rounded_rect(data: &mut String, (x, y): Point, (width, height): Point, radius: f32) {
    let (a, b) = (width / 2.0 - radius, height / 2.0 - radius);
    let mut letter = "M";
    for (corner, from, to) in [
        ((x + a, y - b), (0.0, -radius), (radius, 0.0)),
        ((x + a, y + b), (radius, 0.0), (0.0, radius)),
        ((x - a, y + b), (0.0, radius), (-radius, 0.0)),
        ((x - a, y - b), (-radius, 0.0), (0.0, -radius)),
    ] {
        command(data, letter, (corner.0 + from.0, corner.1 + from.1));
        command(data, "A", (radius, radius));
        command(data, " 0 0 1 ", (corner.0 + to.0, corner.1 + to.1));
        letter = "L";
    }
    data.push('Z');
}

fn command(data: &mut String, letters: &str, (x, y): Point) {
    data.push_str(letters);
    push_pixels(data, x);
    data.push(' ');
    push_pixels(data, y);
}

/// Writes a length to a tenth. A jump writes thousands, and `write!` took most of its time.
fn push_pixels(data: &mut String, pixels: f32) {
    fn push_whole(data: &mut String, number: u32) {
        if number >= 10 {
            push_whole(data, number / 10);
        }
        data.push(char::from(b'0' + (number % 10) as u8));
    }
    let tenths = (pixels * 10.0).round() as i32;
    if tenths < 0 {
        data.push('-');
    }
    push_whole(data, tenths.unsigned_abs() / 10);
    if tenths % 10 != 0 {
        data.push('.');
        push_whole(data, tenths.unsigned_abs() % 10);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lengths_are_written_as_format_would() {
        for tenths in (-1200..1200).chain([99_999, 1_000_000]) {
            let pixels = tenths as f32 / 10.0;
            let mut data = String::new();
            push_pixels(&mut data, pixels);
            assert_eq!(data, pixels.to_string());
        }
    }

    #[test]
    fn an_arrow_is_a_shaft_that_stops_where_its_head_begins() {
        let mut arrow = Shape::Arrow { from: (0.0, 0.0), to: (20.0, 0.0), head: 5.0 };
        arrow.translate((1.0, 10.0));
        let mut data = String::new();
        arrow.write_path(&mut data);
        assert_eq!(data, "M1 10L16 10M16 12.4L21 10L16 7.6Z");
    }
}
