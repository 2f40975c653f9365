//! Paints LEDs as glowing discs, wherever they are.

use eframe::egui::{
    Color32, ColorImage, Context, Mesh, Painter, Pos2, Rect, TextureHandle, TextureOptions, Vec2,
    pos2, vec2,
};
use rhainbow_engine::color::Rgb888;

use crate::export::led_picture;

/// The glow is summed here at low resolution and painted once. A sprite for each LED would cover
/// the window six times over, which software OpenGL cannot do at 60 fps.
const GLOW_TEXELS_PER_SPACING: f32 = 3.0;
const MIN_GLOW_TEXEL_POINTS: f32 = 3.0;

/// Closer than this, in screen pixels, discs would be lost in moiré, so LEDs are drawn flat.
const MIN_DISC_SPACING: f32 = 3.0;

const WHOLE_TEXTURE: Rect = Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0));

pub struct Lamps {
    disc: TextureHandle,
    glow: TextureHandle,
}

impl Lamps {
    pub fn new(context: &Context) -> Self {
        let blank = |name| {
            context.load_texture(
                name,
                ColorImage::filled([1, 1], Color32::TRANSPARENT),
                TextureOptions::LINEAR,
            )
        };
        Self { disc: blank("disc"), glow: blank("glow") }
    }

    /// `spacing` is the usual distance between neighbours. Later LEDs cover earlier ones.
    pub fn paint(&mut self, painter: &Painter, leds: &[(Pos2, Rgb888)], spacing: f32) {
        let area = leds
            .iter()
            .fold(Rect::NOTHING, |area, &(centre, _)| area.union(Rect::from_pos(centre)));
        if !area.is_finite() {
            return;
        }
        if spacing * painter.pixels_per_point() < MIN_DISC_SPACING {
            return self.paint_flat(painter, leds, spacing.max(1.0), area);
        }
        self.paint_glow(painter, leds, spacing, area.expand(spacing * led_picture::GLOW_RADIUS));
        self.paint_discs(painter, leds, spacing);
    }

    fn paint_flat(&mut self, painter: &Painter, leds: &[(Pos2, Rgb888)], texel: f32, area: Rect) {
        let cell =
            |at: Pos2| <[f32; 2]>::from((at - area.min) / texel).map(|at| at.round() as usize);
        let size = cell(area.max).map(|last| last + 1);
        let mut picture = ColorImage::filled(size, Color32::TRANSPARENT);
        for &(centre, color) in leds {
            let ([x, y], [red, green, blue]) = (cell(centre), led_picture::channels(color));
            picture[(x, y)] = Color32::from_rgb(red, green, blue);
        }
        self.glow.set(picture, TextureOptions::LINEAR);
        painter.image(
            self.glow.id(),
            area.expand(texel.max(2.0) / 2.0),
            WHOLE_TEXTURE,
            Color32::WHITE,
        );
    }

    fn paint_glow(&mut self, painter: &Painter, leds: &[(Pos2, Rgb888)], spacing: f32, area: Rect) {
        let texel = (spacing / GLOW_TEXELS_PER_SPACING).max(MIN_GLOW_TEXEL_POINTS);
        let [width, height] =
            [area.width(), area.height()].map(|length| (length / texel).ceil() as usize);
        let mut light = vec![[0.0_f32; 3]; width * height];
        let reach = spacing * led_picture::GLOW_RADIUS / texel;
        for &(centre, color) in leds {
            let (at, color) = ((centre - area.min) / texel, led_picture::channels(color));
            let span = |middle: f32, limit: usize| {
                (middle - reach) as usize..((middle + reach).ceil() as usize).min(limit)
            };
            for y in span(at.y, height) {
                for x in span(at.x, width) {
                    let share = led_picture::glow(
                        (vec2(x as f32 + 0.5, y as f32 + 0.5) - at).length_sq().sqrt() * texel
                            / spacing,
                    );
                    let sum = &mut light[y * width + x];
                    *sum = std::array::from_fn(|channel| {
                        sum[channel] + share * f32::from(color[channel])
                    });
                }
            }
        }
        let texels = light.iter().map(|&[red, green, blue]| {
            Color32::from_rgb_additive(red as u8, green as u8, blue as u8)
        });
        self.glow.set(ColorImage::new([width, height], texels.collect()), TextureOptions::LINEAR);
        let covered = Rect::from_min_size(area.min, vec2(width as f32, height as f32) * texel);
        painter.image(self.glow.id(), covered, WHOLE_TEXTURE, Color32::WHITE);
    }

    fn paint_discs(&mut self, painter: &Painter, leds: &[(Pos2, Rgb888)], spacing: f32) {
        // The sprite has one texel for each pixel of the screen, so its rim is sharp at any size.
        let side = ((spacing * painter.pixels_per_point()).round() as usize).max(1);
        if self.disc.resolution() != [side; 2] {
            let offset = |at: usize| (at as f32 + 0.5) / side as f32 - 0.5;
            let cover = |at: usize| {
                led_picture::disc(offset(at % side).hypot(offset(at / side)), 1.0 / side as f32)
            };
            let texels =
                (0..side * side).map(|at| Color32::from_white_alpha((cover(at) * 255.0) as u8));
            self.disc.set(ColorImage::new([side; 2], texels.collect()), TextureOptions::LINEAR);
        }
        let mut mesh = Mesh::with_texture(self.disc.id());
        for &(centre, color) in leds {
            let [red, green, blue] = led_picture::disc_color(color);
            mesh.add_rect_with_uv(
                Rect::from_center_size(centre, Vec2::splat(spacing)),
                WHOLE_TEXTURE,
                Color32::from_rgb(red, green, blue),
            );
        }
        painter.add(mesh);
    }
}
