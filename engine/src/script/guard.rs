//! Stops a script that takes too much time, heap or stack.

use alloc::boxed::Box;
use alloc::format;
use core::cell::Cell;

use rhai::{Dynamic, EvalAltResult, Position};

use super::error::Problem;
use super::platform::Platform;
use crate::kernel::program::SourcePos;

/// The interpreter steps that one call of `pixel` may take.
pub(super) const MAX_PIXEL_STEPS: u32 = 1_000_000;

/// The steps that any other hook may take. Where there is a clock, time runs out first.
pub(super) const MAX_HOOK_STEPS: u32 = 100_000_000;

pub(super) const MAX_CALL_DEPTH: usize = 64;

/// How deep arrays and maps may nest. Rhai copies and frees them by recursion.
pub(super) const MAX_DATA_DEPTH: usize = 16;

const STEPS_PER_CLOCK_READING: u32 = 32;

/// What a script may use. The defaults suit a desktop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The time allowed for loading, and for each hook in each frame.
    pub time_us: u64,
    /// The further time that `pixel` is allowed for each LED.
    pub time_per_pixel_us: u64,
    /// The heap allowed for the script's code and data, and for the copy of its raster that
    /// `previous` reads.
    pub heap_bytes: usize,
    /// The stack allowed, measured from the caller of [`Script`](super::Script)'s methods. It is
    /// checked only between steps, so leave a margin.
    pub stack_bytes: usize,
    /// The most values in a compiled hook. A larger one is interpreted.
    pub kernel_values: usize,
    /// The working memory of a compiled `pixel`. With less, it shades fewer pixels at a time.
    pub register_bytes: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            time_us: 750_000,
            time_per_pixel_us: 20,
            heap_bytes: 16 << 20,
            stack_bytes: 640 << 10,
            kernel_values: 4_096,
            register_bytes: 32 << 10,
        }
    }
}

/// The limit that a script ran into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LimitHit {
    Time,
    Steps,
    Heap,
    Stack,
    CallDepth,
    DataDepth,
}

/// Measures one script's steps, time, heap and stack, and remembers which limit stopped it.
pub(super) struct Guard {
    pub platform: Box<dyn Platform>,
    pub limits: Limits,
    /// The heap that the script may hold now. It starts as the limit, and a show lowers it while
    /// other scripts hold part of the heap.
    pub max_heap_bytes: Cell<usize>,
    /// What the heap's meter would read if the script held nothing.
    heap_zero: Cell<usize>,
    held_bytes: Cell<usize>,
    stack_top: Cell<usize>,
    deadline_us: Cell<u64>,
    polls: Cell<u32>,
    pub max_steps: Cell<u32>,
    /// The steps of the current call. Unlike Rhai's own count, this includes those of callbacks.
    pub steps_taken: Cell<u32>,
    /// The limit that stopped the script. It stays set for the rest of the hook, so that `try`
    /// cannot catch the stop and carry on.
    stop: Cell<Option<LimitHit>>,
    /// Where the script was stopped, and whether that is the loop at fault.
    site: Cell<Option<(SourcePos, bool)>>,
}

impl Guard {
    pub fn new(platform: Box<dyn Platform>, limits: Limits) -> Self {
        Self {
            platform,
            limits,
            max_heap_bytes: Cell::new(limits.heap_bytes),
            heap_zero: Cell::new(0),
            held_bytes: Cell::new(0),
            stack_top: Cell::new(0),
            deadline_us: Cell::new(0),
            polls: Cell::new(0),
            max_steps: Cell::new(MAX_HOOK_STEPS),
            steps_taken: Cell::new(0),
            stop: Cell::new(None),
            site: Cell::new(None),
        }
    }

    /// Runs `work` with a fresh time limit, which grows with `pixels`. What it leaves on the heap
    /// counts as the script's.
    pub fn watch<T>(&self, pixels: usize, work: impl FnOnce() -> T) -> T {
        let allowed_us = self
            .limits
            .time_us
            .saturating_add(self.limits.time_per_pixel_us.saturating_mul(pixels as u64));
        self.deadline_us.set(self.platform.busy_us().saturating_add(allowed_us));
        self.heap_zero.set(self.platform.heap_bytes().wrapping_sub(self.held_bytes.get()));
        self.stack_top.set(stack_pointer());
        self.stop.set(None);
        self.site.set(None);
        let result = work();
        self.held_bytes.set(self.heap_in_use());
        result
    }

    /// Runs something of the platform's, whose use of the heap is not the script's.
    pub fn unmetered(&self, work: impl FnOnce()) {
        let held_bytes = self.heap_in_use();
        work();
        self.heap_zero.set(self.platform.heap_bytes().wrapping_sub(held_bytes));
    }

    pub fn held_bytes(&self) -> usize {
        self.held_bytes.get()
    }

    fn heap_in_use(&self) -> usize {
        (self.platform.heap_bytes().wrapping_sub(self.heap_zero.get()) as isize).max(0) as usize
    }

    /// The limit that has been passed, if any. It does not stop the script.
    pub fn exceeded(&self) -> Option<LimitHit> {
        self.polls.set(self.polls.get().wrapping_add(1));
        if self.heap_in_use() > self.max_heap_bytes.get() {
            Some(LimitHit::Heap)
        } else if self.stack_top.get().abs_diff(stack_pointer()) > self.limits.stack_bytes {
            Some(LimitHit::Stack)
        } else {
            (self.polls.get().is_multiple_of(STEPS_PER_CLOCK_READING) && self.is_overdue())
                .then_some(LimitHit::Time)
        }
    }

    pub fn is_overdue(&self) -> bool {
        self.platform.busy_us() > self.deadline_us.get()
    }

    /// Whether the script may take this step. If not, it is stopped.
    pub fn allows_step(&self, step: u64) -> bool {
        self.steps_taken.update(|steps| steps.saturating_add(1));
        let is_too_long = step > self.max_steps.get().into();
        let stop = self
            .stop
            .get()
            .or_else(|| if is_too_long { Some(LimitHit::Steps) } else { self.exceeded() });
        self.stop.set(stop);
        stop.is_none()
    }

    pub fn has_room(&self, more_bytes: usize) -> bool {
        self.heap_in_use().saturating_add(more_bytes) <= self.max_heap_bytes.get()
    }

    /// If compiled code has used up the time, grants an eighth more. The interpreter then runs long
    /// enough to find the loop at fault, and the error can point to it.
    pub fn grant_time_to_find_loop(&self) {
        if self.is_overdue() {
            self.deadline_us.set(self.platform.busy_us().saturating_add(self.limits.time_us / 8));
        }
    }

    /// Stops the script if it has passed a limit, or would with `more_bytes` of heap. It is for
    /// built-ins that loop or allocate, and so do much in one step.
    pub fn check(&self, more_bytes: usize) -> Result<(), Box<EvalAltResult>> {
        (!self.has_room(more_bytes))
            .then_some(LimitHit::Heap)
            .or_else(|| self.exceeded())
            .map_or(Ok(()), |stop| Err(self.halt(stop)))
    }

    /// Stops the script. Returns the error that unwinds it.
    pub fn halt(&self, stop: LimitHit) -> Box<EvalAltResult> {
        self.stop.set(self.stop.get().or(Some(stop)));
        Box::new(EvalAltResult::ErrorTerminated(Dynamic::UNIT, Position::NONE))
    }

    /// Records where the script was stopped. Each function calls this as the stop unwinds it, and
    /// the first, which is the innermost, is kept.
    pub fn stopped_at(&self, site: SourcePos) {
        if self.stop.get().is_some() && self.site.get().is_none() {
            self.site.set(Some((site, false)));
        }
    }

    /// Blames a lack of time or steps on a loop that took most of the steps. That helps the author
    /// more than the place where they happened to run out.
    pub fn blame_loop(&self, site: SourcePos) {
        let is_unblamed = self.site.get().is_none_or(|(_, is_loop)| !is_loop);
        if is_unblamed && matches!(self.stop.get(), Some(LimitHit::Time | LimitHit::Steps)) {
            self.site.set(Some((site, true)));
        }
    }

    /// Why and where the script was stopped. `subject` is what was running.
    pub fn report(&self, subject: &str) -> Option<(Problem, Option<SourcePos>)> {
        let (site, is_loop) = self.site.get().unzip();
        let endless = match is_loop {
            Some(true) => "this loop took most of them; does it ever end?",
            _ => "look for a loop that never ends, or helpers that call each other too often",
        };
        let problem = match self.stop.get()? {
            LimitHit::Time => Problem::new(format!(
                "{subject} did not finish: it took too many steps for its time limit"
            ))
            .hint(endless),
            LimitHit::Steps => Problem::new(format!(
                "{subject} did not finish: it took too many steps, over {}",
                self.max_steps.get()
            ))
            .hint(endless),
            LimitHit::Heap => Problem::new(format!(
                "out of memory: the script needs more than its {} KB",
                self.max_heap_bytes.get() >> 10
            ))
            .hint("look for an array or a string that keeps growing"),
            LimitHit::Stack => {
                Problem::new("out of stack: calls and expressions are nested too deeply")
                    .hint("use a loop instead of recursion, or split long expressions with `let`")
            }
            LimitHit::CallDepth => Problem::new(format!(
                "too much recursion: calls are nested more than {MAX_CALL_DEPTH} deep"
            ))
            .hint("a function that calls itself needs a case in which it stops"),
            LimitHit::DataDepth => {
                Problem::new(format!("arrays and maps are nested more than {MAX_DATA_DEPTH} deep"))
                    .hint("look for a value that is stored inside a copy of itself")
            }
        };
        Some((problem, site))
    }
}

#[inline(always)]
fn stack_pointer() -> usize {
    let marker = 0_u8;
    core::ptr::from_ref(core::hint::black_box(&marker)).addr()
}
