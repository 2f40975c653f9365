//! The parts of a script's state that compiled code uses, and their types.
//!
//! A *binding* is a path such as `this.balls[].x`, and stands for every value at that path, in
//! order. Each value is one *row* of the binding's [column](super::columns). Bindings form a tree,
//! and are named by their index.
//!
//! Lowering learns of bindings as it goes. If it learns something that makes its earlier work wrong,
//! such as that an int is later given a float, it starts again.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Index;

use rhai::{Dynamic, ImmutableString};

use crate::color::Palette;
use crate::raster::Image;

/// The deepest arrays and maps that compiled code copies. It is well under the interpreter's limit
/// on nesting, so compiled code never has to check that.
const MAX_DEPTH: usize = 8;

/// The most fields in a map that is copied whole.
const MAX_FIELDS: usize = 32;

/// A script's `this` and its top-level constants, which are `None` until they have been defined.
#[derive(Clone, Copy)]
pub(crate) struct ScriptValues<'a> {
    pub this: &'a Dynamic,
    pub constants: &'a [Option<Dynamic>],
}

/// Where a binding's values come from.
#[derive(Clone, Debug)]
pub(super) enum Path {
    This,
    Constant(usize),
    /// A value that was worked out while compiling.
    Literal(Dynamic),
    /// A value that exists only during one run of the hook.
    Local(Owner),
    /// A field of the maps of this binding.
    Field(usize, ImmutableString),
    /// The elements of the arrays of this binding.
    Elements(usize),
}

/// What a local binding is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Owner {
    /// The arguments of the built-in that is being called.
    Arguments,
    /// A variable with a copy of its own, identified by the address of its declaration.
    Variable(usize),
    /// An array literal that is passed to the built-in with this index.
    Argument(usize),
    /// The element that was last taken out of an array of this binding.
    Removed(usize),
}

/// The type that all the values of a binding have. A row takes one word, unless it says otherwise.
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
    /// Always this same string, so comparisons with it are settled while compiling. If it changes,
    /// the hook is compiled again.
    Text(ImmutableString),
    /// Two words: the row of its first element, and its length.
    Array,
    /// Its word is unused: each field is in the same row of that field's own binding.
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

    /// How many words a row takes.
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
    /// The binding of its elements, or those of its fields in the order of their names.
    pub children: Vec<usize>,
    /// It is not filled from the script's values, because it is local or is always set before it is
    /// read.
    pub starts_blank: bool,
    /// It has a child binding for everything that its values hold, and not only for what the code
    /// reads. Only then can a row be copied or created.
    pub is_whole: bool,
    /// The code assigns or resizes it, which may change anything inside it too.
    pub is_written: bool,
    /// It or something inside it is written, so it has to be copied back.
    pub is_dirty: bool,
    /// A read has been lowered, which is wrong if the kind widens or the binding comes to be
    /// written.
    is_read: bool,
    /// A store has been lowered, which is wrong if the kind widens.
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
    /// The name and the kind of each numeric binding of the kernel that this one replaces.
    history: Vec<(String, BindingKind)>,
    /// Cleared when something changes that lowering has already relied on, so that it starts again.
    pub is_settled: bool,
}

impl Index<usize> for Bindings {
    type Output = Binding;

    fn index(&self, binding: usize) -> &Binding {
        &self.bindings[binding]
    }
}

impl Bindings {
    /// These two bindings always exist.
    pub const ARGUMENTS: usize = 0;
    pub const THIS: usize = 1;

    /// Lowering stops soon after this many. Each takes heap, and time in every frame.
    pub const MAX_COUNT: usize = 256;

    /// The bindings to begin lowering with. A number that had another kind in `earlier` will be
    /// bound as a kind that holds both.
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

    /// Adds the binding for a field of `this` that is assigned before anything reads it, so that
    /// its present value and type do not matter.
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

    /// The binding's kind. If that widens later, or the binding is then written, lowering starts
    /// again.
    pub fn rely_on(&mut self, binding: usize) -> BindingKind {
        self.bindings[binding].is_read = true;
        self[binding].kind.clone()
    }

    /// The binding, its parent, and so on up to the root.
    pub fn lineage(&self, binding: usize) -> impl Iterator<Item = usize> {
        core::iter::successors(Some(binding), |&binding| self[binding].parent())
    }

    /// Whether the two are the same, or one is inside the other.
    pub fn overlap(&self, a: usize, b: usize) -> bool {
        self.lineage(a).any(|outer| outer == b) || self.lineage(b).any(|outer| outer == a)
    }

    /// Whether the code may change it, so that reads of it have to keep their order among the
    /// writes.
    pub fn is_volatile(&self, binding: usize) -> bool {
        self.lineage(binding).any(|binding| self[binding].is_written)
    }

    /// Whether it has exactly one row, because it is not inside an array.
    pub fn is_single(&self, binding: usize) -> bool {
        self.lineage(binding).all(|binding| !matches!(self[binding].path, Path::Elements(_)))
    }

    /// The bindings of the fields that its maps really have. One that the code reads but the maps
    /// lack has the kind `Unit`, and is left out.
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

    /// What to call the binding in a message. Only the parts of `this` have names; others are "a
    /// constant" or "a variable".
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

    /// Calls `each` with every value that the script now has at the binding's path, in row order.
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

/// Preparing bindings to be written.
impl Bindings {
    /// Records that the code changes the binding. Reads that were lowered as if it did not are then
    /// wrong.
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

    /// Makes an empty binding hold maps with these fields, which must be sorted. Returns false if
    /// it already holds anything but maps with exactly those.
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

    /// Adds child bindings for everything that its values hold, so that its rows can be copied. The
    /// error is the binding that is too large, too deep, or of a kind that cannot be copied.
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

    /// Widens `to` so that it can hold any value of `from`, which must have been completed. Returns
    /// false if it cannot.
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
