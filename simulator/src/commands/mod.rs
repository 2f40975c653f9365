//! One module for each command.

mod check;
mod new;
mod render;
mod run;

pub use check::check;
pub use new::new;
pub use render::render;
pub use run::run;
