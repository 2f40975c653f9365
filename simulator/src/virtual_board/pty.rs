//! A pseudo-terminal, as a board's port.

use std::os::fd::OwnedFd;
use std::rc::Rc;
use std::time::Duration;

use anyhow::{Context, Result};
use rhainbow_board::hardware::Port;
use rustix::event::{self, PollFd, PollFlags};
use rustix::fs::{self, Mode, OFlags};
use rustix::pty::{self, OpenptFlags};
use rustix::termios::{self, OptionalActions};

pub struct Pty {
    pub path: String,
    board_end: OwnedFd,
    /// Held open, or the terminal would hang up after each client.
    client_end: OwnedFd,
}

impl Pty {
    pub fn open() -> Result<Self> {
        let open = || -> rustix::io::Result<Self> {
            let board_end = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
            pty::grantpt(&board_end)?;
            pty::unlockpt(&board_end)?;
            fs::fcntl_setfl(&board_end, OFlags::NONBLOCK)?;
            let path = pty::ptsname(&board_end, Vec::new())?;
            let client_end = fs::open(&path, OFlags::RDWR | OFlags::NOCTTY, Mode::empty())?;
            let mut settings = termios::tcgetattr(&client_end)?;
            settings.make_raw();
            termios::tcsetattr(&client_end, OptionalActions::Now, &settings)?;
            Ok(Self { path: path.to_string_lossy().into(), board_end, client_end })
        };
        open().context("cannot make a pseudo-terminal")
    }

    /// Returns early when a byte arrives.
    pub fn wait(&self, time: Duration) {
        // A client locks the port, and on a real one closing it ends the lock. We hold this one open
        // ourselves, so we must end it.
        termios::ioctl_tiocnxcl(&self.client_end).ok();
        event::poll(
            &mut [PollFd::new(&self.board_end, PollFlags::IN)],
            time.try_into().ok().as_ref(),
        )
        .ok();
    }
}

pub struct PtyPort(pub Rc<Pty>);

impl Port for PtyPort {
    fn read(&mut self, buffer: &mut [u8]) -> usize {
        self.0.wait(Duration::ZERO);
        rustix::io::read(&self.0.board_end, buffer).unwrap_or(0)
    }

    fn write(&mut self, bytes: &[u8]) {
        // As on a wire, what nobody takes is lost.
        rustix::io::write(&self.0.board_end, bytes).ok();
    }
}
