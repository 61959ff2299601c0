//! Undo and redo.

#[derive(Default)]
pub struct History<T> {
    past: Vec<T>,
    undone: Vec<T>,
}

impl<T> History<T> {
    /// Notes how things stood before a change, which ends what could be redone.
    pub fn record(&mut self, before: T) {
        self.past.push(before);
        self.undone.clear();
    }

    pub fn undo(&mut self, now: T) -> Option<T> {
        self.past.pop().inspect(|_| self.undone.push(now))
    }

    pub fn redo(&mut self, now: T) -> Option<T> {
        self.undone.pop().inspect(|_| self.past.push(now))
    }
}
