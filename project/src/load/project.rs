//! A target that has been loaded: its show, and what that plays on.

use std::fmt;
use std::rc::Rc;
use std::sync::Arc;

use anyhow::{Context, bail};
use rhainbow_engine::raster::Raster;
use rhainbow_engine::rig::Rig;
use rhainbow_engine::script::{self, ControlValue, FrameClock, Script};
use rhainbow_engine::show::{Layer, Player, PlayerOptions, Scene, Show};

use super::options::LoadOptions;
use super::platform::{Observer, ProjectPlatform};
use super::rig_source::{self, RigSources};
use super::target::{Target, TargetKind};
use crate::computer::Computer;
use crate::files::{Folder, plain_path};
use crate::formats::Document;
use crate::formats::rig::RigFile;
use crate::formats::show::{self, Lookup, microseconds};
use crate::network::NetworkOutput;
use crate::report::{Place, Report};

const DEFAULT_FPS: f32 = 60.0;

/// A target that has been loaded: its show, and the rig or the bare raster that it plays on.
///
/// Its scripts are read from the [`Files`](crate::Files) again whenever they are played or packed.
#[derive(Clone)]
pub struct Project {
    /// What plays. A script is a show of one scene, and a folder has a scene for each script.
    pub show: Show,
    pub(crate) target: Target,
    pub(crate) options: LoadOptions,
    pub(crate) computer: Arc<dyn Computer>,
    pub(crate) rig_sources: RigSources,
    rig: Option<RigFile>,
}

impl Project {
    /// Reads the rig and the show, and fails at their first error. A script is run only if that is
    /// needed to check a value for one of its controls; [`Verdict`](crate::Verdict) tries them all.
    pub fn load(
        target: &Target,
        options: &LoadOptions,
        computer: Arc<dyn Computer>,
        observer: &dyn Observer,
    ) -> Result<Self, Report> {
        options.check()?;
        let read_rig = |path| rig_source::read(path, &target.folder.files, observer);
        let (mut rig, rig_sources) = options.rig.as_deref().map(read_rig).transpose()?.unzip();
        if let Some((file, fps)) = rig.as_mut().zip(options.fps) {
            file.override_fps(fps);
        }
        let mut project = Self {
            show: Show::default(),
            target: target.clone(),
            options: options.clone(),
            computer,
            rig_sources: rig_sources.unwrap_or_default(),
            rig,
        };
        project.show = project.read_show(observer)?;
        project.show.shuffle |= options.shuffle;
        for (name, text) in &options.settings {
            project.apply_setting(name, ControlValue::Text(text.clone()))?;
        }
        Ok(project)
    }

    /// What it was loaded from.
    pub fn target(&self) -> &Target {
        &self.target
    }

    /// The rig, if it has one.
    pub fn rig(&self) -> Option<&RigFile> {
        self.rig.as_ref()
    }

    /// The rig, or the reason that no board can play this project.
    pub fn board_rig(&self) -> Result<&Rig, Report> {
        if let Some(output) = self.network().first() {
            let message =
                "a board cannot drive network outputs, so there is nothing to send to one";
            return Err(output.fault(message).hint("play this rig with `rhainbow run --headless`"));
        }
        Ok(&self.rig().context("a board needs a rig; give one with --rig")?.rig)
    }

    /// The rig's outputs, if they are on the network.
    pub fn network(&self) -> &[NetworkOutput] {
        self.rig().map_or(&[], |file| &file.network)
    }

    /// The frames per second at which it is to be played.
    pub fn fps(&self) -> f32 {
        self.options.fps.or(self.rig().map(|file| file.rig.fps)).unwrap_or(DEFAULT_FPS)
    }

    /// A player for [`Self::show`], or for another show of the same files.
    pub fn player(&self, show: Show, observer: Rc<dyn Observer>) -> Player {
        let platform = Rc::new(self.platform(&show, observer));
        Player::new(show, platform, self.player_options())
    }

    /// An error that one of its players has returned, with the line that it is about.
    pub fn report(&self, error: &script::Error) -> Report {
        let (at, folder) = (&error.location, self.folder());
        let source = folder.text(&at.file).unwrap_or_default();
        let place =
            Place::new(folder.display(&at.file), &source, at.line as usize, at.column as usize);
        Report { hint: error.hint.clone(), place: Some(place), ..Report::error(&error.message) }
    }

    /// The warnings about the scripts that one of its players is running.
    pub fn warnings(&self, player: &Player) -> Vec<Report> {
        let warnings = player.layers().flat_map(|(layer, script)| {
            let warnings = script.map_or(&[][..], Script::warnings).iter();
            warnings.map(|warning| self.warning(layer, warning.clone()))
        });
        warnings.collect()
    }

    /// A remark of one layer's script, whose path starts from that script's own folder.
    pub(crate) fn warning(&self, layer: &Layer, remark: script::Error) -> Report {
        self.report(&layer.locate(remark)).into_warning()
    }

    pub(crate) fn folder(&self) -> &Folder {
        &self.target.folder
    }

    /// The black rasters that scripts draw on. There is always at least one.
    pub(crate) fn rasters(&self) -> Vec<Raster> {
        match self.rig() {
            Some(file) => file.rig.rasters.iter().map(|placement| placement.raster()).collect(),
            None => vec![Raster::new(self.options.size)],
        }
    }

    pub(crate) fn platform(&self, show: &Show, observer: Rc<dyn Observer>) -> ProjectPlatform {
        let layers = show.scenes.iter().flat_map(|scene| &scene.layers);
        ProjectPlatform {
            folder: self.folder().clone(),
            named_scripts: layers.map(|layer| layer.script.clone()).collect(),
            computer: Arc::clone(&self.computer),
            observer,
            loaded: Default::default(),
        }
    }

    pub(crate) fn player_options(&self) -> PlayerOptions {
        let mut options = PlayerOptions::new(self.rasters());
        (options.seed, options.compile) = (self.options.seed, self.options.compile);
        // With the board's limits, what it would leave to the interpreter is left to it here too.
        if let Some(board) = self.rig().map(|file| file.rig.board) {
            // The heap is the exception: wider pointers take more of it, so `check` weighs it apart.
            let heap_bytes = options.limits.heap_bytes;
            options.limits = board.limits();
            options.limits.heap_bytes = heap_bytes;
        }
        options
    }

    fn read_show(&self, observer: &dyn Observer) -> Result<Show, Report> {
        let folder = self.folder();
        match &self.target.kind {
            TargetKind::Script(file) => Ok(Show::new(vec![Scene::of(file)])),
            TargetKind::Folder => {
                let LoadOptions { scene_seconds, fade_seconds, .. } = self.options;
                let timed = |script| {
                    let mut scene = Scene::of(script);
                    scene.duration_us = Some(microseconds(scene_seconds));
                    scene.fade_us = microseconds(fade_seconds.min(scene_seconds));
                    scene
                };
                Ok(Show::new(folder.scripts("")?.into_iter().map(timed).collect()))
            }
            TargetKind::Show(file) => {
                folder.locate(file).inspect(|path| observer.reading(path));
                let path = folder.display(file);
                let text = folder.text(file).with_context(|| format!("cannot read {path}"))?;
                show::parse(&Document { path, text }, self)
            }
        }
    }

    /// Gives a control's value to every layer, provided that at least one takes it.
    fn apply_setting(&mut self, name: &str, value: ControlValue) -> Result<(), Report> {
        let mut first_refusal = None;
        for layer in self.show.scenes.iter().flat_map(|scene| &scene.layers) {
            let refusal = match self.refusal(layer, name, &value) {
                Ok(None) => {
                    first_refusal = None;
                    break;
                }
                Ok(Some(reason)) => Report::error(format!("cannot apply --set: {reason}")),
                Err(report) => report,
            };
            first_refusal.get_or_insert(refusal);
        }
        first_refusal.map_or(Ok(()), Err)?;
        let layers = self.show.scenes.iter_mut().flat_map(|scene| &mut scene.layers);
        layers.for_each(|layer| layer.preset(name, value.clone()));
        Ok(())
    }
}

/// What messages and lists call a scene: the names of its scripts, joined by `+`.
pub fn scene_name(scene: &Scene) -> String {
    scene.layers.iter().map(Layer::name).collect::<Vec<_>>().join(" + ")
}

impl Lookup for Project {
    fn script(&self, name: &str) -> anyhow::Result<String> {
        let path = plain_path(name)?;
        let with_ending = format!("{}.rhai", path.trim_end_matches(".rhai"));
        let candidates =
            [path, with_ending.clone(), format!("{}{with_ending}", Folder::GALLERY_PREFIX)];
        match candidates.into_iter().find(|path| self.folder().read(path).is_ok()) {
            Some(path) => Ok(path),
            None => bail!("there is no script \"{name}\" beside the show or in the gallery"),
        }
    }

    fn scripts_in(&self, folder: &str) -> anyhow::Result<Vec<String>> {
        self.folder().scripts(&plain_path(folder)?)
    }

    fn raster_names(&self) -> Option<Vec<&str>> {
        Some(self.rig()?.rig.rasters.iter().map(|raster| raster.name.as_str()).collect())
    }

    fn refusal(
        &self,
        layer: &Layer,
        name: &str,
        value: &ControlValue,
    ) -> Result<Option<String>, Report> {
        let mut scene = Scene::default();
        scene.layers.push(layer.clone());
        // A script declares its controls in its first frame.
        let mut player = self.player(Show::new(vec![scene]), Rc::new(()));
        match player.render(FrameClock::new(self.fps()).moment(0)).first() {
            Some(error) => Err(self.report(error)),
            None => Ok(player.set_control(None, name, value).err().map(|error| error.to_string())),
        }
    }
}

impl fmt::Debug for Project {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Project")
            .field("target", &self.target)
            .field("options", &self.options)
            .finish_non_exhaustive()
    }
}
