//! Writes code that uses every public item of a library in the most demanding way that the library
//! allows. For as long as that code compiles, so does any program written against the library.

use serde_json::Value;

use super::syntax::{PublicPaths, Syntax, angled, definition, join, list, text, variant};

/// The compiler implements these for its own use, and stable Rust cannot name them.
const UNSTABLE_TRAITS: &[&str] = &["Freeze", "StructuralPartialEq", "UnsafeUnpin"];

/// One line of Rust for each use. `library` is rustdoc's JSON. Its items are added to `paths`, for the
/// libraries that build on it.
pub fn of_library(library: &Value, paths: &mut PublicPaths) -> Vec<String> {
    let (root, mut exports) = (item(library, &library["root"]), Vec::new());
    list_exports(library, root, text(&root["name"]), &mut exports);
    for (path, export) in &exports {
        paths.entry(definition(library, &export["id"]).join("::")).or_insert(path.clone());
    }
    let syntax = Syntax { library, paths, self_type: String::new(), elided: "'_" };
    let mut lines = Vec::new();
    for (path, export) in exports {
        let (kind, it) = variant(&export["inner"]);
        match kind {
            "use" => lines.push(format!("use {path};")),
            "constant" => lines.push(constant(&syntax, &path, it)),
            "function" => lines.push(call(&syntax, &path, &Value::Null, it)),
            "struct" | "enum" => lines.extend(data_type(&syntax, &path, export)),
            "trait" => lines.extend(implement(&syntax, &path, it)),
            _ => panic!("cannot use the {kind} {path}"),
        }
    }
    // A block of its own keeps each line's names apart from the others'.
    lines.into_iter().map(|line| format!("const _: () = {{ {line} }};")).collect()
}

fn item<'a>(library: &'a Value, id: &Value) -> &'a Value {
    &library["index"][id.to_string()]
}

/// Each item below a module, with its public path. One from another crate is listed as its `use`.
fn list_exports<'a>(
    library: &'a Value,
    module: &Value,
    prefix: &str,
    exports: &mut Vec<(String, &'a Value)>,
) {
    for member in list(&module["inner"]["module"]["items"]).map(|id| item(library, id)) {
        let (name, export) = match variant(&member["inner"]) {
            ("use", it) => {
                assert!(it["is_glob"] == false, "cannot list what {} exports", it["source"]);
                let own = Some(item(library, &it["id"])).filter(|own| own["crate_id"] == 0);
                (&it["name"], own.unwrap_or(member))
            }
            _ => (&member["name"], member),
        };
        let path = format!("{prefix}::{}", text(name));
        match variant(&export["inner"]) {
            ("module", _) => list_exports(library, export, &path, exports),
            _ => exports.push((path, export)),
        }
    }
}

fn constant(syntax: &Syntax, path: &str, it: &Value) -> String {
    format!("const _: {} = {path};", syntax.ty(&it["type"]))
}

/// A function with the same signature, which passes its arguments on. `within` is the `impl`, if any.
fn call(syntax: &Syntax, path: &str, within: &Value, function: &Value) -> String {
    let (mut generics, mut output_syntax) = (syntax.generics(&[within, function]), syntax.clone());
    let inputs: Vec<_> = list(&function["sig"]["inputs"]).collect();
    let mut types: Vec<_> = inputs.iter().map(|input| syntax.ty(&input[1])).collect();
    // A method's result borrows from `self`. In a free function that has to be spelt out.
    if inputs.first().is_some_and(|it| it[0] == "self")
        && types[0].starts_with('&')
        && !types[0].starts_with("&'")
    {
        generics.lifetimes.push("'this".into());
        output_syntax.elided = "'this";
        types[0] = Syntax { elided: "'this", ..syntax.clone() }.ty(&inputs[0][1]);
    }
    let parameters = types.iter().enumerate().map(|(at, ty)| format!("a{at}: {ty}"));
    let arguments = join((0..types.len()).map(|at| format!("a{at}")), ", ");
    let turbofish = angled(syntax.generics(&[function]).names).replace('<', "::<");
    let body = format!("{path}{turbofish}({arguments})");
    format!(
        "{}fn f{}({}){}{} {{ {} }}",
        if function["header"]["is_const"] == true { "const " } else { "" },
        generics.declared(),
        join(parameters, ", "),
        output_syntax.output(&function["sig"]["output"]),
        generics.where_clause(),
        if function["header"]["is_unsafe"] == true { format!("unsafe {{ {body} }}") } else { body }
    )
}

/// The fields or variants of a struct or an enum, its methods and constants, and its traits.
fn data_type(syntax: &Syntax, path: &str, export: &Value) -> Vec<String> {
    let (kind, it) = variant(&export["inner"]);
    let generics = syntax.generics(&[it]);
    let (declared, own_type) = (generics.declared(), format!("{path}{}", generics.used()));
    let is_exhaustive = !list(&export["attrs"]).any(|attribute| attribute == "non_exhaustive");
    let mut lines = Vec::new();
    if kind == "struct" {
        let (fields, has_private) = fields(syntax, &it["kind"]);
        for (name, ty) in &fields {
            let ty = format!("*const {ty}");
            lines.push(format!(
                "fn f{declared}(it: &{own_type}) -> {ty} {{ &raw const it.{name} }}"
            ));
        }
        if is_exhaustive && !has_private {
            lines.push(construct(&declared, &own_type, path, &it["kind"], &fields));
        }
    } else {
        let variants = list(&it["variants"]).map(|id| item(syntax.library, id));
        let is_plain = variants.clone().all(|it| it["inner"]["variant"]["kind"] == "plain");
        let mut arms = Vec::new();
        for (index, it) in variants.enumerate() {
            let (path, it) = (format!("{path}::{}", text(&it["name"])), &it["inner"]["variant"]);
            let number = it["discriminant"]["value"].as_str().map_or(index.to_string(), Into::into);
            lines.push(match is_plain {
                true => format!("assert!({path} as i64 == {number});"),
                false => construct(
                    &declared,
                    &own_type,
                    &path,
                    &it["kind"],
                    &fields(syntax, &it["kind"]).0,
                ),
            });
            arms.push(format!("{path} {{ .. }} => {{}}"));
        }
        if is_exhaustive {
            lines.push(format!(
                "fn f{declared}(it: {own_type}) {{ match it {{ {} }} }}",
                arms.join(" ")
            ));
        }
    }
    let blocks = list(&it["impls"]).map(|id| &item(syntax.library, id)["inner"]["impl"]);
    lines.extend(blocks.flat_map(|block| impl_block(syntax, it, block)));
    lines
}

/// The names and types of the public fields of a struct or a variant, and whether it has others.
fn fields(syntax: &Syntax, kind: &Value) -> (Vec<(String, String)>, bool) {
    let (_, it) = variant(kind);
    let ids = list(if it.is_array() { it } else { &it["fields"] });
    let public = ids.clone().filter(|id| !id.is_null()).map(|id| item(syntax.library, id));
    let fields =
        public.map(|it| (text(&it["name"]).into(), syntax.ty(&it["inner"]["struct_field"])));
    (fields.collect(), it["has_stripped_fields"] == true || ids.clone().any(Value::is_null))
}

/// A function that makes a struct or a variant from all of its fields.
fn construct(
    generics: &str,
    own_type: &str,
    path: &str,
    kind: &Value,
    fields: &[(String, String)],
) -> String {
    let each = |write: fn(&(String, String)) -> String| join(fields.iter().map(write), ", ");
    let value = match variant(kind) {
        (_, Value::Null) => path.into(),
        ("tuple", _) => format!("{path}({})", each(|(name, _)| format!("a_{name}"))),
        _ => format!("{path} {{ {} }}", each(|(name, _)| format!("{name}: a_{name}"))),
    };
    let parameters = each(|(name, ty)| format!("a_{name}: {ty}"));
    format!("fn f{generics}({parameters}) -> {own_type} {{ {value} }}")
}

/// The members of a plain `impl` of the type `owner`, or the fact that it has a trait.
fn impl_block(syntax: &Syntax, owner: &Value, block: &Value) -> Vec<String> {
    let syntax = Syntax { self_type: syntax.ty(&block["for"]), ..syntax.clone() };
    let members = list(&block["items"]).map(|id| item(syntax.library, id));
    if block["trait"].is_null() {
        let member = |member: &Value| {
            let path = format!("<{}>::{}", syntax.self_type, text(&member["name"]));
            match variant(&member["inner"]) {
                ("function", it) => call(&syntax, &path, block, it),
                (_, it) => {
                    let generics = syntax.generics(&[block]).declared();
                    let ty = Syntax { elided: "'static", ..syntax.clone() }.ty(&it["type"]);
                    format!("const fn f{generics}() -> {ty} {{ {path} }}")
                }
            }
        };
        return members.map(member).collect();
    }
    let is_unstable = UNSTABLE_TRAITS.contains(&text(&block["trait"]["path"]));
    if is_unstable || block["is_negative"] == true || !block["blanket_impl"].is_null() {
        return Vec::new();
    }
    // The trait must hold under the same conditions, with the same associated types.
    let associated = members.filter(|it| variant(&it["inner"]).0 == "assoc_type").map(|it| {
        format!("{} = {}", text(&it["name"]), syntax.ty(&it["inner"]["assoc_type"]["type"]))
    });
    let bound = (syntax.path(&block["trait"]) + &angled(associated)).replace("><", ", ");
    let mut block = block.clone();
    if block["is_synthetic"] == true {
        // For `Send` and its kin, rustdoc leaves out the bounds that the type itself has.
        block["generics"]["params"] = owner["generics"]["params"].clone();
    }
    let generics = syntax.generics(&[&block]);
    let (mut needs, clause) = (generics.clone(), generics.where_clause());
    needs.add(format!("It: ?Sized + {bound}"), "It".into());
    let given = angled(generics.names.iter().cloned().chain([syntax.self_type.clone()]));
    vec![format!(
        "fn needs{}(){clause} {{}} fn f{}(_: &{}){clause} {{ needs::{given}() }}",
        needs.declared(),
        generics.declared(),
        syntax.self_type
    )]
}

/// A type that implements a trait with only the methods that it must, and one with all of them.
fn implement(syntax: &Syntax, path: &str, it: &Value) -> Vec<String> {
    let syntax = Syntax { self_type: "Self".into(), ..syntax.clone() };
    let methods: Vec<_> = list(&it["items"]).map(|id| item(syntax.library, id)).collect();
    let method = |method: &&Value| {
        let function = &method["inner"]["function"];
        let generics = syntax.generics(&[function]);
        let inputs = list(&function["sig"]["inputs"]).map(|input| {
            format!("{}: {}", if input[0] == "self" { "self" } else { "_" }, syntax.ty(&input[1]))
        });
        format!(
            "fn {}{}({}){}{} {{ loop {{}} }}",
            text(&method["name"]),
            generics.declared(),
            join(inputs, ", "),
            syntax.output(&function["sig"]["output"]),
            generics.where_clause()
        )
    };
    let implementation = |methods: String| format!("struct It; impl {path} for It {{ {methods} }}");
    let required = methods.iter().filter(|it| it["inner"]["function"]["has_body"] == false);
    let mut lines = match methods.is_empty() {
        // A trait with no methods only names its bounds, and whatever meets those has it.
        true => vec![format!(
            "fn needs<T: {path}>() {{}} fn f<T: {}>() {{ needs::<T>() }}",
            syntax.bounds(&it["bounds"])
        )],
        false => vec![
            implementation(join(required.map(method), " ")),
            implementation(join(methods.iter().map(method), " ")),
        ],
    };
    lines.extend((it["is_dyn_compatible"] == true).then(|| format!("fn f(_: &dyn {path}) {{}}")));
    lines
}
