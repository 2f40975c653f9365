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
//! Compiled code never raises an error. It stops where there might be one, and the interpreter
//! takes over, so every error is the interpreter's own. `docs/compiler.md` follows one script
//! through all the stages.

mod bands;
mod bindings;
mod budget;
pub(crate) mod builtin;
mod code_heap;
mod columns;
mod demand;
mod effect;
mod environment;
mod formula;
mod graph;
mod interval;
#[cfg(test)]
pub(crate) mod listing;
mod lower;
pub(crate) mod op_table;
#[cfg(not(all(
    any(feature = "cortex-m4", feature = "cortex-m33"),
    target_arch = "arm",
    target_abi = "eabihf"
)))]
mod portable;
mod processor;
pub(crate) mod program;
mod request;
mod rhai_rules;
mod schedule;
mod tape;
mod thumb;
pub(crate) mod word;

use alloc::vec::Vec;

use rhai::Dynamic;

pub(crate) use bands::Outcome;
use bindings::Bindings;
pub(crate) use bindings::ScriptValues;
pub use code_heap::CodeHeap;
pub(crate) use columns::BindError;
use columns::Columns;
pub(crate) use effect::MAX_ARGUMENTS;
use effect::{DrawCall, Performer};
pub(crate) use environment::Environment;
#[cfg(not(all(
    any(feature = "cortex-m4", feature = "cortex-m33"),
    target_arch = "arm",
    target_abi = "eabihf"
)))]
use portable::Code;
pub(crate) use processor::CAN_ESTIMATE;
pub use processor::Processor;
use program::Line;
pub(crate) use request::{CompileRequest, Declined, DrawBuiltin};
pub(crate) use rhai_rules::{greater as float_greater, int_power};
#[cfg(all(
    any(feature = "cortex-m4", feature = "cortex-m33"),
    target_arch = "arm",
    target_abi = "eabihf"
))]
use thumb::run::Code;
use word::{FrameInputs, Tables};

use crate::raster::Raster;

/// A hook, compiled for the types that the fields of `this` have now. If it could not be compiled,
/// this holds the reason and those types, so that it is tried again only when they change.
pub(crate) struct Kernel {
    bindings: Bindings,
    columns: Columns,
    tables: Tables,
    calls: Vec<DrawCall>,
    code: Result<Code, Declined>,
}

impl Kernel {
    /// Compiles a hook. `earlier` is the kernel that this one replaces after a change of type. A
    /// field that has been both an int and a float is compiled to be either, so that it causes only
    /// one recompilation.
    pub fn compile(request: &CompileRequest, earlier: Option<Self>) -> Self {
        let mut bindings = Bindings::after(earlier.as_ref().map(|kernel| &kernel.bindings));
        drop(earlier);
        let mut calls = Vec::new();
        let code = lower::lower(request, Code::lane_model(request), &mut bindings).and_then(
            |mut graph| {
                calls = core::mem::take(&mut graph.calls);
                Code::new(&graph, schedule::schedule(&graph), request, bindings.len()).ok_or_else(
                    || Declined::whole(request, "it needs more registers than there is room for"),
                )
            },
        );
        Self { bindings, columns: Columns::default(), tables: Tables::default(), calls, code }
    }

    pub fn declined(&self) -> Option<&Declined> {
        self.code.as_ref().err()
    }

    /// Copies what the code uses out of the script's state. It must come before each run. After
    /// [`BindError::Type`], the hook has to be compiled again.
    pub fn bind(
        &mut self,
        state: ScriptValues,
        environment: &dyn Environment,
    ) -> Result<(), BindError> {
        let result = self
            .columns
            .fill(&self.bindings, &mut self.tables, state, &|bytes| environment.has_room(bytes));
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
        frame: FrameInputs,
        max_steps: u32,
        environment: &dyn Environment,
    ) -> Outcome {
        let Self { bindings, columns, tables, calls, code: Ok(code) } = self else {
            return Outcome::InterpretFrom(0);
        };
        let performer = &mut Performer { bindings, columns, tables, calls, environment };
        code.shade(raster, &FrameInputs { tables, ..frame }, max_steps, performer)
    }

    /// Runs `update` or `draw` on the state that was last bound, and writes its changes to `this`.
    /// If it returns false, `this` is as it was and the interpreter must run the hook.
    pub fn run(
        &mut self,
        this: &mut Dynamic,
        frame: FrameInputs,
        max_steps: u32,
        environment: &dyn Environment,
    ) -> bool {
        let Self { bindings, columns, tables, calls, code: Ok(code) } = self else { return false };
        let bytes_before = columns.restored_bytes(bindings, Bindings::THIS);
        let performer = &mut Performer { bindings, columns, tables, calls, environment };
        let is_done = code.run(&FrameInputs { tables, ..frame }, max_steps, performer)
            && environment.has_room(
                columns.restored_bytes(bindings, Bindings::THIS).saturating_sub(bytes_before),
            );
        if is_done {
            columns.restore(bindings, tables, (Bindings::THIS, 0), this, false);
        } else {
            *columns = Columns::default();
        }
        is_done
    }

    /// The cycles that a Cortex-M33 takes to copy the state in and out, as it was last bound.
    pub fn copying_cycles(&self) -> f32 {
        self.columns.copying_cycles(&self.bindings)
    }

    /// Reports the cycles that the last run would have taken on the processor that it was compiled
    /// to estimate for, each with its line if it has one.
    pub fn for_each_cost(&self, raster: &Raster, each: &mut dyn FnMut(Option<Line>, f32)) {
        if let Ok(code) = &self.code {
            code.for_each_cost(raster, each);
        }
    }
}
