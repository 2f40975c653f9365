//! The boards' own code on the desktop: a pseudo-terminal for its port, and a file for its flash.

mod flash;
mod lights;
mod pty;
mod system;
mod wire;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::Instant;

use anyhow::Result;
use rhainbow_board::{Controller, checksum};
use rhainbow_engine::rig::Board;

#[derive(clap::Args)]
pub struct Arguments {
    /// The file that is its flash; a new one is blank
    #[arg(long, value_name = "FILE")]
    flash: PathBuf,
    /// The board to be [default: either RP2350 board]
    #[arg(long, value_name = "NAME", value_parser = parse_board)]
    board: Option<Board>,
    /// Keep the latest frame in this file, as `render --stage leds` gives it
    #[arg(long, value_name = "FILE")]
    leds: Option<PathBuf>,
    /// The file that is the sync wire: give the same one to each board of a rig
    #[arg(long, value_name = "FILE")]
    sync: Option<PathBuf>,
}

fn parse_board(text: &str) -> Result<Board, String> {
    let names = || Board::NAMED.iter().map(|&(name, _)| name).collect::<Vec<_>>().join(", ");
    let found = Board::NAMED.iter().find(|(name, _)| *name == text);
    found.map(|&(_, board)| board).ok_or_else(|| format!("the boards are {}", names()))
}

/// Runs until the process is ended, which to the board is a power cut.
pub fn run(arguments: &Arguments) -> Result<()> {
    let flash = flash::FileFlash::open(&arguments.flash)?;
    let (unique_id, started) = (unique_id(&arguments.flash)?, Instant::now());
    let wire = arguments.sync.as_deref().map(|path| wire::FileWire::open(path, started));
    let lights = lights::FileLights::create(arguments.leds.as_deref(), wire.transpose()?)?;
    let pty = Rc::new(pty::Pty::open()?);
    writeln!(io::stdout(), "{}", pty.path)?;

    let boards = arguments.board.map_or(vec![Board::Rp2350b, Board::Pico2], |board| vec![board]);
    let system = system::VirtualChip::new(boards, Rc::clone(&pty), unique_id, started);
    let mut controller = Controller::boot(system, flash, lights, vec![Box::new(pty::PtyPort(pty))]);
    loop {
        controller.step();
    }
}

/// The id follows from the path of the flash file, so a board has the same one each time that it starts.
fn unique_id(flash: &Path) -> Result<u64> {
    let path = flash.canonicalize()?;
    let [folder, whole] = [path.parent().unwrap_or(&path), &path]
        .map(|path| u64::from(checksum(path.as_os_str().as_encoded_bytes())));
    Ok(folder << 32 | whole)
}
