//! Small tools for shaping light.

// A soft spot: 1 where the distance is 0, falling to 0 at the radius.
fn glow(distance, radius) {
    let k = max(1.0 - abs(distance) / radius, 0.0);
    k * k
}
