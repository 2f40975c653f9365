//! What operations work on: 32-bit words, and the frame's data.

use alloc::vec::Vec;

use crate::color::{Palette, Rgb888, from_int, to_int};
use crate::raster::{Image, Raster};

/// The lanes that are worked on together. A register is a few chunks, and a value that is the same
/// in all lanes is one.
pub(crate) const CHUNK_LANES: usize = 8;

pub(crate) type Chunk = [u32; CHUNK_LANES];

/// How a word is to be read, and so which arguments a parameter takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    /// An int argument is converted.
    Float,
    /// A float argument is rounded.
    Int,
    /// Must be an int.
    Color,
    /// All ones or all zeros, so that it can serve as a mask.
    Bool,
}

/// A Rust type that travels as a word.
pub(crate) trait Word {
    const TYPE: Type;
    fn from_bits(bits: u32) -> Self;
    fn into_bits(self) -> u32;
}

macro_rules! words {
    ($($rust:ty: $kind:ident, |$bits:ident| $from:expr, |$value:ident| $into:expr;)*) => {$(
        impl Word for $rust {
            const TYPE: Type = Type::$kind;

            #[inline(always)]
            fn from_bits($bits: u32) -> Self {
                $from
            }

            #[inline(always)]
            fn into_bits(self) -> u32 {
                let $value = self;
                $into
            }
        }
    )*};
}

words! {
    f32: Float, |bits| f32::from_bits(bits), |value| value.to_bits();
    i32: Int, |bits| bits as i32, |value| value as u32;
    u32: Int, |bits| bits, |value| value;
    Rgb888: Color, |bits| from_int(bits), |value| to_int(value);
    bool: Bool, |bits| bits != 0, |value| u32::from(value).wrapping_neg();
}

/// The parts of a script's state that `pixel` reads, copied out of Rhai's values.
#[derive(Debug, Default)]
pub(crate) struct Tables {
    pub words: Vec<u32>,
    pub palettes: Vec<Palette>,
    pub images: Vec<Image>,
}

impl Tables {
    pub const EMPTY: &Self = &Self { words: Vec::new(), palettes: Vec::new(), images: Vec::new() };
}

/// All that an operation can read besides its operands. It holds still while a frame is shaded.
#[derive(Clone, Copy)]
pub(crate) struct Frame<'a> {
    pub t: f32,
    pub clock_us: u64,
    pub random_key: u32,
    /// The last frame's picture, if the script ever asks for it.
    pub previous: Option<&'a Raster>,
    pub tables: &'a Tables,
}

impl Frame<'_> {
    /// For operations that read none of it.
    pub const NONE: Self =
        Self { t: 0.0, clock_us: 0, random_key: 0, previous: None, tables: Tables::EMPTY };
}

/// A place in the executor's memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Slot {
    pub first: u16,
    /// 1 for a register. 0 for a value that all lanes share, whose one chunk is read again and again.
    pub stride: u16,
}

impl Slot {
    #[inline(always)]
    pub fn chunk(self, number: usize) -> usize {
        usize::from(self.first) + number * usize::from(self.stride)
    }
}
