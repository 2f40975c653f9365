//! The two ways in which lowering a piece of syntax can end without a value.

use alloc::boxed::Box;
use alloc::string::String;

pub(super) const NO_ROOM: &str = "compiling it takes too much memory or time";

pub(super) enum Halt {
    /// No lane gets past it: all have returned, left the loop or failed. Lowering goes on from the
    /// next place where other lanes arrive.
    Unreachable,
    /// The hook cannot be compiled. This must be passed straight up, with nothing more lowered, since
    /// the syntax that was visited last is what gets the blame.
    Declined(Box<Obstacle>),
}

pub(super) struct Obstacle {
    pub reason: String,
    /// Whether the hook as a whole is to blame, and not the syntax that was visited last.
    pub is_whole_hook: bool,
}

/// Gives up on the hook. The reason is shown to the script's author, as in "it makes a string".
pub(super) fn decline<T>(reason: impl Into<String>) -> Result<T, Halt> {
    Err(Halt::Declined(Box::new(Obstacle { reason: reason.into(), is_whole_hook: false })))
}

/// As [`decline`], where no one line is to blame.
pub(super) fn decline_whole<T>(reason: &str) -> Result<T, Halt> {
    Err(Halt::Declined(Box::new(Obstacle { reason: reason.into(), is_whole_hook: true })))
}

/// Turns [`Halt::Unreachable`] into `None`, for a caller that has other lanes to go on with.
pub(super) fn reached<T>(result: Result<T, Halt>) -> Result<Option<T>, Halt> {
    match result {
        Err(Halt::Unreachable) => Ok(None),
        other => other.map(Some),
    }
}
