//! Why outputs cannot be set up.

use core::fmt;

/// Why [`Outputs::open`](crate::Outputs::open) refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OpenError {
    /// This board lacks the output's driver, or the driver cannot make the LED chip's signal at the
    /// clock that was asked for.
    Unsupported,
    /// This GPIO does not exist on this RP2350, or cannot be connected to the driver's peripheral.
    BadPin(u8),
    /// Two outputs want the same pin, SPI bus or PWM channel.
    Clash,
    /// No PIO state machine that can reach the output's pins is left.
    TooManyOutputs,
    /// The buffer given to [`Outputs::new`](crate::Outputs::new) does not hold two frames of all
    /// outputs.
    BufferTooSmall,
}

impl fmt::Display for OpenError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Unsupported => f.write_str("an output's driver cannot send to its chip"),
            Self::BadPin(pin) => write!(f, "GPIO {pin} cannot be used for that on this chip"),
            Self::Clash => f.write_str("two outputs share a pin, an SPI bus or a PWM channel"),
            Self::TooManyOutputs => f.write_str("there are too many outputs"),
            Self::BufferTooSmall => f.write_str("two frames do not fit the wire's buffer"),
        }
    }
}

impl core::error::Error for OpenError {}
