//! What a target plays on, and with which settings.

use std::path::PathBuf;

use rhainbow_engine::raster::Size;
use rhainbow_engine::rig::Rig;

use crate::formats::show::DEFAULT_SECONDS;
use crate::report::Report;

/// What a target plays on, and with which settings. Each is a flag of the `rhainbow` program, with the
/// same default and the same limits.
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

impl LoadOptions {
    pub(super) fn check(&self) -> Result<(), Report> {
        let (width, height) = (f64::from(self.size.width), f64::from(self.size.height));
        let limits = [
            ("the width", width, 1.0, u16::MAX.into()),
            ("the height", height, 1.0, u16::MAX.into()),
            ("the number of cells", width * height, 1.0, Rig::MAX_CELLS.into()),
            ("the frame rate", self.fps.map_or(1.0, f64::from), 0.001, 10_000.0),
            ("a scene's seconds", self.scene_seconds, 0.01, 1e12),
            ("a fade's seconds", self.fade_seconds, 0.0, 1e12),
        ];
        match limits.into_iter().find(|&(_, value, least, most)| !(least..=most).contains(&value)) {
            Some((what, value, least, most)) => {
                Err(Report::error(format!("{what} must be from {least} to {most}, not {value}")))
            }
            None => Ok(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_option_past_its_limit_is_named() {
        let refusal = |change: fn(&mut LoadOptions)| {
            let mut options = LoadOptions::default();
            change(&mut options);
            options.check().err().map(|report| report.message)
        };
        assert_eq!(refusal(|it| (it.fps, it.scene_seconds) = (Some(0.001), 0.01)), None);
        let too_many = "the number of cells must be from 1 to 4194304, not 9000000";
        assert_eq!(refusal(|it| it.size = Size::new(3_000, 3_000)).unwrap(), too_many);
        assert!(refusal(|it| it.size.height = 0).unwrap().starts_with("the height"));
        assert!(refusal(|it| it.fps = Some(f32::NAN)).unwrap().starts_with("the frame rate"));
        assert!(refusal(|it| it.fade_seconds = -1.0).unwrap().starts_with("a fade's"));
    }
}
