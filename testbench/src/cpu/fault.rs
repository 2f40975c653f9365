//! Why a core stops.

use std::fmt;

use super::opcode::Opcode;

/// Why a processor cannot go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// Undefined on the chip, or unknown to the emulator.
    Undefined(Opcode),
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
            Self::Undefined(Opcode(bits)) => {
                write!(f, "undefined or unknown instruction {:04x}", bits >> 16)?;
                if Opcode(bits).is_wide() { write!(f, " {:04x}", bits as u16) } else { Ok(()) }
            }
            Self::Lockup => write!(f, "lockup: the HardFault handler went below MSPLIM"),
            Self::Breakpoint => write!(f, "breakpoint"),
            Self::StackOverflow { pointer, limit } => {
                write!(f, "stack overflow: SP {pointer:#010x} is below MSPLIM {limit:#010x}")
            }
        }
    }
}
