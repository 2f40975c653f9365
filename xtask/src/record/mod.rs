//! `cargo xtask record`: writes down what a release does, for the tests to hold later code to.
//! `docs/compatibility.md` describes the records.

mod syntax;
mod uses;

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::cross::{CORTEX_M33, Cross};
use crate::test;

/// Each file of `api/`, with the libraries that it covers and their features. A file leaves out what
/// an earlier one has, so each item is checked with the fewest features that gave it in the release.
const API_FILES: &[(&str, &[(&str, &str)])] = &[
    (
        "no_heap",
        &[("rhainbow-engine", ""), ("rhainbow-hal-rp2350", ""), ("rhainbow-hal-stm32", "")],
    ),
    ("with_alloc", &[("rhainbow-engine", "alloc")]),
    ("with_script", &[("rhainbow-engine", "script"), ("rhainbow-board", "usb")]),
];

#[derive(clap::Args)]
pub struct Arguments {
    /// The folder in releases/, which must have the files to play and the commands to run
    version: String,
    /// A checkout of the release
    #[arg(long, value_name = "DIR")]
    checkout: PathBuf,
}

pub fn run(shell: &Shell, Arguments { version, checkout }: &Arguments) -> Result<()> {
    let (folder, checkout) = (PathBuf::from("releases").join(version), checkout.canonicalize()?);
    ensure!(shell.path_exists(folder.join("files")), "{} has no files/", folder.display());
    let released = shell.clone();
    released.change_dir(&checkout);

    record_api(&released, &shell.current_dir().join(&folder).join("api"))?;
    // This builds the program too.
    test::command(&released).arg("--no-run").run()?;
    cmd!(released, "cargo xtask firmware").run()?;
    Ok(test::command(shell)
        .args(["--", "--include-ignored", "released::"])
        .env("RHAINBOW_RECORD", version)
        .env("RHAINBOW_RELEASED", checkout.join("target"))
        .run()?)
}

fn record_api(released: &Shell, folder: &std::path::Path) -> Result<()> {
    let m33 = Cross::prepare(released, CORTEX_M33)?;
    let (mut paths, mut recorded) = (syntax::PublicPaths::new(), BTreeSet::new());
    for (file, libraries) in API_FILES {
        let mut text =
            "//! Written by `cargo xtask record`. Each line uses one item.\n\n".to_owned();
        for (package, features) in *libraries {
            // Only making a record needs rustdoc's JSON, which is unstable. Checking one does not.
            m33.cargo(released, "rustdoc")
                .args([
                    "--package",
                    package,
                    "--lib",
                    "--no-default-features",
                    "--features",
                    features,
                ])
                .args(["--", "-Zunstable-options", "--output-format=json"])
                .env("RUSTC_BOOTSTRAP", "1")
                .run()?;
            let json = m33.output_folder(released, "doc").join(package.replace('-', "_") + ".json");
            let library = serde_json::from_str(&released.read_file(json)?)?;
            let lines = uses::of_library(&library, &mut paths).into_iter();
            text.extend(lines.filter(|line| recorded.insert(line.clone())).map(|line| line + "\n"));
        }
        released.write_file(folder.join(file).with_extension("rs"), text)?;
    }
    Ok(())
}
