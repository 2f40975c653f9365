//! Compiled code: flat lists of instructions.

use alloc::vec::Vec;

use super::effect::Effect;
use super::graph::Input;
use super::op_table::{MAX_OPERANDS, Op};

/// `V` names a value: by node after scheduling, and by slot after register allocation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Instruction<V> {
    Constant {
        to: V,
        bits: u32,
    },
    Input {
        to: V,
        input: Input,
    },
    Op {
        to: V,
        op: Op,
        from: [V; MAX_OPERANDS],
    },
    Load {
        to: V,
        column: u16,
        offset: V,
    },
    /// Only a scalar tape has these.
    Effect {
        to: V,
        effect: Effect,
        from: [V; MAX_OPERANDS],
    },
    /// Jumps forward if no lane of the mask is `wanted`.
    Skip {
        mask: V,
        wanted: bool,
        target: u16,
    },
    /// Jumps back if any lane of the mask is set, and counts that many interpreter steps.
    Repeat {
        mask: V,
        steps: u32,
        target: u16,
    },
}

impl<V: Copy> Instruction<V> {
    pub fn written(&self) -> Option<V> {
        match *self {
            Self::Constant { to, .. }
            | Self::Input { to, .. }
            | Self::Op { to, .. }
            | Self::Load { to, .. }
            | Self::Effect { to, .. } => Some(to),
            Self::Skip { .. } | Self::Repeat { .. } => None,
        }
    }

    pub fn read(&self) -> &[V] {
        match self {
            Self::Constant { .. } | Self::Input { .. } => &[],
            Self::Op { op, from, .. } => &from[..op.arity()],
            Self::Effect { effect, from, .. } => &from[..effect.arity()],
            Self::Load { offset, .. } => core::slice::from_ref(offset),
            Self::Skip { mask, .. } | Self::Repeat { mask, .. } => core::slice::from_ref(mask),
        }
    }

    #[allow(dead_code, reason = "a build with machine code has no batches")]
    pub fn rename<W>(self, name: impl Fn(V) -> W) -> Instruction<W> {
        match self {
            Self::Constant { to, bits } => Instruction::Constant { to: name(to), bits },
            Self::Input { to, input } => Instruction::Input { to: name(to), input },
            Self::Op { to, op, from } => Instruction::Op { to: name(to), op, from: from.map(name) },
            Self::Load { to, column, offset } => {
                Instruction::Load { to: name(to), column, offset: name(offset) }
            }
            Self::Effect { to, effect, from } => {
                Instruction::Effect { to: name(to), effect, from: from.map(name) }
            }
            Self::Skip { mask, wanted, target } => {
                Instruction::Skip { mask: name(mask), wanted, target }
            }
            Self::Repeat { mask, steps, target } => {
                Instruction::Repeat { mask: name(mask), steps, target }
            }
        }
    }
}

/// One list for each rate of change. Only the last has jumps.
#[derive(Debug, Default)]
pub(super) struct Stages<V> {
    pub frame: Vec<Instruction<V>>,
    /// Runs with a column in each lane.
    pub col: Vec<Instruction<V>>,
    /// Runs with a row in each lane.
    pub row: Vec<Instruction<V>>,
    /// For `update` and `draw`, which run it once: all that is left of them.
    pub pixel: Vec<Instruction<V>>,
}

impl<V> Stages<V> {
    pub fn all(&self) -> [&[Instruction<V>]; 4] {
        [&self.frame, &self.col, &self.row, &self.pixel]
    }
}
