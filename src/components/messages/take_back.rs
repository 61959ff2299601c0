use leptos::prelude::*;

use super::remark::Remark;
use crate::state::{Address, Host, SettingsState};

/// Offers back the strings or the work that something has replaced.
#[component]
pub fn TakeBack() -> impl IntoView {
    let editor = expect_context::<SettingsState>().editor;
    let address = expect_context::<Address>();
    let host = expect_context::<Host>();
    let words =
        move || Some((editor.read().replaced.as_ref()?.message().into(), "Bring them back"));
    let take_back = move || {
        address.navigate(|| editor.write().take_back());
        host.focus(".stage");
    };
    let dismissed = RwSignal::new(false);
    let replaced = Memo::new(move |_| editor.read().replaced.clone());
    Effect::new(move || {
        if replaced.read().is_some() {
            dismissed.set(false);
        }
    });
    view! { <Remark words dismissed on_press=take_back /> }
}
