use leptos::prelude::*;

/// Which items are shown, dealt round the children: the one in slot 0 has item `first + turn`.
#[derive(Clone, Copy, Default, PartialEq)]
struct Window {
    first: usize,
    len: usize,
    turn: usize,
}

impl Window {
    /// An item that is in both windows keeps its slot.
    fn moved_to(self, first: usize, len: usize) -> Self {
        let turn = match self.len == len {
            true if self.first.abs_diff(first) < len => {
                (self.turn + len + self.first - first) % len
            }
            true => self.turn,
            false => 0,
        };
        Self { first, len, turn }
    }

    /// The slot of each item, in order.
    fn slots(self) -> Vec<usize> {
        (0..self.len).map(|place| (place + self.len - self.turn) % self.len).collect()
    }
}

/// A list whose children stay and whose items change, like `<Index>` in Solid. Each child has a
/// signal of its item, which is set only when that differs, so the other children never wake.
///
/// Using a child again costs half as much as making a new one, and Leptos 0.8 keeps a little memory
/// for every child that a `<For>` has ever had.
#[component]
pub fn Recycler<T, V>(
    each: impl Fn() -> Vec<T> + Send + Sync + 'static,
    /// The number of the first item, if the list is a window on a longer one. As the window moves,
    /// a child that leaves it is used for an item that comes.
    #[prop(optional, into)]
    first: Signal<usize>,
    children: impl Fn(ReadSignal<T>) -> V + Send + Sync + 'static,
) -> impl IntoView
where
    T: PartialEq + Send + Sync + 'static,
    V: IntoView + 'static,
{
    let signals = StoredValue::new(Vec::<ArcRwSignal<T>>::new());
    let window = Memo::new(move |last: Option<&Window>| {
        let items = each();
        let window = last.copied().unwrap_or_default().moved_to(first.get(), items.len());
        let mut signals = signals.write_value();
        signals.truncate(items.len());
        for (slot, item) in window.slots().into_iter().zip(items) {
            match signals.get(slot) {
                Some(signal) if *signal.read_untracked() == item => {}
                Some(signal) => signal.set(item),
                None => signals.push(ArcRwSignal::new(item)),
            }
        }
        window
    });
    let child = move |slot: usize| {
        let item = signals.read_value()[slot].read_only();
        children(item.into()).into_any()
    };
    list(window, Callback::new(child))
}

/// Not generic, so that the code that reorders a list is in the download once.
fn list(window: Memo<Window>, child: Callback<usize, AnyView>) -> AnyView {
    view! { <For each=move || window.get().slots() key=|slot| *slot children=move |slot| child.run(slot) /> }
        .into_any()
}
