//! A screenshot of the real window on a virtual screen.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

pub const PATH: &str = "docs/pictures/window.png";

/// With no target, the window plays the gallery from its first pattern.
const ARGUMENTS: [&str; 2] = ["--rig", "scripts/rigs/wall.toml"];

/// Time for the window to work out the board's frame rate, and for its own rate to settle.
const SETTLING: Duration = Duration::from_secs(6);

/// A program that runs until this is dropped.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().ok();
        self.0.wait().ok();
    }
}

pub fn make(shell: &Shell, rhainbow: &Path) -> Result<()> {
    let (_screen, display) = start_screen(shell)?;
    let _display = shell.push_env("DISPLAY", &display);
    let open = cmd!(shell, "{rhainbow} {ARGUMENTS...}").env("WINIT_X11_SCALE_FACTOR", "1");
    let mut program = Running(Command::from(open).env_remove("WAYLAND_DISPLAY").spawn()?);

    let search = cmd!(shell, "timeout 60 xdotool search --sync --onlyvisible --name Rhainbow");
    let window = search.read().context("the window did not open")?;
    // The pointer starts over the LEDs, where it would bring up a tip.
    cmd!(shell, "xdotool mousemove 1279 799").quiet().run()?;
    thread::sleep(SETTLING);
    ensure!(program.0.try_wait()?.is_none(), "the window has closed");
    cmd!(shell, "import -silent -window {window} {PATH}").quiet().run()?;
    // A palette of 256 colours makes the file a third of the size.
    Ok(cmd!(shell, "convert {PATH} +dither -colors 256 -strip -quality 90 png8:{PATH}")
        .quiet()
        .run()?)
}

/// Starts Xvfb on a free display, and returns that display's name too.
fn start_screen(shell: &Shell) -> Result<(Running, String)> {
    let xvfb = cmd!(shell, "Xvfb -displayfd 1 -nolisten tcp -noreset -screen 0 1280x800x24");
    let mut screen = Running(Command::from(xvfb).stdout(Stdio::piped()).spawn()?);
    let first_line = screen.0.stdout.as_mut().and_then(|out| BufReader::new(out).lines().next());
    let number = first_line.context("Xvfb did not start")??;
    Ok((screen, format!(":{number}")))
}
