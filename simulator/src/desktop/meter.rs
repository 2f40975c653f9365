//! This thread's use of heap and processor, which scripts are held to.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::time::{Duration, Instant};

thread_local! {
    static HEAP_BYTES: Cell<usize> = const { Cell::new(0) };
}

/// Allocated minus freed by this thread. It wraps, so only differences mean anything.
pub fn heap_bytes() -> usize {
    HEAP_BYTES.get()
}

struct MeteredAllocator;

#[global_allocator]
static ALLOCATOR: MeteredAllocator = MeteredAllocator;

fn count(freed_bytes: usize, allocated_bytes: usize) {
    HEAP_BYTES.set(HEAP_BYTES.get().wrapping_sub(freed_bytes).wrapping_add(allocated_bytes));
}

// SAFETY: each call goes to the system's allocator unchanged. The counter has a constant initial
// value and no destructor, so using it neither allocates nor fails.
#[expect(unsafe_code)]
unsafe impl GlobalAlloc for MeteredAllocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(0, layout.size());
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(layout.size(), 0);
        // SAFETY: the caller's promises are passed on.
        unsafe { System.dealloc(block, layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        count(layout.size(), new_size);
        // SAFETY: the caller's promises are passed on.
        unsafe { System.realloc(block, layout, new_size) }
    }
}

/// Processor time, so that a busy machine or a closed laptop lid does not look like an endless loop.
pub fn busy_us() -> u64 {
    /// Reading it is a system call, which costs more than the steps between two polls.
    const MAX_AGE: Duration = Duration::from_millis(1);
    thread_local! {
        static LAST: Cell<(Instant, Duration)> = Cell::new((Instant::now(), Duration::ZERO));
    }
    let (read_at, mut busy) = LAST.get();
    let age = read_at.elapsed();
    if age > MAX_AGE || busy.is_zero() {
        busy = thread_time().unwrap_or(busy + age);
        LAST.set((read_at + age, busy));
    }
    busy.as_micros() as u64
}

fn thread_time() -> Option<Duration> {
    cfg_select! {
        unix => rustix::time::clock_gettime(rustix::time::ClockId::ThreadCPUTime).try_into().ok(),
        _ => None,
    }
}
