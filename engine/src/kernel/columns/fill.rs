//! Copying a script's values into the columns.

use alloc::vec::Vec;

use rhai::Dynamic;

use super::storage::{Columns, bits_of, grow};
use crate::color::Palette;
use crate::kernel::bindings::{BindingKind, Bindings, ScriptValues};
use crate::kernel::word::{Tables, Word};
use crate::raster::Image;

/// Two words for each argument of a built-in.
const ARGUMENT_WORDS: usize = 16;

/// Why the columns could not be filled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum BindError {
    /// A value is no longer of its binding's kind.
    Type,
    Memory,
}

/// What each step of filling needs, and the error to report if one fails.
struct Filling<'a> {
    bindings: &'a Bindings,
    tables: &'a mut Tables,
    has_room: &'a dyn Fn(usize) -> bool,
    error: BindError,
}

impl Columns {
    /// Fills the columns and the tables, reusing their memory.
    pub fn fill(
        &mut self,
        bindings: &Bindings,
        tables: &mut Tables,
        state: ScriptValues,
        has_room: &dyn Fn(usize) -> bool,
    ) -> Result<(), BindError> {
        self.0.resize(bindings.len(), Vec::new());
        self.0.iter_mut().for_each(Vec::clear);
        self.0[Bindings::ARGUMENTS].resize(ARGUMENT_WORDS, 0);
        tables.palettes.clear();
        tables.images.clear();
        let filling = &mut Filling { bindings, tables, has_room, error: BindError::Type };
        let fits = (Bindings::THIS..bindings.len()).all(|binding| {
            let mut fits = true;
            if bindings[binding].starts_blank {
                self.insert_rows(bindings, binding, 0, 1);
            } else if bindings[binding].kind == BindingKind::Other {
                fits = matches!(
                    bindings.kind_now(binding, state),
                    BindingKind::Other | BindingKind::Absent
                );
            } else if bindings[binding].parent().is_none() {
                bindings.visit(binding, state, &mut |value| {
                    fits = self.append(filling, binding, core::slice::from_ref(value));
                });
            }
            fits
        });
        if fits { Ok(()) } else { Err(filling.error) }
    }

    /// Adds a row for each value, and rows for what they hold. Returns false if one does not fit.
    fn append(&mut self, filling: &mut Filling, binding: usize, values: &[Dynamic]) -> bool {
        let (bindings, tables) = (filling.bindings, &mut *filling.tables);
        let (facts, column) = (&bindings[binding], &mut self.0[binding]);
        let (first, words) = (column.len(), values.len() * facts.kind.words());
        // A palette's or an image's place in the tables takes more than its word.
        let is_shared = matches!(facts.kind, BindingKind::Palette | BindingKind::Image);
        if !grow(column, words, filling.has_room)
            || is_shared
                && !(filling.has_room)(
                    2 * values.len() * size_of::<Palette>().max(size_of::<Image>()),
                )
        {
            filling.error = BindError::Memory;
            return false;
        }
        column.resize(first + words, 0);
        let mut rows = values.iter().zip(&mut column[first..]);
        match &facts.kind {
            BindingKind::Float => rows.all(|(value, word)| put(word, value.as_float().ok())),
            BindingKind::Int => rows.all(|(value, word)| put(word, value.as_int().ok())),
            BindingKind::Bool => rows.all(|(value, word)| put(word, value.as_bool().ok())),
            BindingKind::Palette => {
                rows.all(|(value, word)| put(word, keep(&mut tables.palettes, value)))
            }
            BindingKind::Image => {
                rows.all(|(value, word)| put(word, keep(&mut tables.images, value)))
            }
            BindingKind::Number => {
                values.iter().zip(column[first..].as_chunks_mut().0).all(|(value, row)| {
                    *row = [value.is_int().into_bits(), bits_of(value)];
                    value.is_int() || value.is_float()
                })
            }
            BindingKind::Array => (first..).step_by(2).zip(values).all(|(at, value)| {
                let Ok(array) = value.as_array_ref() else { return false };
                self.0[binding][at + 1] = array.len() as u32;
                facts.children.iter().all(|&elements| {
                    self.0[binding][at] = self.rows(bindings, elements) as u32;
                    self.append(filling, elements, &array)
                })
            }),
            BindingKind::Map => values.iter().all(|value| {
                let Ok(map) = value.as_map_ref() else { return false };
                let mut fields =
                    facts.children.iter().filter(|&&field| !bindings[field].starts_blank);
                (!facts.is_whole || map.len() == bindings.fields(binding).count())
                    && fields.all(|&field| {
                        let value = map.get(bindings[field].field_name()).unwrap_or(&Dynamic::UNIT);
                        self.append(filling, field, core::slice::from_ref(value))
                    })
            }),
            BindingKind::Other => true,
            kind => values.iter().all(|value| BindingKind::of(value) == *kind),
        }
    }
}

#[inline(always)]
fn put(word: &mut u32, value: Option<impl Word>) -> bool {
    value.map(|value| *word = value.into_bits()).is_some()
}

/// Adds a shared value to a list, and returns its index.
fn keep<T: Clone + 'static>(list: &mut Vec<T>, value: &Dynamic) -> Option<u32> {
    list.push(value.read_lock::<T>()?.clone());
    Some(list.len() as u32 - 1)
}
