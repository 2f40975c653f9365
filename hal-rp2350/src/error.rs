//! Why outputs cannot be set up.

use core::fmt;

/// Why [`Outputs::open`](crate::Outputs::open) refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OpenError {
    /// The driver is unknown, or cannot send to that chip at that clock.
    Unsupported,
    /// The pin is missing from the package, or cannot do that job.
    BadPin(u8),
    /// Two outputs want the same pin, SPI bus or PWM channel.
    Clash,
    /// There are no state machines left that reach the pins.
    TooManyOutputs,
    /// Two frames of all outputs do not fit the buffer.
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
