//! Playing in real time while the files are being edited. The window and the terminal both show this.

mod activity;
mod mirror;
mod playhead;
mod playing;
mod problem_printer;
mod version;
mod watcher;

pub use mirror::{BoardNews, Mirror};
pub use playing::Live;
pub use problem_printer::ProblemPrinter;
