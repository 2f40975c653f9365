//! Helpers for the peripherals' registers. A peripheral's `read` and `write` return `None` for a
//! register or a mode that is not modelled.

/// A write to a register. Each has four addresses, which replace, toggle, set or clear its bits.
#[derive(Clone, Copy)]
pub(super) struct Write {
    pub value: u32,
    alias: u32,
}

impl Write {
    pub fn at(address: u32, value: u32) -> Self {
        Self { value, alias: address >> 12 & 3 }
    }

    /// What a register that held `old` holds afterwards.
    pub fn over(self, old: u32) -> u32 {
        match self.alias {
            0 => self.value,
            1 => old ^ self.value,
            2 => old | self.value,
            _ => old & !self.value,
        }
    }

    pub fn apply(self, register: &mut u32) {
        *register = self.over(*register);
    }
}

/// The enable and force registers of one interrupt line.
#[derive(Clone, Copy, Default)]
pub(super) struct Interrupt {
    pub enable: u32,
    pub force: u32,
}

impl Interrupt {
    pub fn status(self, raw: u32) -> u32 {
        raw & self.enable | self.force
    }

    /// `INTE`, `INTF` and `INTS`, at offsets 0, 4 and 8.
    pub fn read(self, offset: u32, raw: u32) -> u32 {
        [self.enable, self.force, self.status(raw)][offset as usize / 4]
    }

    pub fn write(&mut self, offset: u32, write: Write) {
        match offset {
            0 => write.apply(&mut self.enable),
            4 => write.apply(&mut self.force),
            _ => {}
        }
    }
}

pub(super) fn field(word: u32, lowest: u32, width: u32) -> u32 {
    word >> lowest & ((1 << width) - 1)
}

pub(super) fn bit(word: u32, position: u32) -> bool {
    word >> position & 1 != 0
}

/// Packs flags into a word, the first one lowest.
pub(super) fn pack(flags: impl IntoIterator<Item = bool>) -> u32 {
    flags.into_iter().zip(0..).fold(0, |word, (flag, position)| word | u32::from(flag) << position)
}
