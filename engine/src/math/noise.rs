//! Gradient noise: smooth, random-looking values from 0 to 1, with features about 1 unit wide.

use super::float::{mix, round_small, saturate};

/// One axis of a sample: the lattice planes on either side, and the place between them.
#[derive(Clone, Copy)]
struct Axis {
    /// Each plane's share of a corner's hash, and the signed distance from it.
    sides: [(u32, f32); 2],
    weight: f32,
}

impl Axis {
    /// `shift` is not whole, because gradient noise is 0.5 on every lattice point and people do
    /// sample it at whole numbers.
    #[inline(always)]
    fn new(coordinate: f32, shift: f32, stride: u32) -> Self {
        let shifted = coordinate + shift;
        let (plane, number) = round_small(shifted);
        let along = shifted - plane + 0.5;
        let hash = (number as u32).wrapping_mul(stride);
        Self {
            sides: [(hash, along), (hash.wrapping_add(stride), along - 1.0)],
            weight: along * along * (3.0 - 2.0 * along),
        }
    }

    #[inline(always)]
    fn x(x: f32) -> Self {
        Self::new(x, 0.13, 0x8DA6_B343)
    }

    #[inline(always)]
    fn y(y: f32) -> Self {
        Self::new(y, -0.21, 0xD816_3841)
    }

    #[inline(always)]
    fn z(z: f32) -> Self {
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
        mix(near, $value, $axis.weight)
    }};
}

/// A corner's gradient: three signed bytes of its hash.
#[inline(always)]
fn gradient(corner: u32) -> [f32; 3] {
    let hash = (corner ^ (corner >> 15) ^ 0x68E3_1DA4).wrapping_mul(0x2C1B_3C6D) as i32;
    [(hash >> 24) as f32, (hash << 8 >> 24) as f32, (hash << 16 >> 24) as f32]
}

/// Spreads a sum of gradients over 0..1. The rare peaks beyond are cut off.
#[inline(always)]
fn spread(sum: f32, gain: f32) -> f32 {
    saturate(0.5 + sum * (gain / 128.0))
}

/// Noise along a line.
#[inline(always)]
pub fn noise1(x: f32) -> f32 {
    let x = Axis::x(x);
    spread(across!(x, |i, dx| gradient(i)[0] * dx), 1.15)
}

/// Noise over a plane.
#[inline(always)]
pub fn noise2(x: f32, y: f32) -> f32 {
    let (x, y) = (Axis::x(x), Axis::y(y));
    let sum = across!(y, |j, dy| across!(x, |i, dx| {
        let [gx, gy, _] = gradient(i ^ j);
        gx * dx + gy * dy
    }));
    spread(sum, 0.95)
}

/// Noise through space.
#[inline(always)]
pub fn noise3(x: f32, y: f32, z: f32) -> f32 {
    let (x, y, z) = (Axis::x(x), Axis::y(y), Axis::z(z));
    let sum = across!(z, |k, dz| across!(y, |j, dy| across!(x, |i, dx| {
        let [gx, gy, gz] = gradient(i ^ j ^ k);
        gx * dx + gy * dy + gz * dz
    })));
    spread(sum, 0.9)
}

/// Sums three layers of noise, each twice as fine and half as strong as the last.
#[inline(always)]
fn octaves(noise_at_scale: impl Fn(f32) -> f32) -> f32 {
    let (mut sum, mut scale, mut strength) = (0.5, 1.0, 0.85);
    for _ in 0..3 {
        sum += (noise_at_scale(scale) - 0.5) * strength;
        (scale, strength) = (scale * 2.0, strength * 0.5);
    }
    saturate(sum)
}

/// Noise with fine detail, along a line.
pub fn fbm1(x: f32) -> f32 {
    octaves(|scale| noise1(x * scale))
}

/// Noise with fine detail, over a plane.
pub fn fbm2(x: f32, y: f32) -> f32 {
    octaves(|scale| noise2(x * scale, y * scale))
}

/// Noise with fine detail, through space.
pub fn fbm3(x: f32, y: f32, z: f32) -> f32 {
    octaves(|scale| noise3(x * scale, y * scale, z * scale))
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
