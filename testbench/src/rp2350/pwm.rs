//! The PWM slices. Time jumps from one edge to the next, rather than from count to count.

use super::gpio::Drive;
use super::register::{Interrupt, Write, bit, field, pack};
use super::timing::NEVER;

const SLICE_COUNT: usize = 12;
const SLICE_BYTES: u32 = 0x14;

#[derive(Clone, Copy)]
struct Slice {
    control: u32,
    divisor: u32,
    compare: u32,
    top: u32,
    /// A running slice takes up a new `compare` and `top` only when it wraps.
    live_compare: u32,
    live_top: u32,
    /// Counts since it wrapped. In phase-correct mode it goes on rising as the counter falls.
    position: u32,
    /// When it reached that position, in 16ths of a cycle like the divisor.
    position_time: u64,
}

impl Slice {
    fn is_enabled(&self) -> bool {
        bit(self.control, 0)
    }

    fn period(&self) -> u32 {
        (self.live_top + 1) << field(self.control, 1, 1)
    }

    fn counter(&self) -> u32 {
        let is_falling = self.position > self.live_top && self.position < self.period();
        if is_falling { self.period() - 1 - self.position } else { self.position }
    }

    fn count_time(&self) -> u64 {
        u64::from(if self.divisor < 16 { self.divisor + 256 * 16 } else { self.divisor })
    }

    fn compares(&self) -> [u32; 2] {
        [self.live_compare & 0xFFFF, self.live_compare >> 16]
    }

    fn outputs(&self) -> u32 {
        pack(self.compares().map(|compare| self.counter() < compare)) ^ field(self.control, 2, 2)
    }

    /// Moves the counter on to `now`, and returns whether it wrapped. `now` must not be past
    /// `next_cycle`.
    fn advance(&mut self, now: u64) -> bool {
        let mut wrapped = false;
        if self.is_enabled() {
            let counts = (now * 16 - self.position_time) / self.count_time();
            self.position += counts as u32;
            self.position_time += counts * self.count_time();
            wrapped = self.position >= self.period();
        } else {
            self.position_time = now * 16;
        }
        if wrapped {
            self.position = 0;
        }
        if wrapped || !self.is_enabled() {
            (self.live_compare, self.live_top) = (self.compare, self.top);
        }
        wrapped
    }

    fn next_cycle(&self) -> u64 {
        if !self.is_enabled() {
            return NEVER;
        }
        let mirrored =
            self.compares().map(|compare| (2 * self.live_top + 2).saturating_sub(compare));
        let edges =
            self.compares().into_iter().chain(mirrored).filter(|&edge| edge > self.position);
        let counts = edges.fold(self.period(), u32::min).saturating_sub(self.position);
        (self.position_time + u64::from(counts) * self.count_time()).div_ceil(16)
    }
}

pub(super) struct Pwm {
    slices: [Slice; SLICE_COUNT],
    due_cycles: [u64; SLICE_COUNT],
    next_cycle: u64,
    /// The levels of channels A and B, two bits for each slice.
    outputs: u32,
    raw: u32,
    interrupts: [Interrupt; 2],
}

impl Default for Pwm {
    fn default() -> Self {
        let slice = Slice {
            control: 0,
            divisor: 16,
            compare: 0,
            top: 0xFFFF,
            live_compare: 0,
            live_top: 0xFFFF,
            position: 0,
            position_time: 0,
        };
        Self {
            slices: [slice; SLICE_COUNT],
            due_cycles: [NEVER; SLICE_COUNT],
            next_cycle: NEVER,
            outputs: 0,
            raw: 0,
            interrupts: Default::default(),
        }
    }
}

impl Pwm {
    pub fn read(&mut self, offset: u32, now: u64) -> Option<u32> {
        Some(match offset {
            0..0xF0 => {
                let index = (offset / SLICE_BYTES) as usize;
                self.update(index, now);
                let slice = &self.slices[index];
                let words =
                    [slice.control, slice.divisor, slice.counter(), slice.compare, slice.top];
                words[(offset % SLICE_BYTES / 4) as usize]
            }
            0xF0 => pack(self.slices.iter().map(Slice::is_enabled)),
            0xF4 => self.raw,
            0xF8..0x110 => {
                self.interrupts[(offset as usize - 0xF8) / 12].read((offset - 0xF8) % 12, self.raw)
            }
            _ => return None,
        })
    }

    pub fn write(&mut self, offset: u32, write: Write, now: u64) -> Option<()> {
        (0..SLICE_COUNT).for_each(|index| self.update(index, now));
        match offset {
            0..0xF0 => {
                let slice = &mut self.slices[(offset / SLICE_BYTES) as usize];
                match offset % SLICE_BYTES {
                    // Counting a pin's edges, and nudging the phase, are not modelled.
                    0x00 => {
                        slice.control = Some(write.over(slice.control)).filter(|&c| c < 0x10)?
                    }
                    0x04 => slice.divisor = write.over(slice.divisor) & 0xFFF,
                    0x08 => slice.position = write.over(slice.counter()) & 0xFFFF,
                    0x0C => write.apply(&mut slice.compare),
                    _ => slice.top = write.over(slice.top) & 0xFFFF,
                }
            }
            0xF0 => {
                let enabled = write.over(self.read(offset, now)?);
                for (slice, index) in self.slices.iter_mut().zip(0..) {
                    slice.control = slice.control & !1 | field(enabled, index, 1);
                }
            }
            0xF4 => self.raw &= !write.value,
            0xF8..0x110 => {
                self.interrupts[(offset as usize - 0xF8) / 12].write((offset - 0xF8) % 12, write);
            }
            _ => return None,
        }
        (0..SLICE_COUNT).for_each(|index| self.update(index, now));
        Some(())
    }

    pub fn advance(&mut self, now: u64) {
        while self.next_cycle <= now
            && let Some(index) = self.due_cycles.iter().position(|&cycle| cycle <= now)
        {
            self.update(index, now);
        }
    }

    pub fn next_cycle(&self) -> u64 {
        self.next_cycle
    }

    /// Slices 0 to 7 serve GPIO 0 to 31 twice over, and 8 to 11 do the same for 32 to 47.
    pub fn drive(&self) -> Drive {
        let (low, high) = (u64::from(self.outputs & 0xFFFF), u64::from(self.outputs >> 16));
        Drive { levels: low | low << 16 | high << 32 | high << 40, enables: u64::MAX }
    }

    pub fn irqs(&self) -> u32 {
        pack(self.interrupts.map(|interrupt| interrupt.status(self.raw) != 0))
    }

    fn update(&mut self, index: usize, now: u64) {
        let slice = &mut self.slices[index];
        self.raw |= u32::from(slice.advance(now)) << index;
        self.outputs = self.outputs & !(3 << (2 * index)) | slice.outputs() << (2 * index);
        self.due_cycles[index] = slice.next_cycle();
        self.next_cycle = self.due_cycles.into_iter().fold(NEVER, u64::min);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Cycle by cycle, with the counter going from 0 to 3 and `compare` at 1.
    fn picture(control: u32, later_compare: u32) -> String {
        let mut pwm = Pwm::default();
        for (offset, value) in [(0x10, 3), (0x0C, 1), (0x00, control), (0x0C, later_compare)] {
            pwm.write(offset, Write::at(0, value), 0);
        }
        let level = |now| {
            pwm.advance(now);
            if pwm.drive().levels & 1 != 0 { '#' } else { '_' }
        };
        (0..12).map(level).collect()
    }

    #[test]
    fn a_new_duty_waits_for_the_wrap() {
        assert_eq!(picture(0b001, 3), "#___###_###_");
    }

    #[test]
    fn phase_correct_pulses_are_centred_on_the_wrap() {
        assert_eq!(picture(0b011, 1), "#______##___");
        assert_eq!(picture(0b111, 1), "_######__###");
    }
}
