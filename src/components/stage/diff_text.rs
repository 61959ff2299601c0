use lcs_lab_lessons::picture::{Sheet, Spot};
use leptos::html;
use leptos::prelude::*;
use web_sys::Element;

use super::diff_row::DiffRow;
use crate::browser::dom::place;
use crate::components::widgets::{Index, Keyed};
use crate::state::{Host, Stage};

/// Setting the offset fires the event too, and that must not count as the user's scrolling.
fn has_moved(list: &Element, sheet: &Sheet) -> bool {
    (list.scroll_top() - sheet.scrolled()).abs() > 1
}

/// A diff's text: a long list that scrolls as any other does, with only the rows in sight drawn.
#[component]
pub fn DiffText() -> impl IntoView {
    let host = expect_context::<Host>();
    let stage = expect_context::<Stage>();
    let picture = stage.picture;
    let text = move |read: fn(&Sheet) -> String| {
        move || picture.read().sheet.as_ref().map(read).unwrap_or_default()
    };
    let list = NodeRef::<html::Div>::new();
    let content = NodeRef::<html::Div>::new();
    let scrolled_to = move || {
        let list = list.get()?;
        let picture = picture.read();
        let sheet = picture.sheet.as_ref().filter(|sheet| has_moved(&list, sheet))?;
        Some(f64::from(list.scroll_top()) / sheet.pixels_a_row())
    };
    let scroll = move |_| {
        if let Some(row) = scrolled_to() {
            stage.update(|viewport| viewport.spot = Spot::Row(row));
        }
    };
    // The sizes must be in place before the offset can be, so one effect sets them all.
    Effect::new(move || {
        if let (Some(list), Some(content), Some(sheet)) =
            (list.get(), content.get(), &picture.read().sheet)
        {
            (*list).style().set_css_text(&place(sheet.at));
            (*content).style().set_css_text(&format!("height:{}px", sheet.height()));
            if has_moved(&list, sheet) {
                list.set_scroll_top(sheet.scrolled());
            }
        }
    });
    let row = move |number: Index| {
        let row = picture.read().sheet.as_ref()?.row(number.get())?.clone();
        Some(view! { <DiffRow row /> })
    };
    view! {
        <div
            class=text(|sheet| if sheet.stacked { "sheet stacked" } else { "sheet" }.into())
            role=host.landmark("region")
            aria-label=text(|sheet| sheet.name.into())
            tabindex="0"
            node_ref=list
            on:scroll=scroll
        >
            <div node_ref=content>
                <div class="rows" prop:style=text(|sheet| format!("top:{}px;--row:{}px", sheet.offset(), sheet.row_height))>
                    <Keyed
                        range=move || picture.read().sheet.as_ref().map_or(0..0, Sheet::drawn)
                        children=move |number| move || row(number)
                    />
                </div>
            </div>
        </div>
    }
}
