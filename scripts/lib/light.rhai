//! Small tools for shaping light.

// A soft spot: 1 where the distance is 0, falling to 0 at the radius.
fn glow(distance, radius) {
    let k = max(1.0 - abs(distance) / radius, 0.0);
    k * k
}

// A number from 0 to 1 that looks random, but is always the same for the same n.
fn hash(n) {
    let k = fract(n * 0.618034 + 0.37);
    fract((k + 1.3) * (k + 2.7) * 1437.585)
}

// Two lights shining on the same place.
fn add(a, b) { rgb(red(a) + red(b), green(a) + green(b), blue(a) + blue(b)) }
