//! A Cortex-M33 that knows nothing of the chip around it.
//!
//! `rp2350-emu` executes the instructions and counts their cycles. Those that it gets wrong are
//! swapped as it fetches them (`gap`) and carried out here (`integer`, `float`), so memory always
//! holds the image as it was built.

mod exception;
mod float;
mod gap;
mod integer;
mod port;
mod processor;
#[cfg(test)]
mod tests;

use std::fmt;

pub(crate) use processor::Processor;

/// The chip, as one processor sees it. The chip itself notes an access that it cannot serve.
pub(crate) trait Memory {
    /// The four bytes of code at `address`.
    fn fetch(&mut self, address: u32) -> u32;

    /// Reads 1, 2 or 4 bytes.
    fn read(&mut self, address: u32, bytes: usize) -> u32;

    /// Writes the low 1, 2 or 4 bytes of `value`.
    fn write(&mut self, address: u32, bytes: usize, value: u32);

    /// The address of this processor's exclusive load. The chip clears it when another bus master
    /// writes there.
    fn reservation(&mut self) -> &mut Option<u32>;

    /// `SEV`: an event for every processor.
    fn send_event(&mut self);

    /// `SYSRESETREQ`.
    fn request_reset(&mut self);
}

/// Why a processor cannot go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// Undefined on the chip, or unknown to the emulator.
    Instruction(Instruction),
    Breakpoint,
    StackOverflow {
        pointer: u32,
        limit: u32,
    },
    Lockup,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Instruction(Instruction(bits)) => {
                write!(f, "undefined or unknown instruction {:04x}", bits >> 16)?;
                if Instruction(bits).is_wide() { write!(f, " {:04x}", bits as u16) } else { Ok(()) }
            }
            Self::Lockup => write!(f, "lockup: the HardFault handler went below MSPLIM"),
            Self::Breakpoint => write!(f, "breakpoint"),
            Self::StackOverflow { pointer, limit } => {
                write!(f, "stack overflow: SP {pointer:#010x} is below MSPLIM {limit:#010x}")
            }
        }
    }
}

/// Two halfwords as the Armv8-M manual draws them: the first one is on top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Instruction(u32);

impl Instruction {
    fn from_memory(word: u32) -> Self {
        Self(word.rotate_left(16))
    }

    fn is_wide(self) -> bool {
        self.0 >= 0xE800_0000
    }

    fn field(self, lowest: u32, width: u32) -> u32 {
        self.0 >> lowest & ((1 << width) - 1)
    }

    fn bit(self, position: u32) -> bool {
        self.field(position, 1) != 0
    }

    fn register(self, lowest: u32) -> usize {
        self.field(lowest, 4) as usize
    }
}
