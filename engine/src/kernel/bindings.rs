//! The parts of a script's state that compiled code uses, and their types.
//!
//! A binding is a path such as `this.balls[].x`, and stands for every value at that path, in order.
//! Each value is one row of the binding's [column](super::columns).
//!
//! Lowering learns of bindings as it goes. If it learns something that makes its earlier work wrong,
//! such as that an int is later given a float, it starts again.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Index;

use rhai::{Dynamic, ImmutableString};

use crate::color::Palette;
use crate::raster::Image;

/// The deepest data that is copied whole. Well under the interpreter's limit, so that only it has to
/// check.
const MAX_DEPTH: usize = 8;

/// The most fields in a map that is copied whole.
const MAX_FIELDS: usize = 32;

/// The values that a script has made.
#[derive(Clone, Copy)]
pub(crate) struct ScriptValues<'a> {
    pub this: &'a Dynamic,
    pub constants: &'a [Option<Dynamic>],
}

#[derive(Clone, Debug)]
pub(super) enum Path {
    This,
    Constant(usize),
    /// A value that was worked out while compiling.
    Literal(Dynamic),
    /// An array or map that lasts for one run.
    Local(Owner),
    /// A field of the maps of this binding.
    Field(usize, ImmutableString),
    /// The elements of the arrays of this binding.
    Elements(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Owner {
    /// The words on their way to a built-in.
    Arguments,
    /// Named by the address of its place in the syntax tree.
    Variable(usize),
    /// An array that is written out in a call of this built-in.
    Argument(usize),
    /// The element that was last taken out of an array of this binding.
    Removed(usize),
}

/// What all the values of a binding are. Each takes one word, unless it says otherwise.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum BindingKind {
    /// There are no values: the elements of an empty array.
    Absent,
    Unit,
    Bool,
    Int,
    Float,
    /// Ints and floats. Two words: whether it is an int, and its bits.
    Number,
    /// This very string, so that tests of it fold away.
    Text(ImmutableString),
    /// Two words: the row of its first element, and its length.
    Array,
    /// Its fields are the same row of their own bindings.
    Map,
    Palette,
    Image,
    /// Anything else, or a mixture.
    Other,
}

impl BindingKind {
    pub fn of(value: &Dynamic) -> Self {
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

    pub fn words(&self) -> usize {
        if matches!(self, Self::Number | Self::Array) { 2 } else { 1 }
    }

    fn is_numeric(&self) -> bool {
        matches!(self, Self::Int | Self::Float | Self::Number)
    }

    /// The narrowest kind that holds both.
    fn join(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Absent, kind) | (kind, Self::Absent) => kind.clone(),
            _ if self == other => self.clone(),
            _ if self.is_numeric() && other.is_numeric() => Self::Number,
            _ => Self::Other,
        }
    }
}

pub(super) struct Binding {
    pub path: Path,
    pub kind: BindingKind,
    /// Its elements, or its fields in the order of their names.
    pub children: Vec<usize>,
    /// Nothing of it comes from the script's values: it is local, or is set before it is read.
    pub starts_blank: bool,
    /// It has a child for all that its values hold, so rows can be made and moved.
    pub is_whole: bool,
    /// The code changes it, and with it anything in it.
    pub is_written: bool,
    /// It, or something in it, is written.
    pub is_dirty: bool,
    /// Code has been lowered that relies on its kind, and on whether it is written.
    is_read: bool,
    /// Code has been lowered that relies on its kind.
    is_stored: bool,
}

impl Binding {
    pub fn parent(&self) -> Option<usize> {
        match self.path {
            Path::Field(parent, _) | Path::Elements(parent) => Some(parent),
            _ => None,
        }
    }

    pub fn field_name(&self) -> &str {
        if let Path::Field(_, name) = &self.path { name } else { "" }
    }
}

pub(super) struct Bindings {
    bindings: Vec<Binding>,
    /// The numeric kinds that paths had in the kernel before this one.
    history: Vec<(String, BindingKind)>,
    /// Cleared when a fact changes that lowering has relied on.
    pub is_settled: bool,
}

impl Index<usize> for Bindings {
    type Output = Binding;

    fn index(&self, binding: usize) -> &Binding {
        &self.bindings[binding]
    }
}

impl Bindings {
    pub const ARGUMENTS: usize = 0;
    pub const THIS: usize = 1;

    /// Lowering stops soon after this many. Each takes heap, and time in every frame.
    pub const MAX_COUNT: usize = 256;

    pub fn after(earlier: Option<&Self>) -> Self {
        let history = earlier.into_iter().flat_map(|earlier| {
            let numeric = (0..earlier.len()).filter(|&binding| earlier[binding].kind.is_numeric());
            numeric.map(|binding| (earlier.name(binding), earlier[binding].kind.clone()))
        });
        let mut bindings =
            Self { bindings: Vec::new(), history: history.collect(), is_settled: true };
        bindings.add(Path::Local(Owner::Arguments), BindingKind::Int);
        bindings.add(Path::This, BindingKind::Map);
        bindings
    }

    pub fn len(&self) -> usize {
        self.bindings.len()
    }

    pub fn find(&self, path: &Path) -> Option<usize> {
        self.bindings.iter().position(|known| match (&known.path, path) {
            (Path::This, Path::This) => true,
            (Path::Local(a), Path::Local(b)) => a == b,
            (Path::Constant(a), Path::Constant(b)) | (Path::Elements(a), Path::Elements(b)) => {
                a == b
            }
            (Path::Field(a, a_name), Path::Field(b, b_name)) => a == b && a_name == b_name,
            _ => false,
        })
    }

    /// Finds or adds the binding for a path.
    pub fn bind(&mut self, path: Path, state: ScriptValues) -> usize {
        if let Some(binding) = self.find(&path) {
            return binding;
        }
        let first =
            if let Path::Field(..) = path { BindingKind::Unit } else { BindingKind::Absent };
        let binding = self.add(path, first);
        let mut kind = self.kind_now(binding, state);
        if kind.is_numeric() {
            let name = self.name(binding);
            let earlier = self.history.iter().filter(|(old, _)| *old == name);
            kind = earlier.fold(kind, |kind, (_, old)| kind.join(old));
        }
        if kind != BindingKind::Absent {
            self.bindings[binding].kind = kind;
        }
        binding
    }

    /// The binding for a field of `this` that is set before anything reads it.
    pub fn bind_blank(&mut self, name: ImmutableString) -> usize {
        let binding = self.add(Path::Field(Self::THIS, name), BindingKind::Absent);
        self.bindings[binding].starts_blank = true;
        binding
    }

    fn add(&mut self, path: Path, kind: BindingKind) -> usize {
        let new = Binding {
            starts_blank: matches!(path, Path::Local(_)),
            path,
            kind,
            children: Vec::new(),
            is_whole: false,
            is_written: false,
            is_dirty: false,
            is_read: false,
            is_stored: false,
        };
        let binding = self.len();
        if let Some(parent) = new.parent() {
            let is_before = |&other: &usize| self[other].field_name() < new.field_name();
            let place = self[parent].children.partition_point(is_before);
            self.bindings[parent].children.insert(place, binding);
        }
        self.bindings.push(new);
        binding
    }

    /// The kind of the values that the script has there now.
    pub fn kind_now(&self, binding: usize, state: ScriptValues) -> BindingKind {
        let mut kind = BindingKind::Absent;
        self.visit(binding, state, &mut |value| kind = kind.join(&BindingKind::of(value)));
        kind
    }

    /// The binding's kind, for code that is going to rely on it.
    pub fn rely_on(&mut self, binding: usize) -> BindingKind {
        self.bindings[binding].is_read = true;
        self[binding].kind.clone()
    }

    /// The binding, and those that it is in.
    pub fn lineage(&self, binding: usize) -> impl Iterator<Item = usize> {
        core::iter::successors(Some(binding), |&binding| self[binding].parent())
    }

    /// Whether one is the other, or in it.
    pub fn overlap(&self, a: usize, b: usize) -> bool {
        self.lineage(a).any(|outer| outer == b) || self.lineage(b).any(|outer| outer == a)
    }

    /// Whether a read of it has to keep its place among the writes.
    pub fn is_volatile(&self, binding: usize) -> bool {
        self.lineage(binding).any(|binding| self[binding].is_written)
    }

    /// Whether it has one row.
    pub fn is_single(&self, binding: usize) -> bool {
        self.lineage(binding).all(|binding| !matches!(self[binding].path, Path::Elements(_)))
    }

    /// The fields that its maps have, as opposed to those that are only asked for.
    pub fn fields(&self, binding: usize) -> impl Iterator<Item = usize> {
        self[binding]
            .children
            .iter()
            .copied()
            .filter(|&field| self[field].kind != BindingKind::Unit)
    }

    /// The binding's value, if it is a whole top-level constant.
    pub fn constant<'a>(&self, binding: usize, state: ScriptValues<'a>) -> Option<&'a Dynamic> {
        match self[binding].path {
            Path::Constant(constant) => state.constants[constant].as_ref(),
            _ => None,
        }
    }

    /// For messages. Only the parts of `this` still have their names here.
    pub fn name(&self, binding: usize) -> String {
        let mut path = String::new();
        for part in self.lineage(binding) {
            match &self[part].path {
                Path::This => break,
                Path::Constant(_) | Path::Literal(_) => return "a constant".into(),
                Path::Local(_) => return "a variable".into(),
                Path::Field(_, field) => path = alloc::format!(".{field}{path}"),
                Path::Elements(_) => path.insert_str(0, "[]"),
            }
        }
        alloc::format!("`this{path}`")
    }

    pub fn visit(&self, binding: usize, state: ScriptValues, each: &mut dyn FnMut(&Dynamic)) {
        match &self[binding].path {
            Path::This => each(state.this),
            Path::Constant(constant) => state.constants[*constant].iter().for_each(each),
            Path::Literal(value) => each(value),
            Path::Field(parent, field) if !self[binding].starts_blank => {
                self.visit(*parent, state, &mut |parent| {
                    if let Ok(map) = parent.as_map_ref() {
                        each(map.get(field.as_str()).unwrap_or(&Dynamic::UNIT));
                    }
                })
            }
            Path::Elements(parent) => self.visit(*parent, state, &mut |parent| {
                parent.as_array_ref().iter().flat_map(|array| array.iter()).for_each(&mut *each);
            }),
            Path::Local(_) | Path::Field(..) => {}
        }
    }
}

/// What writing takes.
impl Bindings {
    pub fn mark_written(&mut self, binding: usize) {
        self.is_settled &= !self[binding].is_read || self.is_volatile(binding);
        self.bindings[binding].is_written = true;
        let mut next = Some(binding);
        while let Some(outer) = next {
            self.bindings[outer].is_dirty = true;
            next = self[outer].parent();
        }
    }

    /// Makes a binding hold values of this kind too. False if no kind holds both.
    pub fn widen(&mut self, binding: usize, kind: &BindingKind) -> bool {
        let wider = self[binding].kind.join(kind);
        if matches!(wider, BindingKind::Other | BindingKind::Unit) {
            return false;
        }
        let binding = &mut self.bindings[binding];
        self.is_settled &= !(binding.is_read || binding.is_stored) || wider == binding.kind;
        (binding.kind, binding.is_stored) = (wider, true);
        true
    }

    /// Makes a binding hold maps with exactly these fields, which are in order.
    pub fn shape(&mut self, binding: usize, names: &[ImmutableString]) -> bool {
        let is_new = self[binding].kind == BindingKind::Absent;
        if !self.widen(binding, &BindingKind::Map) {
            return false;
        }
        if is_new {
            self.bindings[binding].is_whole = true;
            names.iter().for_each(|name| {
                _ = self.add(Path::Field(binding, name.clone()), BindingKind::Absent)
            });
        }
        let fields = self.fields(binding).map(|field| self[field].field_name());
        fields.eq(names.iter().map(ImmutableString::as_str))
    }

    /// Binds all that its values hold. Fails with the binding that stands in the way.
    pub fn complete(&mut self, binding: usize, state: ScriptValues) -> Result<(), usize> {
        let kind = self[binding].kind.clone();
        if matches!(kind, BindingKind::Other | BindingKind::Unit)
            || binding == Self::THIS
            || self.lineage(binding).count() > MAX_DEPTH
            || self.len() > Self::MAX_COUNT
        {
            return Err(binding);
        }
        let mut paths = Vec::new();
        if kind == BindingKind::Array {
            paths.push(Path::Elements(binding));
        } else if kind == BindingKind::Map && !self[binding].is_whole {
            let mut names = Vec::new();
            self.visit(binding, state, &mut |map| {
                for name in map.as_map_ref().iter().flat_map(|map| map.keys()) {
                    if names.len() <= MAX_FIELDS && !names.contains(name) {
                        names.push(name.clone());
                    }
                }
            });
            if names.len() > MAX_FIELDS {
                return Err(binding);
            }
            paths.extend(names.into_iter().map(|name| Path::Field(binding, name.into())));
        }
        for path in paths {
            let child = self.bind(path, state);
            self.complete(child, state)?;
        }
        self.bindings[binding].is_whole = true;
        Ok(())
    }

    /// Makes one binding hold any value of another, which is complete.
    pub fn receive(&mut self, to: usize, from: usize, state: ScriptValues) -> bool {
        let kind = self.rely_on(from);
        if self.complete(to, state).is_err() {
            return false;
        }
        if kind == BindingKind::Map {
            let names: Vec<_> =
                self.fields(from).map(|field| self[field].field_name().into()).collect();
            let pairs: Vec<_> = match self.shape(to, &names) {
                true => self.fields(to).zip(self.fields(from)).collect(),
                false => return false,
            };
            return pairs.into_iter().all(|(to, from)| self.receive(to, from, state));
        }
        self.widen(to, &kind)
            && (kind != BindingKind::Array || {
                let [to, from] = [to, from].map(|array| self.bind(Path::Elements(array), state));
                self.receive(to, from, state)
            })
    }
}
