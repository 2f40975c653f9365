//! Time as scripts see it.

pub use crate::time::{FrameClock, Moment};

pub(super) fn seconds(us: u64) -> f32 {
    (us as f64 / 1e6) as f32
}
