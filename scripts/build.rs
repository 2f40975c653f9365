//! Lists the gallery's files, so that adding a pattern takes no other edit.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs, io};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=.");
    let mut paths = Vec::new();
    list(Path::new("."), "", &mut paths)?;
    paths.sort();
    let mut table = String::from("&[\n");
    for path in paths {
        writeln!(
            table,
            "({path:?}, include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {path:?}))),"
        )?;
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("files.rs"), table + "]")?)
}

fn list(folder: &Path, prefix: &str, paths: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.starts_with('.') || name.starts_with("Cargo.") || name == "target" {
            continue;
        }
        if entry.file_type()?.is_dir() {
            list(&entry.path(), &format!("{prefix}{name}/"), paths)?;
        } else if [".rhai", ".bmp", ".png", ".gif", ".json", ".toml"]
            .iter()
            .any(|end| name.ends_with(end))
        {
            paths.push(format!("{prefix}{name}"));
        }
    }
    Ok(())
}
