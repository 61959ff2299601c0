//! What is run: the program as Python takes it, its call, and its input from the fields.

use lcs_lab_core::problems::{Case, Lists, Shape};
use lcs_lab_core::rule::grid::{self, Grid};
use lcs_lab_core::rule::whole_number;
use serde_json::{Value, json};

use super::guess::{self, Outline};
use super::recording::Fields;
use crate::input::{Sequence, shorten};
use crate::settings::program::LONGEST;
use crate::settings::{Question, Unit, catalog};

const PLACES: [&str; 7] = ["{X}", "{Y}", "{K}", "{m}", "{n}", "{XY}", "{YX}"];

#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub program: String,
    pub call: Option<String>,
    /// What `input()` reads, with places for the fields. There is none if the program reads nothing.
    pub input: Option<String>,
}

/// A paste from a page may have other line ends, spaces that do not break, and be indented as a whole.
fn as_python_takes_it(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    let indent = |line: &str| line.chars().take_while(|c| matches!(c, ' ' | '\u{a0}')).count();
    let code = || {
        text.lines().filter(|line| !line.trim().is_empty() && !line.trim_start().starts_with('#'))
    };
    let common = code().map(indent).min().unwrap_or(0);
    let line = |line: &str| {
        " ".repeat(indent(line).saturating_sub(common)) + line.trim_start_matches([' ', '\u{a0}'])
    };
    text.split('\n').map(line).collect::<Vec<_>>().join("\n")
}

/// A list has spaces between its items, and a grid a line for each row.
fn spell(field: &Value) -> String {
    match field {
        Value::String(text) => text.clone(),
        Value::Array(items) => items
            .iter()
            .map(spell)
            .collect::<Vec<_>>()
            .join(if items.iter().any(Value::is_array) { "\n" } else { " " }),
        other => other.to_string(),
    }
}

fn length(field: &Value) -> usize {
    field.as_array().map_or_else(|| spell(field).chars().count(), Vec::len)
}

/// The items are numbers if all of them are.
fn list(items: &[&str]) -> Value {
    let number = |item: &&str| match whole_number(item) {
        Some(number) => Some(json!(number)),
        None => {
            item.parse().ok().filter(|number: &f64| number.is_finite()).map(|number| json!(number))
        }
    };
    items.iter().map(number).collect::<Option<_>>().map_or_else(|| json!(items), Value::Array)
}

impl Plan {
    pub fn of(question: &Question) -> Result<Self, String> {
        let program = question.program_text();
        let texts =
            [Some(&program), question.program.call.as_ref(), question.program.input.as_ref()];
        for (text, name) in texts.into_iter().zip(["program", "call", "input"]) {
            if text.is_some_and(|text| text.chars().nth(LONGEST).is_some()) {
                return Err(format!("The {name} is longer than the limit of 20,000 characters."));
            }
        }
        let program = as_python_takes_it(&program);
        let outline = Outline::of(&program);
        let shape = question.shape().map(|(shape, _)| shape);
        let call = match &question.program.call {
            Some(call) => Some(call.trim().to_owned()).filter(|call| !call.is_empty()),
            None if shape.is_some() || !outline.makes_a_call() => {
                let call =
                    |shape| guess::call(&outline, shape, catalog::unit(question) == Unit::Char);
                let guessed = || guess::problem(&outline).map(|problem| problem.shape);
                call(shape.or_else(guessed)).or_else(|| call(shape))
            }
            None => None,
        };
        let input = question
            .program
            .input
            .as_ref()
            .map(|input| input.to_string())
            .or_else(|| guess::input(&outline, shape));
        Ok(Self { program, call, input })
    }

    /// Whether the fields reach the program.
    pub fn takes_input(&self) -> bool {
        let is_named = |call: &String| {
            call.split(|c: char| !c.is_alphanumeric() && c != '_')
                .any(|word| matches!(word, "X" | "Y" | "K"))
        };
        self.call.as_ref().is_some_and(is_named)
            || self
                .input
                .as_ref()
                .is_some_and(|input| PLACES.iter().any(|place| input.contains(place)))
    }

    fn fields(&self, x: Value, y: Value, k: i64) -> Fields {
        let rows = x.as_array().and_then(|rows| rows.first()?.as_array());
        let value = |place: usize| match place {
            0 => spell(&x),
            1 => spell(&y),
            2 => k.to_string(),
            3 => length(&x).to_string(),
            4 => rows.map_or(length(&y), Vec::len).to_string(),
            _ => {
                let lists = if PLACES[place] == "{XY}" { [&x, &y] } else { [&y, &x] };
                let [x, y] = lists.map(|list| list.as_array().cloned().unwrap_or_default());
                x.iter()
                    .zip(&y)
                    .map(|(x, y)| format!("{} {}", spell(x), spell(y)))
                    .collect::<Vec<_>>()
                    .join("\n")
            }
        };
        // One pass, since a field may itself hold what looks like a place.
        let (mut input, mut rest) = (String::new(), self.input.as_deref().unwrap_or_default());
        while let Some(first) = rest.chars().next().filter(|_| input.len() < 100 * LONGEST) {
            let place = PLACES.iter().position(|place| rest.starts_with(place));
            input += &place.map_or(first.into(), value);
            rest = &rest[place.map_or(first.len_utf8(), |place| PLACES[place].len())..];
        }
        if !input.ends_with('\n') || self.input.as_ref().is_some_and(|text| text.ends_with('}')) {
            input.push('\n');
        }
        Fields { x, y, k, input }
    }

    /// The fields on screen, or why they are not what the problem takes.
    pub(super) fn on_screen(
        &self,
        question: &Question,
        strings: &[Sequence; 2],
    ) -> Result<Fields, String> {
        if let Some(Err(text)) = question.assignment.k.as_ref().filter(|_| question.uses(2)) {
            return Err(format!(
                "K must be a whole number, and “{}” is not one.",
                shorten(text, 20)
            ));
        }
        let [mut x, y] = strings.each_ref().map(|string| match string.unit {
            Unit::Char => json!(**string.text),
            _ => list(&(1..=string.len()).map(|place| string.spelling(place)).collect::<Vec<_>>()),
        });
        let text = &strings[0].text;
        let is_grid = question.shape().is_some_and(|(shape, _)| shape.lists == Lists::Grid);
        match (is_grid || grid::is_nested(text)).then(|| Grid::parse(text)) {
            Some(Ok(Grid { numbers, width })) => {
                x = json!(numbers.chunks(width).collect::<Vec<_>>())
            }
            Some(Err(why)) if is_grid => return Err(why),
            _ => {}
        }
        Ok(self.fields(x, y, question.k()))
    }

    /// The same for one of Check's inputs.
    pub(super) fn for_case(&self, case: &Case, shape: Shape) -> Fields {
        let [mut x, y] = case.symbols(shape).map(|symbols| match case.is_list(shape) {
            true => list(&symbols.iter().map(String::as_str).collect::<Vec<_>>()),
            false => json!(symbols.concat()),
        });
        if let Some(width) = case.width {
            x = json!(case.x.chunks(width).collect::<Vec<_>>());
        }
        self.fields(x, y, case.k)
    }
}
