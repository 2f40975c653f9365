//! A state machine's registers and its clock.

use std::collections::VecDeque;

use super::instruction::Outcome;
use crate::rp2350::register::{NEVER, Write, bit, field};

/// `OUT_STICKY` and `INLINE_OUT_EN`.
const UNMODELLED_EXEC_CONTROL: u32 = 3 << 17;
/// `FJOIN_RX_GET` and `FJOIN_RX_PUT`.
const UNMODELLED_SHIFT_CONTROL: u32 = 3 << 14;

/// What the four machines of a block have in common.
#[derive(Default)]
pub(super) struct Shared {
    pub levels: u32,
    pub directions: u32,
    pub inputs: u32,
    pub irq_flags: u8,
    pub debug_flags: u32,
}

#[derive(Default)]
pub(super) struct Machine {
    pub index: u32,
    pub is_enabled: bool,
    pub exec_control: u32,
    pub shift_control: u32,
    pub pin_control: u32,
    pub tx: VecDeque<u32>,
    pub rx: VecDeque<u32>,
    pub pc: u32,
    pub x: u32,
    pub y: u32,
    pub isr: u32,
    pub osr: u32,
    pub isr_count: u32,
    pub osr_count: u32,
    pub awaits_irq_clear: bool,
    /// An instruction that runs before the program goes on.
    pub injected: Option<u16>,
    divider: u32,
    /// Of its next instruction, in 256ths of a cycle like the divider.
    tick_time: u64,
    is_stalled: bool,
    /// Stalled, and nothing has changed since.
    is_parked: bool,
}

impl Machine {
    pub fn new(index: u32) -> Self {
        Self {
            index,
            exec_control: 0x0001_F000,
            shift_control: 0x000C_0000,
            pin_control: 0x1400_0000,
            osr_count: 32,
            divider: 1 << 16,
            ..Self::default()
        }
    }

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

    pub fn write(&mut self, register: u32, write: Write, shared: &mut Shared) -> Option<()> {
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
            // It runs at once, enabled or not, and its delay is ignored.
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

    pub fn is_tx_full(&self) -> bool {
        self.tx.len() >= self.fifo_words(30, 31)
    }

    pub fn is_rx_full(&self) -> bool {
        self.rx.len() >= self.fifo_words(31, 30)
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
    pub fn tick(&mut self, program: &[u16; 32], shared: &mut Shared) -> Option<()> {
        let injected = self.injected.take();
        let instruction = injected.unwrap_or(program[self.pc as usize]);
        if !self.is_stalled {
            self.autopull();
        }
        let outcome = self.run(instruction, injected.is_some(), shared)?;
        let has_delay =
            matches!(outcome, Outcome::Done | Outcome::Jumped) && self.injected.is_none();
        let delay = if has_delay { self.delay(instruction) } else { 0 };
        self.tick_time += self.tick_length() * u64::from(1 + delay);
        Some(())
    }

    fn run(&mut self, instruction: u16, is_injected: bool, shared: &mut Shared) -> Option<Outcome> {
        let outcome = self.execute(instruction.into(), shared)?;
        self.is_stalled = matches!(outcome, Outcome::Stalled | Outcome::Refilled);
        self.is_parked |= outcome == Outcome::Stalled;
        if is_injected && self.is_stalled {
            self.injected = Some(instruction);
        } else if !is_injected && outcome == Outcome::Done {
            let wraps = self.pc == field(self.exec_control, 12, 5);
            self.pc = if wraps { field(self.exec_control, 7, 5) } else { (self.pc + 1) % 32 };
        }
        Some(outcome)
    }

    /// The divider runs on while the machine waits, so it keeps its phase.
    fn catch_up(&mut self, now: u64) {
        let behind = ((now + 1) << 8).saturating_sub(self.tick_time);
        self.tick_time += behind.next_multiple_of(self.tick_length());
    }

    fn tick_length(&self) -> u64 {
        if self.divider >> 16 == 0 { 1 << 24 } else { u64::from(self.divider >> 8) }
    }

    fn fifo_words(&self, own_join: u32, other_join: u32) -> usize {
        match (bit(self.shift_control, own_join), bit(self.shift_control, other_join)) {
            (_, true) => 0,
            (true, false) => 8,
            (false, false) => 4,
        }
    }
}
