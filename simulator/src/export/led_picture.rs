//! What an LED looks like, in the window and in pictures. Distances are in LED spacings.

use image::{Rgb, RgbImage};
use rhainbow_engine::color::{Rgb888, RgbColor};
use rhainbow_engine::raster::{Point, Raster};

pub const BACKGROUND: [u8; 3] = [6, 6, 9];

/// An LED that is off can still be made out.
const UNLIT: u8 = 20;

const DISC_RADIUS: f32 = 0.36;
pub const GLOW_RADIUS: f32 = 1.25;

/// How much of the LED's own colour shows at a distance. The rim is `softness` wide.
pub fn disc(distance: f32, softness: f32) -> f32 {
    ((DISC_RADIUS - distance) / softness + 0.5).clamp(0.0, 1.0)
}

/// How much of its colour is added to the surroundings at a distance.
pub fn glow(distance: f32) -> f32 {
    0.5 * (1.0 - distance / GLOW_RADIUS).max(0.0).powi(2)
}

/// An LED's own colour, lifted where it is so dark that the disc would vanish.
pub fn disc_color(color: Rgb888) -> [u8; 3] {
    let floor = UNLIT.saturating_sub(color.r().max(color.g()).max(color.b()));
    channels(color).map(|channel| channel + floor)
}

pub fn channels(color: Rgb888) -> [u8; 3] {
    [color.r(), color.g(), color.b()]
}

/// The colour of a cell: black where there is no LED.
fn color_at(raster: &Raster, col: u32, row: u32) -> Rgb888 {
    raster.get(Point::new(col as i32, row as i32)).unwrap_or(Rgb888::BLACK)
}

/// One pixel for each cell.
pub fn flat(raster: &Raster) -> RgbImage {
    RgbImage::from_fn(raster.size().width, raster.size().height, |col, row| {
        Rgb(channels(color_at(raster, col, row)))
    })
}

/// A glowing disc for each cell, `led_size` pixels apart.
pub fn glowing(raster: &Raster, led_size: u32) -> RgbImage {
    let size = raster.size() * led_size;
    RgbImage::from_fn(size.width, size.height, |x, y| {
        let cell = Point::new((x / led_size) as i32, (y / led_size) as i32);
        let [dx, dy] = [x, y].map(|at| ((at % led_size) as f32 + 0.5) / led_size as f32 - 0.5);
        let mut light = BACKGROUND.map(f32::from);
        for step in (0..9).map(|at| Point::new(at % 3 - 1, at / 3 - 1)) {
            let share = glow((dx - step.x as f32).hypot(dy - step.y as f32));
            let color = channels(raster.get(cell + step).unwrap_or(Rgb888::BLACK));
            light =
                std::array::from_fn(|channel| light[channel] + share * f32::from(color[channel]));
        }
        let Some(own) = raster.get(cell).map(disc_color) else {
            return Rgb(light.map(|light| light as u8));
        };
        let cover = disc(dx.hypot(dy), 1.0 / led_size as f32);
        Rgb(std::array::from_fn(|channel| {
            (light[channel].min(255.0) * (1.0 - cover) + f32::from(own[channel]) * cover) as u8
        }))
    })
}
