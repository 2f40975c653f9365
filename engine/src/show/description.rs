//! Shows, scenes and layers.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use super::folder;
use crate::raster::BlendMode;
use crate::script::{ControlValue, Error};

/// Scenes that play in turn, for ever.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Show {
    /// The scenes, in the order in which they play.
    pub scenes: Vec<Scene>,
    /// Whether each round has a new order, which follows from the seed.
    pub shuffle: bool,
}

/// Scripts that play together.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Scene {
    /// The time from its start to the next scene's. With `None` it plays until another is chosen.
    pub duration_us: Option<u64>,
    /// For this long from its start, it fades in over the scene before.
    pub fade_us: u64,
    /// Its scripts, from the bottom layer up.
    pub layers: Vec<Layer>,
}

/// One script in a scene.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Layer {
    /// Its path among the show's files, with `/` between the parts.
    pub script: String,
    /// Which of the rig's rasters it plays on.
    pub raster: u8,
    /// How it mixes with the layers below.
    pub blend: BlendMode,
    /// How much of it shows, from 0 to 1.
    pub opacity: f32,
    /// Values for its controls.
    pub controls: Vec<(String, ControlValue)>,
}

impl Show {
    /// These scenes, in this order.
    pub fn new(scenes: Vec<Scene>) -> Self {
        Self { scenes, shuffle: false }
    }

    /// Sets the value that a control of a scene's layer starts with, if there is such a layer.
    pub fn preset(&mut self, scene: usize, layer: usize, name: &str, value: ControlValue) {
        if let Some(layer) = self.scenes.get_mut(scene).and_then(|it| it.layers.get_mut(layer)) {
            layer.preset(name, value);
        }
    }
}

impl Scene {
    /// One script, with no end and no fade.
    pub fn of(script: impl Into<String>) -> Self {
        Self { layers: vec![Layer::new(script)], ..Self::default() }
    }
}

impl Layer {
    /// A script that covers the first raster.
    pub fn new(script: impl Into<String>) -> Self {
        Self {
            script: script.into(),
            raster: 0,
            blend: BlendMode::Normal,
            opacity: 1.0,
            controls: Vec::new(),
        }
    }

    /// The script's file name, without its folder and ending.
    pub fn name(&self) -> &str {
        let (_, file) = folder::split(&self.script);
        file.strip_suffix(".rhai").unwrap_or(file)
    }

    /// Makes the path in one of the script's errors start from the show's folder, not its own.
    pub fn locate(&self, mut error: Error) -> Error {
        error.location.file.insert_str(0, folder::split(&self.script).0);
        error
    }

    /// Sets the value that a control starts with.
    pub fn preset(&mut self, name: &str, value: ControlValue) {
        self.controls.retain(|(known, _)| known != name);
        self.controls.push((name.into(), value));
    }
}
