//! Calls each built-in that draws: one group in each frame.
fn init() {
    this.frame = 0;
    this.picture = image("sprites.png");
}

fn draw(t) {
    let k = this.frame / 12;
    let c = hsv(t * 3, 0.8, 1);
    stroke_width(1 + k);
    blend_mode(["normal", "add", "multiply", "screen", "lighten", "hsv"][this.frame % 6], 0.9);
    switch this.frame % 12 {
        0 => { clear(0x203040); dot(3.3, 4.6, c); line(1, 20, 28, 3, c); set_pixel(9, 9, get_pixel(3, 5)); }
        1 => { polyline([[1, 1], [9, 20], [30, 7]], c); polyline([2, 22, 16, 2, 29, 21], 0xFFFFFF); }
        2 => { rect(2, 2, 12, 9, c); fill_rect(17, 11, 20, 6, c); }
        3 => { round_rect(1, 3, 20, 14, 4, c); fill_round_rect(12, 8, 15, 12, 5, c); }
        4 => { circle(10, 10, 15, c); fill_circle(22.5, 12, 12, c); }
        5 => { ellipse(12, 12, 20, 9, c); fill_ellipse(20, 8, 7, 14, c); }
        6 => { clear(); triangle(1, 1, 25, 4, 9, 20, c); fill_triangle(30, 2, 14, 14, 28, 22, c); }
        7 => { arc(10, 10, 16, 0.3, 4, c); sector(22, 12, 15, 2, 2, c); fill_sector(14, 16, 13, -1, 2.5, c); }
        8 => { font(["4x6", "5x8", "10x20"][k % 3]); text(30 - text_width("Añ 7"), 22 - text_height(), "Añ 7", c); text(0, 0, 2.5, c); }
        9 => { draw_image(this.picture, 2, 1); draw_image(see_through(sub_image(this.picture, 1, 1, 6, 5), 0), width(this.picture) % 9, height(this.picture)); }
        10 => { blur(0.6); scroll(3, -2); }
        _ => { fade(0.3); scroll(-5, 4, true); }
    }
    this.frame += 1;
}
