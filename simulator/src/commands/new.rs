//! `rhainbow new`.

use std::fs;
use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use rhainbow_engine::script::signatures;
use rhainbow_project::Report;

use super::arguments::NewArguments;

const SCRIPT: &str = include_str!("../../templates/pattern.rhai");
const RIG: &str = include_str!("../../templates/rig.toml");

/// Tells the Rhai language server to read the script together with the definitions.
const LANGUAGE_SERVER_SETTINGS: &str = "[source]\ninclude = [\"**/*.rhai\"]\n";

pub fn new(NewArguments { name: folder }: &NewArguments) -> Result<ExitCode> {
    let name = folder
        .file_name()
        .with_context(|| format!("`{}` cannot be the name of a new folder", folder.display()))?;
    if folder.exists() && fs::read_dir(folder).map_or(true, |mut entries| entries.next().is_some())
    {
        bail!(
            Report::error(format!("{} exists already", folder.display()))
                .hint("choose another name; nothing was changed")
        );
    }
    fs::create_dir_all(folder)
        .with_context(|| format!("cannot make the folder {}", folder.display()))?;
    let script =
        format!("{}.rhai", name.to_string_lossy().trim_start_matches('.').replace('.', "_"));
    for (file, contents) in [
        (&*script, SCRIPT),
        ("rig.toml", RIG),
        ("rhainbow.d.rhai", &definitions()),
        ("Rhai.toml", LANGUAGE_SERVER_SETTINGS),
    ] {
        let path = folder.join(file);
        fs::write(&path, contents).with_context(|| format!("cannot write {}", path.display()))?;
    }
    let (script, rig) = (folder.join(script), folder.join("rig.toml"));
    let (script, rig) = (shell_word(&script), shell_word(&rig));
    writeln!(
        io::stdout(),
        "Made {script} and {rig}. Edit them while they play:\n\n    rhainbow run {script} --rig {rig}"
    )?;
    Ok(ExitCode::SUCCESS)
}

/// A path as it can be pasted into a shell.
fn shell_word(path: &std::path::Path) -> String {
    let text = path.display().to_string();
    let is_plain = text.chars().all(|c| c.is_alphanumeric() || "/\\.:_-".contains(c));
    if is_plain { text } else { format!("'{}'", text.replace('\'', r"'\''")) }
}

/// The built-ins as a Rhai definition file, from which editors take completion and help.
fn definitions() -> String {
    let functions = signatures().map(|form| {
        // `default` is a reserved word.
        let params = form
            .params
            .split_terminator(',')
            .map(|param| format!("{}: ?", param.trim().replace("default", "initial")));
        format!(
            "\n/// {}\nfn {}({}) -> ?;\n",
            form.summary,
            form.name,
            params.collect::<Vec<_>>().join(", ")
        )
    });
    format!(
        "module static;\n\n/// Half a turn, in radians.\nconst PI: float;\n\n/// A whole turn, in radians.\nconst TAU: float;\n{}",
        functions.collect::<String>()
    )
}
