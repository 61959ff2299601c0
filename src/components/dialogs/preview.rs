use lcs_lab_lessons::export::embed;
use lcs_lab_lessons::settings::{Choice, Name, Settings};
use leptos::ev::CustomEvent;
use leptos::html::Custom;
use leptos::prelude::*;

/// The figure that an embed with these settings would be: another element, inside this one.
#[component]
pub fn Preview(figure: RwSignal<Settings>) -> impl IntoView {
    let element = NodeRef::<Custom<&str>>::new();
    Effect::new(move || {
        let (Some(element), wanted) = (element.get(), embed::attributes(&figure.read())) else {
            return;
        };
        for name in Name::all().map(Name::name) {
            match wanted.iter().find(|(known, _)| *known == name) {
                Some((_, value)) if element.get_attribute(name).as_ref() == Some(value) => {}
                Some((_, value)) => _ = element.set_attribute(name, value),
                None => _ = element.remove_attribute(name),
            }
        }
    });
    view! {
        <div class="preview" role="group" aria-label="Preview">
            // The page's listeners are not the preview's.
            <lcs-lab node_ref=element on:lcs-step=|event: CustomEvent| event.stop_propagation()></lcs-lab>
        </div>
    }
}
