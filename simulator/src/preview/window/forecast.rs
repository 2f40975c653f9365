//! The playing scene's frame rate on the rig's board, worked out on a thread of its own.

use std::rc::Rc;
use std::thread::{self, JoinHandle};

use eframe::egui::{Label, RichText, Ui};
use rhainbow_engine::show::Scene;
use rhainbow_project::{Forecast, Project};

use super::side::WARNING;
use crate::live::Live;

#[derive(Default)]
pub struct ForecastPanel {
    /// What the latest forecast was asked for. The scene holds the controls' values.
    subject: Option<(Rc<Project>, Scene)>,
    worker: Option<JoinHandle<Option<Forecast>>>,
    forecast: Option<Forecast>,
}

impl ForecastPanel {
    pub fn show(&mut self, ui: &mut Ui, live: &Live) {
        let Ok(rig) = live.project().board_rig() else { return };
        let is_current = self.follow(live);
        let Some(forecast) = &self.forecast else { return };
        ui.separator();
        ui.add_enabled_ui(is_current, |ui| {
            let text = format!("On the board: {forecast}");
            if forecast.fps < rig.fps.floor() {
                ui.colored_label(WARNING, text)
            } else {
                ui.label(text)
            };
            for line in &forecast.costliest_lines {
                let file = line.file.rsplit(['/', '\\']).next().unwrap_or_default();
                let text = format!("{}% in line {} of {file}", line.percent, line.line);
                ui.add(Label::new(RichText::new(text).weak()).truncate());
            }
        });
    }

    /// Asks for one forecast at a time, so that dragging a slider starts few. Returns whether the one
    /// at hand is for what is playing.
    fn follow(&mut self, live: &Live) -> bool {
        if let Some(worker) = self.worker.take_if(|worker| worker.is_finished()) {
            self.forecast = worker.join().unwrap_or_default();
        }
        let (project, scene) =
            (live.project(), &live.player().show().scenes[live.player().position().scene]);
        let is_asked = self
            .subject
            .as_ref()
            .is_some_and(|(old, old_scene)| Rc::ptr_eq(old, project) && old_scene == scene);
        if !is_asked && self.worker.is_none() {
            self.subject = Some((Rc::clone(project), scene.clone()));
            let (project, scene) = (Project::clone(project), scene.clone());
            self.worker = thread::Builder::new().spawn(move || Forecast::of(&project, &scene)).ok();
        }
        self.worker.is_none()
    }
}
