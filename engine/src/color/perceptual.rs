//! Colours by how they look, through the `palette` crate.

use embedded_graphics::pixelcolor::{Rgb888, RgbColor};
use palette::convert::FromColorUnclamped;
use palette::{LinSrgb, Mix, Oklab, Srgb, Xyz};

use crate::math::{clamp, max, saturate};

/// The colour `k` of the way from `a` to `b` in Oklab, where equal steps look equal.
pub fn blend_oklab(a: Rgb888, b: Rgb888, k: f32) -> Rgb888 {
    let oklab = |color: Rgb888| {
        Oklab::from_color_unclamped(Srgb::new(color.r(), color.g(), color.b()).into_linear::<f32>())
    };
    encode(LinSrgb::from_color_unclamped(oklab(a).mix(oklab(b), saturate(k))))
}

/// The colour of a body glowing at this temperature, from 1,000 to 15,000 K, at full brightness.
pub fn kelvin(degrees: f32) -> Rgb888 {
    // The Planckian locus in CIE 1960 (u, v), by Krystek's 1985 rational fit.
    let t = clamp(degrees, 1_000.0, 15_000.0);
    let quadratic = |c0: f32, c1: f32, c2: f32| c0 + t * (c1 + t * c2);
    let u = quadratic(0.860_117_8, 1.541_182_5e-4, 1.286_412e-7)
        / quadratic(1.0, 8.424_202e-4, 7.081_452e-7);
    let v = quadratic(0.317_398_73, 4.228_062_4e-5, 4.204_817e-8)
        / quadratic(1.0, -2.897_418_2e-5, 1.614_560_5e-7);
    let light = LinSrgb::from_color_unclamped(Xyz::new(1.5 * u, v, 2.0 - 0.5 * u - 5.0 * v));
    encode(light / max(light.red, max(light.green, light.blue)))
}

fn encode(light: LinSrgb) -> Rgb888 {
    let color = Srgb::<u8>::from_linear(light);
    Rgb888::new(color.red, color.green, color.blue)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::color::{samples, to_int};

    #[test]
    fn oklab_blends_keep_their_ends() {
        for color in samples() {
            assert_eq!(blend_oklab(color, Rgb888::CYAN, 0.0), color);
            assert_eq!(blend_oklab(Rgb888::CYAN, color, 1.0), color);
        }
    }

    #[test]
    fn oklab_middle_grey_is_an_eighth_of_the_light() {
        assert_eq!(to_int(blend_oklab(Rgb888::BLACK, Rgb888::WHITE, 0.5)), 0x63_6363);
    }

    #[test]
    fn kelvin_runs_from_ember_through_white_to_sky() {
        let [ember, bulb, daylight, sky] = [1_000.0, 2_700.0, 6_500.0, 15_000.0].map(kelvin);
        assert!(ember.r() == 255 && ember.g() < 70 && ember.b() == 0, "{ember:?}");
        assert!((165..180).contains(&bulb.g()) && (80..100).contains(&bulb.b()), "{bulb:?}");
        assert!(daylight.r().min(daylight.g()).min(daylight.b()) > 245, "{daylight:?}");
        assert!(sky.b() == 255 && sky.r() < 200, "{sky:?}");
    }
}
