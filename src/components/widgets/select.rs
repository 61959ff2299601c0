use leptos::prelude::*;
use web_sys::Element;

use crate::browser::dom;

/// The values of a list, each with its label.
pub type Options = Vec<(String, String)>;

pub fn options<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> Options {
    pairs.into_iter().map(|(value, label)| (value.into(), label.into())).collect()
}

/// A drop-down list that shows `value`, also after a choice that was not taken.
#[component]
pub fn Select(
    #[prop(optional)] id: Option<&'static str>,
    #[prop(optional, into)] label: Option<String>,
    options: Options,
    #[prop(into)] value: String,
    #[prop(into)] on_change: Callback<(String,)>,
) -> impl IntoView {
    let item = |(name, label): (String, String)| {
        let selected = name == value;
        view! { <option value=name prop:selected=selected>{label}</option> }
    };
    let items = options.into_iter().map(item).collect_view();
    let choose = move |event| {
        let chosen = event_target_value(&event);
        dom::set_value(&event_target::<Element>(&event), &value);
        on_change.run((chosen,));
    };
    view! {
        <select id=id aria-label=label on:change=choose>
            {items}
        </select>
    }
}
