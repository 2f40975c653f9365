//! The project as it was at one moment, playing.

use std::rc::Rc;
use std::sync::Arc;

use rhainbow_engine::light::Light;
use rhainbow_engine::script::{FrameClock, Moment};
use rhainbow_engine::show::Player;
use rhainbow_project::network::Endpoint;
use rhainbow_project::{Project, Report};

use crate::export::list_channels;
use crate::network::NetworkFrame;

pub struct Version {
    pub project: Rc<Project>,
    pub player: Player,
    pub light: Option<Light>,
    /// The latest frame, as the network outputs get it.
    pub frame: NetworkFrame,
}

impl Version {
    pub fn new(project: Rc<Project>, player: Player, endpoints: Arc<[Endpoint]>) -> Self {
        Self {
            frame: NetworkFrame { endpoints, outputs: vec![Vec::new(); project.network().len()] },
            light: project.rig().map(|file| Light::new(&file.rig.light)),
            project,
            player,
        }
    }

    /// Returns the first error.
    pub fn render(&mut self, moment: Moment) -> Option<Report> {
        let errors = self.player.render(moment);
        if let Some((light, file)) = self.light.as_mut().zip(self.project.rig()) {
            let frame = FrameClock::new(self.project.fps()).frame_at(moment.clock_us);
            let leds = file.routes.over(self.player.rasters());
            let lit = light.expose(&file.rig.outputs, &leds, frame, moment.delta_us);
            for (channels, exposure) in self.frame.outputs.iter_mut().zip(lit.outputs()) {
                list_channels(&exposure, channels);
            }
        }
        errors.first().map(|error| self.project.report(error))
    }

    pub fn is_playing(&self) -> bool {
        self.player.layers().any(|(_, script)| script.is_some())
    }
}
