//! `run` without a window.

use std::fs;

use crate::support::{PROGRAM, Running, Scratch, eventually};

#[test]
fn with_no_display_and_no_terminal_it_plays_reports_and_succeeds() {
    let outcome = Scratch::new().run("");
    assert_eq!((outcome.code, outcome.stderr.lines().count()), (Some(0), 1), "{}", outcome.stderr);
    assert!(outcome.stderr.contains("no display"));
    assert!(String::from_utf8(outcome.stdout).unwrap().contains("frames at 50×32"));
}

#[test]
fn a_script_that_fails_later_fails_the_run() {
    Scratch::with("a.rhai", "fn draw(t) { if t > 0.05 { throw \"late\"; } }")
        .refuses("run a.rhai", &["late"]);
}

#[test]
fn reloading_follows_imports_images_and_renames_and_outlives_errors() {
    let main = "import \"lib/n\" as n; const I = image(\"i.png\"); fn draw(t) { print(`A${n::N}x${I.width}`); }";
    let scratch = Scratch::with("a.rhai", main);
    let save_image = |width| image::RgbImage::new(width, 1).save(scratch.path("i.png")).unwrap();
    scratch.write("lib/n.rhai", "const N = 1;");
    save_image(1);
    let program = Running::start(&mut scratch.command("run a.rhai --frames 999999"));
    program.expect("A1x1");

    scratch.write("lib/n.rhai", "const N = 2;");
    program.expect("A2x1");
    save_image(3);
    program.expect("A2x3");
    scratch.write("draft", main.replace("`A", "`B"));
    fs::rename(scratch.path("draft"), scratch.path("a.rhai")).unwrap();
    program.expect("B2x3");

    for (broken, message) in [
        ("fn draw(t) { nope() }", "no function `nope`"),
        ("fn draw(t) { this.n = (this.n ?? 0) + 1; if this.n > 5 { throw \"late\"; } }", "late"),
        ("import \"new/m\" as m; print(\"whole\");", "new/m.rhai"),
    ] {
        scratch.write("a.rhai", broken);
        program.expect(message);
        program.expect("B2x3");
    }
    scratch.write("new/m.rhai", "const M = 0;");
    program.expect("whole");
}

#[test]
fn saving_any_script_of_a_folder_brings_it_up() {
    let scratch = Scratch::with("a.rhai", "print(\"first\");");
    scratch.write("b.rhai", "");
    let program = Running::start(&mut scratch.command("run . --frames 999999"));
    program.expect("first");
    scratch.write("b.rhai", "print(\"second\");");
    program.expect("second");
}

fn in_terminal(scratch: &Scratch, arguments: &str) -> Running {
    let line = format!("stty rows 24 cols 80; '{PROGRAM}' {arguments}");
    Running::start(scratch.other("script").env("TERM", "xterm").args([
        "--quiet",
        "--return",
        "--command",
        &line,
        "/dev/null",
    ]))
}

#[test]
#[ignore = "needs util-linux's `script`; `cargo xtask test` runs it"]
fn a_terminal_gets_a_colour_preview_and_is_restored() {
    let scratch = Scratch::with("a.rhai", "fn pixel(x, y, t) { rgb8(1, 2, 3 + row()) }");
    let mut terminal = in_terminal(&scratch, "run a.rhai --size 4x2 --frames 3");
    terminal.expect("preview in the terminal");
    terminal.expect("\x1b[38;2;1;2;3m\x1b[48;2;1;2;4m▀");
    terminal.expect("\x1b[?25h\x1b[?1049l");
    assert!(eventually(|| terminal.child.try_wait().unwrap()).unwrap().success());
}

#[test]
#[ignore = "needs util-linux's `script`; `cargo xtask test` runs it"]
fn a_long_render_shows_its_progress() {
    let scratch = Scratch::with("a.rhai", "fn draw(t) { print(t); }");
    in_terminal(&scratch, "render a.rhai -o a.png --frames 987654321").expect("/987654321 frames");
}
