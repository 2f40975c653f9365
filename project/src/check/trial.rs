//! Plays the start of each scene unseen, and gathers what it finds.

use std::collections::BTreeSet;
use std::rc::Rc;
use std::time::Duration;

use rhainbow_engine::light::Light;
use rhainbow_engine::script::{FileKind, FrameClock};
use rhainbow_engine::show::{Layer, Player, Show};

use super::findings::{RigFinding, ScriptFinding};
use super::{memory, remarks};
use crate::load::Project;
use crate::report::Report;

/// How many frames of each scene `check` and `deploy` try.
pub(crate) const THOROUGH_FRAMES: u64 = 300;

/// A slow scene's trial ends after this long, however few frames it has had.
const TIME_PER_SCENE: Duration = Duration::from_millis(500);

pub(crate) struct Trial {
    pub(super) rig: Option<RigFinding>,
    pub(super) scripts: Vec<ScriptFinding>,
    /// Those that are about the rig or the show, and not about one script.
    pub(super) messages: Vec<Report>,
    /// The files that the scripts have loaded.
    pub loaded: BTreeSet<(String, FileKind)>,
}

impl Trial {
    /// Plays each scene for this many frames, or until its first error.
    pub fn of(project: &Project, frames: u64) -> Self {
        let mut trial = Self {
            rig: project.rig().map(RigFinding::new),
            scripts: Vec::new(),
            messages: project.rig().iter().flat_map(|file| file.warnings.clone()).collect(),
            loaded: BTreeSet::new(),
        };
        (0..project.show.scenes.len()).for_each(|scene| trial.play_scene(project, scene, frames));
        if let Some((file, rig)) = project.rig().zip(trial.rig.as_mut()) {
            trial.messages.extend(memory::weigh_show(&project.show, &trial.scripts, rig));
            for finding in &mut trial.scripts {
                finding.messages.extend(memory::weigh_script(finding, file.rig.board));
            }
        }
        for finding in &mut trial.scripts {
            finding.ok = !finding.messages.iter().any(Report::is_error);
        }
        trial
    }

    pub fn all_messages(&self) -> impl Iterator<Item = &Report> {
        self.messages.iter().chain(self.scripts.iter().flat_map(|finding| &finding.messages))
    }

    fn play_scene(&mut self, project: &Project, index: usize, frames: u64) {
        let scene = &project.show.scenes[index];
        let show = Show::new(vec![scene.clone()]);
        let platform = Rc::new(project.platform(&show, Rc::new(())));
        let mut player = Player::new(show, platform.clone(), project.player_options());
        let new_finding = |layer: &Layer| ScriptFinding {
            file: project.folder().display(&layer.script),
            scene: index,
            ..ScriptFinding::default()
        };
        let mut findings: Vec<_> = scene.layers.iter().map(new_finding).collect();
        let mut light = project.rig().map(|file| (file, Light::new(&file.rig.light)));
        let (clock, mut spent, mut frame) = (FrameClock::new(project.fps()), Duration::ZERO, 0);
        let mut has_failed = false;
        while !has_failed && frame < frames && spent < TIME_PER_SCENE {
            let (moment, started) = (clock.moment(frame), project.computer.now());
            let mut errors = player.render(moment).into_iter();
            spent += project.computer.now().saturating_sub(started);
            // A layer that has failed has no script, and the errors are in the order of the layers.
            for (finding, (_, script)) in findings.iter_mut().zip(player.layers()) {
                match script {
                    Some(script) => finding.note_frame(script),
                    None => finding.messages.extend(errors.next().map(|it| project.report(&it))),
                }
                has_failed |= script.is_none();
            }
            if let (Some((file, light)), Some(rig)) = (&mut light, &mut self.rig) {
                let leds = file.routes.over(player.rasters());
                light.expose(&file.rig.outputs, &leds, frame, moment.delta_us);
                rig.note_frame(light);
            }
            frame += 1;
        }
        for (finding, (layer, script)) in findings.iter_mut().zip(player.layers()) {
            finding.frames_tried = frame;
            finding.desktop_frame_ms = spent.as_secs_f64() * 1e3 / frame as f64;
            script.inspect(|script| remarks::note(project, layer, script, finding));
        }
        self.scripts.extend(findings);
        self.loaded.append(&mut platform.loaded.borrow_mut());
    }
}
