//! A script and its imports, linked into one set of functions with every name resolved.
//!
//! The interpreter and the compiler both work from this, so they cannot disagree on what a name
//! means. Bodies are Rhai's own syntax trees. The linker adds [`Intrinsic`]s to them, in the form
//! of Rhai's custom-syntax nodes.

use alloc::string::String;
use alloc::vec::Vec;
use core::hash::{BuildHasher, BuildHasherDefault};

use rhai::{Dynamic, Expr, ImmutableString, Position};

#[derive(Default)]
pub(crate) struct Program {
    /// Paths from the script's folder. The script itself is the first.
    pub files: Vec<String>,
    pub functions: Vec<Function>,
    /// Each custom-syntax node holds an index into these. The position is kept here because Rhai
    /// does not pass it to the code that evaluates the node.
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
    /// The name under which Rhai knows the function with this index. It looks like a closure's, so
    /// Rhai accepts it, and no script can write it.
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

/// A node that the linker has put in a syntax tree. Its *inputs* are the expressions under it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Intrinsic {
    /// Runs the body of this function.
    Body(usize),
    /// Gives this top-level constant the value of the one input.
    Define(usize),
    /// The value of this top-level constant.
    Constant(usize),
    /// Calls the built-in of this name with the inputs. The index is into the interpreter's list of
    /// the built-ins that the script uses.
    Builtin(&'static str, usize),
    /// `**`. Rhai's own uses the platform's maths library, whose results differ between machines.
    Power,
    /// Runs the one input, which is a loop. If time or steps run out mostly in it, the error points
    /// here.
    Loop,
    /// Passes on the one input, which is about to be stored in an array or a map. It fails if that
    /// would nest data too deeply, or change `this` where it is read-only.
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
