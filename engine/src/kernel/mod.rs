//! The compiler: from a script's `update`, `pixel` or `draw` to code that touches no Rhai value.
//!
//! | Stage | Makes | From `sin(x * 10.0 + t)` |
//! |---|---|---|
//! | [`lower`] | a [`graph`] of typed values, with helpers inlined | `x`, `10`, `×`, `t`, `+`, `sin` |
//! | [`schedule`] | a [`tape`], with one list for each rate of change | `10`, `t` per frame; the rest per column |
//! | [`thumb`], on a board | machine code | a loop that fills a table of the columns |
//! | `batch`, elsewhere | pixels | 64 columns at once, copied to every row |
//!
//! Where there is no machine code, `scalar` runs the tapes of `update` and `draw`.
//!
//! Compiled code never raises an error. It stops where there might be one and the interpreter takes
//! over, so errors are the interpreter's by construction.

mod action;
mod bindings;
pub(crate) mod builtin;
mod columns;
mod demand;
mod formula;
mod graph;
mod host;
mod interval;
mod lower;
pub(crate) mod op;
mod operators;
mod parts;
#[cfg(not(all(
    any(feature = "cortex-m4", feature = "cortex-m33"),
    target_arch = "arm",
    target_abi = "eabihf"
)))]
mod portable;
mod processor;
pub(crate) mod program;
mod schedule;
mod tape;
mod thumb;
pub(crate) mod word;

use alloc::vec::Vec;

use rhai::Dynamic;

pub(crate) use action::MAX_ARGUMENTS;
use action::{Actor, Call};
use bindings::Bindings;
pub(crate) use bindings::State;
use columns::Columns;
pub(crate) use columns::Misfit;
pub(crate) use host::Host;
pub(crate) use lower::{Declined, HostCall, Source};
pub(crate) use operators::{greater as float_greater, int_power};
pub(crate) use parts::Outcome;
#[cfg(not(all(
    any(feature = "cortex-m4", feature = "cortex-m33"),
    target_arch = "arm",
    target_abi = "eabihf"
)))]
use portable::Code;
pub(crate) use processor::CAN_ESTIMATE;
pub use processor::Processor;
use program::Line;
#[cfg(all(
    any(feature = "cortex-m4", feature = "cortex-m33"),
    target_arch = "arm",
    target_abi = "eabihf"
))]
use thumb::run::Code;
use word::{Frame, Tables};

use crate::raster::Raster;

/// A hook, compiled for the types that the fields of `this` have now; or the reason it is not.
pub(crate) struct Kernel {
    bindings: Bindings,
    columns: Columns,
    tables: Tables,
    calls: Vec<Call>,
    code: Result<Code, Declined>,
}

impl Kernel {
    /// `earlier` is the kernel that no longer fits. A field that has been both an int and a float
    /// is compiled to be either, so that it causes only one recompilation.
    pub fn compile(source: &Source, earlier: Option<Self>) -> Self {
        let mut bindings = Bindings::after(earlier.as_ref().map(|kernel| &kernel.bindings));
        drop(earlier);
        let mut calls = Vec::new();
        let code =
            lower::lower(source, Code::style(source), &mut bindings).and_then(|mut graph| {
                calls = core::mem::take(&mut graph.calls);
                Code::new(&graph, schedule::schedule(&graph), source, bindings.len()).ok_or_else(
                    || Declined::whole(source, "it needs more registers than there is room for"),
                )
            });
        Self { bindings, columns: Columns::default(), tables: Tables::default(), calls, code }
    }

    pub fn declined(&self) -> Option<&Declined> {
        self.code.as_ref().err()
    }

    /// Copies what the code uses out of the script's state. A change of type calls for a new kernel.
    pub fn bind(&mut self, state: State, host: &dyn Host) -> Result<(), Misfit> {
        let result = self
            .columns
            .fill(&self.bindings, &mut self.tables, state, &|bytes| host.has_room(bytes));
        if self.code.is_err() || result.is_err() {
            (self.columns, self.tables) = Default::default();
        }
        result
    }

    /// Shades the raster with the state that was last bound. `max_steps` is the interpreter's limit
    /// for one pixel.
    pub fn shade(
        &mut self,
        raster: &mut Raster,
        frame: Frame,
        max_steps: u32,
        host: &dyn Host,
    ) -> Outcome {
        let Self { bindings, columns, tables, calls, code: Ok(code) } = self else {
            return Outcome::InterpretFrom(0);
        };
        let actor = &mut Actor { bindings, columns, tables, calls, host };
        code.shade(raster, &Frame { tables, ..frame }, max_steps, actor)
    }

    /// Runs `update` or `draw` on the state that was last bound, and writes its changes to `this`.
    /// If it returns false, `this` is as it was and the interpreter must run the hook.
    pub fn run(
        &mut self,
        this: &mut Dynamic,
        frame: Frame,
        max_steps: u32,
        host: &dyn Host,
    ) -> bool {
        let Self { bindings, columns, tables, calls, code: Ok(code) } = self else { return false };
        let bytes_before = columns.restored_bytes(bindings, Bindings::THIS);
        let actor = &mut Actor { bindings, columns, tables, calls, host };
        let is_done = code.run(&Frame { tables, ..frame }, max_steps, actor)
            && host.has_room(
                columns.restored_bytes(bindings, Bindings::THIS).saturating_sub(bytes_before),
            );
        if is_done {
            columns.restore(bindings, tables, (Bindings::THIS, 0), this, false);
        } else {
            *columns = Columns::default();
        }
        is_done
    }

    /// What copying the state in and out takes on a Cortex-M33.
    pub fn copying_cycles(&self) -> f32 {
        self.columns.copying_cycles(&self.bindings)
    }

    /// What its last run would have taken on the processor that it was compiled to estimate for:
    /// cycles, and the line that they belong to.
    pub fn for_each_cost(&self, raster: &Raster, each: &mut dyn FnMut(Option<Line>, f32)) {
        if let Ok(code) = &self.code {
            code.for_each_cost(raster, each);
        }
    }
}
