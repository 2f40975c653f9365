//! Where the rig's network outputs go, and which hosts cannot be reached.

use eframe::egui::Ui;

use super::side::WARNING;
use crate::live::Live;

pub fn show(ui: &mut Ui, live: &Live) {
    let outputs = live.project().network();
    if !outputs.is_empty() {
        ui.separator();
    }
    for trouble in live.network_troubles() {
        ui.colored_label(WARNING, trouble.message);
    }
    for output in outputs {
        ui.weak(output.to_string());
    }
}
