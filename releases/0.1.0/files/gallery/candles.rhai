//! A row of candles, each flickering in its own draught.
import "lib/space" as space;
import "lib/light" as light;

fn init() {
    slider("spacing", 6.0, 30.0, 12.0);
    slider("draught", 0.0, 1.0, 0.6);
}

fn pixel(x, y, t) {
    let count = max(round(space::length() / this.spacing), 1.0);
    let place = space::along(x, y) * count;
    let candle = floor(place) * 7.3;
    let flicker = (noise(candle, t * 4) - 0.5) * this.draught;
    let lean = (noise(candle + 50, t * 1.5) - 0.5) * this.draught;
    let side = fract(place) - 0.5;
    // A flame that dims also reddens. kelvin runs once a column here, not once a pixel.
    let warm = kelvin(1500 + flicker * 700);
    if space::is_strip() || width() < height() {
        return scale(warm, (0.12 + light::glow(side - lean * 0.3, 0.8)) * (0.9 + flicker));
    }
    let up = 0.55 - y;
    if y > 0.68 && abs(side) < 0.2 { return scale(0xFFB070, (1.2 - y) * (1.3 + flicker)); }
    let tall = max(up / (0.9 + flicker), -up * 2.5);
    let far = hypot((side - lean * up * 1.5) * (1.6 + up * 2), tall);
    blend_add(scale(warm, light::glow(far, 1.1)), scale(0xFFD890, light::glow(far, 0.4)))
}
