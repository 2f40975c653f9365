//! What a target plays on, and with which settings.

use std::path::PathBuf;

use rhainbow_engine::raster::Size;

use crate::formats::show::DEFAULT_SECONDS;

/// What a target plays on, and with which settings. Each is a flag of the `rhainbow` program, with the
/// same default.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LoadOptions {
    /// The rig file, among the same [`Files`](crate::Files) as the target.
    pub rig: Option<PathBuf>,
    /// The raster's size when there is no rig.
    pub size: Size,
    /// Names of controls, each with a value as people type it.
    pub settings: Vec<(String, String)>,
    /// Decides the shuffle, and the scripts' random numbers.
    pub seed: u32,
    /// Frames per second, in place of the rig's rate. With neither, there are 60.
    pub fps: Option<f32>,
    /// Whether to compile scripts. The pixels are the same either way.
    pub compile: bool,
    /// How long each script of a folder plays.
    pub scene_seconds: f64,
    /// How long each script of a folder takes to fade in.
    pub fade_seconds: f64,
    /// Whether to play the scenes in a new order each round, even if the show does not ask for that.
    pub shuffle: bool,
}

impl Default for LoadOptions {
    fn default() -> Self {
        Self {
            rig: None,
            size: Size::new(50, 32),
            settings: Vec::new(),
            seed: 0,
            fps: None,
            compile: true,
            scene_seconds: DEFAULT_SECONDS,
            fade_seconds: 1.5,
            shuffle: false,
        }
    }
}
