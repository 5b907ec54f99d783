//! A queue that never grows, and counts what it has no room for.

use std::collections::VecDeque;

pub(crate) struct Bounded<T> {
    items: VecDeque<T>,
    limit: usize,
    pub dropped: u64,
}

impl<T> Bounded<T> {
    pub fn new(limit: usize) -> Self {
        Self { items: VecDeque::with_capacity(limit), limit, dropped: 0 }
    }

    /// Drops the new item if the queue is full, and returns whether it was taken.
    pub fn push(&mut self, item: T) -> bool {
        let fits = self.items.len() < self.limit;
        if fits {
            self.items.push_back(item);
        } else {
            self.dropped += 1;
        }
        fits
    }

    pub fn pop(&mut self) -> Option<T> {
        self.items.pop_front()
    }

    pub fn len(&self) -> usize {
        self.items.len()
    }

    /// Empties the queue, and returns how many items it held.
    pub fn clear(&mut self) -> usize {
        self.items.drain(..).count()
    }
}
