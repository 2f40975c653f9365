//! The manual's examples run, and say what the program says.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::Scratch;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// The fenced blocks of one language, from the README and every page.
pub fn examples(language: &str) -> Vec<String> {
    let pages = root().join("docs").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let pages = pages
        .chain([root().join("README.md")])
        .filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    let text: String = pages.map(|path| fs::read_to_string(path).unwrap()).collect();
    text.split(&format!("```{language}\n"))
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap().into())
        .collect()
}

/// A comment `// prints X` says what the line prints.
#[test]
fn every_script_runs_and_prints_what_it_says() {
    let (scratch, scripts) = (Scratch::new(), examples("rhai"));
    assert!(scripts.len() >= 9);
    image::RgbImage::new(16, 8).save(scratch.path("sprites.png")).unwrap();
    scratch.write(
        "lib/shapes.rhai",
        scripts.iter().find(|script| script.starts_with("// lib/shapes.rhai")).unwrap(),
    );
    for script in &scripts {
        scratch.write("a.rhai", script);
        let outcome = scratch.run("render a.rhai -o - --frames 30");
        let promised: Vec<_> =
            script.lines().filter_map(|line| Some(line.split_once("// prints ")?.1)).collect();
        assert_eq!(
            (outcome.code, outcome.stderr.lines().collect()),
            (Some(0), promised),
            "\n{script}"
        );
    }
}

#[test]
fn the_reference_has_every_built_in() {
    let reference = fs::read_to_string(root().join("docs/built-ins.md")).unwrap();
    for form in rhainbow_engine::script::signatures() {
        let row = format!("| `{}({})` | {} |", form.name, form.params, form.summary);
        assert!(reference.contains(&row), "docs/built-ins.md lacks\n{row}");
    }
}

#[test]
fn the_readme_shows_the_script_of_its_animation() {
    let script = fs::read_to_string(root().join("scripts/plasma.rhai")).unwrap();
    assert!(fs::read_to_string(root().join("README.md")).unwrap().contains(&script));
}
