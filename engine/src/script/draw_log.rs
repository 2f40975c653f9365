//! Lets the interpreter take a hook over from compiled code that has already drawn.
//!
//! The interpreter starts from the top, with the same state and random numbers, and so makes the
//! same calls in the same order. Those that compiled code has made must not draw twice, so they are
//! skipped, and get the results that were recorded here.

use alloc::collections::VecDeque;

use rhai::Dynamic;

#[derive(Default)]
pub(super) struct DrawLog {
    /// The calls that compiled code has made, and the interpreter has yet to skip.
    calls: u32,
    /// The results of those that return an int, oldest first.
    answers: VecDeque<i32>,
    is_replaying: bool,
}

impl DrawLog {
    pub fn clear(&mut self) {
        self.answers.clear();
        (self.calls, self.is_replaying) = (0, false);
    }

    /// Makes room for one more answer. False if `has_room` refuses the bytes.
    pub fn reserve(&mut self, has_room: impl Fn(usize) -> bool) -> bool {
        let (length, more) = (self.answers.len(), self.answers.len().max(16));
        length < self.answers.capacity()
            || has_room((length + more) * size_of::<i32>())
                && self.answers.try_reserve_exact(more).is_ok()
    }

    pub fn record(&mut self, answer: &Dynamic) {
        self.calls += 1;
        self.answers.extend(answer.as_int());
    }

    pub fn begin_replay(&mut self) {
        self.is_replaying = true;
    }

    /// The result of the interpreter's next call, if compiled code has already made it. `answers`
    /// is whether that built-in returns an int.
    pub fn replay(&mut self, answers: bool) -> Option<Dynamic> {
        self.calls = self.calls.checked_sub(1).filter(|_| self.is_replaying)?;
        if answers { self.answers.pop_front().map(Dynamic::from_int) } else { Some(Dynamic::UNIT) }
    }
}
