//! Latin-1 text in embedded-graphics' fonts.

use embedded_graphics::mono_font::{MonoFont, MonoTextStyle, iso_8859_1 as latin1};
use embedded_graphics::prelude::Point;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::TextRenderer;

use super::cells::Raster;
use crate::color::Rgb888;

pub(crate) type Font = &'static MonoFont<'static>;

/// The tallest font that fits the common 8-row matrix.
pub(crate) const DEFAULT_FONT: Font = &latin1::FONT_5X8;

pub(crate) const FONTS: &[(&str, Font)] = &[
    ("4x6", &latin1::FONT_4X6),
    ("5x7", &latin1::FONT_5X7),
    ("5x8", &latin1::FONT_5X8),
    ("6x9", &latin1::FONT_6X9),
    ("6x10", &latin1::FONT_6X10),
    ("6x12", &latin1::FONT_6X12),
    ("6x13", &latin1::FONT_6X13),
    ("7x13", &latin1::FONT_7X13),
    ("7x14", &latin1::FONT_7X14),
    ("8x13", &latin1::FONT_8X13),
    ("9x15", &latin1::FONT_9X15),
    ("9x18", &latin1::FONT_9X18),
    ("10x20", &latin1::FONT_10X20),
];

/// The width of the longest line, in cells.
pub(crate) fn width(text: &str, font: Font) -> i32 {
    let longest = text.lines().map(|line| line.chars().count()).max().unwrap_or(0);
    i32::try_from(longest as u64 * u64::from(font.character_size.width)).unwrap_or(i32::MAX)
}

/// Draws text with its top left corner at `corner`. Characters off the raster are skipped.
pub(crate) fn draw(raster: &mut Raster, text: &str, corner: Point, font: Font, color: Rgb888) {
    let (style, glyph) = (MonoTextStyle::new(font, color), font.character_size);
    let tops = (i64::from(corner.y)..).step_by(glyph.height as usize);
    for (top, line) in tops.zip(text.lines()) {
        let lefts = (i64::from(corner.x)..raster.size().width.into()).step_by(glyph.width as usize);
        for (left, character) in lefts.zip(line.chars()) {
            let (cols, rows) = raster.clip([left, top], [glyph.width.into(), glyph.height.into()]);
            if !cols.is_empty() && !rows.is_empty() {
                let (at, buffer) = (Point::new(left as i32, top as i32), &mut [0; 4]);
                let Ok(_) =
                    style.draw_string(character.encode_utf8(buffer), at, Baseline::Top, raster);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use embedded_graphics::prelude::{Drawable, RgbColor, Size};
    use embedded_graphics::text::Text;

    use super::*;

    #[test]
    fn clipped_text_is_what_embedded_graphics_draws() {
        for &(name, font) in FONTS {
            let (text, corner) = ("Grüße, señor!\n25°C", Point::new(-7, -2));
            let mut ours = Raster::new(Size::new(40, 24));
            let mut theirs = ours.clone();
            draw(&mut ours, text, corner, font, Rgb888::WHITE);
            let style = MonoTextStyle::new(font, Rgb888::WHITE);
            let Ok(_) = Text::with_baseline(text, corner, style, Baseline::Top).draw(&mut theirs);
            assert!(ours.cells().contains(&Rgb888::WHITE));
            assert_eq!(ours, theirs, "{name}");
        }
    }

    #[test]
    fn width_counts_the_characters_of_the_longest_line() {
        assert_eq!([width("", DEFAULT_FONT), width("é\nüüü", DEFAULT_FONT)], [0, 15]);
    }
}
