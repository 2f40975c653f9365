//! The raster, shapes and text.

use embedded_graphics::prelude::{DrawTarget, Pixel};
use rhai::Dynamic;

use super::arguments::Arguments;
use super::native::Availability::{Drawing, Looking, Measuring};
use super::native::{Native, native};
use super::prices::Price;
use crate::color::{Rgb888, RgbColor, to_int};
use crate::kernel::builtin::Builtin;
use crate::math;
use crate::raster::shapes::{Ink, Shape, Wedge};
use crate::raster::{BlendMode, Point, Size, text};
use crate::script::context::Context;
use crate::script::error::Problem;

type Drawn = Result<Dynamic, Problem>;

const DRAWN: Drawn = Ok(Dynamic::UNIT);

const CIRCLE: &str = "cx, cy, diameter, color";
const ELLIPSE: &str = "cx, cy, width, height, color";
const RECT: &str = "x, y, width, height, color";
const ROUND_RECT: &str = "x, y, width, height, radius, color";
const TRIANGLE: &str = "x0, y0, x1, y1, x2, y2, color";
const WEDGE: &str = "cx, cy, diameter, start, sweep, color";

#[rustfmt::skip]
pub(super) const BUILTINS: &[Builtin<Native>] = &[
    native(Drawing, "clear", "", "Makes the raster black.", Price::Clear, |c, _| clear(c, Rgb888::BLACK)),
    native(Drawing, "clear", "color", "Fills the raster with a colour.", Price::Clear, |c, a| clear(c, a.color(0)?)),
    native(Drawing, "fade", "amount", "Takes away this share of the light, from 0 to 1.", Price::Fade,
        |c, a| { c.raster.fade(a.float(0)?); DRAWN }),
    native(Drawing, "blur", "amount", "Mixes each cell with its neighbours, from 0 to 1.", Price::Blur,
        |c, a| { c.raster.blur(a.float(0)?); DRAWN }),
    native(Drawing, "scroll", "dx, dy", "Moves the picture right and down; black comes in.", Price::Scroll,
        |c, a| { c.raster.scroll(a.point(0)?, false); DRAWN }),
    native(Drawing, "scroll", "dx, dy, wrap", "Moves the picture; if wrap is true, what leaves comes back.",
        Price::Scroll, |c, a| { c.raster.scroll(a.point(0)?, a.bool(2)?); DRAWN }),
    native(Drawing, "set_pixel", "x, y, color", "Draws one cell.", Price::SetPixel, set_pixel),
    native(Looking, "get_pixel", "x, y", "The colour of a cell now; black outside the raster.", Price::CallOnly,
        |c, a| Ok(Dynamic::from_int(c.raster.get(a.point(0)?).map_or(0, to_int) as i32))),
    native(Drawing, "blend_mode", "mode", "How drawing mixes: normal, add, multiply, screen, lighten or hsv.",
        Price::CallOnly, |c, a| blend_mode(c, a, 1.0)),
    native(Drawing, "blend_mode", "mode, opacity", "The blend mode, with an opacity from 0 to 1.", Price::CallOnly,
        |c, a| blend_mode(c, a, a.float(1)?)),

    native(Drawing, "stroke_width", "cells", "The width of lines and outlines; 1 at first.", Price::CallOnly,
        |c, a| { c.stroke_width = a.length(0)?; DRAWN }),
    native(Drawing, "dot", "x, y, color", "An anti-aliased point, which can move by fractions of a cell.", Price::Dot,
        |c, a| { c.raster.dot(a.float(0)?, a.float(1)?, a.color(2)?); DRAWN }),
    native(Drawing, "line", "x0, y0, x1, y1, color", "A line, with both ends included.", Price::Line,
        |c, a| stroke(c, a, Shape::Line([a.point(0)?, a.point(2)?]))),
    native(Drawing, "polyline", "points, color", "Lines through [[x, y], ...] or [x, y, x, y, ...].", Price::Polyline,
        |c, a| stroke(c, a, Shape::Polyline(&a.points()?))),
    native(Drawing, "rect", RECT, "A rectangle's outline, from its top left corner.", Price::Rect,
        |c, a| stroke(c, a, rect(a, 0)?)),
    native(Drawing, "fill_rect", RECT, "A filled rectangle.", Price::FillRect, |c, a| fill(c, a, rect(a, 0)?)),
    native(Drawing, "round_rect", ROUND_RECT, "A rectangle's outline with round corners.", Price::RoundRect,
        |c, a| stroke(c, a, rect(a, a.length(4)?)?)),
    native(Drawing, "fill_round_rect", ROUND_RECT, "A filled rectangle with round corners.", Price::FillRoundRect,
        |c, a| fill(c, a, rect(a, a.length(4)?)?)),
    native(Drawing, "circle", CIRCLE, "A circle's outline.", Price::Circle, |c, a| stroke(c, a, circle(a)?)),
    native(Drawing, "fill_circle", CIRCLE, "A filled circle.", Price::FillCircle, |c, a| fill(c, a, circle(a)?)),
    native(Drawing, "ellipse", ELLIPSE, "An ellipse's outline.", Price::Ellipse, |c, a| stroke(c, a, ellipse(a)?)),
    native(Drawing, "fill_ellipse", ELLIPSE, "A filled ellipse.", Price::FillEllipse, |c, a| fill(c, a, ellipse(a)?)),
    native(Drawing, "triangle", TRIANGLE, "A triangle's outline.", Price::Triangle, |c, a| stroke(c, a, triangle(a)?)),
    native(Drawing, "fill_triangle", TRIANGLE, "A filled triangle.", Price::FillTriangle,
        |c, a| fill(c, a, triangle(a)?)),
    native(Drawing, "arc", WEDGE, "Part of a circle. Angles are radians, clockwise from three o'clock.", Price::Arc,
        |c, a| stroke(c, a, arc(a)?)),
    native(Drawing, "sector", WEDGE, "The outline of a slice of a circle.", Price::Sector, sector),
    native(Drawing, "fill_sector", WEDGE, "A filled slice of a circle.", Price::FillSector, |c, a| fill(c, a, arc(a)?)),

    native(Drawing, "font", "name", "The font for text, from \"4x6\" to \"10x20\"; \"5x8\" at first.", Price::CallOnly,
        |c, a| { c.font = a.named(0, "font", text::FONTS)?; DRAWN }),
    native(Drawing, "text", "x, y, string, color", "Latin-1 text or a number, from its top left corner.", Price::Text,
        |c, a| { text::draw(&mut c.raster, &a.text(2)?, a.point(0)?, c.font, a.color(3)?); DRAWN }),
    native(Measuring, "text_width", "string", "How many cells wide the text is in the current font.", Price::CallOnly,
        |c, a| Ok(Dynamic::from_int(text::width(&a.text(0)?, c.font)))),
    native(Measuring, "text_height", "", "How many cells high a line is in the current font.", Price::CallOnly,
        |c, _| Ok(Dynamic::from_int(c.font.character_size.height as i32))),
    native(Drawing, "draw_image", "image, x, y", "An image, from its top left corner.", Price::DrawImage,
        |c, a| { c.raster.draw_image(&a.image(0)?, a.point(1)?); DRAWN }),
];

fn clear(context: &mut Context, color: Rgb888) -> Drawn {
    let Ok(()) = context.raster.clear(color);
    DRAWN
}

fn set_pixel(context: &mut Context, arguments: &Arguments) -> Drawn {
    let Ok(()) = context.raster.draw_iter([Pixel(arguments.point(0)?, arguments.color(2)?)]);
    DRAWN
}

fn blend_mode(context: &mut Context, arguments: &Arguments, opacity: f32) -> Drawn {
    context.raster.set_blend(arguments.named(0, "blend mode", BlendMode::NAMED)?, opacity);
    DRAWN
}

fn stroke(context: &mut Context, arguments: &Arguments, shape: Shape) -> Drawn {
    paint(context, arguments, shape, Ink::Stroke(context.stroke_width))
}

fn fill(context: &mut Context, arguments: &Arguments, shape: Shape) -> Drawn {
    paint(context, arguments, shape, Ink::Fill)
}

/// The colour is always the last argument.
fn paint(context: &mut Context, arguments: &Arguments, shape: Shape, ink: Ink) -> Drawn {
    shape.draw(&mut context.raster, ink, arguments.color(arguments.values.len() - 1)?);
    DRAWN
}

fn rect(arguments: &Arguments, radius: u32) -> Result<Shape<'static>, Problem> {
    Ok(Shape::Rect { corner: arguments.point(0)?, size: arguments.size(2)?, radius })
}

/// The centre cell of a shape, from the first two arguments. The true middle of an even size is
/// half a cell past that, so there a float is rounded down: 3 and 3.5 mean the same.
fn centre(arguments: &Arguments, size: Size) -> Result<Point, Problem> {
    let axis = |at: usize, length: u32| match arguments.values[at].as_float() {
        Ok(middle) if length.is_multiple_of(2) => Ok(math::floor(middle) as i32),
        _ => arguments.int(at),
    };
    Ok(Point::new(axis(0, size.width)?, axis(1, size.height)?))
}

fn centre_and_diameter(arguments: &Arguments) -> Result<(Point, u32), Problem> {
    let diameter = arguments.length(2)?;
    Ok((centre(arguments, Size::new_equal(diameter))?, diameter))
}

fn circle(arguments: &Arguments) -> Result<Shape<'static>, Problem> {
    let (centre, diameter) = centre_and_diameter(arguments)?;
    Ok(Shape::Ellipse { centre, size: Size::new_equal(diameter) })
}

fn ellipse(arguments: &Arguments) -> Result<Shape<'static>, Problem> {
    let size = arguments.size(2)?;
    Ok(Shape::Ellipse { centre: centre(arguments, size)?, size })
}

fn triangle(arguments: &Arguments) -> Result<Shape<'static>, Problem> {
    Ok(Shape::Triangle([arguments.point(0)?, arguments.point(2)?, arguments.point(4)?]))
}

fn wedge(arguments: &Arguments) -> Result<Wedge, Problem> {
    Ok(Wedge::new(arguments.float(3)?, arguments.float(4)?))
}

fn arc(arguments: &Arguments) -> Result<Shape<'static>, Problem> {
    let (centre, diameter) = centre_and_diameter(arguments)?;
    Ok(Shape::Arc { centre, diameter, wedge: wedge(arguments)? })
}

fn sector(context: &mut Context, arguments: &Arguments) -> Drawn {
    let (centre, diameter) = centre_and_diameter(arguments)?;
    let reach = (diameter.saturating_sub(1) / 2) as f32;
    let along = |from: i32, share: f32| from.saturating_add(math::round(share * reach) as i32);
    let [first, last] =
        wedge(arguments)?.edges.map(|(x, y)| Point::new(along(centre.x, x), along(centre.y, y)));
    if diameter > 0 {
        let _unit = stroke(context, arguments, Shape::Polyline(&[first, centre, last]))?;
    }
    stroke(context, arguments, arc(arguments)?)
}
