//! Turns the types and generics of rustdoc's JSON back into Rust, as a user of the library writes them.
//!
//! A form that no release has needed stops the recording with a panic that shows it.

use std::collections::BTreeMap;

use serde_json::Value;

/// For each of our items, from the path where it is defined to the one where users find it.
pub type PublicPaths = BTreeMap<String, String>;

#[derive(Clone)]
pub struct Syntax<'a> {
    pub library: &'a Value,
    pub paths: &'a PublicPaths,
    /// What to write for `Self`.
    pub self_type: String,
    /// What to write for a lifetime that was left out.
    pub elided: &'a str,
}

/// The name and the contents of a variant of one of rustdoc's enums.
pub fn variant(value: &Value) -> (&str, &Value) {
    match value.as_object().and_then(|fields| fields.iter().next()) {
        Some((name, contents)) => (name, contents),
        None => (text(value), &Value::Null),
    }
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

pub fn list(value: &Value) -> impl Iterator<Item = &Value> + Clone {
    value.as_array().into_iter().flatten()
}

pub fn join(parts: impl IntoIterator<Item = String>, separator: &str) -> String {
    parts.into_iter().collect::<Vec<_>>().join(separator)
}

/// `<a, b>`, or nothing for no parts.
pub fn angled(parts: impl IntoIterator<Item = String>) -> String {
    Some(join(parts, ", "))
        .filter(|it| !it.is_empty())
        .map_or(String::new(), |it| format!("<{it}>"))
}

/// The modules that lead to where an item is defined, and its name.
pub fn definition<'a>(library: &'a Value, id: &Value) -> Vec<&'a str> {
    list(&library["paths"][id.to_string()]["path"]).map(text).collect()
}

impl Syntax<'_> {
    /// A type or a trait, with its generic arguments.
    pub fn path(&self, path: &Value) -> String {
        let parts = definition(self.library, &path["id"]);
        // Other crates define items in private modules. Most export them from the outermost one.
        let name = self.paths.get(&parts.join("::")).cloned().unwrap_or_else(|| match parts[..] {
            ["serde_core", .., name] => format!("serde::{name}"),
            ["rgb", .., "Rgb"] => "smart_leds_trait::RGB".into(),
            ["rp235x_pac", .., name] => format!("rp235x_hal::pac::{name}"),
            ["embedded_graphics_core", module, .., name] => {
                format!("embedded_graphics::{module}::{name}")
            }
            [library, module, .., name] => format!("{library}::{module}::{name}"),
            _ => parts.join("::"),
        });
        name + &self.arguments(&path["args"])
    }

    /// Rustdoc gives a constant as it was written, so a type in it has only its bare name.
    fn expression(&self, written: &str) -> String {
        let Some((owner, _)) = written.trim_start_matches(['{', ' ']).split_once("::") else {
            return written.into();
        };
        let path = self.paths.values().find(|path| path.rsplit("::").next() == Some(owner));
        written.replacen(owner, path.map_or(owner, String::as_str), 1)
    }

    fn arguments(&self, arguments: &Value) -> String {
        match variant(arguments) {
            ("angle_bracketed", it) => {
                let argument = |argument| match variant(argument) {
                    ("lifetime", name) => self.lifetime(name).into(),
                    ("const", constant) => self.expression(text(&constant["expr"])),
                    (_, ty) => self.ty(ty),
                };
                let constraint = |it: &Value| {
                    format!(
                        "{} = {}",
                        text(&it["name"]),
                        self.ty(&it["binding"]["equality"]["type"])
                    )
                };
                angled(
                    list(&it["args"]).map(argument).chain(list(&it["constraints"]).map(constraint)),
                )
            }
            ("parenthesized", it) => self.call(list(&it["inputs"]), &it["output"]),
            _ => String::new(),
        }
    }

    /// The end of `Fn(A) -> B` or `fn(A) -> B`, where lifetimes that are left out are the call's own.
    fn call<'v>(&self, inputs: impl Iterator<Item = &'v Value>, output: &Value) -> String {
        let inner = Syntax { elided: "'_", ..self.clone() };
        format!("({}){}", join(inputs.map(|ty| inner.ty(ty)), ", "), inner.output(output))
    }

    pub fn output(&self, ty: &Value) -> String {
        if ty.is_null() { String::new() } else { format!(" -> {}", self.ty(ty)) }
    }

    fn lifetime<'v>(&'v self, name: &'v Value) -> &'v str {
        name.as_str().filter(|&name| name != "'_").unwrap_or(self.elided)
    }

    pub fn ty(&self, ty: &Value) -> String {
        match variant(ty) {
            ("resolved_path", path) => self.path(path),
            ("generic", name) if name == "Self" => self.self_type.clone(),
            ("primitive", name) if name == "never" => "!".into(),
            ("generic" | "primitive", name) => text(name).into(),
            ("tuple", parts) => format!("({})", join(list(parts).map(|ty| self.ty(ty)), ", ")),
            ("slice", item) => format!("[{}]", self.ty(item)),
            ("array", it) => format!("[{}; {}]", self.ty(&it["type"]), text(&it["len"])),
            ("borrowed_ref", it) => {
                let mutable = if it["is_mutable"] == true { "mut " } else { "" };
                let target = Some(self.ty(&it["type"]))
                    .map(|it| if it.contains(" + ") { format!("({it})") } else { it });
                format!(
                    "&{} {mutable}{}",
                    self.lifetime(&it["lifetime"]),
                    target.unwrap_or_default()
                )
                .replace("&'_ ", "&")
            }
            ("impl_trait", bounds) => format!("impl {}", self.bounds(bounds)),
            ("dyn_trait", it) => {
                let traits = list(&it["traits"]).map(|it| self.path(&it["trait"]));
                format!(
                    "dyn {}",
                    join(traits.chain(it["lifetime"].as_str().map(Into::into)), " + ")
                )
            }
            ("function_pointer", it) => {
                let inputs = list(&it["sig"]["inputs"]).map(|input| &input[1]);
                format!("fn{}", self.call(inputs, &it["sig"]["output"]))
            }
            ("qualified_path", it) => {
                format!("{}::{}", self.ty(&it["self_type"]), text(&it["name"]))
            }
            _ => panic!("cannot write the type {ty}"),
        }
    }

    pub fn bounds(&self, bounds: &Value) -> String {
        let bound = |bound| match variant(bound) {
            ("trait_bound", it) if it["modifier"] == "maybe" => "?Sized".into(),
            ("trait_bound", it) => self.path(&it["trait"]),
            ("outlives", lifetime) => self.lifetime(lifetime).into(),
            _ => panic!("cannot write the bound {bound}"),
        };
        join(list(bounds).map(bound), " + ")
    }

    /// The parameters and `where` clauses of several items as one list, such as an `impl` and its method.
    pub fn generics(&self, items: &[&Value]) -> Generics {
        let mut all = Generics::default();
        for parameter in items.iter().flat_map(|item| list(&item["generics"]["params"])) {
            let name = text(&parameter["name"]).to_owned();
            match variant(&parameter["kind"]) {
                ("lifetime", _) => all.lifetimes.push(name),
                ("const", it) => all.add(format!("const {name}: {}", self.ty(&it["type"])), name),
                // It stands for an `impl Trait` among the arguments, which is written there.
                (_, it) if it["is_synthetic"] == true => {}
                (_, it) => all.add(format!("{name}: {}", self.bounds(&it["bounds"])), name),
            }
        }
        for clause in items.iter().flat_map(|item| list(&item["generics"]["where_predicates"])) {
            let it = &clause["bound_predicate"];
            let (ty, bounds) = (self.ty(&it["type"]), self.bounds(&it["bounds"]));
            // Rust refuses `?Sized` for a parameter that has it already.
            let is_relaxed = all.declarations.contains(&format!("{ty}: ?Sized"));
            let bounds = if is_relaxed { bounds.replace(" + ?Sized", "") } else { bounds };
            all.clauses.push(format!("{ty}: {bounds}"));
        }
        all
    }
}

#[derive(Clone, Default)]
pub struct Generics {
    pub lifetimes: Vec<String>,
    /// The type and const parameters: their names, and the same with their bounds.
    pub names: Vec<String>,
    declarations: Vec<String>,
    clauses: Vec<String>,
}

impl Generics {
    pub fn add(&mut self, declaration: String, name: String) {
        self.declarations.push(declaration.trim_end_matches(": ").into());
        self.names.push(name);
    }

    /// `<'a, T: Bound>`
    pub fn declared(&self) -> String {
        angled(self.lifetimes.iter().chain(&self.declarations).cloned())
    }

    /// `<'a, T>`
    pub fn used(&self) -> String {
        angled(self.lifetimes.iter().chain(&self.names).cloned())
    }

    pub fn where_clause(&self) -> String {
        if self.clauses.is_empty() {
            String::new()
        } else {
            format!(" where {}", self.clauses.join(", "))
        }
    }
}
