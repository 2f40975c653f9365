//! Plays a show.

use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;
use core::mem;

use serde::{Deserialize, Serialize};

use super::description::{Layer, Scene, Show};
use super::stack::{LayerState, ScriptSetup, Stack};
use super::timeline::{Cue, Timeline};
use crate::color::{Rgb888, RgbColor, Weight};
use crate::raster::{Outline, Raster};
use crate::script::{
    self, ControlError, ControlKind, ControlValue, Error, Limits, Moment, Platform, Processor,
    Script,
};

/// The largest `t`. Up to here an `f32` of seconds still tells milliseconds apart; a script that
/// reads `t` is then restarted.
const MAX_T_US: u64 = 4 * 3_600 * 1_000_000;
const RESTART_FADE_US: u64 = 2_000_000;

/// How a show is to be run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PlayerOptions {
    /// What it is drawn on: a black raster for each of the rig's.
    pub rasters: Vec<Raster>,
    /// Decides the shuffle, and each script's random numbers.
    pub seed: u32,
    /// Whether to compile what can be compiled.
    pub compile: bool,
    /// As [`Options::estimate_for`](script::Options::estimate_for).
    pub estimate_for: Option<Processor>,
    /// The time and memory that each script may use.
    pub limits: Limits,
    /// The heap allowed for all scripts and their rasters together, or `None` for no limit. Two
    /// scenes that do not fit in it at once are joined by a fade through black.
    pub heap_bytes: Option<usize>,
}

impl PlayerOptions {
    /// Seed 0, the compiler on, and a desktop's limits.
    pub fn new(rasters: Vec<Raster>) -> Self {
        Self {
            rasters,
            seed: 0,
            compile: true,
            estimate_for: None,
            limits: Limits::default(),
            heap_bytes: None,
        }
    }
}

/// How far a show has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position {
    /// The scene's index.
    pub scene: usize,
    /// The clock when it began.
    pub began_us: u64,
}

/// A scene's turn in a show, from which another player can take it up with [`Player::restart_at`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bookmark {
    turn: u64,
    began_us: u64,
    is_held: bool,
}

struct Fade {
    /// The scene that is fading out. In a fade through black it is dropped halfway.
    outgoing: Option<Stack>,
    began_us: u64,
    length_us: u64,
    is_through_black: bool,
}

/// Plays a show. A script that fails is left out from then on, and the rest plays.
pub struct Player {
    show: Show,
    setup: ScriptSetup,
    rasters: Vec<Raster>,
    cue: Cue,
    /// `None` before the first frame.
    current: Option<Stack>,
    fade: Option<Fade>,
    is_held: bool,
    clock_us: u64,
}

fn playable(mut show: Show) -> Show {
    if show.scenes.is_empty() {
        show.scenes.push(Scene::default());
    }
    show
}

impl Player {
    /// A player that has loaded nothing yet. Its first frame begins where the show would be had it
    /// run from time 0, unless [`Self::resume`] says otherwise.
    pub fn new(show: Show, platform: Rc<dyn Platform>, options: PlayerOptions) -> Self {
        let PlayerOptions { rasters, seed, compile, estimate_for, limits, heap_bytes } = options;
        let setup = ScriptSetup {
            platform,
            seed,
            compile,
            estimate_for,
            limits,
            heap_bytes: heap_bytes.unwrap_or(usize::MAX),
            banned: Vec::new(),
            outlines: rasters.iter().map(Raster::outline).collect(),
            is_seen: true,
        };
        Self {
            show: playable(show),
            setup,
            rasters,
            cue: Cue::default(),
            current: None,
            fade: None,
            is_held: false,
            clock_us: 0,
        }
    }

    /// Draws a frame, and returns the errors of the scripts that failed in it.
    ///
    /// The moment's `elapsed_us` is not used: each scene counts its own `t`.
    pub fn render(&mut self, moment: Moment) -> Vec<Error> {
        let (errors, mut rasters) = (self.run(moment), mem::take(&mut self.rasters));
        self.compose(&mut rasters);
        self.rasters = rasters;
        errors
    }

    /// Takes the rasters out of the player, for a caller that uses [`Self::run`] and
    /// [`Self::compose`] in place of [`Self::render`]. It can then send one frame while the scripts
    /// work on the next.
    pub fn take_rasters(&mut self) -> Vec<Raster> {
        mem::take(&mut self.rasters)
    }

    /// The first half of [`Self::render`]: runs the scripts.
    pub fn run(&mut self, moment: Moment) -> Vec<Error> {
        self.advance(moment, true)
    }

    /// Runs a frame that will not be shown, doing only what later frames depend on.
    pub fn run_unseen(&mut self, moment: Moment) -> Vec<Error> {
        self.advance(moment, false)
    }

    fn advance(&mut self, moment: Moment, is_seen: bool) -> Vec<Error> {
        (self.clock_us, self.setup.is_seen) = (moment.clock_us, is_seen);
        if self.current.is_none() {
            self.seek();
        }
        self.follow_timeline();
        let mut errors = Vec::new();
        // A scene whose scripts have all failed gives way in the same frame. But only one does,
        // since a run of scenes that each use up their time limit would hold up the caller.
        for _ in 0..2 {
            if self.age_us() >= MAX_T_US {
                self.restart_old_scripts();
            }
            self.run_stacks(moment, &mut errors);
            if self.is_held || self.show.scenes.len() == 1 || !self.has_failed(self.cue.scene) {
                break;
            }
            self.next_scene();
        }
        errors
    }

    /// The picture on each raster.
    pub fn rasters(&self) -> &[Raster] {
        &self.rasters
    }

    /// The show, with the values that its controls have been set to since.
    pub fn show(&self) -> &Show {
        &self.show
    }

    /// The scene that is playing, or fading in.
    pub fn position(&self) -> Position {
        Position { scene: self.cue.scene, began_us: self.cue.began_us }
    }

    /// The layers of the scene that is playing or fading in, each with its script if that is
    /// running.
    pub fn layers(&self) -> impl Iterator<Item = (&Layer, Option<&Script>)> {
        let layers = self.show.scenes[self.cue.scene].layers.iter().enumerate();
        layers.map(|(index, layer)| {
            (layer, self.current.as_ref().and_then(|stack| stack.script(index)))
        })
    }

    /// Cuts to a scene that began at this time.
    pub fn resume(&mut self, scene: usize, began_us: u64) {
        (self.current, self.fade) = (None, None);
        self.begin(self.timeline().cue_of(scene, self.cue, began_us));
    }

    /// Where the show is now, for [`Self::restart_at`].
    pub fn bookmark(&self) -> Bookmark {
        Bookmark { turn: self.cue.turn, began_us: self.cue.began_us, is_held: self.is_held }
    }

    /// Drops all scripts, takes on this show and seed, and cuts to the start of the bookmark's
    /// turn. Scripts that have failed stay left out.
    pub fn restart_at(&mut self, bookmark: Bookmark, show: Show, seed: u32) {
        (self.current, self.fade) = (None, None);
        (self.show, self.setup.seed, self.is_held) = (playable(show), seed, bookmark.is_held);
        self.begin(self.timeline().cue(bookmark.turn, bookmark.began_us));
    }

    /// The clock at which the next scene is due. `None` if the show is held, has only one scene, or
    /// this scene has no end.
    pub fn scene_end_us(&self) -> Option<u64> {
        self.timeline().end_us(self.cue).filter(|_| !self.is_held && self.show.scenes.len() > 1)
    }

    /// Whether leaving out a frame now could change the frames after it.
    pub fn is_stateful(&self) -> bool {
        let outgoing = self.fade.iter().flat_map(|fade| &fade.outgoing);
        self.current.is_none() || self.current.iter().chain(outgoing).any(Stack::is_stateful)
    }

    /// As [`Show::preset`]. A script that is running keeps the value that it has.
    pub fn preset(&mut self, scene: usize, layer: usize, name: &str, value: ControlValue) {
        self.show.preset(scene, layer, name, value);
    }

    /// Moves to a scene now, with its fade.
    pub fn go_to(&mut self, scene: usize) {
        self.begin(self.timeline().cue_of(scene, self.cue, self.clock_us));
    }

    /// Moves to the next scene that can play, now.
    pub fn next_scene(&mut self) {
        self.begin(self.next_cue(self.clock_us));
    }

    /// Holds the show, so that no scene ends, or lets it go on. On release, the scene gets its
    /// whole duration again.
    pub fn hold(&mut self, is_held: bool) {
        if self.is_held && !is_held {
            self.cue.began_us = self.clock_us;
        }
        self.is_held = is_held;
    }

    /// Leaves a script out, as if it had failed.
    pub fn ban(&mut self, script: &str) {
        if !self.setup.banned.iter().any(|banned| banned == script) {
            self.setup.banned.push(script.into());
        }
    }

    /// The scripts that are left out.
    pub fn banned(&self) -> &[String] {
        &self.setup.banned
    }

    /// Sets a control of one layer of this scene, or of all that have it. The layer keeps the value
    /// for the scene's later turns.
    pub fn set_control(
        &mut self,
        layer: Option<usize>,
        name: &str,
        value: &ControlValue,
    ) -> Result<(), ControlError> {
        let layers = self.current.iter_mut().flat_map(|stack| &mut stack.layers);
        let chosen = layers
            .zip(&mut self.show.scenes[self.cue.scene].layers)
            .enumerate()
            .filter(|(index, _)| layer.is_none_or(|layer| layer == *index));
        let (mut others, mut is_found) = (Vec::new(), false);
        for (_, (state, layer)) in chosen {
            let LayerState::Running(script) = state else { continue };
            let Some(control) = script.controls().iter().position(|control| control.name == name)
            else {
                others.extend_from_slice(script.controls());
                continue;
            };
            is_found = true;
            script.set_control(name, value)?;
            let control = &script.controls()[control];
            if control.kind != ControlKind::Button {
                layer.preset(name, control.value.clone());
            }
        }
        // No script has the control. Setting it among the others makes the error that lists them.
        if is_found { Ok(()) } else { script::set_control(&mut others, name, value).map(drop) }
    }

    fn timeline(&self) -> Timeline<'_> {
        Timeline { show: &self.show, seed: self.setup.seed }
    }

    fn has_failed(&self, scene: usize) -> bool {
        let layers = &self.show.scenes[scene].layers;
        !layers.is_empty() && layers.iter().all(|layer| self.setup.banned.contains(&layer.script))
    }

    #[cold]
    fn next_cue(&self, began_us: u64) -> Cue {
        let mut cues = (1..=2 * self.show.scenes.len() as u64)
            .map(|ahead| self.timeline().cue(self.cue.turn + ahead, began_us));
        cues.find(|cue| !self.has_failed(cue.scene)).unwrap_or(Cue { began_us, ..self.cue })
    }

    #[cold]
    fn seek(&mut self) {
        let (before, cue) = self.timeline().seek(self.clock_us);
        before.into_iter().chain([cue]).for_each(|cue| self.begin(cue));
    }

    fn follow_timeline(&mut self) {
        while let Some(end_us) = self
            .timeline()
            .end_us(self.cue)
            .filter(|&end_us| end_us <= self.clock_us && !self.is_held)
        {
            // After a long gap, such as a laptop's sleep, there is no point in passing every scene.
            let is_long_ago = self.clock_us - end_us > MAX_T_US;
            self.begin(self.next_cue(if is_long_ago { self.clock_us } else { end_us }));
        }
    }

    #[cold]
    fn begin(&mut self, cue: Cue) {
        let (scene, is_same) =
            (&self.show.scenes[cue.scene], self.current.is_some() && cue.scene == self.cue.scene);
        self.cue = cue;
        if !is_same {
            let outgoing = self.current.replace(Stack::new(cue.scene, scene, cue.began_us));
            let fade = |stack| Fade {
                outgoing: Some(stack),
                began_us: cue.began_us,
                length_us: scene.fade_us,
                is_through_black: false,
            };
            self.fade = outgoing.map(fade);
        }
    }

    fn age_us(&self) -> u64 {
        self.current.as_ref().map_or(0, |stack| self.clock_us.saturating_sub(stack.origin_us))
    }

    /// Restarts, under a crossfade, the scripts that read `t`, once that has reached [`MAX_T_US`].
    #[cold]
    fn restart_old_scripts(&mut self) {
        let age_us = self.age_us();
        let Some(old) = &mut self.current else { return };
        let origin_us = self.clock_us - age_us % MAX_T_US;
        if !old.scripts().any(Script::uses_t) {
            old.origin_us = origin_us;
            return;
        }
        let layers = old.layers.iter_mut().map(|state| match state {
            LayerState::Running(script) if script.uses_t() => LayerState::Waiting,
            _ => mem::replace(state, LayerState::Continued),
        });
        let fresh = Stack { scene: old.scene, origin_us, layers: layers.collect() };
        self.fade = Some(Fade {
            outgoing: self.current.replace(fresh),
            began_us: origin_us,
            length_us: RESTART_FADE_US,
            is_through_black: false,
        });
    }

    /// How far the fade has got, from 0 to 1.
    fn progress(&self) -> f32 {
        let part = |fade: &Fade| {
            self.clock_us.saturating_sub(fade.began_us) as f32 / fade.length_us as f32
        };
        self.fade.as_ref().filter(|fade| fade.length_us > 0).map_or(1.0, part)
    }

    fn run_stacks(&mut self, moment: Moment, errors: &mut Vec<Error>) {
        let mut failures = if self.fade.is_some() { self.run_fade(moment) } else { Vec::new() };
        let Self { show, setup, current: Some(current), fade, .. } = self else { return };
        if fade.as_ref().is_none_or(|fade| fade.outgoing.is_none()) {
            failures = current.render(&show.scenes[current.scene], setup, moment, 0);
        }
        if !failures.is_empty() {
            self.leave_out(failures, errors);
        }
    }

    #[cold]
    fn leave_out(&mut self, failures: Vec<(String, Error)>, errors: &mut Vec<Error>) {
        for (script, error) in failures {
            self.ban(&script);
            errors.push(error);
        }
    }

    /// Runs both scenes while there are two, and ends the fade when it is over. It is not inlined,
    /// so that it stays out of a board's small instruction cache in the frames that have no fade.
    #[inline(never)]
    fn run_fade(&mut self, moment: Moment) -> Vec<(String, Error)> {
        let progress = self.progress();
        self.fade.take_if(|_| progress >= 1.0);
        let Self { show, setup, current: Some(current), fade: Some(fade), .. } = self else {
            return Vec::new();
        };
        fade.outgoing.take_if(|_| fade.is_through_black && progress >= 0.5);
        let Some(outgoing) = &mut fade.outgoing else { return Vec::new() };
        let (old_scene, scene) = (&show.scenes[outgoing.scene], &show.scenes[current.scene]);
        let mut failures = outgoing.render(old_scene, setup, moment, current.heap_bytes());
        if !fade.is_through_black {
            failures.extend(current.render(scene, setup, moment, outgoing.heap_bytes()));
        }
        // With two scenes in a tight heap, a failure may be no script's own fault. A real one will
        // happen again when the script has the heap to itself.
        if !failures.is_empty() && setup.heap_bytes != usize::MAX {
            failures.clear();
            fade.is_through_black = true;
            *current = Stack::new(current.scene, scene, current.origin_us);
        }
        failures
    }

    /// The second half of [`Self::render`]: mixes the scripts' pictures into the rasters.
    #[inline(never)]
    pub fn compose(&self, rasters: &mut [Raster]) {
        let Some(current) = &self.current else { return };
        for (raster, canvas) in self.setup.outlines.iter().enumerate().zip(rasters) {
            let (scene, cells) = (&self.show.scenes[current.scene], canvas.cells_mut());
            match &self.fade {
                None => current.lay(scene, current, raster, 0, cells),
                Some(fade) => self.compose_fade(fade, current, raster, cells),
            }
        }
    }

    #[inline(never)]
    fn compose_fade(
        &self,
        fade: &Fade,
        current: &Stack,
        raster: (usize, &Outline),
        cells: &mut [Rgb888],
    ) {
        /// Two scenes are mixed a piece at a time, which spares a second raster.
        const PIECE_CELLS: usize = 128;

        // `shown` is mixed into `under`, which is the old scene, or black if it is `None`.
        let (outgoing, progress) = (fade.outgoing.as_ref(), self.progress());
        let (shown, under, share) = match fade.is_through_black {
            true => (outgoing.unwrap_or(current), None, (2.0 * progress - 1.0).abs()),
            false => (current, outgoing, progress),
        };
        for (first_cell, cells) in (0..).step_by(PIECE_CELLS).zip(cells.chunks_mut(PIECE_CELLS)) {
            let draw = |stack: &Stack, cells: &mut [Rgb888]| {
                stack.lay(&self.show.scenes[stack.scene], current, raster, first_cell, cells);
            };
            draw(shown, cells);
            if share < 1.0 {
                let below = &mut [Rgb888::BLACK; PIECE_CELLS][..cells.len()];
                under.inspect(|stack| draw(stack, below));
                cells
                    .iter_mut()
                    .zip(below)
                    .for_each(|(cell, below)| *cell = Weight::new(share).mix(*below, *cell));
            }
        }
    }
}
