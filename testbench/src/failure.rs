//! What can go wrong, before a run and during it.

use std::error::Error;
use std::fmt;

/// A UF2 or ELF file that cannot be used, and why.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BadImage(pub(crate) String);

impl fmt::Display for BadImage {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Error for BadImage {}

/// The firmware did something that faults on the chip, or that the model does not know.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// What happened.
    pub cause: String,
    /// The cycle at which it happened.
    pub cycle: u64,
    /// The core that did it; 0 if neither did.
    pub core: usize,
    /// The address of that core's instruction.
    pub pc: u32,
    /// The function there, if symbols are loaded.
    pub symbol: Option<String>,
    /// The function that the link register points into: often the caller.
    pub caller: Option<String>,
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { cause, cycle, core, pc, symbol, caller } = self;
        write!(f, "{cause} (cycle {cycle}, core {core}, PC {pc:#010x}")?;
        if let Some(symbol) = symbol {
            write!(f, " in {symbol}")?;
        }
        if let Some(caller) = caller {
            write!(f, ", LR in {caller}")?;
        }
        write!(f, ")")
    }
}

/// The same as `Display`, so that a test's `unwrap` prints addresses in hexadecimal.
impl fmt::Debug for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Error for Failure {}
