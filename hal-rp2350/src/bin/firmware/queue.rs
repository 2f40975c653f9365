//! Bytes between an interrupt handler and the main loop.

use core::cell::RefCell;

use critical_section::Mutex;
use heapless::Deque;

pub struct Queue<const BYTES: usize>(Mutex<RefCell<Deque<u8, BYTES>>>);

impl<const BYTES: usize> Queue<BYTES> {
    pub const fn new() -> Self {
        Self(Mutex::new(RefCell::new(Deque::new())))
    }

    pub fn is_empty(&self) -> bool {
        critical_section::with(|cs| self.0.borrow_ref(cs).is_empty())
    }

    /// Adds as many of the bytes as fit, and returns how many.
    pub fn write(&self, bytes: &[u8]) -> usize {
        critical_section::with(|cs| {
            let mut queue = self.0.borrow_ref_mut(cs);
            bytes.iter().take_while(|&&byte| queue.push_back(byte).is_ok()).count()
        })
    }

    /// Fills `buffer` as far as there are bytes, and returns how many.
    pub fn read(&self, buffer: &mut [u8]) -> usize {
        critical_section::with(|cs| {
            let mut queue = self.0.borrow_ref_mut(cs);
            buffer.iter_mut().map_while(|slot| queue.pop_front().map(|byte| *slot = byte)).count()
        })
    }
}
