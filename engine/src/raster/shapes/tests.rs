use core::f32::consts::{FRAC_PI_2, PI};
use std::string::String;
use std::vec::Vec;

use super::*;
use crate::color::RgbColor;
use crate::raster::picture::show;

const BILLION: i32 = 1_000_000_000;

fn drawn(shape: Shape, ink: Ink) -> Vec<String> {
    let mut raster = Raster::new(Size::new(5, 5));
    shape.draw(&mut raster, ink, Rgb888::WHITE);
    show(&raster)
}

#[test]
fn arcs_run_clockwise_from_three_oclock() {
    let arc = |start, sweep| Shape::Arc {
        centre: Point::new(2, 2),
        diameter: 5,
        wedge: Wedge::new(start, sweep),
    };
    let quarter = [".....", ".....", "..###", "..###", "..##."];
    assert_eq!(drawn(arc(0.0, FRAC_PI_2), Ink::Fill), quarter);
    assert_eq!(drawn(arc(FRAC_PI_2, -FRAC_PI_2), Ink::Fill), quarter);
    assert_eq!(drawn(arc(PI, PI), Ink::Stroke(1)), [".###.", "##.##", "#...#", ".....", "....."]);
    assert_eq!(drawn(arc(1.0, 0.0), Ink::Fill), ["....."; 5]);
}

#[test]
fn shapes_a_billion_cells_wide_land_where_they_should() {
    let far = Point::new_equal(BILLION);
    let diagonal = Shape::Line([-far, far]);
    assert_eq!(drawn(diagonal, Ink::Stroke(1)), ["#....", ".#...", "..#..", "...#.", "....#"]);

    let size = Size::new_equal(2 * BILLION as u32 + 1);
    let planet = Shape::Ellipse { centre: Point::new(2, BILLION + 3), size };
    assert_eq!(drawn(planet, Ink::Fill), [".....", ".....", ".....", "#####", "#####"]);
    assert_eq!(drawn(planet, Ink::Stroke(1)), [".....", ".....", ".....", "#####", "....."]);

    let room = Shape::Rect { corner: Point::new(1, 2), size, radius: 0 };
    assert_eq!(drawn(room, Ink::Stroke(1)), [".....", ".....", ".####", ".#...", ".#..."]);

    let slope = Shape::Triangle([-far, far, Point::new(-BILLION, BILLION)]);
    assert_eq!(drawn(slope, Ink::Fill), ["#....", "##...", "###..", "####.", "#####"]);
}

/// One shape of each kind, with numbers from `number`.
fn each_kind(mut number: impl FnMut() -> i32, mut visit: impl FnMut(Shape)) {
    let points: [Point; 4] = core::array::from_fn(|_| Point::new(number(), number()));
    let size = Size::new(number().unsigned_abs(), number().unsigned_abs());
    let ([a, b, c, _], radius) = (points, number().unsigned_abs());
    let wedge = Wedge::new(number() as f32, number() as f32 / 4.0);
    visit(Shape::Line([a, b]));
    visit(Shape::Polyline(&points));
    visit(Shape::Triangle([a, b, c]));
    visit(Shape::Rect { corner: a, size, radius: 0 });
    visit(Shape::Rect { corner: a, size, radius });
    visit(Shape::Ellipse { centre: a, size });
    visit(Shape::Arc { centre: a, diameter: size.width, wedge });
}

#[test]
fn both_ways_of_drawing_agree_but_for_the_edges() {
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..200 {
        let ink = if round % 2 == 0 { Ink::Fill } else { Ink::Stroke(1) };
        each_kind(
            || rng.i32(4..40),
            |shape| {
                let [mut small, mut large] = [(); 2].map(|()| Raster::new(Size::new(64, 64)));
                let ink = if let Shape::Line(_) | Shape::Polyline(_) = shape {
                    Ink::Stroke(1)
                } else {
                    ink
                };
                shape.draw(&mut small, ink, Rgb888::WHITE);
                giant::draw(shape, &mut large, (0..64, 0..64), ink, Rgb888::WHITE);
                let around = |at: Point| (0..9).map(move |i| at + Point::new(i % 3 - 1, i / 3 - 1));
                for at in (0..63 * 63).map(|i| Point::new(i % 63, i / 63)) {
                    for (one, other) in [(&small, &large), (&large, &small)] {
                        let lit = |raster: &Raster, at| raster.get(at) == Some(Rgb888::WHITE);
                        assert!(
                            !lit(one, at) || around(at).any(|near| lit(other, near)),
                            "{shape:?} {at}"
                        );
                    }
                }
            },
        );
    }
}

#[test]
fn no_size_overflows_and_each_leaves_only_its_colour() {
    let mut rng = fastrand::Rng::with_seed(2);
    let mut raster = Raster::new(Size::new(8, 8));
    for _ in 0..6_000 {
        let most_bits = [6, 8, 9, 10, 13, 16, 32][rng.usize(..7)];
        let ink = if rng.bool() {
            Ink::Fill
        } else {
            Ink::Stroke(rng.u32(..) >> rng.u32(..32).max(rng.u32(..32)))
        };
        let number = || rng.i32(..) >> (32 - rng.u32(1..=most_bits).max(rng.u32(1..=most_bits)));
        each_kind(number, |shape| shape.draw(&mut raster, ink, Rgb888::WHITE));
    }
    assert_eq!(raster.cells(), [Rgb888::WHITE; 64]);
}
