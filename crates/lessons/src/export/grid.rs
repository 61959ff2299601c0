//! A table, drawn in SVG.

use super::canvas::{BOLD, CENTRED, Canvas};
use crate::cell::Cell;
use crate::input::columns;
use crate::picture::{Grid, Head, Rect};
use crate::text::Tone;

pub fn draw(canvas: &mut Canvas, grid: &Grid) {
    let pitch = grid.pitch;
    let badge = grid.symbol_size * 8 / 5;
    let length =
        |head: &Head| badge.max(columns(&head.label) as i32 * grid.symbol_size * 61 / 100 + 6);
    let symbol = |canvas: &mut Canvas, head: &Head, (x, y): (i32, i32), number_at| {
        let lit = head.tone.hue().is_some();
        let ink = canvas.palette.ink(head.tone);
        let turn = if head.upright {
            format!(r#" transform="rotate(-90 {x} {y})""#)
        } else {
            String::new()
        };
        if lit {
            canvas.rect(
                Rect { x, y, w: 0, h: 0 }.centre(length(head), badge),
                badge / 2,
                ink,
                &turn,
            );
        }
        let ink = if lit { canvas.palette.named("card") } else { ink };
        canvas.text((x, y), grid.symbol_size, ink, &format!("{CENTRED}{BOLD}{turn}"), &head.label);
        if head.numbered {
            canvas.text(
                number_at,
                grid.number_size,
                canvas.palette.ink(Tone::Quiet),
                CENTRED,
                &head.number.to_string(),
            );
        }
    };
    for (place, head) in grid.columns.iter().enumerate() {
        let (left, top) = grid.corner_of(Cell::new(grid.first.i, grid.first.j + place));
        let x = left + pitch / 2;
        let (y, number_y) = match grid.wrap {
            Some(_) => (top + pitch + if head.numbered { 26 } else { 12 }, top + pitch + 8),
            None => (
                grid.head_height - 4 - if head.upright { length(head) } else { badge } / 2,
                grid.number_size * 2 / 3,
            ),
        };
        symbol(canvas, head, (x, y), (x, number_y));
    }
    let gutter = 1 + pitch / 32;
    for (row, (head, tiles)) in grid.rows.iter().enumerate() {
        let y = grid.head_height + row as i32 * pitch;
        let number_x = grid.corner.i.to_string().len() as i32 * grid.number_size * 3 / 10;
        if grid.wrap.is_none() {
            symbol(
                canvas,
                head,
                (grid.head_width - 4 - length(head) / 2, y + pitch / 2),
                (number_x, y + pitch / 2),
            );
        }
        for tile in tiles.iter().filter(|tile| tile.tone != Tone::Unused) {
            let (x, y) = grid.corner_of(tile.cell);
            let at = Rect { x, y, w: pitch, h: pitch };
            canvas.tile(at.centre(pitch - 2 * gutter, pitch - 2 * gutter), tile.tone);
            let split = tile.split;
            let middle = if split { pitch * 69 / 100 } else { pitch / 2 };
            let bold = split && !grid.arrows_inside
                || (tile.tone.hue().is_some() && tile.tone != Tone::Shared);
            let more = format!("{CENTRED}{}", if bold { BOLD } else { "" });
            canvas.text(
                (at.x + middle, y + middle),
                if split { grid.split_size } else { grid.value_size },
                canvas.palette.ink(tile.tone),
                &more,
                &tile.text,
            );
        }
    }
    canvas.drawing(&grid.drawing, 0.0);
}
