//! How the attached board is doing.

use eframe::egui::Ui;
use rhainbow_board::link::Status;
use rhainbow_project::Report;

use super::side::WARNING;
use crate::live::{BoardNews, Mirror};

#[derive(Default)]
pub struct Attachment(Option<Result<Status, Report>>);

impl Attachment {
    pub fn update(&mut self, mirror: &Mirror) {
        for news in mirror.news() {
            match news {
                BoardNews::Status(status) => self.0 = Some(Ok(status)),
                BoardNews::Failed(report) => self.0 = Some(Err(report)),
                BoardNews::Sent { .. } | BoardNews::Logged(_) => {}
            }
        }
    }

    pub fn show(&self, ui: &mut Ui, mirror: &Mirror) {
        ui.separator();
        ui.label(format!("Attached to {}", mirror.ports.join(", ")));
        let problem = match &self.0 {
            Some(Ok(status)) => {
                ui.weak(format!(
                    "{:.0} fps, {} late, {} KB of heap",
                    status.fps,
                    status.late_frames,
                    status.heap_bytes / 1_024
                ));
                status.last_error.as_ref()
            }
            Some(Err(report)) => Some(&report.message),
            None => None,
        };
        problem.inspect(|problem| _ = ui.colored_label(WARNING, *problem));
    }
}
