//! Rhai's own functions on arrays, maps, strings and ranges.
//!
//! They are registered lazily, from tables in flash, and take almost no heap. The few that could
//! exhaust memory in one call, or panic, are replaced.

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::{String, ToString};
use core::any::TypeId;

use rhai::packages::{
    BasicArrayPackage, BasicIteratorPackage, BasicMapPackage, BasicStringPackage,
    MoreStringPackage, Package,
};
use rhai::{
    Array, Dynamic, Engine, EvalAltResult, FnPtr, ImmutableString, Module, NativeCallContext,
};

use super::error::Problem;
use super::guard::Guard;

type Done<T = ()> = Result<T, Box<EvalAltResult>>;

/// The functions that scripts may name.
pub(super) fn names() -> impl Iterator<Item = &'static str> + Clone {
    "all append bytes call chars chop clear contains crop debug dedup drain ends_with extract \
     fill_with filter find find_map for_each get index_of insert is_empty keys len make_lower \
     make_upper map mixin pad pop print push range reduce reduce_rev remove replace retain reverse \
     set shift some sort splice split split_rev starts_with sub_string to_binary to_chars to_hex \
     to_lower to_string to_upper trim truncate type_of values zip"
        .split(' ')
}

/// Whether a function keeps its last argument in an array or a map.
pub(super) fn stores_last_argument(name: &str) -> bool {
    matches!(name, "push" | "insert" | "set" | "pad" | "append" | "splice" | "mixin" | "fill_with")
}

/// Whether a function is called for what it does to the value before the dot.
pub(super) fn changes_receiver(name: &str) -> bool {
    stores_last_argument(name)
        || matches!(
            name,
            "pop"
                | "shift"
                | "remove"
                | "clear"
                | "reverse"
                | "sort"
                | "truncate"
                | "replace"
                | "trim"
        )
}

pub(super) fn register(engine: &mut Engine) {
    let mut module = Module::new();
    BasicIteratorPackage::init(&mut module);
    BasicStringPackage::init(&mut module);
    BasicArrayPackage::init(&mut module);
    BasicMapPackage::init(&mut module);
    MoreStringPackage::init(&mut module);
    engine.register_global_module(module.into());
    engine.register_type_with_name::<crate::color::Palette>("palette");
    engine.register_type_with_name::<crate::raster::Image>("image");
}

/// Rhai's own `get` claims to change its array, and so would be refused in `pixel`.
fn get(_: NativeCallContext, arguments: &mut [&mut Dynamic]) -> Done<Dynamic> {
    let (array, index) = (arguments[0].as_array_ref()?, arguments[1].as_int()?);
    let place = if index < 0 {
        array.len().checked_add_signed(index as isize)
    } else {
        Some(index as usize)
    };
    Ok(place.and_then(|place| array.get(place)).cloned().unwrap_or_default())
}

/// Replaces one of Rhai's functions, if it is among the risky ones.
pub(super) fn make_safe(engine: &mut Engine, guard: &Rc<Guard>, name: &str) {
    let [array, int, any] = [TypeId::of::<Array>(), TypeId::of::<i32>(), TypeId::of::<Dynamic>()];
    let [string, character] = [TypeId::of::<ImmutableString>(), TypeId::of::<char>()];
    let mut replace_with =
        |params: &[TypeId], safe: fn(&Guard, &NativeCallContext, &mut [&mut Dynamic]) -> Done| {
            let guard = Rc::clone(guard);
            engine.register_raw_fn(name, params, move |context, arguments| {
                if arguments[0].is_read_only() {
                    let name = context.fn_name().into();
                    return Err(EvalAltResult::ErrorNonPureMethodCallOnConstant(
                        name,
                        context.call_position(),
                    )
                    .into());
                }
                safe(&guard, &context, arguments)
            });
        };
    match name {
        "get" => _ = engine.register_raw_fn(name, [array, int], get),
        "pad" => {
            replace_with(&[array, int, any], pad_array);
            replace_with(&[string, int, string], pad_string);
            replace_with(&[string, int, character], pad_string);
        }
        "replace" => {
            for old in [string, character] {
                replace_with(&[string, old, string], replace);
                replace_with(&[string, old, character], replace);
            }
        }
        "sort" => {
            replace_with(&[array], sort);
            replace_with(&[array, TypeId::of::<FnPtr>()], sort);
            replace_with(&[array, string], sort);
        }
        _ => {}
    }
}

fn wanted_length(value: &Dynamic) -> usize {
    value.as_int().map_or(0, |length| length.max(0) as usize)
}

fn pad_array(guard: &Guard, _: &NativeCallContext, arguments: &mut [&mut Dynamic]) -> Done {
    let [array, length, filler] = arguments else { return Ok(()) };
    let mut array = array.as_array_mut()?;
    let missing = wanted_length(length).saturating_sub(array.len());
    guard.check(missing.saturating_mul(size_of::<Dynamic>()))?;
    array.reserve_exact(missing);
    (0..missing).try_for_each(|_| guard.check(0).map(|()| array.push(filler.clone())))
}

fn pad_string(guard: &Guard, _: &NativeCallContext, arguments: &mut [&mut Dynamic]) -> Done {
    let [text, length, filler] = arguments else { return Ok(()) };
    let mut padded = text.to_string();
    let missing = wanted_length(length).saturating_sub(padded.chars().count());
    guard.check(missing.saturating_mul(size_of::<char>()))?;
    padded.extend(filler.to_string().chars().cycle().take(missing));
    **text = padded.into();
    Ok(())
}

fn replace(guard: &Guard, _: &NativeCallContext, arguments: &mut [&mut Dynamic]) -> Done {
    let [text, old, new]: [String; 3] = core::array::from_fn(|at| arguments[at].to_string());
    guard.check(text.matches(&old).count().saturating_mul(new.len()))?;
    *arguments[0] = text.replace(&old, &new).into();
    Ok(())
}

/// A stable insertion sort. The standard library's sorts panic on an inconsistent order.
fn sort(guard: &Guard, context: &NativeCallContext, arguments: &mut [&mut Dynamic]) -> Done {
    let comparer = match arguments.get(1).map(|comparer| comparer.read_lock::<FnPtr>()) {
        Some(None) => {
            return Err(Problem::new("`sort` needs a function, such as `|a, b| a - b`").into());
        }
        comparer => comparer.flatten().map(|comparer| comparer.clone()),
    };
    let is_after = |a: &Dynamic, b: &Dynamic| -> Done<bool> {
        let pair = [a.clone(), b.clone()];
        let Some(comparer) = &comparer else { return context.call_native_fn(">", pair) };
        let order = comparer.call_raw(context, None, pair)?;
        let is_positive =
            order.as_int().map(|order| order > 0).or(order.as_float().map(|order| order > 0.0));
        is_positive
            .map_err(|_| Problem::new("the function given to `sort` must return a number").into())
    };
    let mut array = arguments[0].as_array_mut()?;
    for sorted in 1..array.len() {
        guard.check(0)?;
        let (mut low, mut high) = (0, sorted);
        while low < high {
            let middle = low.midpoint(high);
            if is_after(&array[middle], &array[sorted])? { high = middle } else { low = middle + 1 }
        }
        array[low..=sorted].rotate_right(1);
    }
    Ok(())
}
