//! Writing frames to files.

mod destination;
mod encoder;

pub use destination::{Destination, Format};
pub use encoder::Encoder;
