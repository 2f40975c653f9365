//! Building for the microcontrollers, and for a browser.

use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::Result;
use xshell::{Cmd, Shell, cmd};

use crate::tools;

pub const CORTEX_M33: &str = "thumbv8m.main-none-eabihf";
pub const CORTEX_M4: &str = "thumbv7em-none-eabihf";
pub const WEB: &str = "wasm32-unknown-unknown";

/// Behind some firewalls rustup neither fails nor finishes.
const DOWNLOAD_PATIENCE: Duration = Duration::from_secs(120);

/// Debian's Rust, which sits beside rustup's and has the standard library's source.
const DEBIAN_RUST: &[&str] = &["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"];

/// A way to run Cargo for one target.
pub struct Cross {
    target: &'static str,
    /// Set if the target cannot be downloaded. Debian's Cargo then builds the standard library itself.
    borrowed_linker: Option<PathBuf>,
}

impl Cross {
    /// `RHAINBOW_DEBIAN_RUST=1` takes the second way without trying the first.
    pub fn prepare(shell: &Shell, target: &'static str) -> Result<Self> {
        let libraries = |arguments: &[&str]| {
            cmd!(shell, "rustc --print target-libdir {arguments...}")
                .quiet()
                .read()
                .map(PathBuf::from)
        };
        let is_forced = shell.var_os("RHAINBOW_DEBIAN_RUST").is_some();
        if !is_forced && (libraries(&["--target", target])?.is_dir() || download(target)) {
            return Ok(Self { target, borrowed_linker: None });
        }
        eprintln!("rustup has no {target}, so Debian's Rust will build its standard library.");
        tools::debian_packages(shell, DEBIAN_RUST)?;
        Ok(Self {
            target,
            borrowed_linker: Some(libraries(&[])?.with_file_name("bin").join("rust-lld")),
        })
    }

    pub fn uses_debian_rust(&self) -> bool {
        self.borrowed_linker.is_some()
    }

    /// Where the programs of a profile land.
    pub fn output_folder(&self, shell: &Shell, profile: &str) -> PathBuf {
        let root = match self.borrowed_linker {
            Some(_) => "target/debian".into(),
            None => shell.var_os("CARGO_TARGET_DIR").unwrap_or("target".into()),
        };
        PathBuf::from(root).join(self.target).join(profile)
    }

    /// `cargo SUBCOMMAND` for the target.
    pub fn cargo<'a>(&self, shell: &'a Shell, subcommand: &str) -> Cmd<'a> {
        let target = self.target;
        let Some(linker) = &self.borrowed_linker else {
            return cmd!(shell, "cargo {subcommand} --locked --target {target}");
        };
        // Cargo would find rustup's clippy first, which belongs to another compiler.
        let program =
            if subcommand == "clippy" { "/usr/bin/cargo-clippy" } else { "/usr/bin/cargo" };
        let libraries = if target == WEB { "std,panic_abort" } else { "core,alloc" };
        cmd!(shell, "{program} {subcommand} --locked --target {target} -Zbuild-std={libraries} --target-dir target/debian")
            .envs([("CARGO", "/usr/bin/cargo"), ("RUSTC", "/usr/bin/rustc"), ("RUSTC_BOOTSTRAP", "1")])
            .env(format!("CARGO_TARGET_{}_LINKER", target.to_uppercase().replace(['.', '-'], "_")), linker)
    }
}

fn download(target: &str) -> bool {
    let rustup =
        Command::new("rustup").args(["target", "add", target]).stdout(Stdio::null()).spawn();
    let (Ok(mut rustup), started) = (rustup, Instant::now()) else { return false };
    while matches!(rustup.try_wait(), Ok(None)) && started.elapsed() < DOWNLOAD_PATIENCE {
        std::thread::sleep(Duration::from_millis(100));
    }
    rustup.kill().ok();
    rustup.wait().is_ok_and(|status| status.success())
}
