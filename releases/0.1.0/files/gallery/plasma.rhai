//! Liquid colour from three drifting waves.
fn pixel(x, y, t) {
    let ripple = hypot(x - 0.5, y - 0.5) * 9 - t * 1.5;
    let v = sin(x * 7 + t) + sin(y * 5 - t) + sin(ripple);
    hsv(v / 8 + phase(12), 1, 1)
}
