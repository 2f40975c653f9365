//! Shapes too large to walk, drawn by testing each cell. `f64` holds any `i32` coordinate exactly.

use core::ops::Range;

use embedded_graphics::prelude::{Point, Size};

use super::shape::{Ink, Shape};
use super::wedge::true_middle;
use crate::color::Rgb888;
use crate::raster::Raster;

type Vector = (f64, f64);

pub(super) fn draw(
    shape: Shape,
    raster: &mut Raster,
    (cols, rows): (Range<u32>, Range<u32>),
    ink: Ink,
    color: Rgb888,
) {
    for y in rows.map(|row| row as i32) {
        for x in cols.clone().map(|col| col as i32) {
            if covers(shape, ink, (x.into(), y.into())) {
                raster.paint(Point::new(x, y), color, raster.blend);
            }
        }
    }
}

fn covers(shape: Shape, ink: Ink, cell: Vector) -> bool {
    let stroke = ink.stroke_width();
    let near = |start, end| is_near_line(start, end, cell, f64::from(stroke) / 2.0);
    // As in embedded-graphics, the odd cell of an outline's width lies inside the shape.
    let in_band = |contains_when_grown: &dyn Fn(f64) -> bool| match ink {
        Ink::Fill => contains_when_grown(0.0),
        Ink::Stroke(width) => {
            contains_when_grown((width / 2).into())
                && !contains_when_grown(-f64::from(width.div_ceil(2)))
        }
    };
    let from_middle = |centre: Point, size: Size| {
        (cell.0 - true_middle(centre.x, size.width), cell.1 - true_middle(centre.y, size.height))
    };
    match shape {
        Shape::Line([start, end]) => near(start, end),
        Shape::Polyline(points) => points.array_windows().any(|&[start, end]| near(start, end)),
        Shape::Triangle([a, b, c]) => {
            let sides = [(a, b), (b, c), (c, a)];
            let turns = sides.map(|(start, end)| cross(between(start, end), offset(start, cell)));
            let inside = turns.iter().all(|&t| t > 0.0) || turns.iter().all(|&t| t < 0.0);
            let half_width = f64::from(stroke.max(1)) / 2.0;
            (inside && stroke == 0)
                || sides.iter().any(|&(start, end)| is_near_line(start, end, cell, half_width))
        }
        Shape::Rect { corner, size, radius } => {
            let (half, (x, y)) = (half_of(size), offset(corner, cell));
            let away = ((x + 0.5 - half.0).abs(), (y + 0.5 - half.1).abs());
            in_band(&|grow| in_rounded_box(away, half, radius.into(), grow))
        }
        Shape::Ellipse { centre, size } => {
            in_band(&|grow| in_ellipse(from_middle(centre, size), half_of(size), grow))
        }
        Shape::Arc { centre, diameter, wedge } => {
            let size = Size::new_equal(diameter);
            let (dx, dy) = from_middle(centre, size);
            wedge.contains(dx as f32, dy as f32)
                && covers(Shape::Ellipse { centre, size }, ink, cell)
        }
    }
}

fn in_ellipse((x, y): Vector, half: Vector, grow: f64) -> bool {
    let (a, b) = (half.0 + grow, half.1 + grow);
    a > 0.0 && b > 0.0 && square(x * b) + square(y * a) < square(a * b)
}

fn in_rounded_box((x, y): Vector, half: Vector, radius: f64, grow: f64) -> bool {
    let radius = if radius > 0.0 { (radius.min(half.0).min(half.1) + grow).max(0.0) } else { 0.0 };
    let (beyond_x, beyond_y) = (x - half.0 - grow, y - half.1 - grow);
    let into_corner = square((beyond_x + radius).max(0.0)) + square((beyond_y + radius).max(0.0));
    beyond_x < 0.0 && beyond_y < 0.0 && into_corner <= square(radius)
}

fn is_near_line(start: Point, end: Point, cell: Vector, distance: f64) -> bool {
    let (line, to_cell) = (between(start, end), offset(start, cell));
    let length_squared = square(line.0) + square(line.1);
    if length_squared == 0.0 {
        return square(to_cell.0) + square(to_cell.1) <= square(distance);
    }
    let along = line.0 * to_cell.0 + line.1 * to_cell.1;
    (0.0..=length_squared).contains(&along)
        && square(cross(line, to_cell)) <= square(distance) * length_squared
}

fn half_of(size: Size) -> Vector {
    (f64::from(size.width) / 2.0, f64::from(size.height) / 2.0)
}

fn offset(from: Point, to: Vector) -> Vector {
    (to.0 - f64::from(from.x), to.1 - f64::from(from.y))
}

fn between(from: Point, to: Point) -> Vector {
    offset(from, (to.x.into(), to.y.into()))
}

fn cross(a: Vector, b: Vector) -> f64 {
    a.0 * b.1 - a.1 * b.0
}

fn square(x: f64) -> f64 {
    x * x
}
