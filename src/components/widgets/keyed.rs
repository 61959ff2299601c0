use std::ops::Range;
use std::sync::Arc;

use leptos::prelude::*;

/// A `<For>` keyed by a range of numbers, such as the rows in a window. A child lasts as long as
/// its number is in the range, and looks up what to show.
#[component]
pub fn Keyed<K: TryFrom<u64> + TryInto<u64>, V: IntoView + 'static>(
    range: impl Fn() -> Range<K> + Send + Sync + 'static,
    children: impl Fn(K) -> V + Send + Sync + 'static,
) -> impl IntoView {
    let wide = |key: K| key.try_into().unwrap_or_default();
    let range = move || {
        let Range { start, end } = range();
        wide(start)..wide(end)
    };
    let child =
        move |key| K::try_from(key).map_or_else(|_| ().into_any(), |key| children(key).into_any());
    list(Box::new(range), Arc::new(child))
}

/// Not generic, so that the code that reorders a list is in the download once.
fn list(
    range: Box<dyn Fn() -> Range<u64> + Send + Sync>,
    child: Arc<dyn Fn(u64) -> AnyView + Send + Sync>,
) -> AnyView {
    let range = Memo::new(move |_| range());
    view! { <For each=move || range.get() key=|key| *key children=move |key| child(key) /> }
        .into_any()
}
