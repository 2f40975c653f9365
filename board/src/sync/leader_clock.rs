//! Board 0's time, as another board estimates it from the beacons that it hears.

/// A beacon whose time differs from the estimate by more than this is not believed on its own.
const JITTER_US: u64 = 40;

/// It may also differ by 1 part in 2¹² of the time since the last, for the two crystals' error: 244 ppm.
const MAX_DRIFT_SHIFT: u32 = 12;

/// How many such beacons must agree with each other to be believed. Two do so by chance now and then.
const WITNESSES: u32 = 3;

/// The drift is measured over at least this long, so that jitter is a few ppm of it.
const DRIFT_BASE_US: u64 = 4_000_000;

/// The drift is kept in units of 2⁻²⁴, so that applying it takes a shift and no division.
const DRIFT_SHIFT: u32 = 24;

/// How far board 0's time was ahead, at one moment of this board's.
#[derive(Clone, Copy)]
struct Fix {
    local_us: u64,
    offset_us: i64,
}

#[derive(Default)]
pub(super) struct LeaderClock {
    latest: Option<Fix>,
    /// The latest time that did not fit, and how many in a row agree with it. A beacon seems late if
    /// interrupts were held off, and early if its first zero was lost, so one alone proves nothing.
    doubted: Option<(Fix, u32)>,
    /// Where the next measurement of the drift began.
    drift_base: Option<Fix>,
    /// How much faster board 0's clock runs than this one.
    drift: i64,
}

impl LeaderClock {
    /// How far board 0's time is ahead of this board's.
    pub fn offset_us(&self, local_us: u64) -> Option<i64> {
        self.latest.map(|fix| self.carried(fix, local_us))
    }

    /// When a beacon was last believed.
    pub fn set_at_us(&self) -> Option<u64> {
        self.latest.map(|fix| fix.local_us)
    }

    /// Takes the two times of a beacon, and returns whether they are believed.
    pub fn observe(&mut self, local_us: u64, leader_us: u64) -> bool {
        let new = Fix { local_us, offset_us: leader_us.wrapping_sub(local_us) as i64 };
        let fits = |old: Fix| {
            let slack_us = JITTER_US + (local_us.abs_diff(old.local_us) >> MAX_DRIFT_SHIFT);
            self.carried(old, local_us).abs_diff(new.offset_us) <= slack_us
        };
        if !self.latest.is_some_and(fits) {
            let agreeing =
                self.doubted.filter(|&(old, _)| fits(old)).map_or(0, |(_, count)| count) + 1;
            if agreeing < WITNESSES {
                self.doubted = Some((new, agreeing));
                return false;
            }
            self.drift_base = None;
        }
        (self.latest, self.doubted) = (Some(new), None);

        let base = *self.drift_base.get_or_insert(new);
        if let elapsed_us @ DRIFT_BASE_US.. = local_us.saturating_sub(base.local_us) {
            self.drift = ((new.offset_us - base.offset_us) << DRIFT_SHIFT) / elapsed_us as i64;
            self.drift_base = Some(new);
        }
        true
    }

    /// The offset at another time than that of a fix, allowing for the drift.
    fn carried(&self, fix: Fix, local_us: u64) -> i64 {
        let elapsed_us = local_us.wrapping_sub(fix.local_us) as i64;
        fix.offset_us + ((elapsed_us * self.drift) >> DRIFT_SHIFT)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Ten seconds of beacons from a leader that is 7 s ahead, and 100 ppm fast.
    fn locked() -> LeaderClock {
        let mut clock = LeaderClock::default();
        for local_us in (0..=10_000_000).step_by(25_000) {
            assert_eq!(
                clock.observe(local_us, 7_000_000 + local_us + local_us / 10_000),
                local_us >= 50_000
            );
        }
        clock
    }

    #[test]
    fn it_keeps_the_leaders_pace_through_a_minute_of_silence() {
        assert!(locked().offset_us(70_000_000).unwrap().abs_diff(7_007_000) < 20);
    }

    #[test]
    fn two_stray_stamps_are_passed_over_and_three_that_agree_are_believed() {
        let mut clock = locked();
        assert!(!clock.observe(10_010_000, 15_000) && !clock.observe(10_025_000, 30_000));
        assert!(clock.offset_us(10_025_000).unwrap().abs_diff(7_001_000) < 5);
        assert!(clock.observe(10_050_000, 55_002));
        assert_eq!(clock.offset_us(10_050_000), Some(55_002 - 10_050_000));
    }
}
