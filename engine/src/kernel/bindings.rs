//! The parts of a script's state that `pixel` reads, and their types.
//!
//! A binding is a path such as `this.balls[].x`, and stands for every value at that path, in order.
//! Before each frame those values are copied into one table of words, so that the tape touches no
//! Rhai value. Word `n` of the table says where the values of binding `n` begin.

use alloc::string::String;
use alloc::vec::Vec;

use rhai::{Dynamic, ImmutableString};

use super::word::{Tables, Word};
use crate::color::Palette;
use crate::raster::Image;

/// The values that a script has made.
#[derive(Clone, Copy)]
pub(crate) struct State<'a> {
    pub this: &'a Dynamic,
    pub constants: &'a [Option<Dynamic>],
}

#[derive(Clone, Debug)]
pub(super) enum Path {
    This,
    Constant(usize),
    /// A value that was worked out while compiling.
    Literal(Dynamic),
    /// A field of the maps of this binding.
    Field(usize, ImmutableString),
    /// The elements of the arrays of this binding.
    Elements(usize),
}

/// What all the values of a binding are. Each takes one word, unless it says otherwise.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    /// There are no values: the elements of an empty array.
    Absent,
    /// No words.
    Unit,
    Bool,
    Int,
    Float,
    /// Ints and floats. Two words: whether it is an int, and its bits.
    Number,
    /// This very string, so that tests of it fold away. No words.
    Text(ImmutableString),
    /// Two words: where its elements start among all elements, and its length.
    Array,
    /// No words.
    Map,
    Palette,
    Image,
    /// Anything else, or a mixture.
    Other,
}

impl Kind {
    fn of(value: &Dynamic) -> Self {
        match value {
            _ if value.is_float() => Self::Float,
            _ if value.is_int() => Self::Int,
            _ if value.is_bool() => Self::Bool,
            _ if value.is_unit() => Self::Unit,
            _ if value.is_array() => Self::Array,
            _ if value.is_map() => Self::Map,
            _ if value.is::<Palette>() => Self::Palette,
            _ if value.is::<Image>() => Self::Image,
            _ => {
                value.as_immutable_string_ref().map_or(Self::Other, |text| Self::Text(text.clone()))
            }
        }
    }

    fn is_numeric(&self) -> bool {
        matches!(self, Self::Int | Self::Float | Self::Number)
    }

    fn include(&mut self, other: Self) {
        if *self == Self::Absent {
            *self = other;
        } else if *self != other {
            *self =
                if self.is_numeric() && other.is_numeric() { Self::Number } else { Self::Other };
        }
    }

    /// Whether code compiled for this kind serves values of the other.
    fn serves(&self, other: &Self) -> bool {
        self == other || *other == Self::Absent || (*self == Self::Number && other.is_numeric())
    }
}

#[derive(Default)]
pub(super) struct Bindings {
    bindings: Vec<(Path, Kind)>,
    /// The numeric kinds that paths had in the kernel before this one.
    history: Vec<(String, Kind)>,
}

impl Bindings {
    pub fn after(earlier: Option<&Self>) -> Self {
        let history = earlier.into_iter().flat_map(|earlier| {
            let numeric =
                earlier.bindings.iter().enumerate().filter(|(_, (_, kind))| kind.is_numeric());
            numeric.map(|(binding, (_, kind))| (earlier.name(binding), kind.clone()))
        });
        Self { bindings: Vec::new(), history: history.collect() }
    }

    /// Finds or adds the binding for a path.
    pub fn bind(&mut self, path: Path, state: State) -> usize {
        let is_same = |(known, _): &(Path, Kind)| match (known, &path) {
            (Path::This, Path::This) => true,
            (Path::Constant(a), Path::Constant(b)) | (Path::Elements(a), Path::Elements(b)) => {
                a == b
            }
            (Path::Field(a, a_name), Path::Field(b, b_name)) => a == b && a_name == b_name,
            _ => false,
        };
        if let Some(binding) = self.bindings.iter().position(is_same) {
            return binding;
        }
        let (binding, mut kind) = (self.bindings.len(), Kind::Absent);
        self.bindings.push((path, Kind::Absent));
        self.visit(binding, state, &mut |value| kind.include(Kind::of(value)));
        if kind.is_numeric() {
            let name = self.name(binding);
            self.history
                .iter()
                .filter(|(old, _)| *old == name)
                .for_each(|(_, old)| kind.include(old.clone()));
        }
        self.bindings[binding].1 = kind;
        binding
    }

    pub fn kind(&self, binding: usize) -> &Kind {
        &self.bindings[binding].1
    }

    /// The binding's value, if it is a whole top-level constant.
    pub fn constant<'a>(&self, binding: usize, state: State<'a>) -> Option<&'a Dynamic> {
        match self.bindings[binding].0 {
            Path::Constant(constant) => state.constants[constant].as_ref(),
            _ => None,
        }
    }

    /// The path, for messages.
    pub fn name(&self, binding: usize) -> String {
        match &self.bindings[binding].0 {
            Path::This => "this".into(),
            Path::Constant(_) | Path::Literal(_) => "a constant".into(),
            Path::Field(parent, field) => self.name(*parent) + "." + field.as_str(),
            Path::Elements(parent) => self.name(*parent) + "[]",
        }
    }

    fn visit(&self, binding: usize, state: State, each: &mut dyn FnMut(&Dynamic)) {
        match &self.bindings[binding].0 {
            Path::This => each(state.this),
            Path::Constant(constant) => state.constants[*constant].iter().for_each(each),
            Path::Literal(value) => each(value),
            Path::Field(parent, field) => self.visit(*parent, state, &mut |parent| {
                if let Ok(map) = parent.as_map_ref() {
                    each(map.get(field.as_str()).unwrap_or(&Dynamic::UNIT));
                }
            }),
            Path::Elements(parent) => self.visit(*parent, state, &mut |parent| {
                parent.as_array_ref().iter().flat_map(|array| array.iter()).for_each(&mut *each);
            }),
        }
    }

    /// Fills the tables, reusing their memory. False if a binding's kind has changed.
    pub fn copy_into(&self, tables: &mut Tables, state: State) -> bool {
        let Tables { words, palettes, images } = tables;
        words.clear();
        palettes.clear();
        images.clear();
        words.resize(self.bindings.len(), 0);
        self.bindings.iter().enumerate().all(|(binding, (_, kind))| {
            words[binding] = words.len() as u32;
            let (mut found, mut elements) = (Kind::Absent, 0);
            self.visit(binding, state, &mut |value| {
                found.include(Kind::of(value));
                match kind {
                    Kind::Bool | Kind::Int | Kind::Float => words.push(bits_of(value)),
                    Kind::Number => words.extend([value.is_int().into_bits(), bits_of(value)]),
                    Kind::Array => {
                        let length = value.as_array_ref().map_or(0, |array| array.len() as u32);
                        words.extend([elements, length]);
                        elements += length;
                    }
                    Kind::Palette => words.push(keep(palettes, value)),
                    Kind::Image => words.push(keep(images, value)),
                    _ => {}
                }
            });
            kind.serves(&found)
        })
    }
}

/// The word for a float, an int or a bool.
pub(super) fn bits_of(value: &Dynamic) -> u32 {
    let float = value.as_float().map(Word::into_bits);
    let int = || value.as_int().map(Word::into_bits);
    float.or_else(|_| int()).or_else(|_| value.as_bool().map(Word::into_bits)).unwrap_or(0)
}

/// Adds a shared value to a list, and returns its index.
fn keep<T: Clone + 'static>(list: &mut Vec<T>, value: &Dynamic) -> u32 {
    let index = list.len() as u32;
    list.extend(value.read_lock::<T>().map(|shared| shared.clone()));
    index
}
