//! This computer's clocks, heap and cores, for scripts.

use std::sync::LazyLock;
use std::thread;
use std::time::{Duration, Instant};

use rhainbow_project::Computer;

use super::meter;

/// A thread takes as long to start as several thousand cells take to shade.
const CELLS_PER_THREAD: usize = 32_768;

pub struct ThisComputer;

impl Computer for ThisComputer {
    fn now(&self) -> Duration {
        static STARTED: LazyLock<Instant> = LazyLock::new(Instant::now);
        STARTED.elapsed()
    }

    fn busy_us(&self) -> u64 {
        meter::busy_us()
    }

    fn heap_bytes(&self) -> usize {
        meter::heap_bytes()
    }

    fn helpers(&self, cells: usize) -> usize {
        static CORES: LazyLock<usize> =
            LazyLock::new(|| thread::available_parallelism().map_or(1, usize::from));
        (cells / CELLS_PER_THREAD).clamp(1, *CORES) - 1
    }

    fn share(&self, helpers: usize, help: &(dyn Fn(usize) -> bool + Sync), own: &mut dyn FnMut()) {
        thread::scope(|scope| {
            for helper in 0..helpers {
                // If there is no thread to be had, the others do its share.
                thread::Builder::new().spawn_scoped(scope, move || while help(helper) {}).ok();
            }
            own();
        });
    }
}
