//! The result type of a function that Rhai calls.

use alloc::boxed::Box;

use rhai::EvalAltResult;

pub(super) type RhaiResult<T = ()> = Result<T, Box<EvalAltResult>>;
