//! `cargo xtask emulate`: packs a target as `deploy` does, and hands it to the testbench.

use std::path::{Path, PathBuf};

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::firmware;

#[derive(clap::Args)]
pub struct Arguments {
    /// A script, a folder of scripts, a show file or the name of a gallery pattern
    target: PathBuf,
    /// What is wired up
    #[arg(long, value_name = "FILE")]
    rig: PathBuf,
    /// How many frames to record
    #[arg(long, value_name = "N", default_value_t = 1)]
    frames: u32,
    /// Where to write the LEDs, as `rhainbow render --stage leds` does
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Also write the waveform of the pio outputs
    #[arg(long, value_name = "FILE")]
    vcd: Option<PathBuf>,
}

pub fn run(shell: &Shell, arguments: &Arguments) -> Result<()> {
    let Arguments { target, rig, frames, output, vcd } = arguments;
    firmware::build(shell)?;
    let (root, scratch) = (shell.current_dir(), shell.create_temp_dir()?);
    let (images, show) = (root.join(firmware::FOLDER), scratch.path().join("show.bundle"));

    // The paths are the user's, so the programs run where the user is.
    let _there = shell.push_dir(std::env::current_dir()?);
    let run = |package: &str| {
        cmd!(shell, "cargo run --quiet --locked --manifest-path {root}/Cargo.toml -p {package} --")
            .quiet()
    };
    run("rhainbow")
        .arg("deploy")
        .arg(target)
        .arg("--rig")
        .arg(rig)
        .arg("--bundle")
        .arg(&show)
        .run()?;
    let vcd = vcd.iter().flat_map(|path| [Path::new("--vcd"), path]);
    let record = run("testbench").args([&images, &show, output]).args(vcd);
    Ok(record.args(["--frames", &frames.to_string()]).run()?)
}
