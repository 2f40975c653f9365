//! Time, in whole microseconds. The engine has no clock of its own, so the caller says what time it is.
//!
//! A [`FrameClock`] gives each frame its [`Moment`], and a [`Pacer`] chooses which frame comes next.

mod clock;
mod pacer;

pub use clock::{FrameClock, Moment};
pub use pacer::Pacer;
