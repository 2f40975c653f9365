//! What the pins did, to the cycle.

/// A moment at which at least one pin changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PinChange {
    /// Counted from the first power-on.
    pub cycle: u64,
    /// Bit N is the level of pin N from then on.
    pub levels: u64,
}

/// A time that one pin spent high.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pulse {
    /// When it rose.
    pub rise_cycle: u64,
    /// When it fell again.
    pub fall_cycle: u64,
}

/// The levels of all pins over a stretch of time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PinTrace {
    clock_hz: u64,
    changes: Vec<PinChange>,
    end_cycle: u64,
}

impl PinTrace {
    pub(crate) fn new(clock_hz: u64, start: PinChange) -> Self {
        Self { clock_hz, changes: vec![start], end_cycle: start.cycle }
    }

    pub(crate) fn record(&mut self, change: PinChange) {
        if self.levels() != change.levels {
            self.changes.push(change);
        }
    }

    /// Returns the trace up to `cycle`, and leaves an empty one that starts there.
    pub(crate) fn take(&mut self, cycle: u64) -> Self {
        let next = Self::new(self.clock_hz, PinChange { cycle, levels: self.levels() });
        Self { end_cycle: cycle, ..std::mem::replace(self, next) }
    }

    /// Extends this trace with the one that was taken after it.
    pub(crate) fn append(&mut self, next: &Self) {
        next.changes.iter().for_each(|&change| self.record(change));
        self.end_cycle = next.end_cycle;
    }

    fn levels(&self) -> u64 {
        self.changes.last().map_or(0, |change| change.levels)
    }

    /// The levels at the start, and then every change.
    pub fn changes(&self) -> &[PinChange] {
        &self.changes
    }

    /// When the trace was taken.
    pub fn end_cycle(&self) -> u64 {
        self.end_cycle
    }

    /// A number of cycles as a time, to the nearest nanosecond.
    pub fn cycles_to_ns(&self, cycles: u64) -> u64 {
        const NS_PER_SECOND: u64 = 1_000_000_000;
        // Whole seconds are taken out first, so that the product fits in 64 bits. The decoder
        // calls this for every pulse, and dividing 128 bits is slow.
        let hz = self.clock_hz;
        let (seconds, rest) = if cycles < hz { (0, cycles) } else { (cycles / hz, cycles % hz) };
        seconds * NS_PER_SECOND + (rest * NS_PER_SECOND + hz / 2) / hz
    }

    /// When one pin changed, and whether it went high.
    pub fn edges(&self, pin: u8) -> impl Iterator<Item = (u64, bool)> {
        self.changes.windows(2).filter_map(move |pair| {
            let [was_high, is_high] = [0, 1].map(|at| pair[at].levels >> pin & 1 != 0);
            (was_high != is_high).then_some((pair[1].cycle, is_high))
        })
    }

    /// The pulses of one pin that both began and ended within the trace.
    pub fn pulses(&self, pin: u8) -> impl Iterator<Item = Pulse> {
        let mut edges = self.edges(pin).skip_while(|&(_, is_high)| !is_high);
        std::iter::from_fn(move || {
            Some(Pulse { rise_cycle: edges.next()?.0, fall_cycle: edges.next()?.0 })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_and_long_times_round_to_the_nearest_nanosecond() {
        let trace = PinTrace::new(150_000_000, PinChange { cycle: 0, levels: 0 });
        let times = [1, 2, 3_600 * 150_000_000 + 1].map(|cycles| trace.cycles_to_ns(cycles));
        assert_eq!(times, [7, 13, 3_600_000_000_007]);
    }

    #[test]
    fn a_pulse_cut_by_either_end_is_left_out() {
        let mut trace = PinTrace::new(1, PinChange { cycle: 0, levels: 0b01 });
        for (cycle, levels) in [(5, 0b00), (10, 0b01), (12, 0b11), (15, 0b10), (20, 0b11)] {
            trace.record(PinChange { cycle, levels });
        }
        let pulses: Vec<_> = trace.take(30).pulses(0).collect();
        assert_eq!(pulses, [Pulse { rise_cycle: 10, fall_cycle: 15 }]);
        assert_eq!(trace.changes(), [PinChange { cycle: 30, levels: 0b11 }]);
    }
}
