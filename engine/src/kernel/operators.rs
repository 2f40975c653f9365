//! The corners of Rhai's operators, which compiled code has to match.

/// Rhai compares floats with a relative tolerance, so that `0.1 + 0.2 == 0.3`. This is the
/// difference that it weighs against `f32::EPSILON`.
#[inline(always)]
pub(super) fn relative_difference(a: f32, b: f32) -> f32 {
    let size = if a * b == 0.0 { 1.0 } else { a.abs().max(b.abs()) };
    // Only NaN against zero gets here, and Rhai calls those equal.
    if size == 0.0 { 0.0 } else { (a - b) / size }
}

/// A negative count shifts the other way, and a count past 31 shifts everything out.
#[inline(always)]
pub(super) fn shift_left(value: i32, count: i32) -> i32 {
    let places = count.unsigned_abs();
    if count < 0 { value >> places.min(31) } else { value.unbounded_shl(places) }
}

/// Squares are common, and a multiplication is a hundredth of the cost.
#[inline(always)]
pub(super) fn power(base: f32, exponent: f32) -> f32 {
    if exponent == 2.0 { base * base } else { libm::powf(base, exponent) }
}

/// `None` where Rhai reports an error: a negative exponent, or overflow.
pub(crate) fn int_power(base: i32, exponent: i32) -> Option<i32> {
    base.checked_pow(exponent.try_into().ok()?)
}
