//! A virtual X screen, whose pixels can be read and whose pointer can be moved.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::process::Command;

use super::{Running, Scratch, eventually};

const WIDTH: u64 = 1_280;
const HEIGHT: u64 = 800;

pub struct Screen {
    _server: Running,
    scratch: Scratch,
    display: String,
}

impl Screen {
    pub fn start(more_options: &[&str]) -> Self {
        let scratch = Scratch::new();
        let geometry = format!("{WIDTH}x{HEIGHT}x24");
        let options = [
            "-displayfd",
            "1",
            "-nolisten",
            "tcp",
            "-noreset",
            "-fbdir",
            ".",
            "-screen",
            "0",
            &geometry,
        ];
        let server = Running::start(scratch.other("Xvfb").args(options).args(more_options));
        let number =
            eventually(|| server.output().lines().find_map(|line| line.parse::<u32>().ok()));
        Self { display: format!(":{}", number.expect("Xvfb starts")), _server: server, scratch }
    }

    pub fn command(&self, scratch: &Scratch, arguments: &str) -> Command {
        let mut command = scratch.command(arguments);
        command.env("DISPLAY", &self.display).env("WINIT_X11_SCALE_FACTOR", "1");
        command
    }

    pub fn open(&self, scratch: &Scratch, arguments: &str) -> Running {
        Running::start(&mut self.command(scratch, arguments))
    }

    /// Runs `xdotool`. The arguments are split at spaces.
    pub fn input(&self, arguments: &str) {
        let status = self
            .scratch
            .other("xdotool")
            .env("DISPLAY", &self.display)
            .args(arguments.split(' '))
            .status();
        assert!(status.expect("xdotool is installed").success(), "xdotool {arguments}");
    }

    /// Xvfb keeps the screen in a file, which ends with the rows as blue, green, red and a spare.
    pub fn pixel(&self, (x, y): (u64, u64)) -> [u8; 3] {
        let mut file = File::open(self.scratch.path("Xvfb_screen0")).unwrap();
        file.seek(SeekFrom::End(-(((HEIGHT - y) * WIDTH - x) as i64) * 4)).unwrap();
        let mut bytes = [0; 3];
        file.read_exact(&mut bytes).unwrap();
        [bytes[2], bytes[1], bytes[0]]
    }

    #[track_caller]
    pub fn expect(&self, at: (u64, u64), is_right: impl Fn([u8; 3]) -> bool) -> [u8; 3] {
        let found = eventually(|| Some(self.pixel(at)).filter(|&color| is_right(color)));
        found.unwrap_or_else(|| panic!("the screen stayed {:?} at {at:?}", self.pixel(at)))
    }
}
