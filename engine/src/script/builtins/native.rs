//! The rows of the tables of native built-ins: those that are a Rust function, not a kernel operation.

use rhai::Dynamic;

use super::arguments::Arguments;
use super::prices::Price;
use crate::kernel::builtin::Builtin;
use crate::script::context::Context;
use crate::script::error::Problem;

/// Where a built-in may be called, and what the compiler may assume about it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::script) enum Availability {
    /// Anywhere. Its result depends only on its arguments, so the compiler may call it while
    /// compiling.
    Constant,
    Anywhere,
    /// Anywhere. It gives an int that depends on the font.
    Measuring,
    /// Anywhere but in `pixel`. It gives an int that depends on the picture.
    Looking,
    /// Anywhere but in `pixel`. It gives nothing.
    Drawing,
    /// Only in `init` and top-level code.
    Init,
}

type NativeFn = fn(&mut Context, &Arguments) -> Result<Dynamic, Problem>;

/// A built-in that the kernel has no operation for.
#[derive(Clone, Copy)]
pub(in crate::script) struct Native {
    pub availability: Availability,
    pub price: Price,
    pub run: NativeFn,
}

/// One row. `params` is the names of the parameters, with commas between.
pub(super) const fn native(
    availability: Availability,
    name: &'static str,
    params: &'static str,
    summary: &'static str,
    price: Price,
    run: NativeFn,
) -> Builtin<Native> {
    Builtin::new(name, params, summary, Native { availability, price, run })
}
