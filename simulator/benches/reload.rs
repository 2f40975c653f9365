//! From saving a script to its colour on a virtual screen. Prints `key value` for `cargo xtask bench`.

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/support/mod.rs"]
mod support;

use support::screen::Screen;
use support::{Scratch, median_save_ms};

/// The middle of an LED near the middle of a 50×32 raster.
const LED: (u64, u64) = (474, 390);

fn main() {
    let script = |red: u8| format!("fn pixel(x, y, t) {{ rgb8({red}, 200, 0) }}");
    let (screen, scratch) = (Screen::start(&[]), Scratch::with("a.rhai", script(0)));
    let _window = screen.open(&scratch, "run a.rhai");
    screen.expect(LED, |color| color == [0, 200, 0]);
    let median_ms = median_save_ms(|number| {
        scratch.write("a.rhai", script(number));
        screen.expect(LED, |color| color == [number, 200, 0]);
    });
    println!("window_reload_ms {median_ms}");
}
