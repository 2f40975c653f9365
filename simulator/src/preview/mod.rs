//! Shows what is playing: in a window, or where there can be none, in the terminal.

pub mod terminal;
pub mod window;
