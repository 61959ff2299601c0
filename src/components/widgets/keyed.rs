use std::ops::Range;
use std::sync::Arc;

use leptos::prelude::*;

/// A child's number in a [`Keyed`] list.
#[derive(Clone, Copy)]
pub struct Index {
    key: i64,
    offset: Memo<i64>,
}

impl Index {
    pub fn get(self) -> u64 {
        (self.key + self.offset.get()) as u64
    }

    pub fn place(self) -> usize {
        self.get() as usize
    }
}

/// A `<For>` over a range of numbers, such as the rows in a window. A child lasts as long as its
/// number is in the range, and looks up what to show.
///
/// When the range jumps clear of where it was, the children are given new numbers, which costs half
/// as much as making new ones.
#[component]
pub fn Keyed<N: TryInto<i64>, V: IntoView + 'static>(
    range: impl Fn() -> Range<N> + Send + Sync + 'static,
    children: impl Fn(Index) -> V + Send + Sync + 'static,
) -> impl IntoView {
    let range = move || {
        let Range { start, end } = range();
        start.try_into().unwrap_or(0)..end.try_into().unwrap_or(0)
    };
    list(Box::new(range), Arc::new(move |index| children(index).into_any()))
}

/// Not generic, so that the code that reorders a list is in the download once.
fn list(
    range: Box<dyn Fn() -> Range<i64> + Send + Sync>,
    child: Arc<dyn Fn(Index) -> AnyView + Send + Sync>,
) -> AnyView {
    let span = Memo::new(move |last: Option<&(Range<i64>, i64)>| {
        let now = range();
        let offset = match last {
            Some((was, offset)) if was.start < now.end && now.start < was.end => *offset,
            Some((was, offset)) => offset + now.start - was.start,
            None => 0,
        };
        (now, offset)
    });
    let offset = Memo::new(move |_| span.read().1);
    let keys = move || span.with(|(range, offset)| range.start - offset..range.end - offset);
    view! { <For each=keys key=|key| *key children=move |key| child(Index { key, offset }) /> }
        .into_any()
}
