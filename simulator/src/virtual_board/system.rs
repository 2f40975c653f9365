//! The desktop, as a board's chip.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::{Duration, Instant};

use rhainbow_board::BlackBox;
use rhainbow_board::hardware::System;
use rhainbow_engine::rig::Board;
use rhainbow_engine::script::Limits;

use super::pty::Pty;
use crate::desktop::meter;

/// A script's arrays take twice the heap here that they do with a board's 32-bit pointers.
const HEAP_SCALE: usize = size_of::<usize>() / size_of::<u32>();

pub struct VirtualChip {
    boards: Vec<Board>,
    pty: Rc<Pty>,
    unique_id: u64,
    started: Instant,
    heap_at_start_bytes: usize,
    black_box: RefCell<BlackBox>,
}

impl VirtualChip {
    pub fn new(boards: Vec<Board>, pty: Rc<Pty>, unique_id: u64, started: Instant) -> Self {
        Self {
            boards,
            pty,
            unique_id,
            started,
            heap_at_start_bytes: meter::heap_bytes(),
            black_box: BlackBox::EMPTY.into(),
        }
    }
}

impl System for VirtualChip {
    fn boards(&self) -> &[Board] {
        &self.boards
    }

    fn unique_id(&self) -> u64 {
        self.unique_id
    }

    fn now_us(&self) -> u64 {
        self.started.elapsed().as_micros() as u64
    }

    fn busy_us(&self) -> u64 {
        meter::busy_us()
    }

    fn sleep_until(&self, wake_us: u64) {
        self.pty.wait(Duration::from_micros(wake_us.saturating_sub(self.now_us())));
    }

    fn heap_bytes(&self) -> usize {
        meter::heap_bytes().wrapping_sub(self.heap_at_start_bytes)
    }

    fn heap_total_bytes(&self) -> usize {
        self.boards[0].heap_bytes(0) * HEAP_SCALE
    }

    fn limits(&self) -> Limits {
        Limits::default()
    }

    fn script_heap_bytes(&self, on_real_board: usize) -> usize {
        on_real_board * HEAP_SCALE
    }

    fn feed_watchdog(&self) {}

    fn was_hung(&self) -> bool {
        false
    }

    fn with_black_box<T>(&self, work: impl FnOnce(&mut BlackBox) -> T) -> T {
        work(&mut self.black_box.borrow_mut())
    }

    fn bootloader(&self) -> Option<fn() -> !> {
        None
    }
}
