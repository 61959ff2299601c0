use std::ops::Range;
use std::sync::Arc;

use leptos::prelude::*;

/// A child's number in a [`Keyed`] list.
#[derive(Clone, Copy)]
pub struct Index {
    slot: usize,
    first: Memo<usize>,
}

impl Index {
    pub fn get(self) -> usize {
        self.first.get() + self.slot
    }
}

/// A `<For>` over a range of numbers, such as the rows in a window. Each child looks up what to show.
///
/// When the range moves, the children are given new numbers. That costs half as much as making new
/// ones, and Leptos 0.8 keeps a little memory for every child that a `<For>` has ever had.
#[component]
pub fn Keyed<V: IntoView + 'static>(
    range: impl Fn() -> Range<usize> + Send + Sync + 'static,
    children: impl Fn(Index) -> V + Send + Sync + 'static,
) -> impl IntoView {
    list(Box::new(range), Arc::new(move |index| children(index).into_any()))
}

/// Not generic, so that the code that reorders a list is in the download once.
fn list(
    range: Box<dyn Fn() -> Range<usize> + Send + Sync>,
    child: Arc<dyn Fn(Index) -> AnyView + Send + Sync>,
) -> AnyView {
    let span = Memo::new(move |_| range());
    let first = Memo::new(move |_| span.read().start);
    let slots = move || 0..span.read().len();
    view! { <For each=slots key=|slot| *slot children=move |slot| child(Index { slot, first }) /> }
        .into_any()
}
