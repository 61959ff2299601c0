use std::ops::Range;
use std::sync::Arc;

use leptos::prelude::*;

/// The numbers of a list, dealt round its children: the one in `slot` 0 has `first + turn`.
#[derive(Clone, Copy, PartialEq)]
struct Span {
    first: usize,
    len: usize,
    turn: usize,
}

/// A child's number in a [`Keyed`] list.
#[derive(Clone, Copy)]
pub struct Index {
    slot: usize,
    span: Memo<Span>,
}

impl Index {
    pub fn get(self) -> usize {
        let Span { first, len, turn } = self.span.get();
        first + (self.slot + turn) % len.max(1)
    }
}

/// A `<For>` over a range of numbers, such as the rows in a window. Each child looks up what to show.
///
/// As the range moves a child keeps its number, and one that leaves is used again for one that
/// comes. That costs half as much as making a new one, and Leptos 0.8 keeps a little memory for
/// every child that a `<For>` has ever had.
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
    let span = Memo::new(move |last: Option<&Span>| {
        let first = range().start;
        let len = range().len();
        let turn = match last {
            Some(was) if was.len == len && was.first.abs_diff(first) < len => {
                (was.turn + len + was.first - first) % len
            }
            Some(was) if was.len == len => was.turn,
            _ => 0,
        };
        Span { first, len, turn }
    });
    let slots = move || {
        let Span { len, turn, .. } = span.get();
        (0..len).map(move |place| (place + len - turn) % len)
    };
    view! { <For each=slots key=|slot| *slot children=move |slot| child(Index { slot, span }) /> }
        .into_any()
}
