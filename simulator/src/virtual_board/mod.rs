//! The boards' own code on the desktop: a pseudo-terminal for its port, and a file for its flash.

mod flash;
mod lights;
mod pty;
mod system;

use std::io::{self, Write};
use std::rc::Rc;

use anyhow::Result;
use rhainbow_board::Controller;
use rhainbow_engine::rig::Board;

use crate::cli::Virtual;

/// Runs until the process is ended, which to the board is a power cut.
pub fn run(arguments: &Virtual) -> Result<()> {
    let flash = flash::FileFlash::open(&arguments.flash)?;
    let lights = lights::FileLights::create(arguments.leds.as_deref())?;
    let pty = Rc::new(pty::Pty::open()?);
    writeln!(io::stdout(), "{}", pty.path)?;

    let boards = arguments.board.map_or(vec![Board::Rp2350b, Board::Pico2], |board| vec![board]);
    let system = system::Host::new(boards, Rc::clone(&pty));
    let mut controller = Controller::boot(system, flash, lights, vec![Box::new(pty::PtyPort(pty))]);
    loop {
        controller.step();
    }
}
