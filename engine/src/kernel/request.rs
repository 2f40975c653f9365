//! What the compiler is given, and what it answers if it cannot compile a hook.

use alloc::string::String;

use rhai::Dynamic;

use super::bindings::ScriptValues;
use super::processor::Processor;
use super::program::{Program, SourcePos};
use crate::raster::Raster;

/// One hook to compile, with the limits on doing so.
pub(crate) struct CompileRequest<'a> {
    pub program: &'a Program,
    /// The index of the hook's function in the program.
    pub function: usize,
    /// True for `pixel`. False for `update` and `draw`, which run once a frame and may change things.
    pub is_pixel: bool,
    /// The processor whose cycles are to be counted, if any.
    #[allow(dead_code, reason = "a build with machine code makes no estimates")]
    pub estimate_for: Option<Processor>,
    /// The code is made for the types that these values have now.
    pub state: ScriptValues<'a>,
    /// The code is made for its size and its map. Its colours are not read.
    pub raster: &'a Raster,
    /// A hook with a larger graph is left to the interpreter.
    pub max_nodes: usize,
    /// The interpreter's limit. A call that is nested deeper is an error.
    pub max_call_depth: usize,
    /// The working memory that a compiled `pixel` may take.
    pub register_bytes: usize,
    /// Returns false once time, heap or stack has run out.
    pub keep_going: &'a dyn Fn() -> bool,
    /// Calls a built-in such as `gradient` while compiling. `None` if it fails, or if its result could
    /// depend on more than its arguments.
    pub evaluate: &'a dyn Fn(&str, &[Dynamic]) -> Option<Dynamic>,
    /// Looks a built-in up by its name and its number of arguments.
    pub find_draw_builtin: &'a dyn Fn(&str, usize) -> Option<DrawBuiltin>,
}

/// A built-in that draws, or that asks about the picture or the font. Compiled code calls these
/// through its [`Environment`](super::environment::Environment).
#[derive(Clone, Copy)]
pub(crate) struct DrawBuiltin {
    /// The number by which the environment knows it.
    pub index: usize,
    /// Whether it returns an int. Otherwise it returns `()`.
    pub answers: bool,
}

/// Why a hook is left to the interpreter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Declined {
    pub site: SourcePos,
    /// A clause about the hook, such as "it makes a string".
    pub reason: String,
}

impl Declined {
    /// For a reason that no one line is to blame for. It points at the hook's function.
    pub fn whole(request: &CompileRequest, reason: &str) -> Self {
        Self { site: request.program.functions[request.function].site, reason: reason.into() }
    }
}
