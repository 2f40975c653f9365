//! The clock, the heap meter and the other cores, as the caller supplies them.

use std::time::Duration;

/// The computer that scripts are played and checked on. Only the clock is required.
///
/// The other methods are those of the engine's [`Platform`](rhainbow_engine::script::Platform), which
/// says more about each.
pub trait Computer: Send + Sync {
    /// The time since any fixed moment.
    fn now(&self) -> Duration;

    /// The clock that stops a runaway script. It is best if it counts only this thread's work.
    fn busy_us(&self) -> u64 {
        self.now().as_micros() as u64
    }

    /// The heap that this thread has in use, give or take a constant. Without it, a script's memory is
    /// neither limited nor compared with the board's.
    fn heap_bytes(&self) -> usize {
        0
    }

    /// How many other cores are worth waking to shade this many cells.
    fn helpers(&self, _cells: usize) -> usize {
        0
    }

    /// Calls `own`, while each of that many helpers calls `help` with its number until that returns
    /// false. All must be done before this returns.
    fn share(
        &self,
        _helpers: usize,
        _help: &(dyn Fn(usize) -> bool + Sync),
        own: &mut dyn FnMut(),
    ) {
        own();
    }
}
