//! Methods of maps.

use core::mem;

use rhai::{Array, Dynamic, FnPtr, ImmutableString as Key, Map};

use super::callback::Callback;
use super::nested::is_true;
use super::result::RhaiResult;
use super::table::{Invocation, give, methods};

methods! {
    Map {
        Reads "len" () => |map, _| give(map.len() as i32),
        Reads "is_empty" () => |map, _| give(map.is_empty()),
        Reads "contains" (Key) => |map, call| give(map.contains_key(call.text(0).as_str())),
        Reads "get" (Key) => get,
        Reads "keys" () => keys,
        Reads "values" () => |map, _| give(map.values().cloned().collect::<Array>()),
        Reads "==" (Map) => |map, call| give(equals(map, call)?),
        Reads "!=" (Map) => |map, call| give(!equals(map, call)?),
        Copies "+" (Map) => |map, call| mixin(map, call).map(|_| mem::take(map).into()),

        Changes "set" (Key, Dynamic) => set,
        Changes "remove" (Key) => remove,
        Changes "clear" () => |map, _| give(map.clear()),
        Changes "mixin" (Map) => mixin,
        Changes "+=" (Map) => mixin,
        Changes "fill_with" (Map) => fill_with,

        Reads "map" (FnPtr) => map,
        Reads "filter" (FnPtr) => filter,
        Changes "drain" (FnPtr) => |map, call| remove_giving(true, map, call),
        Changes "retain" (FnPtr) => |map, call| remove_giving(false, map, call),
    }
}

fn get(map: &mut Map, call: &mut Invocation) -> RhaiResult<Dynamic> {
    Ok(map.get(call.text(0).as_str()).cloned().unwrap_or_default())
}

fn keys(map: &mut Map, _: &mut Invocation) -> RhaiResult<Dynamic> {
    give(map.keys().map(|key| key.as_str().into()).collect::<Array>())
}

fn equals(map: &mut Map, call: &mut Invocation) -> RhaiResult<bool> {
    let mut other: Map = call.take(0);
    if map.len() != other.len() {
        return Ok(false);
    }
    for (key, a) in map {
        if !other.get_mut(key).map_or(Ok(false), |b| call.are_equal(a, b))? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn set(map: &mut Map, call: &mut Invocation) -> RhaiResult<Dynamic> {
    map.insert(call.text(0).as_str().into(), call.value(1));
    give(())
}

fn remove(map: &mut Map, call: &mut Invocation) -> RhaiResult<Dynamic> {
    Ok(map.remove(call.text(0).as_str()).unwrap_or_default())
}

fn mixin(map: &mut Map, call: &mut Invocation) -> RhaiResult<Dynamic> {
    map.extend(call.take::<Map>(0));
    give(())
}

fn fill_with(map: &mut Map, call: &mut Invocation) -> RhaiResult<Dynamic> {
    for (key, value) in call.take::<Map>(0) {
        map.entry(key).or_insert(value);
    }
    give(())
}

fn map(map: &mut Map, call: &mut Invocation) -> RhaiResult<Dynamic> {
    // Rhai's errors name `filter` here too.
    let (function, mut results) = (Callback::new(call, 0).blaming("filter"), Map::new());
    for (key, value) in map {
        results.insert(key.clone(), function.of_entry(key, value)?);
    }
    give(results)
}

fn filter(map: &mut Map, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let (test, mut passed) = (Callback::new(call, 0), Map::new());
    for (key, value) in map {
        if is_true(test.of_entry(key, value)?) {
            passed.insert(key.clone(), value.clone());
        }
    }
    give(passed)
}

/// Returns the entries that it removes. An error loses those, and the one that raised it.
fn remove_giving(answer: bool, map: &mut Map, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let (test, mut removed) = (Callback::new(call, 0), Map::new());
    let mut entries = mem::take(map).into_iter();
    let outcome: RhaiResult = entries.try_for_each(|(key, mut value)| {
        let given = is_true(test.of_entry(&key, &mut value)?);
        if given == answer { &mut removed } else { &mut *map }.insert(key, value);
        Ok(())
    });
    map.extend(entries);
    outcome.and_then(|()| give(removed))
}
