//! Ctrl-C, `kill` and a closed terminal, as a request to finish in good order.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
use std::{process, thread};

use anyhow::Result;

/// A program that has not finished by then is stuck, and is ended as a shell would see Ctrl-C end it.
const PATIENCE: Duration = Duration::from_secs(5);
const INTERRUPTED_CODE: i32 = 130;

static HAS_COME: AtomicBool = AtomicBool::new(false);
static WAKE: OnceLock<Box<dyn Fn() + Send + Sync>> = OnceLock::new();

/// From now on these signals no longer end the program, so every long loop must ask [`has_come`].
pub fn catch() -> Result<()> {
    #[cfg(unix)]
    let is_under_nohup = ignore_hangups()?;
    ctrlc::set_handler(|| {
        HAS_COME.store(true, Ordering::Relaxed);
        WAKE.get().inspect(|wake| wake());
        thread::sleep(PATIENCE);
        process::exit(INTERRUPTED_CODE);
    })?;
    #[cfg(unix)]
    if is_under_nohup {
        ignore_hangups()?;
    }
    Ok(())
}

pub fn has_come() -> bool {
    HAS_COME.load(Ordering::Relaxed)
}

/// Has `wake` called when a signal comes. A paused window would otherwise never ask.
pub fn on_arrival(wake: impl Fn() + Send + Sync + 'static) {
    WAKE.set(Box::new(wake)).ok();
}

/// Ignores the signal of a closed terminal. Returns whether that was so already, as under `nohup`.
#[cfg(unix)]
#[expect(unsafe_code)]
fn ignore_hangups() -> Result<bool> {
    use nix::sys::signal::{SigHandler, Signal, signal};
    // SAFETY: this installs no function, and the one that it returns is not called.
    let before = unsafe { signal(Signal::SIGHUP, SigHandler::SigIgn) }?;
    Ok(matches!(before, SigHandler::SigIgn))
}
