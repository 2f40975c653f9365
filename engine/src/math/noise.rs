//! Gradient noise: smooth, random-looking values from 0 to 1, with features about 1 unit wide.

use super::float::ROUNDING_SHIFT;
use super::real::Real;

/// The largest part of a gradient.
const GRADIENT_REACH: f32 = (1_u32 << 31) as f32;

/// One axis of a sample: the lattice planes on either side, and the place between them.
///
/// As much of the work as possible is done for each axis alone, because one axis often changes only
/// by row, column or frame, and the compiler can then hoist it.
#[derive(Clone, Copy)]
struct Axis<R: Real> {
    /// For each of the two planes: an odd number, which is a factor of the hash of each corner on
    /// it, and the sample's signed distance from it.
    sides: [(R::Int, R); 2],
    weight: R,
}

impl<R: Real> Axis<R> {
    /// `shift` is not whole, because gradient noise is 0.5 on every lattice point and people do
    /// sample it at whole numbers.
    #[inline(always)]
    fn new(coordinate: R, shift: f32, stride: u32) -> Self {
        let shifted = coordinate + shift;
        let plane = shifted + ROUNDING_SHIFT;
        let along = shifted - (plane - ROUNDING_SHIFT) + 0.5;
        let (stride, one) = (along.int_constant(stride), along.int_constant(1));
        let near = plane.bits() * stride;
        let far = near + stride;
        Self {
            sides: [((near ^ (near >> 15)) | one, along), ((far ^ (far >> 15)) | one, along - 1.0)],
            weight: along * along * (along * -2.0 + 3.0),
        }
    }

    #[inline(always)]
    fn x(x: R) -> Self {
        Self::new(x, 0.13, 0x8DA6_B343)
    }

    #[inline(always)]
    fn y(y: R) -> Self {
        Self::new(y, -0.21, 0xD816_3841)
    }

    #[inline(always)]
    fn z(z: R) -> Self {
        Self::new(z, 0.07, 0xCB1A_B31F)
    }
}

/// Interpolates between `$value` on the two sides of an axis. A macro, so that all eight corners
/// of a cube are sure to be straight-line code.
macro_rules! across {
    ($axis:ident, |$hash:ident, $distance:ident| $value:expr) => {{
        let ($hash, $distance) = $axis.sides[0];
        let near = $value;
        let ($hash, $distance) = $axis.sides[1];
        near.mixed($value, $axis.weight)
    }};
}

/// Spreads a sum of gradients over 0..1. The rare peaks beyond are cut off.
#[inline(always)]
fn spread<R: Real>(sum: R, gain: f32) -> R {
    (sum * (gain / GRADIENT_REACH) + 0.5).held(0.0, 1.0)
}

#[inline(always)]
pub(crate) fn line_noise<R: Real>(x: R) -> R {
    let (factor, x) = (x.int_constant(0x2C1B_3C6D), Axis::x(x));
    spread(across!(x, |i, dx| R::nearest_to(i * factor) * dx), 1.15)
}

/// A corner's gradient comes from its hash: each axis takes the hash shifted by one more byte.
#[inline(always)]
pub(crate) fn plane_noise<R: Real>(x: R, y: R) -> R {
    let (x, y) = (Axis::x(x), Axis::y(y));
    let sum = across!(y, |j, dy| across!(x, |i, dx| {
        let hash = i * j;
        R::nearest_to(hash) * dx + R::nearest_to(hash << 8) * dy
    }));
    spread(sum, 0.95)
}

#[inline(always)]
pub(crate) fn space_noise<R: Real>(x: R, y: R, z: R) -> R {
    let (x, y, z) = (Axis::x(x), Axis::y(y), Axis::z(z));
    let sum = across!(z, |k, dz| across!(y, |j, dy| across!(x, |i, dx| {
        let hash = i * (j * k);
        R::nearest_to(hash) * dx + R::nearest_to(hash << 8) * dy + R::nearest_to(hash << 16) * dz
    })));
    spread(sum, 0.9)
}

/// Sums three layers of noise, each twice as fine and half as strong as the last.
#[inline(always)]
pub(crate) fn octaves<R: Real>(like: R, noise_at_scale: impl Fn(f32) -> R) -> R {
    let (mut sum, mut scale, mut strength) = (like.constant(0.5), 1.0, 0.85);
    for _ in 0..3 {
        sum = sum + (noise_at_scale(scale) - 0.5) * strength;
        (scale, strength) = (scale * 2.0, strength * 0.5);
    }
    sum.held(0.0, 1.0)
}

/// Noise along a line.
#[cfg_attr(not(target_os = "none"), inline(always))]
pub fn noise1(x: f32) -> f32 {
    line_noise(x)
}

/// Noise over a plane.
#[cfg_attr(not(target_os = "none"), inline(always))]
pub fn noise2(x: f32, y: f32) -> f32 {
    plane_noise(x, y)
}

/// Noise through space.
#[cfg_attr(not(target_os = "none"), inline(always))]
pub fn noise3(x: f32, y: f32, z: f32) -> f32 {
    space_noise(x, y, z)
}

/// Noise with fine detail, along a line.
pub fn fbm1(x: f32) -> f32 {
    octaves(x, |scale| noise1(x * scale))
}

/// Noise with fine detail, over a plane.
pub fn fbm2(x: f32, y: f32) -> f32 {
    octaves(x, |scale| noise2(x * scale, y * scale))
}

/// Noise with fine detail, through space.
pub fn fbm3(x: f32, y: f32, z: f32) -> f32 {
    octaves(x, |scale| noise3(x * scale, y * scale, z * scale))
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::math::sweep;

    const PATHS: [fn(f32) -> f32; 6] = [
        noise1,
        |s| noise2(s, s * 0.71),
        |s| noise3(s, s * 0.71, s * -0.37),
        fbm1,
        |s| fbm2(s, s * 0.71),
        |s| fbm3(s, s * 0.71, s * -0.37),
    ];

    #[test]
    fn is_smooth_centred_and_uses_its_range() {
        for path in PATHS {
            let values: Vec<f32> = sweep(-500.0, 500.0, 200_000).map(path).collect();
            let mean = values.iter().sum::<f32>() / values.len() as f32;
            let clipped = values.iter().filter(|&&v| v == 0.0 || v == 1.0).count();
            assert!((mean - 0.5).abs() < 0.02, "mean {mean}");
            assert!(values.iter().any(|&v| v < 0.08) && values.iter().any(|&v| v > 0.92));
            assert!(clipped < values.len() / 50, "{clipped} clipped");
            assert!(values.windows(2).all(|pair| (pair[0] - pair[1]).abs() < 0.03));
        }
    }

    #[test]
    fn varies_at_whole_numbers() {
        let far_from_the_middle = |i: &i32| (noise2(*i as f32, 3.0) - 0.5).abs() > 0.1;
        assert!((0..100).filter(far_from_the_middle).count() > 30);
    }

    #[test]
    fn any_input_gives_zero_to_one() {
        for path in PATHS {
            for s in [f32::NAN, f32::INFINITY, -1e30, 5e6] {
                assert!((0.0..=1.0).contains(&path(s)), "{s}");
            }
        }
    }
}
