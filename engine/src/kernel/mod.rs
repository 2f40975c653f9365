//! The pixel compiler: from a script's `pixel` to a tape that shades many pixels per instruction.
//!
//! | Stage | Makes | From `sin(x * 10.0 + t)` |
//! |---|---|---|
//! | [`lower`] | a [`graph`] of typed values, with helpers inlined | `x`, `10`, `×`, `t`, `+`, `sin` |
//! | [`schedule`] | one list for each rate of change | `10`, `t` per frame; the rest per column |
//! | [`registers`] | a [`tape`], whose values have places in memory | one register, used three times |
//! | [`batch`] | pixels | 64 columns at once, copied to every row |
//!
//! The tape never raises an error. It reports the first pixel that might, and the interpreter takes
//! over from there, so errors are the interpreter's by construction.
//!
//! The graph says nothing about batches: an `if` is a `select`, a loop is a set of carried values,
//! and [`schedule`] derives the jumps. With one lane those jumps are ordinary branches, so a scalar
//! executor can run the same tape.

mod batch;
mod bindings;
pub(crate) mod builtin;
mod graph;
mod interval;
mod lower;
pub(crate) mod op;
mod operators;
pub(crate) mod program;
mod registers;
mod schedule;
mod tape;
pub(crate) mod word;

use alloc::vec::Vec;

pub(crate) use batch::Outcome;
use bindings::Bindings;
pub(crate) use bindings::State;
pub(crate) use lower::{Declined, Source};
pub(crate) use operators::int_power;
use tape::Tape;
use word::{Chunk, Frame, Tables};

use crate::raster::Raster;

/// `pixel`, compiled for the types that the fields of `this` have now; or the reason it is not.
pub(crate) struct Kernel {
    bindings: Bindings,
    tables: Tables,
    tape: Result<Tape, Declined>,
    memory: Vec<Chunk>,
}

impl Kernel {
    /// `earlier` is the kernel that no longer fits. A field that has been both an int and a float
    /// is compiled to be either, so that it causes only one recompilation.
    pub fn compile(source: &Source, earlier: Option<&Self>, register_bytes: usize) -> Self {
        let mut bindings = Bindings::after(earlier.map(|kernel| &kernel.bindings));
        let tape = lower::lower(source, &mut bindings).and_then(|graph| {
            registers::allocate(&graph, schedule::schedule(&graph), register_bytes).ok_or_else(
                || Declined::whole(source, "it needs more registers than there is room for"),
            )
        });
        let memory =
            alloc::vec![Chunk::default(); tape.as_ref().map_or(0, |tape| tape.memory_chunks)];
        Self { bindings, tables: Tables::default(), tape, memory }
    }

    pub fn declined(&self) -> Option<&Declined> {
        self.tape.as_ref().err()
    }

    /// Copies what `pixel` reads out of the script's state. False if a type has changed, which
    /// calls for a new kernel.
    pub fn bind(&mut self, state: State) -> bool {
        self.bindings.copy_into(&mut self.tables, state)
    }

    /// Shades the raster with the state that was last bound.
    ///
    /// `max_steps` is the interpreter's limit for one pixel, and `keep_going` is asked now and then.
    pub fn shade(
        &mut self,
        raster: &mut Raster,
        frame: Frame,
        max_steps: u32,
        keep_going: &mut dyn FnMut() -> bool,
    ) -> Outcome {
        let Ok(tape) = &self.tape else { return Outcome::InterpretFrom(0) };
        let frame = Frame { tables: &self.tables, ..frame };
        batch::shade(tape, &mut self.memory, raster, &frame, max_steps, keep_going)
    }
}
