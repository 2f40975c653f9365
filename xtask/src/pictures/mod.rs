//! `cargo xtask pictures`: makes every picture in `docs/pictures`.
//!
//! CI does not run this task. Instead the tests of these modules fail when a committed picture no
//! longer shows what it should.

mod animation;
mod circuit;
mod gallery;
mod svg;
mod window;
mod wiring;

use std::env;

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::tools;

/// The programs `convert`, `montage` and `import`, and the font of the gallery's labels.
const PACKAGES: &[&str] = &["imagemagick", "fonts-dejavu-core"];

pub fn make(shell: &Shell) -> Result<()> {
    tools::debian_packages(shell, &[PACKAGES, tools::WINDOW].concat())?;
    // These are the tests' packages and features, so whatever they have built is used again.
    let as_tested = ["--workspace", "--exclude=xtask", "--features=rhainbow-board/usb"];
    cmd!(shell, "cargo build --locked {as_tested...} --bin rhainbow").run()?;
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

/// A short checksum of what a picture was made from. It goes into the picture's file as a comment,
/// where a test can look for it.
fn stamp(source: &str) -> String {
    // This is FNV-1a, since the standard library's hash may change between releases.
    let bytes = source.bytes().filter(|&byte| byte != b'\r');
    let hash =
        bytes.fold(0x811C_9DC5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    format!("made from {hash:08x}")
}

#[cfg(test)]
mod testing {
    use super::*;

    pub const ADVICE: &str = "run `cargo xtask pictures`";

    /// A shell in the root of the repository.
    pub fn shell() -> Shell {
        let shell = Shell::new().unwrap();
        shell.change_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
        shell
    }

    pub fn has_stamp(path: &str, source: &str) -> bool {
        let (file, stamp) = (shell().read_binary_file(path).unwrap(), stamp(source));
        file.windows(stamp.len()).any(|bytes| bytes == stamp.as_bytes())
    }
}
