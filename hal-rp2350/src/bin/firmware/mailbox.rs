//! Hands values from one core to the other.

use core::cell::RefCell;

use cortex_m::asm::{sev, wfe};
use critical_section::Mutex;

/// Room for one value. A core that has to wait sleeps.
pub struct Mailbox<T>(Mutex<RefCell<Option<T>>>);

impl<T> Mailbox<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(RefCell::new(None)))
    }

    /// Waits until the mailbox is empty, and leaves the value in it.
    pub fn put(&self, value: T) {
        let mut value = Some(value);
        self.exchange(|slot| slot.is_none().then(|| *slot = value.take()), || false);
    }

    /// Waits for a value.
    pub fn take(&self) -> T {
        self.take_after(|| false)
    }

    /// Waits for a value. Meanwhile it calls `other_work`, and sleeps only if that finds none.
    pub fn take_after(&self, other_work: impl FnMut() -> bool) -> T {
        self.exchange(Option::take, other_work)
    }

    /// Repeats `attempt` until it succeeds, and then wakes the other core. A wake-up that comes
    /// between an attempt and the `wfe` is latched by the processor, so none is missed.
    fn exchange<R>(
        &self,
        mut attempt: impl FnMut(&mut Option<T>) -> Option<R>,
        mut other_work: impl FnMut() -> bool,
    ) -> R {
        loop {
            if let Some(result) =
                critical_section::with(|cs| attempt(&mut self.0.borrow_ref_mut(cs)))
            {
                sev();
                return result;
            }
            if !other_work() {
                wfe();
            }
        }
    }
}
