//! What can go wrong with a strip.

use core::error::Error;
use core::fmt;

/// Why a [`Strip`](crate::Strip) cannot be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SetupError {
    /// The bus cannot make this LED chip's pulses at this clock rate.
    UnsuitableClock,
    /// The buffer does not hold a frame.
    BufferTooSmall {
        /// The least length that the buffer must have.
        needed_words: usize,
    },
}

impl fmt::Display for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::UnsuitableClock => f.write_str("SPI cannot drive this chip at this clock"),
            Self::BufferTooSmall { needed_words } => {
                write!(f, "the buffer is too small: a frame takes {needed_words} words")
            }
        }
    }
}

impl Error for SetupError {}

/// Why a frame was not shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WriteError<E> {
    /// There were more colours than LEDs. Nothing was sent.
    TooManyColors,
    /// The bus failed.
    Bus(E),
}

impl<E: fmt::Debug> fmt::Display for WriteError<E> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::TooManyColors => f.write_str("there are more colours than LEDs"),
            Self::Bus(error) => write!(f, "the SPI bus failed: {error:?}"),
        }
    }
}

impl<E: fmt::Debug> Error for WriteError<E> {}
