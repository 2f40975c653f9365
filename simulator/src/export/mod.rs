//! Writing frames to files.

mod destination;
mod encoder;
mod signal;

pub use destination::{Destination, Format};
pub use encoder::Encoder;
pub use signal::Signal;
