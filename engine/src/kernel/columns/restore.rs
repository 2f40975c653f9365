//! Turning rows back into Rhai's values.

use alloc::vec::Vec;

use rhai::{Array, Dynamic, Map};

use super::storage::Columns;
use crate::color::Palette;
use crate::kernel::bindings::{BindingKind, Bindings, Path};
use crate::kernel::word::{Tables, Word};
use crate::raster::Image;

/// About what a map of a few fields takes of the heap.
const MAP_BYTES: usize = 50 * size_of::<Dynamic>();

impl Columns {
    /// Writes a row to `value`. Unless `is_new`, `value` must be what the row was filled from, and
    /// fields that the code does not write are left alone.
    pub fn restore(
        &self,
        bindings: &Bindings,
        tables: &Tables,
        (binding, row): (usize, usize),
        value: &mut Dynamic,
        is_new: bool,
    ) {
        let facts = &bindings[binding];
        let is_new = is_new || facts.is_written;
        if facts.starts_blank {
            *value = Dynamic::UNIT;
        }
        match &facts.kind {
            BindingKind::Array => {
                let (first, length) = self.span(binding, row);
                if !value.is_array() {
                    *value = Dynamic::from_array(Array::new());
                }
                let Ok(mut array) = value.as_array_mut() else { return };
                array.resize(length, Dynamic::UNIT);
                let Some(&elements) = facts.children.first().filter(|_| length > 0) else { return };
                let words = array.iter_mut().zip(&self.0[elements][first..]);
                match bindings[elements].kind {
                    BindingKind::Float => {
                        words.for_each(|(to, &word)| overwrite(to, f32::from_bits(word).into()))
                    }
                    BindingKind::Int => {
                        words.for_each(|(to, &word)| overwrite(to, (word as i32).into()))
                    }
                    BindingKind::Bool => {
                        words.for_each(|(to, &word)| overwrite(to, (word != 0).into()))
                    }
                    _ => (first..).zip(array.iter_mut()).for_each(|(row, element)| {
                        self.restore(bindings, tables, (elements, row), element, is_new)
                    }),
                }
            }
            BindingKind::Map => {
                if !value.is_map() {
                    *value = Dynamic::from_map(Map::new());
                }
                let Ok(mut map) = value.as_map_mut() else { return };
                for field in bindings.fields(binding).filter(|&at| is_new || bindings[at].is_dirty)
                {
                    let name = bindings[field].field_name();
                    let value = match map.get_mut(name) {
                        Some(value) => value,
                        None => map.entry(name.into()).or_default(),
                    };
                    self.restore(bindings, tables, (field, row), value, is_new);
                }
            }
            kind => *value = flat_value(kind, &self.0[binding][row * kind.words()..], tables),
        }
    }

    pub fn copying_cycles(&self, bindings: &Bindings) -> f32 {
        let cycles = |(binding, column): (usize, &Vec<u32>)| {
            let is_field = matches!(bindings[binding].path, Path::Field(..));
            let (each_in, each_out) = if is_field { (400.0, 400.0) } else { (16.0, 12.0) };
            let each = each_in + if bindings.is_volatile(binding) { each_out } else { 0.0 };
            100.0 + each * (column.len() / bindings[binding].kind.words()) as f32
        };
        self.0.iter().enumerate().map(cycles).sum()
    }

    /// An upper bound on the heap that a binding's rows, and all that they hold, would take as
    /// Rhai's values.
    pub fn restored_bytes(&self, bindings: &Bindings, root: usize) -> usize {
        let bytes = |binding: usize| match bindings[binding].kind {
            BindingKind::Map => MAP_BYTES * self.0[binding].len(),
            _ => 2 * size_of::<Dynamic>() * self.0[binding].len(),
        };
        let is_inside = |&binding: &usize| bindings.lineage(binding).any(|outer| outer == root);
        (root..bindings.len()).filter(is_inside).map(bytes).sum()
    }
}

/// The value of a row that is no array or map.
pub(in crate::kernel) fn flat_value(kind: &BindingKind, words: &[u32], tables: &Tables) -> Dynamic {
    let handle = words[0] as usize;
    match kind {
        BindingKind::Float => f32::from_bits(words[0]).into(),
        BindingKind::Int => i32::from_bits(words[0]).into(),
        BindingKind::Bool => bool::from_bits(words[0]).into(),
        BindingKind::Number if words[0] == 0 => f32::from_bits(words[1]).into(),
        BindingKind::Number => i32::from_bits(words[1]).into(),
        BindingKind::Text(text) => text.clone().into(),
        BindingKind::Palette => Dynamic::from::<Palette>(tables.palettes[handle].clone()),
        BindingKind::Image => Dynamic::from::<Image>(tables.images[handle].clone()),
        _ => Dynamic::UNIT,
    }
}

/// Assigns without calling `Dynamic`'s destructor where the old value is a number or a bool, which
/// own nothing.
#[inline(always)]
fn overwrite(old: &mut Dynamic, new: Dynamic) {
    let old = core::mem::replace(old, new);
    if old.is_float() || old.is_int() || old.is_bool() {
        core::mem::forget(old);
    }
}
