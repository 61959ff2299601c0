use lcs_lab_lessons::picture::{Rect, Sheet, Spot};
use leptos::html;
use leptos::prelude::*;
use web_sys::Element;

use super::diff_row::DiffRow;
use crate::browser::dom::place;
use crate::components::widgets::Recycler;
use crate::state::{Host, Stage};

/// Setting the offset fires the event too, and that must not count as the user's scrolling.
fn has_moved(list: &Element, sheet: &Sheet) -> bool {
    (list.scroll_top() - sheet.scrolled()).abs() > 1
}

/// A diff's text: a long list that scrolls as any other does, with only the rows in sight drawn.
#[component]
pub fn DiffText(sheet: ReadSignal<Sheet>) -> impl IntoView {
    let host = expect_context::<Host>();
    let stage = expect_context::<Stage>();
    let list = NodeRef::<html::Div>::new();
    let content = NodeRef::<html::Div>::new();
    let scrolled_to = move || {
        let list = list.get()?;
        let sheet = sheet.read();
        has_moved(&list, &sheet).then(|| f64::from(list.scroll_top()) / sheet.pixels_a_row())
    };
    let scroll = move |_| {
        if let Some(row) = scrolled_to() {
            stage.update(|viewport| viewport.spot = Spot::Row(row));
        }
    };
    // The sizes must be in place before the offset can be, so one effect sets them all.
    Effect::new(move |last: Option<Option<(Rect, i32)>>| {
        let (list, content, sheet) = (list.get()?, content.get()?, sheet.read());
        let sizes = Some((sheet.at, sheet.height()));
        if last != Some(sizes) {
            (*list).style().set_css_text(&place(sheet.at));
            (*content).style().set_css_text(&format!("height:{}px", sheet.height()));
        }
        if has_moved(&list, &sheet) {
            list.set_scroll_top(sheet.scrolled());
        }
        sizes
    });
    view! {
        <div
            class=move || if sheet.read().stacked { "sheet stacked" } else { "sheet" }
            role=host.landmark("region")
            aria-label=move || sheet.read().name
            tabindex="0"
            node_ref=list
            on:scroll=scroll
        >
            <div node_ref=content>
                <div
                    class="rows"
                    style:top=move || format!("{}px", sheet.read().offset())
                    style=("--row", move || format!("{}px", sheet.read().row_height))
                >
                    <Recycler
                        each=move || sheet.read().rows.clone()
                        first=Signal::derive(move || sheet.read().drawn().start)
                        children=|row| move || view! { <DiffRow row=row.get() /> }
                    />
                </div>
            </div>
        </div>
    }
}
