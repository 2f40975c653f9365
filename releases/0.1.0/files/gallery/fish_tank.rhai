//! Tropical fish cruise through sunlit water and swaying weed.
import "lib/space" as space;

fn init() {
    slider("fish", 1.0, 10.0, clamp(width() / 12, 2, 10));
    // The sheet has three kinds of fish, one to a row: two poses facing right, two facing left.
    let sheet = see_through(image("assets/sprites.png"), 0xFF00FF);
    this.poses = [];
    for n in 0..12 { this.poses.push(sub_image(sheet, n % 4 * 9, n / 4 * 6, 9, 6)); }
}

fn pixel(x, y, t) {
    let u = space::across(x);
    let beam = noise(u * 4 + y * 1.2, t * 0.4);
    let water = blend(0x000C38, 0x0878B0, (1 - y) * (0.25 + beam * 0.85));
    let stalk = u * 3.5 + sin(y * 9 + phase(4) * TAU) * 0.13;
    let top = 1.15 - 0.75 * noise(floor(stalk) * 3.7);
    let weed = smoothstep(0.22, 0.08, abs(fract(stalk) - 0.5)) * smoothstep(top, top + 0.1, y);
    blend(water, 0x08A048, weed * 0.85)
}

fn draw(t) {
    let count = to_int(this.fish);
    for i in 0..count {
        // Each fish turns round just out of sight.
        let lap = fract(phase((width() + 20) * (0.25 + i * 0.031)) + 0.2 + i * 0.43);
        let x = mix(-10, width() + 1, triangle_wave(lap));
        let y = (height() - 7) * (i + 0.2 + 0.6 * wave(phase(7) + i * 0.3)) / count;
        let facing = if lap < 0.5 { 0 } else { 2 };
        let flick = to_int(square_wave(phase(0.7) + i * 0.37));
        draw_image(this.poses[i % 3 * 4 + facing + flick], x, y);
    }
}
