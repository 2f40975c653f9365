//! One module for each command.

mod board;
mod check;
mod deploy;
mod new;
mod pull;
mod render;
mod run;

pub use board::board;
pub use check::check;
pub use deploy::deploy;
pub use new::new;
pub use render::render;
pub use run::run;
