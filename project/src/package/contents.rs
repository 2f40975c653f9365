//! Chooses the files that go into a bundle, and the paths that they have there.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path};
use std::rc::Rc;

use anyhow::{Context, Result};
use rhainbow_board::bundle::Role;
use rhainbow_engine::script::FileKind;

use crate::files::{plain_path, without_dots};
use crate::load::{Project, TargetKind};

/// Each file's bytes, by its path and what it is there for.
pub(super) type Contents = BTreeMap<(String, Role), Vec<u8>>;

/// `loaded` are the files that the scripts loaded while they were tried.
pub(super) fn gather(project: &Project, loaded: &BTreeSet<(String, FileKind)>) -> Result<Contents> {
    let mut contents = script_files(project, loaded)?;
    if let TargetKind::Show(file) = &project.target.kind {
        contents.insert((file.clone(), Role::Original), project.folder().read(file)?.into());
    }
    add_rig_sources(project, &mut contents);
    Ok(contents)
}

/// The files that were loaded, and those that a script names and might load with other settings.
fn script_files(project: &Project, loaded: &BTreeSet<(String, FileKind)>) -> Result<Contents> {
    let (platform, mut contents) = (project.platform(&project.show, Rc::new(())), Contents::new());
    let mut add = |path: &str, kind| -> Result<Vec<u8>> {
        let (converted, original) = (platform.convert(path, kind)?, project.folder().read(path)?);
        if converted == *original {
            contents.insert((path.into(), Role::Verbatim(kind)), converted.clone());
        } else {
            contents.insert((path.into(), Role::Converted(kind)), converted.clone());
            contents.insert((path.into(), Role::Original), original.into());
        }
        Ok(converted)
    };
    let layers = project.show.scenes.iter().flat_map(|scene| &scene.layers);
    let folders: BTreeSet<_> =
        layers.map(|layer| layer.script.trim_end_matches(|c| c != '/')).collect();
    for (path, kind) in loaded {
        let bytes = add(path, *kind)
            .with_context(|| format!("cannot read {}", project.folder().display(path)))?;
        let source =
            str::from_utf8(&bytes).ok().filter(|_| *kind == FileKind::Script).unwrap_or_default();
        for (name, kind) in source.split(['"', '`']).filter_map(asset_name) {
            for folder in folders.iter().filter(|folder| path.starts_with(**folder)) {
                // A text that only looks like a file's name is no fault.
                add(&format!("{folder}{name}"), kind).ok();
            }
        }
    }
    Ok(contents)
}

/// The path and the kind of the image or palette that a piece of a script's text would name.
fn asset_name(text: &str) -> Option<(String, FileKind)> {
    let kind = match text.rsplit_once('.')?.1.to_lowercase().as_str() {
        "bmp" | "png" | "gif" => FileKind::Image,
        "json" => FileKind::Palette,
        _ => return None,
    };
    Some((plain_path(text).ok()?, kind))
}

/// Adds the rig and its maps under paths with which they still work after a `pull`.
///
/// If they are all within the scripts' folder, they keep their places there. Otherwise their paths
/// start from the nearest folder that holds them all. If a name is then taken, they move into `rig/`.
fn add_rig_sources(project: &Project, contents: &mut Contents) {
    let here = project.folder().files.current_folder();
    let absolute = |path: &Path| without_dots(&here.join(path));
    let sources: Vec<_> =
        project.rig_sources.iter().map(|(path, bytes)| (absolute(path), bytes)).collect();
    let scripts_folder = project.folder().locate("").map(|folder| absolute(&folder));
    let rig_folders = sources.first().into_iter().flat_map(|(rig, _)| rig.ancestors().skip(1));
    let mut roots = scripts_folder.as_deref().into_iter().chain(rig_folders);
    let root = roots.find(|root| sources.iter().all(|(path, _)| path.starts_with(root)));

    let name = |path: &Path| {
        let parts = root.and_then(|root| path.strip_prefix(root).ok()).unwrap_or(path).components();
        let parts = parts.filter(|part| matches!(part, Component::Normal(_)));
        parts.map(|part| part.as_os_str().to_string_lossy()).collect::<Vec<_>>().join("/")
    };
    let is_taken =
        sources.iter().any(|(path, _)| contents.keys().any(|(taken, _)| *taken == name(path)));
    let prefix = if is_taken { "rig/" } else { "" };
    for (path, bytes) in &sources {
        contents.insert((format!("{prefix}{}", name(path)), Role::Original), bytes.to_vec());
    }
}
