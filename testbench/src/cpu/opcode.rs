//! A Thumb instruction, and its fields.

/// An instruction's bits as the Armv8-M manual draws them, with the first halfword on top. A 16-bit
/// instruction has whatever follows it in the low half.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Opcode(pub u32);

impl Opcode {
    pub fn from_memory(word: u32) -> Self {
        Self(word.rotate_left(16))
    }

    pub fn is_wide(self) -> bool {
        self.0 >= 0xE800_0000
    }

    pub fn field(self, lowest: u32, width: u32) -> u32 {
        self.0 >> lowest & ((1 << width) - 1)
    }

    pub fn bit(self, position: u32) -> bool {
        self.field(position, 1) != 0
    }

    pub fn register(self, lowest: u32) -> usize {
        self.field(lowest, 4) as usize
    }
}
