//! Which frame to make next, when making them can fall behind.

use super::clock::{FrameClock, Moment};

/// Goes through the frames of a [`FrameClock`] in order, and skips those that it is too late for. So a
/// slow pattern gets choppy, but keeps its speed.
///
/// ```
/// use rhainbow_engine::time::{FrameClock, Pacer};
///
/// let mut pacer = Pacer::new(FrameClock::new(100.0));
/// pacer.advance_to(pacer.due_frame(0));
/// assert_eq!(pacer.next_us(), 10_000);
///
/// // That frame took 35 ms, so frames 1 and 2 are skipped, and the next `dt` covers them.
/// assert_eq!(pacer.due_frame(35_000), 3);
/// assert_eq!(pacer.advance_to(3).delta_us, 30_000);
///
/// // No frame is made twice.
/// assert_eq!(pacer.due_frame(36_000), 4);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pacer {
    /// When each frame is.
    pub clock: FrameClock,
    /// The first frame that has been neither made nor skipped. Set it to jump, either way.
    pub next_frame: u64,
}

impl Pacer {
    /// One that begins with frame 0.
    pub fn new(clock: FrameClock) -> Self {
        Self { clock, next_frame: 0 }
    }

    /// When the next frame is due.
    pub fn next_us(&self) -> u64 {
        self.clock.moment(self.next_frame).clock_us
    }

    /// The frame to make at this time: the last one that is due, or the next if that is still to come.
    pub fn due_frame(&self, now_us: u64) -> u64 {
        self.clock.frame_at(now_us).max(self.next_frame)
    }

    /// Counts a frame as made, and those before it as skipped. Its `dt` goes back to the last one made.
    pub fn advance_to(&mut self, frame: u64) -> Moment {
        match core::mem::replace(&mut self.next_frame, frame + 1).checked_sub(1) {
            Some(last) => self.clock.moment_after(last, frame),
            None => self.clock.moment(frame),
        }
    }
}
