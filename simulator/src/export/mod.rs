//! Writing frames to files.

mod destination;
mod encoder;
mod signal;
mod uf2;

pub use destination::{Destination, Format};
pub use encoder::Encoder;
pub use signal::Signal;
#[cfg(unix)]
pub use signal::list_leds;
pub use uf2::bundle_to_uf2;
