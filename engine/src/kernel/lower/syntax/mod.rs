//! Walks Rhai's syntax tree, and says what each construct means in terms of the other parts.
//!
//! To compile something new, start at `expr` or `statements`. Operands must be lowered in the order in
//! which Rhai evaluates them, since that shows in errors, effects and random numbers.

mod arrays;
mod assign;
mod builtins;
mod calls;
mod chains;
mod expr;
mod loops;
mod ranges;
mod resize;
mod statements;
mod switch;
mod variables;
