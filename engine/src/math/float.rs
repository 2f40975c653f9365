//! Rounding, limiting and interpolating.

/// From 2²³ up every `f32` is whole, so adding this pushes a smaller number's fraction out.
const WHOLE: f32 = 8_388_608.0;

/// The nearest whole number, ties to even, as a float and as an int. Right for |x| < 2²².
#[inline(always)]
pub(crate) fn round_small(x: f32) -> (f32, i32) {
    const SHIFT: f32 = 1.5 * WHOLE;
    let shifted = x + SHIFT;
    let int = shifted.to_bits().wrapping_sub(SHIFT.to_bits());
    (shifted - SHIFT, int as i32)
}

/// The largest whole number that is not above `x`.
#[inline(always)]
pub fn floor(x: f32) -> f32 {
    let nearest = ((x.abs() + WHOLE) - WHOLE).copysign(x);
    let below = if nearest > x { nearest - 1.0 } else { nearest };
    if x.abs() < WHOLE { below } else { x }
}

/// The smallest whole number that is not below `x`.
#[inline(always)]
pub fn ceil(x: f32) -> f32 {
    -floor(-x)
}

/// The nearest whole number; halves go away from zero.
#[inline(always)]
pub fn round(x: f32) -> f32 {
    let below = floor(x.abs());
    let step = if x.abs() - below >= 0.5 { 1.0 } else { 0.0 };
    (below + step).copysign(x)
}

/// How far `x` is above the whole number below it. Always under 1, and 0 for NaN and infinity.
#[inline(always)]
pub fn fract(x: f32) -> f32 {
    // A tiny negative x gives 1 - |x|, which rounds to 1.
    let above = x - floor(x);
    if above < 1.0 { above } else { 0.0 }
}

/// The smaller of the two, or `b` if either is NaN.
#[inline(always)]
pub fn min(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

/// The larger of the two, or `b` if either is NaN.
#[inline(always)]
pub fn max(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

/// `x`, held between `low` and `high`. NaN becomes `low`.
#[inline(always)]
pub fn clamp(x: f32, low: f32, high: f32) -> f32 {
    min(max(x, low), high)
}

/// `x`, held between 0 and 1. NaN becomes 0.
#[inline(always)]
pub fn saturate(x: f32) -> f32 {
    clamp(x, 0.0, 1.0)
}

/// `a` where `k` is 0, `b` where it is 1, and on the same straight line elsewhere.
#[inline(always)]
pub fn mix(a: f32, b: f32, k: f32) -> f32 {
    a + (b - a) * k
}

/// Rises smoothly from 0 to 1 as `x` goes from `from` to `to`, which may be the lower one.
#[inline(always)]
pub fn smoothstep(from: f32, to: f32, x: f32) -> f32 {
    let k = saturate((x - from) / (to - from));
    k * k * (3.0 - 2.0 * k)
}

/// The square root. IEEE 754 defines it exactly, so each machine may use its own instruction.
#[inline(always)]
pub fn sqrt(x: f32) -> f32 {
    cfg_select! {
        not(target_os = "none") => {{
            extern crate std;
            x.sqrt()
        }}
        all(target_arch = "arm", target_abi = "eabihf") => {{
            let mut bits = x.to_bits();
            // SAFETY: a hard-float target has this instruction, and only the named registers change.
            #[expect(unsafe_code)]
            unsafe {
                core::arch::asm!(
                    "vmov s0, {bits}",
                    "vsqrt.f32 s0, s0",
                    "vmov {bits}, s0",
                    bits = inout(reg) bits,
                    out("s0") _,
                    options(pure, nomem, nostack),
                );
            }
            f32::from_bits(bits)
        }}
        _ => { libm::sqrtf(x) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_agrees_with_libm_across_all_exponents() {
        let edges = [0.5, -0.5, 1.5, 2.5, 0.499_999_97, WHOLE - 0.5, -WHOLE, f32::INFINITY];
        let spread = (0..=u32::MAX).step_by(9_973).map(f32::from_bits);
        for x in spread.chain(edges).filter(|x| !x.is_nan()) {
            assert_eq!(floor(x), libm::floorf(x), "floor({x})");
            assert_eq!(ceil(x), libm::ceilf(x), "ceil({x})");
            assert_eq!(round(x), libm::roundf(x), "round({x})");
        }
    }

    #[test]
    fn fract_stays_under_one() {
        assert_eq!(fract(2.25), 0.25);
        assert_eq!(fract(-0.25), 0.75);
        for x in [-1e-20, f32::NAN, f32::INFINITY, 1e30] {
            assert_eq!(fract(x), 0.0, "fract({x})");
        }
    }

    #[test]
    fn smoothstep_runs_either_way() {
        assert_eq!(smoothstep(2.0, 4.0, 3.0), 0.5);
        assert_eq!(smoothstep(2.0, 4.0, 9.0), 1.0);
        assert_eq!(smoothstep(4.0, 2.0, 9.0), 0.0);
        assert_eq!(smoothstep(2.0, 2.0, 2.0), 0.0);
    }
}
