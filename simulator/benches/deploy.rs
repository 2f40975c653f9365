//! From saving a script to its colour on the virtual board. Prints `key value` for `cargo xtask bench`.

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/support/mod.rs"]
mod support;

use support::board::{Board, RIG};
use support::{Running, Scratch, median_save_ms};

const SCRIPT_BYTES: usize = 2_048;

/// All of it is code, which the board has to parse and compile.
fn script(red: u8) -> String {
    let mut text = String::from("fn pixel(x, y, t) {\nlet sum = 0.0;\n");
    while text.len() < SCRIPT_BYTES {
        text += &format!("sum += sin(x * {}.5 + t) * wave(y - t);\n", text.len());
    }
    text + &format!("rgb8({red}, 200, abs(sum))\n}}")
}

fn main() {
    let scratch = Scratch::with("a.rhai", script(0));
    scratch.write("rig.toml", RIG.replace("length = 2", "length = 144"));
    let board = Board::power_on(&scratch);
    let _watch =
        Running::start(&mut scratch.command(&board.at("deploy a.rhai --rig rig.toml --watch")));
    board.expect(&[0, 200]);
    let median_ms = median_save_ms(|number| {
        scratch.write("a.rhai", script(number));
        board.expect(&[number, 200]);
    });
    println!("virtual_board_reload_ms {median_ms}");
}
