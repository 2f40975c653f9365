//! A script and its imports, linked into one set of functions with every name resolved.
//!
//! The interpreter and the compiler both work from this, so they cannot disagree on what a name
//! means. Bodies are Rhai's own syntax trees; what the linker adds are [`Intrinsic`]s, which ride in
//! Rhai's custom-syntax nodes.

use alloc::string::String;
use alloc::vec::Vec;
use core::hash::{BuildHasher, BuildHasherDefault};

use rhai::{Dynamic, Expr, ImmutableString, Position};

#[derive(Default)]
pub(crate) struct Program {
    /// Paths from the script's folder. The script itself is the first.
    pub files: Vec<String>,
    pub functions: Vec<Function>,
    /// A custom-syntax node's state is an index into these. Rhai does not tell it its own position.
    pub intrinsics: Vec<(Intrinsic, Position)>,
    /// The numbers and bools that label `switch` cases. Rhai's tree keeps only their hashes.
    pub case_labels: Vec<Dynamic>,
}

pub(crate) struct Function {
    /// As the script spells it. Calls use [`Function::linked_name`], which no other file shares.
    pub name: ImmutableString,
    pub params: Vec<ImmutableString>,
    pub site: SourcePos,
    pub body: Expr,
}

impl Function {
    /// No script can spell it, and Rhai will call it by name, as it would a closure.
    pub fn linked_name(index: usize) -> String {
        alloc::format!("anon${index}")
    }

    /// The inverse of [`Function::linked_name`].
    pub fn index_of(linked_name: &str) -> Option<usize> {
        linked_name.strip_prefix("anon$")?.parse().ok()
    }
}

/// A place in one of a program's files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SourcePos {
    pub file: usize,
    pub position: Position,
}

/// A line of one of a program's files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Line {
    pub file: u16,
    pub number: u16,
}

impl From<SourcePos> for Line {
    fn from(site: SourcePos) -> Self {
        Self { file: site.file as u16, number: site.position.line().unwrap_or(0) as u16 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Intrinsic {
    /// Runs the body of this function.
    Body(usize),
    /// Gives this top-level constant the value of the one input.
    Define(usize),
    /// The value of this top-level constant.
    Constant(usize),
    /// Calls a built-in with the inputs. The index is the interpreter's.
    Builtin(&'static str, usize),
    /// `**`, which Rhai would take from the platform's maths library.
    Power,
    /// Runs the one input, a loop, and takes the blame if it never ends.
    Loop,
    /// Passes on the one input, which is about to be stored in an array or a map.
    Store { in_this: bool },
}

impl Program {
    /// What the custom-syntax node with this state is.
    pub fn intrinsic(&self, state: &Dynamic) -> Option<(Intrinsic, Position)> {
        self.intrinsics.get(state.as_int().ok()? as usize).copied()
    }
}

/// The hash under which Rhai files a `switch` case. Rhai does not export its own function.
pub(crate) fn case_hash(label: &Dynamic) -> u64 {
    match *rhai::config::hashing::get_hashing_seed() {
        Some([a, b, c, d]) if a | b | c | d != 0 => {
            ahash::RandomState::with_seeds(a, b, c, d).hash_one(label)
        }
        _ => BuildHasherDefault::<ahash::AHasher>::default().hash_one(label),
    }
}
