use lcs_lab_lessons::picture::Panel;
use leptos::prelude::*;

use crate::browser::dom::place;
use crate::components::widgets::panel_lines;

/// The words and numbers beside a table.
#[component]
pub fn PanelView(panel: ReadSignal<Panel>) -> impl IntoView {
    let style = Memo::new(move |_| place(panel.read().at));
    view! {
        <div class="panel" class:strip=move || panel.read().strip prop:style=style>
            {move || panel_lines(&panel.read().lines)}
        </div>
    }
}
