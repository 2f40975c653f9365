//! The pixels, bytes, flags, exit codes and JSON keys of each release.

use std::collections::BTreeSet;

use serde_json::Value;

use super::record::{Entry, Record, summary};

#[test]
fn the_gallery_keeps_its_pixels() {
    hold("gallery.txt");
}

#[test]
fn generated_scripts_keep_their_pixels() {
    hold("generated.txt");
}

#[test]
fn every_driver_keeps_its_bytes() {
    hold("drivers.txt");
}

#[test]
fn a_show_that_the_release_could_play_makes_the_same_bundle() {
    hold("bundles.txt");
}

#[test]
fn flags_exit_codes_and_json_keys_stay() {
    hold("commands.txt");
}

fn hold(name: &str) {
    for record in Record::of_each_release(name) {
        record.hold(|entry| observe(&record, entry));
    }
}

/// What another program could rely on. Messages for people are left out, since they may improve.
fn observe(record: &Record, Entry { arguments, facts: recorded }: &Entry) -> Vec<String> {
    let output = record.command(arguments).output().unwrap();
    let words: Vec<_> = arguments.split_whitespace().collect();
    let mut facts = vec![format!("exit {}", output.status.code().unwrap())];
    let written = words.iter().skip_while(|word| !["-o", "--output", "--bundle"].contains(word));
    match (written.copied().nth(1), &words[..]) {
        (Some("-"), _) => facts.push(format!("stdout {}", summary(&output.stdout))),
        (Some(file), _) if output.status.success() => {
            facts.push(format!("{file} {}", describe_file(&record.scratch.read(file))))
        }
        (_, [.., "--help"]) => facts.extend(flags(str::from_utf8(&output.stdout).unwrap())),
        (_, [.., "--json"]) => {
            let mut keys = BTreeSet::new();
            list_keys("", &serde_json::from_slice(&output.stdout).unwrap(), &mut keys);
            for (path, kind) in keys {
                facts.push(format!("json {path} {kind}"));
                // A key that was null in the release must stay, and may gain a value.
                let as_null = Some(format!("json {path} null")).filter(|it| recorded.contains(it));
                facts.extend(as_null.filter(|_| !record.is_being_made()));
            }
        }
        (_, ["new", folder]) if output.status.success() => {
            let definitions = record.scratch.read(&format!("{folder}/rhainbow.d.rhai"));
            facts.extend(builtins(str::from_utf8(&definitions).unwrap()));
        }
        _ => {}
    }
    facts
}

/// A picture counts by its pixels, since another encoder may pack them in another way. A GIF counts by
/// its size alone, since its colours depend on the encoder too.
fn describe_file(bytes: &[u8]) -> String {
    match image::load_from_memory(bytes).map(|picture| picture.into_rgb8()) {
        Ok(it) if bytes.starts_with(b"GIF") => format!("{}x{} pixels", it.width(), it.height()),
        Ok(it) => format!("{}x{} pixels, {}", it.width(), it.height(), summary(&it)),
        Err(_) => summary(bytes),
    }
}

/// The commands and flags of a help text, with whether each takes a value, and its default.
fn flags(help: &str) -> Vec<String> {
    let (mut facts, mut section, mut flag) = (Vec::new(), "", String::new());
    for line in help.lines().filter(|line| !line.trim().is_empty()) {
        let first_column = line.trim().split("  ").next().unwrap();
        if !line.starts_with(' ') {
            section = line;
        } else if section == "Commands:" {
            facts.push(format!("command {first_column}"));
        } else if section == "Options:" && first_column.starts_with("- ") {
            facts.push(format!("{flag} can be {}", first_column[2..].split(':').next().unwrap()));
        } else if section == "Options:" && first_column.starts_with('-') {
            let (names, value) = first_column.split_once(" <").unwrap_or((first_column, ""));
            let takes = if value.is_empty() { "" } else { " VALUE" };
            facts.extend(names.split(", ").map(|name| format!("flag {name}{takes}")));
            flag = names.rsplit(' ').next().unwrap().into();
        }
        // A default that is several words is a description, which may be reworded.
        let default = line.split_once("[default: ").and_then(|(_, rest)| rest.strip_suffix(']'));
        let default = default.filter(|default| section == "Options:" && !default.contains(' '));
        facts.extend(default.map(|default| format!("{flag} is {default} by default")));
    }
    facts
}

/// Each key's path, such as `.scripts[].file`, with the type of its value.
fn list_keys(path: &str, value: &Value, keys: &mut BTreeSet<(String, &str)>) {
    let kind = match value {
        Value::Null => "null",
        Value::Bool(_) => "bool",
        Value::Number(_) => "number",
        Value::String(_) => "string",
        Value::Array(items) => {
            items.iter().for_each(|item| list_keys(&format!("{path}[]"), item, keys));
            "list"
        }
        Value::Object(fields) => {
            fields.iter().for_each(|(key, field)| list_keys(&format!("{path}.{key}"), field, keys));
            "object"
        }
    };
    keys.insert((path.into(), kind));
}

/// The functions of a Rhai definition file, each with its number of parameters.
fn builtins(definitions: &str) -> BTreeSet<String> {
    let forms = definitions.lines().filter_map(|line| line.strip_prefix("fn ")?.split_once('('));
    forms.map(|(name, rest)| format!("built-in {name}/{}", rest.matches(": ?").count())).collect()
}
