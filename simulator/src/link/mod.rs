//! The desktop's end of the link to a board.

mod client;
mod mirror;
pub mod ports;

pub use client::{Client, LogReader};
pub use mirror::{Mirror, News};
