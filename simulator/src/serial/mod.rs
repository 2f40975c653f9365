//! Boards on serial ports: finding them, and opening a client for each.

pub mod ports;
mod search;
mod stream;

pub use search::{find_boards, port_names, reopen_boards, unique_ids};
pub use stream::connect;
