//! The project as it was at one moment, playing.

use std::rc::Rc;

use rhainbow_engine::light::Light;
use rhainbow_engine::script::{FrameClock, Moment};
use rhainbow_engine::show::Player;

use crate::project::Project;
use crate::report::{Report, Severity};

pub struct Version {
    pub project: Rc<Project>,
    pub player: Player,
    /// Only for the current meter.
    pub light: Option<Light>,
}

impl Version {
    pub fn new(project: Rc<Project>, player: Player) -> Self {
        Self {
            light: project.setup.rig.as_ref().map(|file| Light::new(&file.rig.light)),
            project,
            player,
        }
    }

    /// Returns the first error.
    pub fn render(&mut self, moment: Moment) -> Option<Report> {
        let errors = self.player.render(moment);
        if let Some((light, file)) = self.light.as_mut().zip(self.project.setup.rig.as_ref()) {
            let frame = FrameClock::new(self.project.setup.fps).frame_at(moment.clock_us);
            light.expose(
                &file.rig.outputs,
                &file.routes.over(self.player.rasters()),
                frame,
                moment.delta_us,
            );
        }
        errors.first().map(|error| self.project.report(Severity::Error, error))
    }

    pub fn is_playing(&self) -> bool {
        self.player.layers().any(|(_, script)| script.is_some())
    }
}
