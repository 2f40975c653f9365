//! The window's layout: patterns on the left, controls on the right, messages below.

use eframe::egui::{
    self, Align, Button, CentralPanel, Color32, Context, Frame, Key, Layout, Margin, Panel,
    RichText, ScrollArea, Slider, Ui, ViewportCommand,
};
use rhainbow_project::scene_name;

use super::attachment::Attachment;
use super::capture::Capture;
use super::forecast::ForecastPanel;
use super::hosts;
use super::side::{self, WARNING};
use super::view::View;
use crate::desktop::interrupt;
use crate::export::Format;
use crate::export::led_picture::BACKGROUND;
use crate::live::{Live, ProblemPrinter};

const ERROR: Color32 = Color32::from_rgb(255, 130, 120);

pub struct App<'a> {
    live: &'a mut Live,
    view: View,
    attachment: Attachment,
    capture: Capture,
    forecast: ForecastPanel,
    printer: &'a mut ProblemPrinter,
    title: String,
}

impl<'a> App<'a> {
    pub fn new(live: &'a mut Live, printer: &'a mut ProblemPrinter, context: &Context) -> Self {
        context.set_theme(egui::Theme::Dark);
        context.global_style_mut(|style| {
            style.spacing.item_spacing = egui::vec2(8.0, 6.0);
            style.spacing.button_padding = egui::vec2(8.0, 3.0);
            style.visuals.panel_fill = Color32::from_rgb(22, 22, 27);
            style.visuals.slider_trailing_fill = true;
            style.visuals.widgets.noninteractive.fg_stroke.color = Color32::from_gray(190);
        });
        let waker = context.clone();
        live.activity.watcher.on_change(move || waker.request_repaint());
        let waker = context.clone();
        interrupt::on_arrival(move || waker.request_repaint());
        Self {
            live,
            view: View::new(context),
            attachment: Attachment::default(),
            capture: Capture::default(),
            forecast: ForecastPanel::default(),
            printer,
            title: String::new(),
        }
    }

    fn keys(&mut self, context: &Context) {
        if context.memory(|memory| memory.focused().is_some()) {
            return;
        }
        let pressed = |key| context.input(|input| input.key_pressed(key));
        self.live.playhead.is_paused ^= pressed(Key::Space);
        if pressed(Key::ArrowRight) {
            self.step();
        }
        let (count, current) =
            (self.live.project().show.scenes.len(), self.live.player().position().scene);
        for (key, offset) in [(Key::ArrowDown, 1), (Key::ArrowUp, count - 1)] {
            if pressed(key) {
                self.live.select((current + offset) % count);
            }
        }
    }

    fn step(&mut self) {
        self.live.playhead.is_paused = true;
        self.live.step();
    }

    fn transport(&mut self, ui: &mut Ui) {
        let label = if self.live.playhead.is_paused { "Play" } else { "Pause" };
        self.live.playhead.is_paused ^= ui
            .add(Button::new(label).min_size([60.0, 0.0].into()))
            .on_hover_text("Space")
            .clicked();
        if ui.button("Step").on_hover_text("Right arrow: one frame").clicked() {
            self.step();
        }
        ui.separator();
        ui.label("Speed");
        ui.add(
            Slider::new(&mut self.live.playhead.speed, 0.1..=4.0)
                .logarithmic(true)
                .max_decimals(2)
                .suffix("×"),
        );
        ui.separator();
        for (label, format, help) in [
            ("Save PNG", Format::Png, "This frame"),
            ("Save GIF", Format::Gif, "The last four seconds"),
        ] {
            if ui.button(label).on_hover_text(help).clicked() {
                self.capture.save(format, self.live, ui.ctx());
            }
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let (playhead, size) = (&self.live.playhead, self.live.rasters()[0].size());
            let seconds = playhead.moment().clock_us as f64 / 1e6;
            ui.monospace(format!(
                "{}×{}  t {seconds:.2}  {:>3.0} fps  {:>5.2} ms",
                size.width,
                size.height,
                playhead.measured_fps(),
                playhead.frame_ms()
            ));
        });
    }

    fn pattern_list(&mut self, ui: &mut Ui) {
        let mut is_touring = !self.live.is_held();
        if ui.checkbox(&mut is_touring, "Play all in turn").changed() {
            self.live.hold(!is_touring);
        }
        ui.separator();
        let mut chosen = None;
        ScrollArea::vertical().show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            ui.spacing_mut().button_padding.y = 2.0;
            ui.with_layout(Layout::top_down_justified(Align::Min), |ui| {
                for (index, scene) in self.live.project().show.scenes.iter().enumerate() {
                    if ui
                        .selectable_label(
                            index == self.live.player().position().scene,
                            scene_name(scene),
                        )
                        .clicked()
                    {
                        chosen = Some(index);
                    }
                }
            });
        });
        if let Some(index) = chosen {
            self.live.select(index);
        }
    }

    fn messages(&mut self, ui: &mut Ui) {
        if let Some(report) = self.live.problem() {
            let color = if report.is_error() { ERROR } else { WARNING };
            Panel::bottom("problem")
                .frame(panel_frame(ui).fill(
                    color.gamma_multiply(0.1).to_opaque().lerp_to_gamma(Color32::BLACK, 0.85),
                ))
                .show(ui, |ui| {
                    ui.label(RichText::new(report.to_string()).monospace().color(color));
                    if report.is_error() && self.live.failure().is_none() {
                        ui.weak("What still works keeps playing.");
                    }
                });
        }
        let mut lines = self.live.activity.lines.borrow_mut();
        if !lines.is_empty() {
            Panel::bottom("printed")
                .frame(panel_frame(ui))
                .resizable(true)
                .default_size(110.0)
                .show(ui, |ui| {
                    if ui
                        .horizontal(|ui| (ui.weak("print"), ui.small_button("Clear")).1)
                        .inner
                        .clicked()
                    {
                        lines.clear();
                    }
                    let line_height = ui.text_style_height(&egui::TextStyle::Monospace);
                    ScrollArea::vertical().auto_shrink(false).stick_to_bottom(true).show_rows(
                        ui,
                        line_height,
                        lines.len(),
                        |ui, rows| {
                            for line in lines.iter().take(rows.end).skip(rows.start) {
                                ui.add(
                                    egui::Label::new(RichText::new(line).monospace()).truncate(),
                                );
                            }
                        },
                    );
                });
        }
    }
}

fn panel_frame(ui: &Ui) -> Frame {
    Frame::side_top_panel(ui.style()).inner_margin(Margin::same(10))
}

impl eframe::App for App<'_> {
    /// This runs even while the window is hidden.
    fn logic(&mut self, context: &Context, _: &mut eframe::Frame) {
        let wait = self.live.tick();
        self.capture.record(self.live);
        self.printer.update(self.live);
        self.live.mirror().inspect(|mirror| self.attachment.update(mirror));
        if self.live.is_finished() {
            context.send_viewport_cmd(ViewportCommand::Close);
        } else if !self.live.playhead.is_paused {
            context.request_repaint_after(wait);
        }
        let title = format!("{} - Rhainbow", self.live.scene_name());
        if title != self.title {
            self.title.clone_from(&title);
            context.send_viewport_cmd(ViewportCommand::Title(title));
        }
    }

    /// On macOS, quitting from the menu ends the process without returning from the event loop.
    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        self.live.stop_sending();
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.keys(ui.ctx());
        Panel::top("transport")
            .frame(panel_frame(ui))
            .show(ui, |ui| ui.horizontal(|ui| self.transport(ui)));
        if self.live.project().show.scenes.len() > 1 {
            Panel::left("patterns")
                .frame(panel_frame(ui))
                .default_size(150.0)
                .show(ui, |ui| self.pattern_list(ui));
        }
        Panel::right("pattern").frame(panel_frame(ui)).exact_size(250.0).resizable(false).show(
            ui,
            |ui| {
                ScrollArea::vertical().show(ui, |ui| {
                    side::layers(ui, self.live);
                    side::rig(ui, self.live, &mut self.view.shows_wiring);
                    self.forecast.show(ui, self.live);
                    hosts::show(ui, self.live);
                    self.live.mirror().inspect(|mirror| self.attachment.show(ui, mirror));
                    self.capture.status(ui);
                });
            },
        );
        self.messages(ui);
        let [red, green, blue] = BACKGROUND;
        let stage =
            Frame::NONE.fill(Color32::from_rgb(red, green, blue)).inner_margin(Margin::same(16));
        CentralPanel::default()
            .frame(stage)
            .show(ui, |ui| self.view.show(ui, self.live.project(), self.live.rasters()));
        if !self.live.playhead.is_paused && ui.input(|input| !input.events.is_empty()) {
            ui.ctx().request_repaint();
        }
    }
}
