//! `cargo xtask pictures`: makes every picture in `docs/pictures`.
//!
//! CI does not run this task. Instead the tests of these modules fail when a committed picture no
//! longer shows what it should.

mod animation;
mod circuit;
mod gallery;
mod stamp;
mod svg;
mod window;
mod wiring;

use std::env;

use anyhow::Result;
use xshell::Shell;

use crate::{test, tools};

/// The programs `convert`, `montage` and `import`, and the font of the gallery's labels.
const PACKAGES: &[&str] = &["imagemagick", "fonts-dejavu-core"];

pub fn make(shell: &Shell) -> Result<()> {
    tools::debian_packages(shell, &[PACKAGES, tools::WINDOW].concat())?;
    // Building the tests builds the program too, and uses again whatever they have built before.
    test::command(shell).args(["--no-run", "--test", "program"]).run()?;
    // Cargo puts it in the same folder as this program.
    let rhainbow = env::current_exe()?.with_file_name("rhainbow");

    wiring::make(shell)?;
    animation::make(shell, &rhainbow)?;
    gallery::make(shell, &rhainbow)?;
    window::make(shell, &rhainbow)?;
    for path in [wiring::PATH, animation::PATH, gallery::PATH, window::PATH] {
        eprintln!("{path}: {} KB", shell.read_binary_file(path)?.len().div_ceil(1_024));
    }
    Ok(())
}
