//! A grid of numbers, as nested lists or with a row on each line.

use super::whole_number;
use crate::symbols::items::{BRACKETS, ends_item};

#[derive(Debug, PartialEq)]
pub struct Grid {
    /// Row by row.
    pub numbers: Vec<i64>,
    pub width: usize,
}

fn opens(c: char) -> bool {
    BRACKETS.iter().any(|pair| pair.0 == c)
}

fn closes(c: char) -> bool {
    BRACKETS.iter().any(|pair| pair.1 == c)
}

pub fn is_nested(text: &str) -> bool {
    text.trim_start().strip_prefix(opens).is_some_and(|rest| rest.trim_start().starts_with(opens))
}

impl Grid {
    pub fn parse(text: &str) -> Result<Self, String> {
        let is_nested = is_nested(text);
        let rows = text.split(|c| closes(c) || !is_nested && matches!(c, '\n' | '\r' | ';'));
        let mut grid = Self { numbers: Vec::new(), width: 0 };
        for row in rows {
            let before = grid.numbers.len();
            for word in row.split(|c| ends_item(c) || opens(c)).filter(|word| !word.is_empty()) {
                let odd = || {
                    format!(
                        "A grid holds whole numbers, and “{}” is not one.",
                        &word[..word.floor_char_boundary(20)]
                    )
                };
                grid.numbers.push(whole_number(word).ok_or_else(odd)?);
            }
            match (grid.numbers.len() - before, grid.width) {
                (length, 0) => grid.width = length,
                (length, width) if length == 0 || length == width => {}
                (length, width) => {
                    let row = before / width + 1;
                    return Err(format!(
                        "The rows of a grid must be equally long, but the first has {width} and row {row} has {length}."
                    ));
                }
            }
        }
        match grid.width {
            0 => Err("The grid is empty. Give it a row of numbers on each line.".into()),
            _ => Ok(grid),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_grid_is_read_in_either_form_and_a_ragged_one_is_named() {
        for text in [
            "[[1, -2], [3, 4]]",
            "1 -2\r\n3\t4\n\n",
            "{{1,\n-2},\n{3, 4}}",
            "[1, -2]\n[3, 4]",
            "[1 -2; 3 4]",
        ] {
            assert_eq!(
                Grid::parse(text),
                Ok(Grid { numbers: vec![1, -2, 3, 4], width: 2 }),
                "{text}"
            );
        }
        assert!(Grid::parse("1 2\n3").unwrap_err().contains("row 2 has 1"));
        assert!(Grid::parse("1 x").unwrap_err().contains("“x”"));
    }
}
