//! What a chip put on its wires, in the same form for every chip.

use crate::PinTrace;

/// What a chip's pins and SPI buses did over a stretch of time.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Recording {
    /// The levels of all pins.
    pub pins: PinTrace,
    /// What each SPI bus sent, by the number in its name: 0 and 1 on an RP2350, and 1 to 3 on an
    /// STM32.
    pub spi: [Vec<SpiWord>; 4],
}

/// One word that an SPI bus sent on MOSI, with the bus's settings at the time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpiWord {
    /// What was sent, most significant bit first.
    pub data: u16,
    /// How many bits that was: 8 for a byte.
    pub bits: u8,
    /// When its first bit began.
    pub start_cycle: u64,
    /// When its last bit ended.
    pub end_cycle: u64,
    /// The rate of SCK.
    pub clock_hz: u32,
    /// 0 to 3: twice the polarity, plus the phase.
    pub mode: u8,
}
