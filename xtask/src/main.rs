//! Rhainbow's development tasks.

mod bench;
mod cross;
mod install;
mod test;
mod tools;

use std::path::Path;

use anyhow::Result;
use clap::Parser;
use xshell::Shell;

/// Rhainbow's development tasks. Each installs the tools that it lacks.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Check format and lints, build for the chips, and run every test
    Test,
    /// Measure speed and memory, and compare them with their targets
    Bench {
        /// Print one flat JSON object
        #[arg(long)]
        json: bool,
    },
}

fn main() -> Result<()> {
    let task = Task::parse();
    let shell = Shell::new()?;
    shell.change_dir(Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap_or(Path::new(".")));
    match task {
        Task::Test => test::run(&shell),
        Task::Bench { json } => bench::run(&shell, json),
    }
}
