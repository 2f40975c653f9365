//! From saving a script to its colour on a virtual screen. Prints `key value` for `cargo xtask bench`.

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/support/mod.rs"]
mod support;

use std::time::{Duration, Instant};

use support::Scratch;
use support::screen::Screen;

const SAVES: u8 = 21;

/// The middle of an LED near the middle of a 50×32 raster.
const LED: (u64, u64) = (474, 390);

fn main() {
    let script = |red: u8| format!("fn pixel(x, y, t) {{ rgb8({red}, 200, 0) }}");
    let (screen, scratch) = (Screen::start(&[]), Scratch::with("a.rhai", script(0)));
    let _window = screen.open(&scratch, "run a.rhai");
    screen.expect(LED, |color| color == [0, 200, 0]);
    let save = |number: u8| {
        // Uneven pauses keep the saves from falling in step with the polling.
        std::thread::sleep(Duration::from_millis(150 + u64::from(number)));
        let started = Instant::now();
        scratch.write("a.rhai", script(number));
        screen.expect(LED, |color| color == [number, 200, 0]);
        started.elapsed()
    };
    let mut times: Vec<_> = (1..=SAVES).map(save).collect();
    times.sort();
    println!("window_reload_ms {}", times[times.len() / 2].as_secs_f64() * 1e3);
}
