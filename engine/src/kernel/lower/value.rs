//! A Rhai value while it is being compiled: its type is known, and its bits are nodes.

use alloc::boxed::Box;
use alloc::format;
use alloc::vec::Vec;

use rhai::ImmutableString;

use super::builder::GraphBuilder;
use super::halt::{Halt, decline};
use crate::kernel::bindings::BindingKind;
use crate::kernel::graph::Id;
use crate::kernel::op_table::Op;

pub(super) type Lowered<T = Value> = Result<T, Halt>;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Value {
    Unit,
    Bool(Id),
    Int(Id),
    Float(Id),
    /// An int in some lanes and a float in others, as `sum` is in `let sum = 0; … sum += 0.5`.
    Number(Number),
    /// An index into the frame's palettes.
    Palette(Id),
    /// An index into the frame's images.
    Image(Id),
    /// An array or a map in memory: row `instance` of a binding.
    Data {
        binding: usize,
        instance: Id,
    },
    /// A small array literal. It is not in memory: each element is a value of its own.
    List(Vec<Value>),
    /// A small map literal, likewise, with its fields in the order of their names.
    Record(Vec<(ImmutableString, Value)>),
    Range(Range),
    Stride(Stride),
    Text(ImmutableString),
    /// A value in the lanes of the mask and `()` in the others, as from an `if` without an `else`.
    Maybe(Id, Box<Value>),
    /// Types that cannot be merged, in different lanes. The hook is declined only if the value is
    /// used.
    Clash,
}

/// A value that may be an int or a float. The parts that nothing reads are dropped as dead code, so
/// having all three often costs nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Number {
    pub is_int: Id,
    /// Valid only in the lanes of `is_int`.
    pub int: Id,
    /// Valid in every lane: where the value is an int, this is that int as a float.
    pub float: Id,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Range {
    pub start: Id,
    pub end: Id,
    pub is_inclusive: bool,
    pub step: i32,
}

/// A range whose step is a float, or is not a constant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Stride {
    pub start: Id,
    pub end: Id,
    pub step: Id,
    pub rises: Id,
    pub is_float: bool,
}

/// Makes one node from the matching parts of two values. A side that has no such part gives `None`.
pub(super) type Combine<'a> = dyn FnMut(&mut GraphBuilder, Option<Id>, Option<Id>) -> Id + 'a;

impl Value {
    pub fn describe(&self) -> &'static str {
        match self {
            Self::Unit => "()",
            Self::Bool(_) => "a bool",
            Self::Int(_) => "an int",
            Self::Float(_) => "a float",
            Self::Number(_) => "a number",
            Self::Palette(_) => "a palette",
            Self::Image(_) => "an image",
            Self::Data { .. } | Self::List(_) | Self::Record(_) => "an array or map",
            Self::Range(_) | Self::Stride(_) => "a range",
            Self::Text(_) => "a string",
            Self::Maybe(..) => "a value that may be ()",
            Self::Clash => "a choice between different types, strings or arrays",
        }
    }

    /// The kind that holds it, unless it has parts or cannot be stored.
    pub fn kind(&self) -> Option<BindingKind> {
        Some(match self {
            Self::Unit => BindingKind::Unit,
            Self::Bool(_) => BindingKind::Bool,
            Self::Int(_) => BindingKind::Int,
            Self::Float(_) => BindingKind::Float,
            Self::Number(_) => BindingKind::Number,
            Self::Palette(_) => BindingKind::Palette,
            Self::Image(_) => BindingKind::Image,
            Self::Text(text) => BindingKind::Text(text.clone()),
            _ => return None,
        })
    }

    /// The elements of a `List`, or the fields of a `Record`. Nothing for any other value.
    pub fn parts(&self) -> impl Iterator<Item = &Self> {
        let (elements, fields) = match self {
            Self::List(elements) => (&elements[..], &[][..]),
            Self::Record(fields) => (&[][..], &fields[..]),
            _ => Default::default(),
        };
        elements.iter().chain(fields.iter().map(|(_, value)| value))
    }

    pub fn as_number(&self, graph: &mut GraphBuilder) -> Option<Number> {
        Some(match *self {
            Self::Int(int) => {
                Number { is_int: Id::TRUE, int, float: graph.op(Op::IntToFloat, &[int]) }
            }
            Self::Float(float) => Number { is_int: Id::FALSE, int: Id::FALSE, float },
            Self::Number(number) => number,
            _ => return None,
        })
    }

    /// A value of the same type, with each of its nodes replaced.
    pub fn map(
        &self,
        graph: &mut GraphBuilder,
        replace: &mut dyn FnMut(&mut GraphBuilder, Id) -> Id,
    ) -> Self {
        Self::zip(graph, self, self, &mut |graph, part, _| replace(graph, part.unwrap_or_default()))
    }

    /// `yes` in the lanes of the mask, and `no` in the others.
    pub fn select(graph: &mut GraphBuilder, mask: Id, yes: &Self, no: &Self) -> Self {
        match mask {
            Id::TRUE => yes.clone(),
            Id::FALSE => no.clone(),
            _ => Self::zip(graph, yes, no, &mut |graph, yes, no| match (yes, no) {
                (Some(yes), Some(no)) => graph.select(mask, yes, no),
                _ => yes.or(no).unwrap_or_default(),
            }),
        }
    }

    /// Widens two values to a type that holds both, and makes a value of that type by combining
    /// their nodes pair by pair. If no type holds both, it is a `Clash`.
    pub fn zip(graph: &mut GraphBuilder, a: &Self, b: &Self, combine: &mut Combine) -> Self {
        let mut both = |graph: &mut GraphBuilder, a: Id, b: Id| combine(graph, Some(a), Some(b));
        match (a, b) {
            (Self::Unit, Self::Unit) => Self::Unit,
            (Self::Text(text), _) if a == b => Self::Text(text.clone()),
            (&Self::Bool(a), &Self::Bool(b)) => Self::Bool(both(graph, a, b)),
            (&Self::Int(a), &Self::Int(b)) => Self::Int(both(graph, a, b)),
            (&Self::Float(a), &Self::Float(b)) => Self::Float(both(graph, a, b)),
            (&Self::Palette(a), &Self::Palette(b)) => Self::Palette(both(graph, a, b)),
            (&Self::Image(a), &Self::Image(b)) => Self::Image(both(graph, a, b)),
            (&Self::Data { binding, instance: a }, &Self::Data { binding: other, instance: b })
                if binding == other =>
            {
                Self::Data { binding, instance: both(graph, a, b) }
            }
            (&Self::Range(a), &Self::Range(b))
                if (a.is_inclusive, a.step) == (b.is_inclusive, b.step) =>
            {
                Self::Range(Range {
                    start: both(graph, a.start, b.start),
                    end: both(graph, a.end, b.end),
                    ..a
                })
            }
            (Self::List(a), Self::List(b)) if a.len() == b.len() => {
                Self::List(a.iter().zip(b).map(|(a, b)| Self::zip(graph, a, b, combine)).collect())
            }
            (Self::Record(a), Self::Record(b))
                if a.iter().map(|a| &a.0).eq(b.iter().map(|b| &b.0)) =>
            {
                let fields = a.iter().zip(b);
                Self::Record(
                    fields
                        .map(|(a, b)| (a.0.clone(), Self::zip(graph, &a.1, &b.1, combine)))
                        .collect(),
                )
            }
            (Self::Clash, _) | (_, Self::Clash) => Self::Clash,
            (Self::Unit | Self::Maybe(..), _) | (_, Self::Unit | Self::Maybe(..)) => {
                let ((a_mask, a), (b_mask, b)) = (a.as_maybe(), b.as_maybe());
                let mask = both(graph, a_mask, b_mask);
                let value = match (a, b) {
                    (Some(a), Some(b)) => Self::zip(graph, a, b, combine),
                    (Some(a), None) => {
                        a.map(graph, &mut |graph, part| combine(graph, Some(part), None))
                    }
                    (None, Some(b)) => {
                        b.map(graph, &mut |graph, part| combine(graph, None, Some(part)))
                    }
                    (None, None) => Self::Unit,
                };
                Self::Maybe(mask, Box::new(value))
            }
            _ => match (a.as_number(graph), b.as_number(graph)) {
                (Some(a), Some(b)) => Self::Number(Number {
                    is_int: both(graph, a.is_int, b.is_int),
                    int: both(graph, a.int, b.int),
                    float: both(graph, a.float, b.float),
                }),
                _ => Self::Clash,
            },
        }
    }

    /// The value of a `Maybe`, with the lanes in which it is `()` marked as errors.
    pub fn present(self, graph: &mut GraphBuilder) -> Self {
        let Self::Maybe(mask, value) = self else { return self };
        graph.fault_unless(mask);
        *value
    }

    /// The value as an int, with the lanes in which it is a float or `()` marked as errors.
    pub fn into_int(self, graph: &mut GraphBuilder) -> Lowered<Id> {
        match self.present(graph) {
            Self::Int(int) => Ok(int),
            Self::Number(number) => {
                graph.fault_unless(number.is_int);
                Ok(number.int)
            }
            other => decline(format!("it has {} where an int is needed", other.describe())),
        }
    }

    /// The mask of the lanes in which it is not `()`, and what it is in those.
    pub fn as_maybe(&self) -> (Id, Option<&Self>) {
        match self {
            Self::Unit => (Id::FALSE, None),
            Self::Maybe(mask, value) => (*mask, Some(value)),
            value => (Id::TRUE, Some(value)),
        }
    }

    /// How many values this is made of.
    pub fn size(&self) -> usize {
        match self {
            Self::Maybe(_, value) => value.size(),
            _ => 1 + self.parts().map(Self::size).sum::<usize>(),
        }
    }
}
