//! Random numbers without state: each is a hash of a key and a count.
//!
//! Pixels can then be shaded in any order, on any core or board, and get the same numbers.

/// 2³² over the golden ratio. Its multiples spread evenly.
const GOLDEN: u32 = 0x9E37_79B9;

/// Makes every bit depend on every other. The multipliers are those of Chris Wellons' `lowbias32`.
#[inline(always)]
fn scramble(mut bits: u32) -> u32 {
    bits = (bits ^ (bits >> 16)).wrapping_mul(0x7FEB_352D);
    bits = (bits ^ (bits >> 15)).wrapping_mul(0x846C_A68B);
    bits ^ (bits >> 16)
}

/// A key for a separate run of numbers, such as those of one frame or one pixel.
#[inline(always)]
pub fn random_key(parent_key: u32, branch: u32) -> u32 {
    scramble(parent_key.wrapping_add(branch.wrapping_add(1).wrapping_mul(GOLDEN)))
}

/// The `count`th number of a key's run, from 0 to just under 1.
#[inline(always)]
pub fn random(key: u32, count: u32) -> f32 {
    const STEPS: f32 = (1 << 24) as f32;
    (random_key(key, count) >> 8) as i32 as f32 / STEPS
}

/// A number from 0 to just under 1 that depends on nothing but `x` and `y`.
#[inline(always)]
pub fn hash(x: f32, y: f32) -> f32 {
    // 0.0 and -0.0 must hash alike, and NaN's bits differ between machines, so all three count as
    // 0.
    let bits = |number: f32| if number.abs() > 0.0 { number.to_bits() } else { 0 };
    random(scramble(bits(x)), bits(y))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn neighbouring_pixels_are_even_and_independent() {
        let first_of = |pixel| random(random_key(7, pixel), 0);
        let mut pairs = [[0; 4]; 4];
        for pixel in 0..32_000 {
            pairs[(first_of(pixel) * 4.0) as usize][(first_of(pixel + 1) * 4.0) as usize] += 1;
        }
        assert!(pairs.as_flattened().iter().all(|n| (1_850..2_150).contains(n)), "{pairs:?}");
    }
}
