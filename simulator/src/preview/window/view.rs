//! The middle of the window: the LEDs in their true shape, their wiring, and the one under the pointer.

use std::rc::Rc;

use eframe::egui::{
    Align2, Color32, Context, FontId, Label, Painter, Pos2, RichText, Sense, Stroke, Ui, Vec2, vec2,
};
use rhainbow_engine::color::{Hsv, RgbColor, hsv, to_int};
use rhainbow_engine::raster::Raster;
use rhainbow_project::{Arrangement, Project, Spot};

use super::lamps::Lamps;

const MAX_SPACING: f32 = 72.0;
const RADIANS_PER_POINT: f32 = 0.01;

pub struct View {
    pub shows_wiring: bool,
    lamps: Lamps,
    arrangement: Arrangement,
    /// The project that `arrangement` was made from.
    project: Option<Rc<Project>>,
    /// Round the upright axis, and then round the level one.
    turn: Vec2,
}

impl View {
    pub fn new(context: &Context) -> Self {
        Self {
            shows_wiring: false,
            lamps: Lamps::new(context),
            arrangement: Arrangement::default(),
            project: None,
            turn: vec2(0.5, -0.5),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, project: &Rc<Project>, rasters: &[Raster]) {
        if !self
            .project
            .replace(Rc::clone(project))
            .is_some_and(|known| Rc::ptr_eq(&known, project))
        {
            self.arrangement = Arrangement::of(project);
        }
        let (area, response) = ui.allocate_exact_size(ui.available_size(), Sense::drag());
        let spacing = (area.size() / Vec2::from(self.arrangement.room))
            .min_elem()
            .clamp(f32::MIN_POSITIVE, MAX_SPACING);
        if self.arrangement.is_solid {
            self.turn += response.drag_delta() * RADIANS_PER_POINT;
            ui.painter().text(
                area.left_bottom(),
                Align2::LEFT_BOTTOM,
                "Drag to turn",
                FontId::proportional(13.0),
                Color32::GRAY,
            );
        }
        let project = |spot: &Spot| {
            let [x, y, depth] =
                if self.arrangement.is_solid { turned(spot.point, self.turn) } else { spot.point };
            (area.center() + vec2(x, y) * spacing, depth)
        };
        let placed: Vec<_> = self.arrangement.spots.iter().map(project).collect();

        let mut back_to_front: Vec<_> = (0..placed.len()).collect();
        if self.arrangement.is_solid {
            back_to_front.sort_by(|&a, &b| placed[b].1.total_cmp(&placed[a].1));
        }
        let color = |spot: &Spot| rasters[spot.raster].cells()[spot.cell];
        let leds: Vec<_> = back_to_front
            .into_iter()
            .map(|at| (placed[at].0, color(&self.arrangement.spots[at])))
            .collect();
        self.lamps.paint(ui.painter(), &leds, spacing);
        if self.shows_wiring {
            self.paint_wiring(ui.painter(), &placed);
        }

        let Some(pointer) = response.hover_pos().filter(|_| !response.dragged()) else { return };
        let distances = placed.iter().map(|(centre, _)| centre.distance_sq(pointer)).enumerate();
        if let Some((at, _)) = distances
            .filter(|&(_, square)| square < spacing.max(4.0).powi(2))
            .min_by(|a, b| a.1.total_cmp(&b.1))
        {
            ui.painter().circle_stroke(
                placed[at].0,
                (spacing * 0.55).max(3.0),
                Stroke::new(1.5, Color32::WHITE),
            );
            let text = RichText::new(describe(&self.arrangement.spots[at], rasters)).monospace();
            response.on_hover_ui_at_pointer(|ui| _ = ui.add(Label::new(text).extend()));
        }
    }

    /// A line along each string, with its number at its first LED.
    fn paint_wiring(&self, painter: &Painter, placed: &[(Pos2, f32)]) {
        let string_of = |spot: &Spot| spot.address.map(|(string, _)| string);
        let mut first = 0;
        for spots in self.arrangement.spots.chunk_by(|a, b| string_of(a) == string_of(b)) {
            let points: Vec<_> =
                placed[first..][..spots.len()].iter().map(|&(centre, _)| centre).collect();
            first += spots.len();
            let Some(string) = string_of(&spots[0]) else { continue };
            let tint = hsv(string as f32 * 0.382, 0.35, 1.0);
            let (tint, start) = (Color32::from_rgb(tint.r(), tint.g(), tint.b()), points[0]);
            for stroke in [Stroke::new(3.0, Color32::BLACK), Stroke::new(1.2, tint)] {
                points.array_windows().for_each(|&ends| _ = painter.line_segment(ends, stroke));
            }
            painter.circle(start, 7.5, Color32::BLACK, Stroke::new(1.2, tint));
            painter.text(start, Align2::CENTER_CENTER, string, FontId::proportional(10.0), tint);
        }
    }
}

fn turned([x, y, z]: [f32; 3], turn: Vec2) -> [f32; 3] {
    let rotate = |a: f32, b: f32, angle: f32| {
        (a * angle.cos() - b * angle.sin(), a * angle.sin() + b * angle.cos())
    };
    let (x, z) = rotate(x, z, turn.x);
    let (y, z) = rotate(y, z, turn.y);
    [x, y, z]
}

fn describe(spot: &Spot, rasters: &[Raster]) -> String {
    let (site, color) =
        (rasters[spot.raster].site(spot.cell), rasters[spot.raster].cells()[spot.cell]);
    let ([x, y, z], Hsv { hue, saturation, value }) = (site.position, color.into());
    let lines = [
        format!("col {}  row {}  index {}", site.col, site.row, site.index),
        format!("x {x:.3}  y {y:.3}  z {z:.3}"),
        format!("0x{:06X}  rgb8({}, {}, {})", to_int(color), color.r(), color.g(), color.b()),
        format!("hsv({hue:.3}, {saturation:.2}, {value:.2})"),
    ];
    let address = spot.address.map(|(string, led)| format!("string {string}  LED {led}"));
    address.into_iter().chain(lines).collect::<Vec<_>>().join("\n")
}
