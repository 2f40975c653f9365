//! What makes a state machine run: its control registers and its clock.

use super::instruction::Effect;
use super::machine::{BlockState, StateMachine};
use crate::rp2350::register::{Write, field};
use crate::rp2350::timing::NEVER;

/// `OUT_STICKY` and `INLINE_OUT_EN`.
const UNMODELLED_EXEC_CONTROL: u32 = 3 << 17;
/// `FJOIN_RX_GET` and `FJOIN_RX_PUT`.
const UNMODELLED_SHIFT_CONTROL: u32 = 3 << 14;

impl StateMachine {
    pub fn read(&self, register: u32, program: &[u16; 32]) -> u32 {
        match register {
            0x00 => self.divider,
            0x04 => self.exec_control | u32::from(self.injected.is_some() && self.is_stalled) << 31,
            0x08 => self.shift_control,
            0x0C => self.pc,
            0x10 => program[self.pc as usize].into(),
            _ => self.pin_control,
        }
    }

    pub fn write(&mut self, register: u32, write: Write, shared: &mut BlockState) -> Option<()> {
        match register {
            0x00 => write.apply(&mut self.divider),
            0x04 => self.exec_control = write.over(self.exec_control) & !(1 << 31),
            0x08 => {
                let joins = self.shift_control >> 30;
                write.apply(&mut self.shift_control);
                if self.shift_control >> 30 != joins {
                    self.tx.clear();
                    self.rx.clear();
                }
            }
            0x0C => {}
            // An instruction written to `SMx_INSTR` runs at once, even if the machine is off, and
            // its delay is ignored.
            0x10 => {
                (self.injected, self.awaits_irq_clear) = (None, false);
                self.is_stalled = false;
                self.run(write.value as u16, true, shared)?;
            }
            _ => write.apply(&mut self.pin_control),
        }
        let unmodelled = self.exec_control & UNMODELLED_EXEC_CONTROL
            | self.shift_control & UNMODELLED_SHIFT_CONTROL;
        (unmodelled == 0).then_some(())
    }

    pub fn set_enabled(&mut self, is_enabled: bool, now: u64) {
        if is_enabled && !self.is_enabled {
            self.catch_up(now);
        }
        self.is_enabled = is_enabled;
    }

    /// The PC, the OSR, X and Y are left as they are.
    pub fn restart(&mut self) {
        (self.isr, self.isr_count, self.osr_count) = (0, 0, 32);
        (self.injected, self.awaits_irq_clear, self.is_stalled) = (None, false, false);
    }

    pub fn restart_divider(&mut self, now: u64) {
        self.tick_time = (now + 1) << 8;
    }

    pub fn rouse(&mut self, now: u64) {
        if std::mem::take(&mut self.is_parked) {
            self.catch_up(now);
        }
    }

    pub fn next_cycle(&self) -> u64 {
        if self.is_enabled && !self.is_parked { self.tick_time >> 8 } else { NEVER }
    }

    /// Runs one instruction, and skips the clock past its delay.
    pub fn tick(&mut self, program: &[u16; 32], shared: &mut BlockState) -> Option<()> {
        let injected = self.injected.take();
        let instruction = injected.unwrap_or(program[self.pc as usize]);
        if !self.is_stalled {
            self.autopull();
        }
        let effect = self.run(instruction, injected.is_some(), shared)?;
        let has_delay = matches!(effect, Effect::Done | Effect::Jumped) && self.injected.is_none();
        let delay = if has_delay { self.delay(instruction) } else { 0 };
        self.tick_time += self.tick_length() * u64::from(1 + delay);
        Some(())
    }

    fn run(
        &mut self,
        instruction: u16,
        is_injected: bool,
        shared: &mut BlockState,
    ) -> Option<Effect> {
        let effect = self.execute(instruction.into(), shared)?;
        self.is_stalled = matches!(effect, Effect::Stalled | Effect::Refilled);
        self.is_parked |= effect == Effect::Stalled;
        if is_injected && self.is_stalled {
            self.injected = Some(instruction);
        } else if !is_injected && effect == Effect::Done {
            let wraps = self.pc == field(self.exec_control, 12, 5);
            self.pc = if wraps { field(self.exec_control, 7, 5) } else { (self.pc + 1) % 32 };
        }
        Some(effect)
    }

    /// Moves `tick_time` to the first tick after `now`. The divider runs on while the machine
    /// waits, so the ticks keep their phase.
    fn catch_up(&mut self, now: u64) {
        let behind = ((now + 1) << 8).saturating_sub(self.tick_time);
        self.tick_time += behind.next_multiple_of(self.tick_length());
    }

    fn tick_length(&self) -> u64 {
        if self.divider >> 16 == 0 { 1 << 24 } else { u64::from(self.divider >> 8) }
    }
}
