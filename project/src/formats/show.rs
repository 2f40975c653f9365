//! Show files.

use rhainbow_engine::raster::BlendMode;
use rhainbow_engine::script::ControlValue;
use rhainbow_engine::show::{Layer, Scene, Show};

use super::toml_table::{Document, Result, Table};
use crate::report::Report;

const MAX_SCENES: usize = 1_000;
const MAX_LAYERS: usize = 16;
const MAX_SECONDS: f64 = 1e9;

/// How long a scene lasts unless the user says otherwise.
pub const DEFAULT_SECONDS: f64 = 30.0;

/// Finds the scripts, rasters and controls that a show file names.
pub trait Lookup {
    /// The path, among the show's files, of the script with this name.
    fn script(&self, name: &str) -> anyhow::Result<String>;

    /// The same for each script of a folder.
    fn scripts_in(&self, folder: &str) -> anyhow::Result<Vec<String>>;

    /// The names of the rig's rasters. `None` without a rig, when there is one raster that takes any name.
    fn raster_names(&self) -> Option<Vec<&str>>;

    /// Why a layer's script does not take a control's value, or `None` if it does. It fails if the script
    /// cannot be run.
    fn refusal(&self, layer: &Layer, name: &str, value: &ControlValue) -> Result<Option<String>>;
}

pub fn microseconds(seconds: f64) -> u64 {
    (seconds * 1e6).round() as u64
}

pub fn parse(document: &Document, lookup: &dyn Lookup) -> Result<Show> {
    let root = document.root()?;
    if root.has("output") {
        return Err(root
            .fault("output", "this is a rig file, not a show")
            .hint("pass it with --rig, and name a script to play"));
    }
    root.allow("a show", &["shuffle", "scene"])?;
    let mut show = Show::default();
    show.shuffle = root.or("shuffle", false)?;
    for table in root.tables("scene")? {
        show.scenes.extend(scenes(&table, lookup)?);
    }
    if !(1..=MAX_SCENES).contains(&show.scenes.len()) {
        let message = format!("a show needs 1 to {MAX_SCENES} scenes, not {}", show.scenes.len());
        return Err(root.fault("scene", message).hint("each begins with [[scene]]"));
    }
    Ok(show)
}

/// One scene; or with `folder`, one for each of its scripts, under the scene's own layers.
fn scenes(table: &Table, lookup: &dyn Lookup) -> Result<Vec<Scene>> {
    table.allow("a scene", &["seconds", "fade", "folder", "layer"])?;
    let (seconds, fade) = (table.or("seconds", DEFAULT_SECONDS)?, table.or("fade", 0.0)?);
    if !(0.01..=MAX_SECONDS).contains(&seconds) {
        return Err(table.fault(
            "seconds",
            format!("a scene must last from 0.01 to {MAX_SECONDS} seconds, not {seconds:?}"),
        ));
    }
    if !(0.0..=seconds).contains(&fade) {
        return Err(table.fault(
            "fade",
            format!("a fade must last from 0 to the scene's {seconds} seconds, not {fade}"),
        ));
    }
    let mut scene = Scene::default();
    (scene.duration_us, scene.fade_us) = (Some(microseconds(seconds)), microseconds(fade));
    scene.layers =
        table.tables("layer")?.iter().map(|table| layer(table, lookup)).collect::<Result<_>>()?;
    let folder = table.get::<String>("folder")?;
    if !(1..=MAX_LAYERS).contains(&(scene.layers.len() + usize::from(folder.is_some()))) {
        return Err(table
            .fault("", format!("a scene needs 1 to {MAX_LAYERS} layers"))
            .hint("each begins with [[scene.layer]]"));
    }
    let Some(folder) = folder else { return Ok(vec![scene]) };
    let with_base = |script| {
        let mut scene = scene.clone();
        scene.layers.insert(0, Layer::new(script));
        scene
    };
    let scripts = lookup
        .scripts_in(&folder)
        .map_err(|error| table.fault("folder", Report::from(error).message))?;
    Ok(scripts.into_iter().map(with_base).collect())
}

fn layer(table: &Table, lookup: &dyn Lookup) -> Result<Layer> {
    table.allow("a layer", &["script", "raster", "blend", "opacity", "controls"])?;
    let script = lookup.script(&table.need::<String>("script")?);
    let mut layer =
        Layer::new(script.map_err(|error| table.fault("script", format!("{error:#}")))?);
    layer.blend = table.named("blend", BlendMode::NAMED)?.unwrap_or_default();
    layer.opacity = table.or("opacity", 1.0)?;
    if !(0.0..=1.0).contains(&layer.opacity) {
        return Err(
            table.fault("opacity", format!("opacity must be from 0 to 1, not {}", layer.opacity))
        );
    }
    if let Some(rasters) = lookup.raster_names() {
        layer.raster =
            table.named("raster", &rasters.into_iter().zip(0..).collect::<Vec<_>>())?.unwrap_or(0);
    }

    let controls = table.table("controls")?;
    for name in controls.keys() {
        let text = || controls.need(name).map(ControlValue::Text);
        let value = controls
            .need(name)
            .map(ControlValue::Number)
            .or_else(|_| controls.need(name).map(ControlValue::Bool))
            .or_else(|_| text())?;
        layer.preset(name, value);
    }
    for (name, value) in &layer.controls {
        if let Some(refusal) = lookup.refusal(&layer, name, value)? {
            return Err(controls.fault(name, refusal));
        }
    }
    Ok(layer)
}
