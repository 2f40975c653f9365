//! Operators, with Rhai's rules for mixing ints and floats.

use alloc::format;
use alloc::vec::Vec;

use super::lowerer::{Lowered, Lowerer};
use super::value::{Number, Range, Value};
use crate::kernel::graph::Id;
use crate::kernel::op_table::Op;
use crate::kernel::word::Type;

/// How an operation on numbers is done.
#[derive(Clone, Copy)]
pub(super) struct Numeric {
    /// Where any operand is a float.
    pub on_floats: Op,
    pub on_ints: Op,
    /// The test for an error of `on_ints`.
    pub fails: Option<Op>,
}

impl Lowerer<'_> {
    pub fn operator(&mut self, symbol: &str, operands: Vec<Value>) -> Lowered {
        if let Some(value) = self.compare_constants(symbol, &operands) {
            return Ok(value);
        }
        let operands: Vec<_> = operands.into_iter().map(|operand| self.present(operand)).collect();
        let numbers: Option<Vec<_>> =
            operands.iter().map(|operand| operand.as_number(&mut self.graph)).collect();
        let value = match (symbol, &operands[..], numbers.as_deref()) {
            ("!", &[Value::Bool(mask)], _) => Some(Value::Bool(self.graph.not(mask))),
            (_, &[Value::Bool(a), Value::Bool(b)], _) => self.on_bools(symbol, a, b),
            ("-", _, Some(&[number])) => Some(self.negate(number)),
            (_, _, Some(&[a, b])) => self.on_numbers(symbol, a, b),
            _ => None,
        };
        value.map_or_else(
            || {
                let types: Vec<_> = operands.iter().map(Value::describe).collect();
                self.decline(format!("it uses `{symbol}` on {}", types.join(" and ")))
            },
            Ok,
        )
    }

    /// `==` and `!=` on strings, and against `()`.
    fn compare_constants(&mut self, symbol: &str, operands: &[Value]) -> Option<Value> {
        let equal = match operands {
            _ if symbol != "==" && symbol != "!=" => return None,
            [Value::Text(a), Value::Text(b)] => self.graph.constant(a == b),
            [Value::Unit, other] | [other, Value::Unit] => match *other {
                Value::Unit => Id::TRUE,
                Value::Maybe(_, ref value) if **value == Value::Clash => return None,
                Value::Maybe(mask, _) => self.graph.not(mask),
                Value::Clash => return None,
                _ => Id::FALSE,
            },
            _ => return None,
        };
        Some(Value::Bool(if symbol == "==" { equal } else { self.graph.not(equal) }))
    }

    fn on_bools(&mut self, symbol: &str, a: Id, b: Id) -> Option<Value> {
        let op = match symbol {
            "&" => Op::And,
            "|" => Op::Or,
            "^" | "!=" => Op::Xor,
            "==" => Op::Same,
            _ => return None,
        };
        Some(Value::Bool(self.graph.op(op, &[a, b])))
    }

    fn negate(&mut self, number: Number) -> Value {
        let fails = self.graph.op(Op::IntSubtractFails, &[Id::FALSE, number.int]);
        let int = self.graph.op(Op::IntSubtract, &[Id::FALSE, number.int]);
        let float = self.graph.op(Op::Negate, &[number.float]);
        self.either(number.is_int, int, fails, float)
    }

    fn on_numbers(&mut self, symbol: &str, a: Number, b: Number) -> Option<Value> {
        let checked =
            |on_floats, on_ints, fails| Numeric { on_floats, on_ints, fails: Some(fails) };
        let comparison = |on_floats, on_ints| Numeric { on_floats, on_ints, fails: None };
        let (numeric, operands) = match symbol {
            "+" => (checked(Op::Add, Op::IntAdd, Op::IntAddFails), [a, b]),
            "-" => (checked(Op::Subtract, Op::IntSubtract, Op::IntSubtractFails), [a, b]),
            "*" => (checked(Op::Multiply, Op::IntMultiply, Op::IntMultiplyFails), [a, b]),
            "/" => (checked(Op::Divide, Op::IntDivide, Op::IntDivideFails), [a, b]),
            "%" => (checked(Op::Remainder, Op::IntRemainder, Op::IntDivideFails), [a, b]),
            "**" => (checked(Op::Power, Op::IntPower, Op::IntPowerFails), [a, b]),
            "==" => (comparison(Op::Equal, Op::Same), [a, b]),
            "!=" => (comparison(Op::Unequal, Op::Differs), [a, b]),
            ">" => (comparison(Op::Greater, Op::IntGreater), [a, b]),
            "<" => (comparison(Op::Greater, Op::IntGreater), [b, a]),
            ">=" => (comparison(Op::AtLeast, Op::IntAtLeast), [a, b]),
            "<=" => (comparison(Op::AtLeast, Op::IntAtLeast), [b, a]),
            _ => return self.on_ints_only(symbol, a, b),
        };
        Some(self.numeric(numeric, &operands))
    }

    fn on_ints_only(&mut self, symbol: &str, a: Number, b: Number) -> Option<Value> {
        let are_ints = self.graph.and(a.is_int, b.is_int);
        self.fault_unless(are_ints);
        let op = match symbol {
            "&" => Op::And,
            "|" => Op::Or,
            "^" => Op::Xor,
            "<<" => Op::ShiftLeft,
            ">>" => Op::ShiftRight,
            ".." | "..=" => {
                return Some(Value::Range(Range {
                    start: a.int,
                    end: b.int,
                    is_inclusive: symbol == "..=",
                    step: 1,
                }));
            }
            _ => return None,
        };
        Some(Value::Int(self.graph.op(op, &[a.int, b.int])))
    }

    /// The int operation in lanes where all operands are ints, and the float one in the others.
    pub fn numeric(
        &mut self,
        Numeric { on_floats, on_ints, fails }: Numeric,
        operands: &[Number],
    ) -> Value {
        let is_int =
            operands.iter().fold(Id::TRUE, |all, operand| self.graph.and(all, operand.is_int));
        let (ints, floats): (Vec<_>, Vec<_>) =
            operands.iter().map(|operand| (operand.int, operand.float)).unzip();
        let mut op_unless = |unused: Id, op: Option<Op>, operands| match op {
            Some(op) if is_int != unused => self.graph.op(op, operands),
            _ => Id::FALSE,
        };
        let int = op_unless(Id::FALSE, Some(on_ints), &ints);
        let fails = op_unless(Id::FALSE, fails, &ints);
        let float = op_unless(Id::TRUE, Some(on_floats), &floats);
        match on_floats.info().returns {
            Type::Float => self.either(is_int, int, fails, float),
            Type::Bool => Value::Bool(self.graph.select(is_int, int, float)),
            Type::Int | Type::Color => Value::Int(self.graph.select(is_int, int, float)),
        }
    }

    /// `int`, which is an error where `fails`, in the lanes of `is_int`; and `float` in the others.
    pub fn either(&mut self, is_int: Id, int: Id, fails: Id, float: Id) -> Value {
        let failing = self.graph.and(is_int, fails);
        self.fault_if(failing);
        match is_int {
            Id::TRUE => Value::Int(int),
            Id::FALSE => Value::Float(float),
            _ => {
                let converted = self.graph.op(Op::IntToFloat, &[int]);
                Value::Number(Number {
                    is_int,
                    int,
                    float: self.graph.select(is_int, converted, float),
                })
            }
        }
    }
}
