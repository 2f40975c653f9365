//! The window's layout: patterns on the left, controls on the right, messages below.

use eframe::egui::{
    self, Align, Button, CentralPanel, Color32, Context, Frame, Key, Layout, Margin, Panel,
    RichText, ScrollArea, Slider, Ui, ViewportCommand,
};
use rhainbow_engine::script::Hook;

use super::capture::Capture;
use super::controls;
use super::leds::Leds;
use crate::export::Format;
use crate::live::{Echo, Live};
use crate::look::BACKGROUND;
use crate::report::Severity;

const ERROR: Color32 = Color32::from_rgb(255, 130, 120);
const WARNING: Color32 = Color32::from_rgb(245, 200, 100);
const GOOD: Color32 = Color32::from_rgb(120, 215, 150);

pub struct App<'a> {
    live: &'a mut Live,
    leds: Leds,
    capture: Capture,
    echo: Echo,
    title: String,
}

impl<'a> App<'a> {
    pub fn new(live: &'a mut Live, context: &Context) -> Self {
        context.set_theme(egui::Theme::Dark);
        context.global_style_mut(|style| {
            style.spacing.item_spacing = egui::vec2(8.0, 6.0);
            style.spacing.button_padding = egui::vec2(8.0, 3.0);
            style.visuals.panel_fill = Color32::from_rgb(22, 22, 27);
            style.visuals.slider_trailing_fill = true;
            style.visuals.widgets.noninteractive.fg_stroke.color = Color32::from_gray(190);
        });
        let waker = context.clone();
        live.journal.watcher.on_change(move || waker.request_repaint());
        Self {
            live,
            leds: Leds::new(context),
            capture: Capture::default(),
            echo: Echo::default(),
            title: String::new(),
        }
    }

    fn keys(&mut self, context: &Context) {
        if context.memory(|memory| memory.focused().is_some()) {
            return;
        }
        let pressed = |key| context.input(|input| input.key_pressed(key));
        self.live.pace.is_paused ^= pressed(Key::Space);
        if pressed(Key::ArrowRight) {
            self.step();
        }
        let count = self.live.patterns().len();
        let current = self
            .live
            .patterns()
            .iter()
            .position(|pattern| pattern == self.live.pattern())
            .unwrap_or(0);
        for (key, offset) in [(Key::ArrowDown, 1), (Key::ArrowUp, count - 1)] {
            if pressed(key) {
                self.choose((current + offset) % count);
            }
        }
    }

    fn step(&mut self) {
        self.live.pace.is_paused = true;
        self.live.step();
    }

    fn choose(&mut self, index: usize) {
        self.live.is_touring = false;
        self.live.select(index);
    }

    fn transport(&mut self, ui: &mut Ui) {
        let label = if self.live.pace.is_paused { "Play" } else { "Pause" };
        self.live.pace.is_paused ^= ui
            .add(Button::new(label).min_size([60.0, 0.0].into()))
            .on_hover_text("Space")
            .clicked();
        if ui.button("Step").on_hover_text("Right arrow: one frame").clicked() {
            self.step();
        }
        ui.separator();
        ui.label("Speed");
        ui.add(
            Slider::new(&mut self.live.pace.speed, 0.1..=4.0)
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
            let (pace, size) = (&self.live.pace, self.live.raster().size());
            let seconds = pace.moment().clock_us as f64 / 1e6;
            ui.monospace(format!(
                "{}×{}  t {seconds:.2}  {:>3.0} fps  {:>5.2} ms",
                size.width,
                size.height,
                pace.measured_fps(),
                pace.frame_ms()
            ));
        });
    }

    fn pattern_list(&mut self, ui: &mut Ui) {
        ui.checkbox(&mut self.live.is_touring, "Play all in turn");
        ui.separator();
        let mut chosen = None;
        ScrollArea::vertical().show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            ui.spacing_mut().button_padding.y = 2.0;
            ui.with_layout(Layout::top_down_justified(Align::Min), |ui| {
                for (index, pattern) in self.live.patterns().iter().enumerate() {
                    if ui.selectable_label(pattern == self.live.pattern(), pattern.name()).clicked()
                    {
                        chosen = Some(index);
                    }
                }
            });
        });
        if let Some(index) = chosen {
            self.choose(index);
        }
    }

    fn about_pattern(&mut self, ui: &mut Ui) {
        let pattern = self.live.pattern();
        ui.heading(pattern.name());
        if let Some(summary) = self.live.summary() {
            ui.label(summary);
        }
        ui.add(
            egui::Label::new(RichText::new(pattern.folder.display(&pattern.file)).weak())
                .truncate(),
        );
        ui.separator();
        let Some(script) = self.live.script() else { return };
        let change = controls::show(ui, script.controls());
        if let Some(pixel) = script.hooks().find(|report| report.hook == Hook::Pixel) {
            ui.separator();
            match pixel.obstacle {
                _ if pixel.is_compiled => ui.colored_label(GOOD, "pixel is compiled"),
                Some(obstacle) => ui.colored_label(
                    WARNING,
                    format!(
                        "pixel is interpreted: at line {}, {}",
                        obstacle.location.line, obstacle.message
                    ),
                ),
                None => ui.weak("pixel is interpreted"),
            };
        }
        for (name, value) in change {
            self.live.set_control(&name, value);
        }
    }

    fn messages(&mut self, ui: &mut Ui) {
        if let Some(report) = self.live.problem() {
            let color = if report.severity == Severity::Error { ERROR } else { WARNING };
            Panel::bottom("problem")
                .frame(panel_frame(ui).fill(
                    color.gamma_multiply(0.1).to_opaque().lerp_to_gamma(Color32::BLACK, 0.85),
                ))
                .show(ui, |ui| {
                    ui.label(RichText::new(report.to_string()).monospace().color(color));
                    if report.severity == Severity::Error && self.live.script().is_some() {
                        ui.weak("The last good version is still playing.");
                    }
                });
        }
        let mut lines = self.live.journal.lines.borrow_mut();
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
        self.echo.update(self.live);
        if self.live.is_finished() {
            context.send_viewport_cmd(ViewportCommand::Close);
        } else if !self.live.pace.is_paused {
            context.request_repaint_after(wait);
        }
        let title = format!("{} - Rhainbow", self.live.pattern().name());
        if title != self.title {
            self.title.clone_from(&title);
            context.send_viewport_cmd(ViewportCommand::Title(title));
        }
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.keys(ui.ctx());
        Panel::top("transport")
            .frame(panel_frame(ui))
            .show(ui, |ui| ui.horizontal(|ui| self.transport(ui)));
        if self.live.patterns().len() > 1 {
            Panel::left("patterns")
                .frame(panel_frame(ui))
                .default_size(150.0)
                .show(ui, |ui| self.pattern_list(ui));
        }
        Panel::right("pattern").frame(panel_frame(ui)).exact_size(250.0).resizable(false).show(
            ui,
            |ui| {
                ScrollArea::vertical().show(ui, |ui| {
                    self.about_pattern(ui);
                    self.capture.status(ui);
                });
            },
        );
        self.messages(ui);
        let [red, green, blue] = BACKGROUND;
        let stage =
            Frame::NONE.fill(Color32::from_rgb(red, green, blue)).inner_margin(Margin::same(16));
        CentralPanel::default().frame(stage).show(ui, |ui| self.leds.show(ui, self.live.raster()));
        if !self.live.pace.is_paused && ui.input(|input| !input.events.is_empty()) {
            ui.ctx().request_repaint();
        }
    }
}
