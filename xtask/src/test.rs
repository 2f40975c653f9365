//! `cargo xtask test`: all that CI runs.

use anyhow::Result;
use xshell::{Cmd, Shell, cmd};

use crate::cross::{CORTEX_M4, CORTEX_M33, Cross};
use crate::{bench, firmware, install, tools};

const DENY_WARNINGS: [&str; 3] = ["--", "--deny", "warnings"];
const USB: &str = "--features=rhainbow-board/usb";

/// `cargo test` for the whole product. Any other choice of packages would build their dependencies again.
pub fn command(shell: &Shell) -> Cmd<'_> {
    cmd!(shell, "cargo test --locked --workspace --exclude xtask {USB}")
}

pub fn run(shell: &Shell) -> Result<()> {
    tools::linters(shell)?;
    tools::debian_packages(shell, tools::WINDOW)?;
    tools::debian_packages(shell, &["sigrok-cli"])?;
    tools::network_receivers(shell)?;
    let m33 = Cross::prepare(shell, CORTEX_M33)?;
    let m4 = Cross::prepare(shell, CORTEX_M4)?;

    cmd!(shell, "cargo fmt --all --check").run()?;
    cmd!(shell, "cargo clippy --locked --workspace --all-targets {USB}")
        .args(DENY_WARNINGS)
        .run()?;
    // This lints the libraries with each set of features, and holds them to their released API.
    for features in ["", "alloc", "script"] {
        let released_api = ["--package", "releases", "--features", features];
        m33.cargo(shell, "clippy").args(released_api).args(DENY_WARNINGS).run()?;
    }
    // In the firmware's profile, the PIO assembler is built once for lints and images.
    for (cross, program, profile) in [
        (&m33, firmware::FIRMWARE, firmware::PROFILE),
        (&m33, firmware::EXAMPLE, firmware::PROFILE),
        (&m4, firmware::STM32_FIRMWARE, firmware::STM32_PROFILE),
        (&m4, firmware::STM32_EXAMPLE, firmware::STM32_PROFILE),
    ] {
        cross
            .cargo(shell, "clippy")
            .args(program)
            .args(["--profile", profile])
            .args(DENY_WARNINGS)
            .run()?;
    }
    firmware::build(shell)?;
    cmd!(shell, "cargo doc --locked --no-deps --package rhainbow-engine --package rhainbow-board")
        .env("RUSTDOCFLAGS", "--deny warnings")
        .run()?;

    // Tests that need a tool or the firmware are ignored by a bare `cargo test`.
    command(shell).args(["--", "--include-ignored"]).run()?;
    cmd!(shell, "cargo test --locked --package xtask").run()?;
    bench::hold_emulated_figures(shell, command(shell))?;
    install::from_git_and_from_packages(shell)
}
