//! A PIO block: its registers, and when each state machine next has something to do.

mod control;
mod instruction;
mod machine;
#[cfg(test)]
mod tests;

use self::machine::{BlockState, RX_UNDERFLOW, StateMachine, TX_OVERFLOW};
use super::gpio::Drive;
use super::register::{Interrupt, Write, bit, pack};
use super::timing::NEVER;

const MACHINES: std::ops::Range<u32> = 0xC8..0x128;
const MACHINE_BYTES: u32 = 0x18;

pub(super) const RX_FIFOS: std::ops::Range<u32> = 0x20..0x30;

pub(super) struct Pio {
    machines: [StateMachine; 4],
    shared: BlockState,
    program: [u16; 32],
    gpio_base: u32,
    sync_bypass: u32,
    interrupts: [Interrupt; 2],
    next_cycle: u64,
}

impl Default for Pio {
    fn default() -> Self {
        Self {
            machines: [0, 1, 2, 3].map(StateMachine::new),
            shared: BlockState::default(),
            program: [0; 32],
            gpio_base: 0,
            sync_bypass: 0,
            interrupts: Default::default(),
            next_cycle: NEVER,
        }
    }
}

impl Pio {
    pub fn read(&mut self, offset: u32, now: u64) -> Option<u32> {
        Some(match offset {
            0x00 => self.flags(|machine| machine.is_enabled),
            0x04 => {
                self.flags(StateMachine::is_rx_full)
                    | self.flags(|machine| machine.rx.is_empty()) << 8
                    | self.flags(StateMachine::is_tx_full) << 16
                    | self.flags(|machine| machine.tx.is_empty()) << 24
            }
            0x08 => self.shared.debug_flags,
            0x0C => u32::from_le_bytes(
                self.machines
                    .each_ref()
                    .map(|machine| (machine.rx.len() << 4 | machine.tx.len()) as u8),
            ),
            _ if RX_FIFOS.contains(&offset) => {
                let index = offset / 4 % 4;
                let word = self.machines[index as usize].rx.pop_front();
                self.shared.debug_flags |= u32::from(word.is_none()) << (RX_UNDERFLOW + index);
                self.rouse(now);
                word.unwrap_or(0)
            }
            0x30 => self.shared.irq_flags.into(),
            0x38 => self.sync_bypass,
            0x3C => self.shared.levels,
            0x40 => self.shared.directions,
            // Version 1, 32 instructions, 4 machines, FIFOs of 4 words.
            0x44 => 0x1020_0404,
            _ if MACHINES.contains(&offset) => {
                let (index, register) = locate(offset);
                self.machines[index].read(register, &self.program)
            }
            0x168 => self.gpio_base,
            0x16C => self.raw_interrupts(),
            0x170..0x188 => self.interrupts[(offset as usize - 0x170) / 12]
                .read((offset - 0x170) % 12, self.raw_interrupts()),
            _ => return None,
        })
    }

    pub fn write(&mut self, offset: u32, write: Write, now: u64) -> Option<()> {
        match offset {
            0x00 => self.control(write.over(self.flags(|machine| machine.is_enabled)), now)?,
            0x08 => self.shared.debug_flags &= !write.value,
            0x10..0x20 => {
                let index = offset / 4 % 4;
                let machine = &mut self.machines[index as usize];
                if machine.is_tx_full() {
                    self.shared.debug_flags |= 1 << (TX_OVERFLOW + index);
                } else {
                    machine.tx.push_back(write.value);
                }
            }
            0x30 => self.shared.irq_flags &= !(write.value as u8),
            0x34 => self.shared.irq_flags |= write.value as u8,
            0x38 => write.apply(&mut self.sync_bypass),
            0x48..0xC8 => self.program[(offset as usize - 0x48) / 4] = write.value as u16,
            _ if MACHINES.contains(&offset) => {
                let (index, register) = locate(offset);
                self.machines[index].write(register, write, &mut self.shared)?;
            }
            0x168 => self.gpio_base = write.over(self.gpio_base) & 16,
            0x170..0x188 => {
                self.interrupts[(offset as usize - 0x170) / 12].write((offset - 0x170) % 12, write);
            }
            _ => return None,
        }
        self.rouse(now);
        Some(())
    }

    /// Runs the machines whose next instruction is due. `None` if one met an instruction that is
    /// not modelled.
    pub fn advance(&mut self, now: u64) -> Option<()> {
        if self.next_cycle > now {
            return Some(());
        }
        let irq_flags = self.shared.irq_flags;
        for machine in self.machines.iter_mut().filter(|machine| machine.next_cycle() <= now) {
            machine.tick(&self.program, &mut self.shared)?;
        }
        if self.shared.irq_flags == irq_flags {
            self.schedule();
        } else {
            self.rouse(now);
        }
        Some(())
    }

    pub fn next_cycle(&self) -> u64 {
        self.next_cycle
    }

    /// Takes in the pins' levels, which a machine may be waiting for.
    pub fn sense(&mut self, inputs: u64, now: u64) {
        let inputs = (inputs >> self.gpio_base) as u32;
        if std::mem::replace(&mut self.shared.inputs, inputs) != inputs {
            self.rouse(now);
        }
    }

    pub fn drive(&self) -> Drive {
        let place = |pins: u32| u64::from(pins) << self.gpio_base;
        Drive { levels: place(self.shared.levels), enables: place(self.shared.directions) }
    }

    /// A bit for each machine whose TX FIFO has room, and above those one for each whose RX FIFO
    /// has data.
    pub fn dma_requests(&self) -> u32 {
        self.flags(|machine| !machine.is_tx_full())
            | self.flags(|machine| !machine.rx.is_empty()) << 4
    }

    pub fn irqs(&self) -> u32 {
        // This is called at every event, and most firmware enables no PIO interrupt, so that case
        // is made cheap.
        let is_in_use = self.interrupts.iter().any(|interrupt| interrupt.enable != 0);
        let raw = if is_in_use { self.raw_interrupts() } else { 0 };
        pack(self.interrupts.map(|interrupt| interrupt.status(raw) != 0))
    }

    fn control(&mut self, control: u32, now: u64) -> Option<()> {
        for (machine, index) in self.machines.iter_mut().zip(0..) {
            machine.set_enabled(bit(control, index), now);
            if bit(control, 4 + index) {
                machine.restart();
            }
            if bit(control, 8 + index) {
                machine.restart_divider(now);
            }
        }
        // The higher bits reach into the neighbouring blocks.
        (control >> 12 == 0).then_some(())
    }

    /// Has stalled machines try again, since what they wait for may have changed. Until then they
    /// are not run at all.
    fn rouse(&mut self, now: u64) {
        self.machines.iter_mut().for_each(|machine| machine.rouse(now));
        self.schedule();
    }

    fn schedule(&mut self) {
        self.next_cycle = self.machines.iter().map(StateMachine::next_cycle).fold(NEVER, u64::min);
    }

    fn raw_interrupts(&self) -> u32 {
        u32::from(self.shared.irq_flags) << 8
            | u32::from((self.dma_requests() as u8).rotate_left(4))
    }

    fn flags(&self, test: impl Fn(&StateMachine) -> bool) -> u32 {
        pack(self.machines.iter().map(test))
    }
}

/// The machine that a register belongs to, and its offset there.
fn locate(offset: u32) -> (usize, u32) {
    let offset = offset - MACHINES.start;
    ((offset / MACHINE_BYTES) as usize, offset % MACHINE_BYTES)
}
