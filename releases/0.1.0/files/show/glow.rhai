//! Has every kind of control, and loads every kind of file.
import "lib/shape" as shape;

fn init() {
    slider("level", 0, 1, 0.5);
    toggle("on", true);
    color_picker("tint", 0x0040FF);
    choice("mood", ["calm", "wild"]);
    button("flash");
    this.colors = palette("canyon.json");
    this.picture = image("sprites.png");
    print("ready");
}

fn pixel(x, y, t) {
    let speed = if this.mood == "wild" { 3 } else { 1 };
    let under = if this.on { this.colors.at(shape::hill(x + t * speed)) } else { this.picture.at(x, y) };
    if this.flash { 0xFFFFFF } else { blend(under, this.tint, this.level) }
}
