//! The programs behind `cargo xtask emulate`, from a user's files to the pins.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::stage::image;

const RIG: &str = r#"
board = "rp2350b"
fps = 5
light = { max_milliamps = 8000 }

[[output]]
driver = "pio"
chip = "ws2812b"
pin = 0
strings = 32
length = 24

[[output]]
driver = "spi"
chip = "sk9822"
bus = 1
pin = 43
length = 24
"#;

#[test]
#[ignore = "needs cargo xtask firmware, and the rhainbow program that --workspace builds"]
fn the_pins_equal_a_render() {
    let (testbench, folder) = (Path::new(env!("CARGO_BIN_EXE_testbench")), tempfile::tempdir());
    let (rhainbow, folder) = (testbench.with_file_name("rhainbow"), folder.unwrap());
    let run = |command: &mut Command, arguments: &str| {
        let output = command.args(arguments.split(' ')).current_dir(&folder).output();
        let output = output.unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        output.stdout
    };
    let read = |name| fs::read(folder.path().join(name)).unwrap();
    fs::write(folder.path().join("rig.toml"), RIG).unwrap();

    // These have an image, a palette file, and text.
    for pattern in ["fish_tank", "contours", "ticker"] {
        let target = format!("{pattern} --rig rig.toml");
        run(&mut Command::new(&rhainbow), &format!("deploy {target} -o show.uf2"));
        run(
            Command::new(testbench).arg(image("rp2350b").parent().unwrap()),
            "show.uf2 pins.rgb --frames 3 --vcd pins.vcd",
        );
        let render = format!("render {target} --stage leds --frames 3 -o -");
        assert!(read("pins.rgb") == run(&mut Command::new(&rhainbow), &render), "{pattern}");
        assert!(String::from_utf8(read("pins.vcd")).unwrap().contains("gpio31"));
    }
}
