//! The methods that read an array.

use alloc::vec;

use crate::kernel::graph::Id;
use crate::kernel::lower::control::Lowerer;
use crate::kernel::lower::halt::{Halt, decline};
use crate::kernel::lower::value::{Lowered, Value};
use crate::kernel::lower::{arithmetic, indexing};
use crate::kernel::op_table::Op;

impl Lowerer<'_> {
    /// Lowers `len`, `is_empty`, `get`, `contains` or `index_of`. `None` if the name is none of
    /// those, or the first argument is no array.
    pub(super) fn on_array(&mut self, name: &str, arguments: &[Value]) -> Option<Lowered> {
        let (array, rest) = arguments.split_first()?;
        let length = match *array {
            Value::List(ref elements) => self.graph.constant(elements.len() as i32),
            Value::Data { binding, instance } if self.memory.holds_arrays(binding) => {
                self.memory.array_span(&mut self.graph, binding, instance).1
            }
            _ => return None,
        };
        Some(match (name, rest) {
            ("len", []) => Ok(Value::Int(length)),
            ("is_empty", []) => Ok(Value::Bool(self.graph.op(Op::Same, &[length, Id::FALSE]))),
            ("get", [index]) => self.get(array, index, length),
            ("contains", [wanted]) => {
                self.search(array, wanted).map(|(is_found, _)| Value::Bool(is_found))
            }
            // Rhai takes a string here for a function's name.
            ("index_of", [Value::Text(_)]) => return None,
            ("index_of", [wanted]) => self.search(array, wanted).map(|(is_found, index)| {
                let none = self.graph.constant(-1);
                Value::Int(self.graph.select(is_found, index, none))
            }),
            _ => return None,
        })
    }

    fn get(&mut self, array: &Value, index: &Value, length: Id) -> Lowered {
        let (_, is_outside) = indexing::locate(&mut self.graph, index.clone(), length)?;
        self.branch(is_outside, &mut |_| Ok(Value::Unit), &mut |this| {
            this.index(array.clone(), index.clone())
        })
    }

    /// The mask of the lanes in which some element equals `wanted`, and the index of the first that
    /// does.
    fn search(&mut self, array: &Value, wanted: &Value) -> Lowered<(Id, Id)> {
        let found = self.iterate(None, array.clone(), &|this, element, index| {
            let Value::Bool(is_equal) =
                arithmetic::operator(&mut this.graph, "==", vec![element, wanted.clone()])?
            else {
                return decline("it searches for what cannot be compared");
            };
            let mut leave = |this: &mut Self| {
                this.leave_pass(Value::Int(index), true);
                Err(Halt::Unreachable)
            };
            this.branch(is_equal, &mut leave, &mut |_| Ok(Value::Unit)).map(drop)
        })?;
        match found.as_maybe() {
            (is_found, Some(&Value::Int(index))) => Ok((is_found, index)),
            _ => Ok((Id::FALSE, Id::FALSE)),
        }
    }
}
