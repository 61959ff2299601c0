//! The strings, or the grid, that a rule runs on.

use lcs_lab_core::problems::{Case, Lists, Shape};
use lcs_lab_core::rule::grid::{self, Grid};
use lcs_lab_core::rule::{Input, MOST_CELLS, Rule};

use crate::input::{Reader, Sequence, shorten};
use crate::settings::{Question, Rules, Unit};
use crate::work::Scheduler;

/// No grid within the limit on cells takes more bytes, unless it is mostly space.
const LONGEST_GRID: usize = 20 * MOST_CELLS as usize;

#[derive(Clone)]
pub struct RuleInput {
    /// A grid is its numbers, row by row.
    pub strings: [Sequence; 2],
    /// Each symbol in the form in which a rule compares it.
    pub keys: [Vec<String>; 2],
    /// The length of a row, if X is a grid.
    width: Option<usize>,
    k: i64,
    rules: Rules,
}

impl RuleInput {
    /// The input of `rule`, or why X is not the grid that it should be.
    pub async fn read(
        mut strings: [Sequence; 2],
        rule: &Rule,
        question: &Question,
        scheduler: &Scheduler,
    ) -> Result<Self, String> {
        let rules = question.rules();
        let text = strings[0].text.clone();
        // A rule of two indices that never looks into a row takes nested lists as one list.
        let is_grid = rule.reads_grid
            || question.shape().is_some_and(|(shape, _)| shape.lists == Lists::Grid)
            || rule.has_one_index && question.goal().is_none() && grid::is_nested(&text);
        let mut width = None;
        if is_grid {
            if text.len() > LONGEST_GRID {
                return Err("The grid is too large. The limit is 250,000 cells.".into());
            }
            let Grid { numbers, width: columns } = Grid::parse(&text)?;
            let list = numbers.iter().map(i64::to_string).collect::<Vec<_>>().join(",");
            let mut reader = Reader::new(Rules { unit: Unit::Item, ..rules });
            strings[0] = reader.read("X", list.into(), numbers.len(), scheduler).await;
            width = Some(columns);
        }
        let mut keys = [Vec::new(), Vec::new()];
        for (string, keys) in strings.iter().zip(&mut keys).take(if is_grid { 1 } else { 2 }) {
            for place in 1..=string.len() {
                keys.push(rules.key(string.spelling(place)));
                if place % 256 == 0 {
                    scheduler.yield_now("Reading the strings", place, string.len()).await;
                }
            }
        }
        Ok(Self { strings, keys, width, k: question.k(), rules })
    }

    /// A note on a list such as `1,000, 2,500`, whose commas are of two kinds.
    pub fn doubt(&self) -> Option<String> {
        let is_grouped = |word: &&str| {
            let mut groups = word.split(',');
            let is_group = |group: &str, least| {
                (least..=3).contains(&group.len())
                    && group.bytes().all(|byte| byte.is_ascii_digit())
            };
            word.contains(',')
                && groups.next().is_some_and(|first| is_group(first, 1))
                && groups.all(|group| is_group(group, 3))
        };
        let lists = self
            .strings
            .iter()
            .filter(|string| string.unit == Unit::Item && string.text.contains(", "));
        let mut words = lists.flat_map(|string| string.text.split(", ").take(1000));
        let word =
            words.find_map(|word| Some(word.trim().trim_matches(['[', ']'])).filter(is_grouped))?;
        Some(format!(
            "“{}” is read as several numbers. If it is one, write it with no comma.",
            shorten(word, 20)
        ))
    }

    pub fn with_k(&self, k: i64) -> Self {
        Self { k, ..self.clone() }
    }

    pub fn keys(&self) -> [&[String]; 2] {
        [&self.keys[0], &self.keys[1]]
    }

    pub fn may_be_numbers(&self) -> bool {
        matches!(self.strings[0].unit, Unit::Word | Unit::Item)
    }

    pub fn for_rule(&self, rule: &Rule) -> Input {
        let literals: Vec<_> = rule.literals.iter().map(|text| self.rules.key(text)).collect();
        let mut input = Input::new(self.keys(), self.may_be_numbers(), self.k, &literals);
        input.width = self.width;
        input
    }

    /// The same, as an input of a problem of this shape.
    pub fn case(&self, shape: Shape) -> Case {
        Case::read(shape, self.keys(), self.k, self.width)
    }
}
