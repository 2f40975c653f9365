//! Formulas that are written once, for both Rust and the script compiler.
//!
//! A function that is generic over [`Real`] computes a number when it is given `f32`s. Given the
//! script compiler's values, it adds the same arithmetic to the graph instead, so the two cannot
//! differ.

use core::num::Wrapping;
use core::ops::{Add, BitOr, BitXor, Div, Mul, Shl, Shr, Sub};

use super::float::{floor, max, min};

pub(crate) trait Real:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<f32, Output = Self>
    + Sub<f32, Output = Self>
    + Mul<f32, Output = Self>
{
    /// The matching 32-bit int, whose arithmetic wraps.
    type Int: Copy
        + Add<Output = Self::Int>
        + Mul<Output = Self::Int>
        + BitOr<Output = Self::Int>
        + BitXor<Output = Self::Int>
        + Shl<usize, Output = Self::Int>
        + Shr<usize, Output = Self::Int>;

    /// A constant. `self` only says which graph it is for.
    fn constant(self, value: f32) -> Self;
    fn int_constant(self, bits: u32) -> Self::Int;
    fn bits(self) -> Self::Int;
    fn with_bits(bits: Self::Int) -> Self;
    fn nearest_to(int: Self::Int) -> Self;
    fn magnitude(self) -> Self;
    #[cfg(feature = "script")]
    fn root(self) -> Self;
    fn rounded_down(self) -> Self;
    /// As [`min`].
    fn or_less(self, other: Self) -> Self;
    /// As [`max`].
    fn or_more(self, other: Self) -> Self;
    /// `self` if it is less than `limit`, and otherwise `otherwise`.
    fn if_below(self, limit: Self, otherwise: Self) -> Self;

    /// Clamps to between 0 and 1. A zero may come out with either sign, so use it only on the way
    /// to a byte.
    #[inline(always)]
    fn unit(self) -> Self {
        self.held(0.0, 1.0)
    }

    /// Clamps to between `low` and `high`. NaN becomes `low`.
    #[inline(always)]
    fn held(self, low: f32, high: f32) -> Self {
        self.or_more(self.constant(low)).or_less(self.constant(high))
    }

    #[inline(always)]
    fn fraction(self) -> Self {
        // A tiny negative x gives 1 - |x|, which rounds to 1.
        (self - self.rounded_down()).if_below(self.constant(1.0), self.constant(0.0))
    }

    #[inline(always)]
    fn mixed(self, other: Self, k: Self) -> Self {
        self + (other - self) * k
    }

    #[inline(always)]
    fn smooth_step(self, from: Self, to: Self) -> Self {
        let k = ((self - from) / (to - from)).held(0.0, 1.0);
        k * k * (k * -2.0 + 3.0)
    }

    #[cfg(feature = "script")]
    #[inline(always)]
    fn hypotenuse(self, other: Self) -> Self {
        (self * self + other * other).root()
    }
}

impl Real for f32 {
    type Int = Wrapping<i32>;

    #[inline(always)]
    fn constant(self, value: f32) -> f32 {
        value
    }

    #[inline(always)]
    fn int_constant(self, bits: u32) -> Self::Int {
        Wrapping(bits as i32)
    }

    #[inline(always)]
    fn bits(self) -> Self::Int {
        Wrapping(self.to_bits() as i32)
    }

    #[inline(always)]
    fn with_bits(bits: Self::Int) -> f32 {
        f32::from_bits(bits.0 as u32)
    }

    #[inline(always)]
    fn nearest_to(int: Self::Int) -> f32 {
        int.0 as f32
    }

    #[inline(always)]
    fn magnitude(self) -> f32 {
        self.abs()
    }

    #[cfg(feature = "script")]
    #[inline(always)]
    fn root(self) -> f32 {
        super::float::sqrt(self)
    }

    #[inline(always)]
    fn rounded_down(self) -> f32 {
        floor(self)
    }

    #[inline(always)]
    fn or_less(self, other: f32) -> f32 {
        min(self, other)
    }

    #[inline(always)]
    fn or_more(self, other: f32) -> f32 {
        max(self, other)
    }

    #[inline(always)]
    fn if_below(self, limit: f32, otherwise: f32) -> f32 {
        if self < limit { self } else { otherwise }
    }

    /// This form takes two instructions on a Cortex-M33. A Cortex-M4 would make two calls, so it
    /// keeps the default.
    #[cfg(all(target_os = "none", not(feature = "cortex-m4")))]
    #[inline(always)]
    #[expect(clippy::manual_clamp, reason = "`clamp` keeps a NaN")]
    fn unit(self) -> f32 {
        self.max(0.0).min(1.0)
    }
}

/// How far `x` is above the whole number below it. Always under 1, and 0 for NaN and infinity.
#[inline(always)]
pub fn fract(x: f32) -> f32 {
    x.fraction()
}

/// `a` where `k` is 0, `b` where it is 1, and on the same straight line elsewhere.
#[inline(always)]
pub fn mix(a: f32, b: f32, k: f32) -> f32 {
    a.mixed(b, k)
}

/// Rises smoothly from 0 to 1 as `x` goes from `from` to `to`, which may be the lower one.
#[inline(always)]
pub fn smoothstep(from: f32, to: f32, x: f32) -> f32 {
    x.smooth_step(from, to)
}

#[cfg(test)]
mod tests {
    use super::*;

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
