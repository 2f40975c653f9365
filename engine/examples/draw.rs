//! Drawing on a raster from Rust, with no script and no heap.
//!
//! `cargo run -p rhainbow-engine --example draw` shows the result in the terminal.

use std::convert::Infallible;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_5X8};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;
use rhainbow_engine::color::{Rgb888, hsv};
use rhainbow_engine::raster::{BlendMode, Raster};

const WIDTH: usize = 40;
const HEIGHT: usize = 16;

fn main() -> Result<(), Infallible> {
    let size = Size::new(WIDTH as u32, HEIGHT as u32);
    let mut raster = Raster::with_cells(size, [Rgb888::BLACK; WIDTH * HEIGHT]);

    for col in 0..WIDTH {
        let stripe = Rectangle::new(Point::new(col as i32, 14), Size::new(1, 2));
        raster.fill_solid(&stripe, hsv(col as f32 / WIDTH as f32, 1.0, 1.0))?;
    }

    // Where the lights overlap they add up to white.
    raster.set_blend(BlendMode::Add, 1.0);
    for (x, y, color) in [(0, 0, Rgb888::RED), (4, 0, Rgb888::GREEN), (2, 4, Rgb888::BLUE)] {
        Circle::new(Point::new(x, y), 9)
            .into_styled(PrimitiveStyle::with_fill(color))
            .draw(&mut raster)?;
    }

    raster.set_blend(BlendMode::Normal, 1.0);
    Text::new("Hello", Point::new(15, 8), MonoTextStyle::new(&FONT_5X8, Rgb888::WHITE))
        .draw(&mut raster)?;

    for row in raster.cells().chunks(WIDTH) {
        for cell in row {
            print!("\x1b[48;2;{};{};{}m  ", cell.r(), cell.g(), cell.b());
        }
        println!("\x1b[0m");
    }
    Ok(())
}
