//! When each frame is.

/// The times of one frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[expect(clippy::exhaustive_structs, reason = "released so, and can never grow")]
pub struct Moment {
    /// The whole show's clock, which `phase` and `random` follow.
    pub clock_us: u64,
    /// The script's `t`: the time since its scene began.
    pub elapsed_us: u64,
    /// The script's `dt`: the time since the frame before.
    pub delta_us: u64,
}

/// Evenly spaced frames. Frame `k` is at `start + k / fps`, with no drift however large `k` gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FrameClock {
    start_us: u64,
    frames_per_kilosecond: u32,
}

const KILOSECOND_US: u64 = 1_000_000_000;

impl FrameClock {
    /// A clock that starts at 0. The rate is kept to a thousandth of a frame per second.
    pub fn new(fps: f32) -> Self {
        Self { start_us: 0, frames_per_kilosecond: ((f64::from(fps) * 1e3 + 0.5) as u32).max(1) }
    }

    /// The same clock, with frame 0 at another time.
    pub fn starting_at(self, start_us: u64) -> Self {
        Self { start_us, ..self }
    }

    /// The time of a frame that follows the one before it. Frame 0 has a full `dt` too.
    pub fn moment(self, frame: u64) -> Moment {
        let clock_us = self.start_us.saturating_add(self.offset_us(frame));
        let delta_us = self.offset_us(frame.max(1)) - self.offset_us(frame.max(1) - 1);
        Moment { clock_us, elapsed_us: clock_us, delta_us }
    }

    /// The time of a frame that follows `earlier`, with the slots between them skipped.
    pub fn moment_after(self, earlier: u64, frame: u64) -> Moment {
        let moment = self.moment(frame);
        Moment { delta_us: moment.clock_us.saturating_sub(self.moment(earlier).clock_us), ..moment }
    }

    /// The last frame that is due at this time.
    pub fn frame_at(self, clock_us: u64) -> u64 {
        let (since_start_us, rate) = (clock_us.saturating_sub(self.start_us), self.rate());
        let (kiloseconds, rest_us) =
            (since_start_us / KILOSECOND_US, since_start_us % KILOSECOND_US);
        kiloseconds.saturating_mul(rate).saturating_add(rest_us * rate / KILOSECOND_US)
    }

    /// A frame's time after frame 0. Whole kiloseconds are counted apart, as in [`Self::frame_at`], so that
    /// no product overflows.
    #[inline(never)]
    fn offset_us(self, frame: u64) -> u64 {
        let (kiloseconds, rest) = (frame / self.rate(), frame % self.rate());
        let rest_us = (rest * KILOSECOND_US).div_ceil(self.rate());
        kiloseconds.saturating_mul(KILOSECOND_US).saturating_add(rest_us)
    }

    fn rate(self) -> u64 {
        self.frames_per_kilosecond.into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn frames_do_not_drift_in_a_decade() {
        let (clock, decade_s) = (FrameClock::new(120.0).starting_at(7), 3_650 * 86_400);
        assert_eq!(clock.moment(120 * decade_s).clock_us, decade_s * 1_000_000 + 7);
        let second: u64 = (1..=120).map(|k| clock.moment(120 * decade_s + k).delta_us).sum();
        assert_eq!(second, 1_000_000);
    }

    #[test]
    fn a_frame_is_due_from_its_own_moment() {
        let clock = FrameClock::new(29.97).starting_at(500);
        for frame in 1..1_000 {
            let due_us = clock.moment(frame).clock_us;
            assert_eq!([clock.frame_at(due_us - 1), clock.frame_at(due_us)], [frame - 1, frame]);
        }
    }
}
