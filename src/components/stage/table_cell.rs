use lcs_lab_core::Cell;
use lcs_lab_lessons::text::Tone;
use leptos::html;
use leptos::prelude::*;
use web_sys::Element;

pub fn cell_id(table: usize, cell: Cell) -> String {
    format!("cell-{table}-{}-{}", cell.i, cell.j)
}

#[derive(Clone, PartialEq)]
pub struct CellFacts {
    /// As the page names it, with `i` along X.
    pub named: Cell,
    pub text: String,
    pub tone: Tone,
    /// Whether its value makes way for its candidates.
    pub split: bool,
    pub description: String,
    /// A window leaves columns out, so each of its cells must say which it is in.
    pub column: Option<usize>,
    /// The cell with the cursor has one, for its table to name it by.
    pub id: Option<String>,
}

impl CellFacts {
    fn attributes(&self) -> [(&'static str, Option<String>); 6] {
        [
            ("class", Some([self.tone.class(), if self.split { " split" } else { "" }].concat())),
            ("data-i", Some(self.named.i.to_string())),
            ("data-j", Some(self.named.j.to_string())),
            ("aria-colindex", self.column.map(|j| (j + 2).to_string())),
            ("aria-description", Some(self.description.clone()).filter(|words| !words.is_empty())),
            ("id", self.id.clone()),
        ]
    }
}

/// One cell of a table.
///
/// A jump changes hundreds of these at once. An effect for each attribute, or drawing the element
/// again, is measurably slower. So one effect writes just what has changed.
#[component]
pub fn TableCell(facts: impl Fn() -> Option<CellFacts> + 'static) -> impl IntoView {
    let cell = NodeRef::<html::Div>::new();
    Effect::new(move |shown: Option<Option<CellFacts>>| {
        let shown = shown.flatten();
        match (cell.get(), facts()) {
            (Some(cell), Some(facts)) if shown.as_ref() != Some(&facts) => {
                update(&cell, shown.as_ref(), &facts);
                Some(facts)
            }
            _ => shown,
        }
    });
    view! { <div role="gridcell" node_ref=cell></div> }
}

fn update(cell: &Element, shown: Option<&CellFacts>, facts: &CellFacts) {
    let before = shown.map(CellFacts::attributes).unwrap_or_default();
    for ((name, value), (_, was)) in facts.attributes().into_iter().zip(before) {
        match value {
            _ if value == was => {}
            Some(value) => _ = cell.set_attribute(name, &value),
            None => _ = cell.remove_attribute(name),
        }
    }
    let was = shown.map_or("", |shown| &shown.text);
    if was != facts.text {
        // Changing a text node costs less layout than replacing it.
        match cell.first_child().filter(|_| !was.is_empty() && !facts.text.is_empty()) {
            Some(text) => text.set_node_value(Some(&facts.text)),
            None => cell.set_text_content(Some(&facts.text)),
        }
    }
}
