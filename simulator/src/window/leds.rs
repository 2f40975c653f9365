//! Draws a raster as LEDs, and tells about the one under the pointer.

use eframe::egui::{
    Color32, ColorImage, Context, Label, Rect, RichText, Sense, Stroke, TextureHandle,
    TextureOptions, Ui, Vec2, vec2,
};
use rhainbow_engine::color::{Hsv, RgbColor, to_int};
use rhainbow_engine::raster::Raster;

use super::lamps::{Lamps, WHOLE_TEXTURE};
use crate::look;

/// Closer than this, in screen pixels, discs would be lost in moiré, so cells are drawn flat.
const MIN_DISC_SPACING: f32 = 3.0;
const MAX_SPACING: f32 = 72.0;

pub struct Leds {
    lamps: Lamps,
    flat: TextureHandle,
}

impl Leds {
    pub fn new(context: &Context) -> Self {
        let flat = context.load_texture("flat", ColorImage::example(), TextureOptions::LINEAR);
        Self { lamps: Lamps::new(context), flat }
    }

    pub fn show(&mut self, ui: &mut Ui, raster: &Raster) {
        let (area, response) = ui.allocate_exact_size(ui.available_size(), Sense::hover());
        let cells = vec2(raster.size().width as f32, raster.size().height as f32);
        let spacing = (area.size() / cells).min_elem().min(MAX_SPACING);
        let bounds = Rect::from_center_size(
            area.center(),
            (cells * spacing).max(Vec2::splat(MIN_DISC_SPACING)),
        );
        let centre = |cell: usize| {
            let [x, y, _] = raster.site(cell).position;
            bounds.lerp_inside([x, y])
        };

        if spacing * ui.pixels_per_point() < MIN_DISC_SPACING {
            self.draw_flat(ui, raster, bounds);
        } else {
            let leds: Vec<_> = (0..)
                .map(centre)
                .zip(raster.cells().iter().copied())
                .take(raster.cells().len())
                .collect();
            self.lamps.paint(ui.painter(), &leds, spacing);
        }

        let Some(pointer) = response.hover_pos().filter(|&pointer| bounds.contains(pointer)) else {
            return;
        };
        let distance = |cell: &usize| centre(*cell).distance_sq(pointer);
        if let Some(cell) =
            (0..raster.cells().len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))
        {
            ui.painter().circle_stroke(
                centre(cell),
                (spacing * 0.55).max(3.0),
                Stroke::new(1.5, Color32::WHITE),
            );
            response.on_hover_ui_at_pointer(|ui| {
                ui.add(Label::new(RichText::new(describe(raster, cell)).monospace()).extend());
            });
        }
    }

    fn draw_flat(&mut self, ui: &Ui, raster: &Raster, bounds: Rect) {
        let (mut picture, limit) =
            (look::flat_picture(raster), ui.input(|input| input.max_texture_side) as u32);
        if picture.width().max(picture.height()) > limit {
            picture = image::imageops::thumbnail(
                &picture,
                picture.width().min(limit),
                picture.height().min(limit),
            );
        }
        self.flat.set(
            ColorImage::from_rgb([picture.width() as usize, picture.height() as usize], &picture),
            TextureOptions::LINEAR,
        );
        ui.painter().image(self.flat.id(), bounds, WHOLE_TEXTURE, Color32::WHITE);
    }
}

fn describe(raster: &Raster, cell: usize) -> String {
    let (site, color) = (raster.site(cell), raster.cells()[cell]);
    let ([x, y, _], Hsv { hue, saturation, value }) = (site.position, color.into());
    [
        format!("col {}  row {}  index {}", site.col, site.row, site.index),
        format!("x {x:.3}  y {y:.3}"),
        format!("0x{:06X}  rgb8({}, {}, {})", to_int(color), color.r(), color.g(), color.b()),
        format!("hsv({hue:.3}, {saturation:.2}, {value:.2})"),
    ]
    .join("\n")
}
