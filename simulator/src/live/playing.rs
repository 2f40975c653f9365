//! The show that is playing, and what the user and their saves do to it.

use std::collections::BTreeMap;
use std::mem;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, Instant};

use rhainbow_engine::light::Light;
use rhainbow_engine::raster::Raster;
use rhainbow_engine::script::{ControlKind, ControlValue, Moment};
use rhainbow_engine::show::{Player, Scene, Show};
use rhainbow_project::network::{AddressBook, Endpoint};
use rhainbow_project::{LoadOptions, Project, Report, Target, scene_name};

use super::activity::Activity;
use super::mirror::Mirror;
use super::playhead::Playhead;
use super::version::Version;
use crate::desktop::{self, interrupt};
use crate::network::{self, Sender};

/// Catching up stops after this long, so that a slow script leaves the window usable.
const CATCH_UP_TIME: Duration = Duration::from_millis(12);

pub struct Live {
    pub playhead: Playhead,
    pub activity: Rc<Activity>,
    target: Target,
    options: LoadOptions,
    /// The newest version that works, and the one before it, in case the newest fails later.
    playing: Version,
    fallback: Option<Version>,
    is_held: bool,
    /// The controls that the user has moved, by script and layer. The others follow the files.
    settings: BTreeMap<(String, usize), BTreeMap<String, ControlValue>>,
    problem: Option<Report>,
    frames_played: u64,
    frame_limit: Option<u64>,
    mirror: Option<Mirror>,
    addresses: AddressBook,
    sender: Option<Sender>,
}

impl Live {
    /// A loop that is not woken by saves should call [`Self::tick`] at least this often.
    pub const MAX_WAIT: Duration = Duration::from_millis(20);

    /// Fails if the first frame does, unless that is just one script of a folder.
    pub fn start(
        target: Target,
        options: LoadOptions,
        frame_limit: Option<u64>,
    ) -> Result<Self, Report> {
        let (activity, mut addresses) =
            (Rc::new(Activity::new()), AddressBook::new(network::look_up));
        let (project, endpoints) = load(&target, &options, &activity, &mut addresses)?;
        let player = project.player(project.show.clone(), activity.clone());
        let mut live = Self {
            playhead: Playhead::new(project.fps()),
            playing: Version::new(project, player, endpoints),
            fallback: None,
            is_held: false,
            settings: BTreeMap::new(),
            problem: None,
            frames_played: 0,
            mirror: None,
            addresses,
            sender: None,
            activity,
            target,
            options,
            frame_limit,
        };
        live.watch_scripts();
        live.step();
        match live.problem.take() {
            Some(report) if live.failure_is_fatal() => return Err(report),
            problem => live.problem = problem.or_else(|| live.first_warning()),
        }
        Ok(live)
    }

    /// From now on the rig's network outputs get every frame, beginning with the one that is showing.
    pub fn start_sending(&mut self) {
        self.sender = Some(Sender::start());
        self.send_frame();
    }

    /// Blacks the network outputs out. Dropping this does so too.
    pub fn stop_sending(&mut self) {
        self.sender.iter_mut().for_each(Sender::stop);
    }

    fn send_frame(&self) {
        self.sender.as_ref().inspect(|sender| sender.send(self.playing.frame.clone()));
    }

    /// A warning for each host that cannot be reached.
    pub fn network_troubles(&self) -> Vec<Report> {
        self.sender.as_ref().map(Sender::troubles).unwrap_or_default()
    }

    /// Has a board play this show too, from now on. With no port given, it is the only one connected.
    pub fn attach(&mut self, port: Option<&str>) -> Result<(), Report> {
        self.project().board_rig()?;
        let (target, options) = (self.target.clone(), self.options.clone());
        self.mirror = Some(Mirror::attach(port, target, options, self.board_show())?);
        Ok(())
    }

    pub fn mirror(&self) -> Option<&Mirror> {
        self.mirror.as_ref()
    }

    /// What an attached board is to play. A held scene is sent alone, which is quicker and has no fade.
    fn board_show(&self) -> Show {
        let (show, scene) = (self.player().show(), self.player().position().scene);
        if self.is_held { Show::new(vec![show.scenes[scene].clone()]) } else { show.clone() }
    }

    fn update_board(&self) {
        self.mirror().inspect(|mirror| mirror.play(self.board_show()));
    }

    fn failure_is_fatal(&self) -> bool {
        !self.target.is_folder() || !self.playing.is_playing()
    }

    /// Follows the files, and plays the frames that are due. Returns the time until the next.
    pub fn tick(&mut self) -> Duration {
        self.playhead.read_wall_clock();
        self.follow_files(&self.activity.watcher.take_changed());
        let started = Instant::now();
        while self.playhead.is_due() && !self.is_finished() && started.elapsed() < CATCH_UP_TIME {
            self.step();
        }
        self.playhead.until_next_frame()
    }

    /// Plays one frame.
    pub fn step(&mut self) {
        let (moment, started) = (self.advance(), Instant::now());
        while let Some(report) = self.playing.render(moment) {
            self.problem = Some(report);
            let Some(fallback) = self.fallback.take() else { break };
            self.playing = fallback;
        }
        self.playhead.record_frame(started.elapsed());
        self.send_frame();
    }

    fn advance(&mut self) -> Moment {
        self.frames_played += 1;
        self.playhead.advance()
    }

    /// Cuts to a scene, and stays there.
    pub fn select(&mut self, scene: usize) {
        self.hold_here(true);
        self.activity.lines.borrow_mut().clear();
        let name = scene_name(&self.project().show.scenes[scene]);
        self.reload(Some((name, scene)));
    }

    /// Whether to stay on this scene rather than play them all in turn.
    pub fn hold(&mut self, is_held: bool) {
        let is_change = is_held != self.is_held && self.project().show.scenes.len() > 1;
        self.hold_here(is_held);
        if is_change {
            self.update_board();
        }
    }

    /// As [`Self::hold`], but leaves it to the reload that follows to tell the board.
    fn hold_here(&mut self, is_held: bool) {
        self.is_held = is_held;
        self.playing.player.hold(is_held);
        self.fallback =
            self.fallback.take().filter(|_| is_held || self.playing.project.show.scenes.len() == 1);
    }

    pub fn is_held(&self) -> bool {
        self.is_held
    }

    /// Reads all files again. A new version of the same scene takes over only once it has drawn a
    /// frame. `moving_to` is another scene's name, and its index for telling namesakes apart.
    fn reload(&mut self, moving_to: Option<(String, usize)>) {
        let loaded = load(&self.target, &self.options, &self.activity, &mut self.addresses);
        let ((project, endpoints), load_error) = match loaded {
            Ok(loaded) => (loaded, None),
            Err(error) if moving_to.is_some() => {
                let Version { project, frame, .. } = &self.playing;
                ((project.clone(), frame.endpoints.clone()), Some(error))
            }
            Err(error) => return self.problem = Some(error),
        };
        let mut show = project.show.clone();
        for (index, layer) in
            show.scenes.iter_mut().flat_map(|scene| scene.layers.iter_mut().enumerate())
        {
            let settings = self.settings.get(&(layer.script.clone(), index)).into_iter().flatten();
            settings.for_each(|(name, value)| layer.preset(name, value.clone()));
        }
        self.playhead.set_fps(project.fps());
        let (moment, position, is_moving) =
            (self.advance(), self.playing.player.position(), moving_to.is_some());
        let (name, index) = moving_to.unwrap_or_else(|| (self.scene_name(), position.scene));
        let namesakes =
            (0..show.scenes.len()).filter(|&scene| scene_name(&show.scenes[scene]) == name);
        let scene = namesakes
            .min_by_key(|scene| scene.abs_diff(index))
            .unwrap_or(index.min(show.scenes.len() - 1));

        let mut player = project.player(show, self.activity.clone());
        player.hold(self.is_held);
        player.resume(scene, if is_moving { moment.clock_us } else { position.began_us });
        let mut version = Version::new(project, player, endpoints);
        let error = version.render(moment);
        if error.is_none() || is_moving || !self.playing.is_playing() {
            let old = mem::replace(&mut self.playing, version);
            // Falling back must not light a host that the rig no longer names.
            let has_same_hosts = old.frame.endpoints == self.playing.frame.endpoints;
            self.fallback =
                Some(old).filter(|old| !is_moving && has_same_hosts && old.is_playing());
            self.update_board();
            self.send_frame();
        }
        self.problem = error.or(load_error).or_else(|| self.first_warning());
        self.watch_scripts();
    }

    fn first_warning(&self) -> Option<Report> {
        self.project().warnings(self.player()).into_iter().next()
    }

    /// Watches the scripts that are not playing yet, and the folder that more may appear in.
    fn watch_scripts(&self) {
        let scripts = self
            .project()
            .show
            .scenes
            .iter()
            .flat_map(|scene| &scene.layers)
            .map(|layer| layer.script.as_str());
        let paths = scripts.chain(self.target.is_folder().then_some(""));
        paths
            .filter_map(|path| self.target.locate(path))
            .for_each(|path| self.activity.watcher.watch(&path));
    }

    /// Saving the script of any scene brings that scene up, and stays there.
    fn follow_files(&mut self, changed: &[PathBuf]) {
        if changed.is_empty() {
            return;
        }
        let was_saved = |script: &str| {
            self.target.locate(script).is_some_and(|path| changed.contains(&path) && path.exists())
        };
        let has_saved = |scene: &Scene| scene.layers.iter().any(|layer| was_saved(&layer.script));
        let (scenes, current) = (&self.project().show.scenes, self.player().position().scene);
        let has_new_scripts = || {
            self.target.is_folder()
                && self.target.scripts().is_ok_and(|it| it.len() != scenes.len())
        };
        match scenes.iter().position(has_saved) {
            Some(_) if has_saved(&scenes[current]) => {
                self.hold_here(true);
                self.reload(None);
            }
            Some(scene) => self.select(scene),
            None if has_new_scripts()
                || changed
                    .iter()
                    .any(|path| self.activity.dependencies.borrow().contains(path)) =>
            {
                self.reload(None)
            }
            None => {}
        }
    }

    pub fn set_control(&mut self, layer: usize, name: &str, value: &ControlValue) {
        self.hold(true);
        for version in [&mut self.playing].into_iter().chain(&mut self.fallback) {
            // The older version may have no such control.
            version.player.set_control(Some(layer), name, value).ok();
        }
        self.mirror().inspect(|mirror| mirror.set_control(self.board_show(), layer, name, value));
        let Some((spec, Some(script))) = self.playing.player.layers().nth(layer) else { return };
        let Some(control) = script
            .controls()
            .iter()
            .find(|control| control.name == name && control.kind != ControlKind::Button)
        else {
            return;
        };
        let is_preset = self.playing.project.show.scenes[self.playing.player.position().scene]
            .layers[layer]
            .controls
            .iter()
            .any(|(preset, _)| preset == name);
        let settings = self.settings.entry((spec.script.clone(), layer)).or_default();
        if control.default == *value && !is_preset {
            settings.remove(name)
        } else {
            settings.insert(name.into(), value.clone())
        };
    }

    pub fn project(&self) -> &Rc<Project> {
        &self.playing.project
    }

    pub fn player(&self) -> &Player {
        &self.playing.player
    }

    pub fn light(&self) -> Option<&Light> {
        self.playing.light.as_ref()
    }

    pub fn rasters(&self) -> &[Raster] {
        self.player().rasters()
    }

    pub fn scene_name(&self) -> String {
        scene_name(&self.project().show.scenes[self.player().position().scene])
    }

    /// The newest version's error or warning.
    pub fn problem(&self) -> Option<&Report> {
        self.problem.as_ref()
    }

    /// The error, if no version is playing.
    pub fn failure(&self) -> Option<&Report> {
        self.problem().filter(|_| !self.playing.is_playing())
    }

    pub fn frames_played(&self) -> u64 {
        self.frames_played
    }

    /// Whether the frame limit has been reached, or Ctrl-C pressed.
    pub fn is_finished(&self) -> bool {
        interrupt::has_come() || self.frame_limit.is_some_and(|limit| self.frames_played >= limit)
    }
}

/// Reads the files, and finds the hosts that they name.
fn load(
    target: &Target,
    options: &LoadOptions,
    activity: &Activity,
    addresses: &mut AddressBook,
) -> Result<(Rc<Project>, Arc<[Endpoint]>), Report> {
    let project = desktop::load(target, options, activity)?;
    let endpoints = addresses.endpoints(project.network())?;
    Ok((Rc::new(project), endpoints.into()))
}
