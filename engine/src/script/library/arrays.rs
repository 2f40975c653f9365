//! Methods of arrays. `pad` and `sort` need the guard, and are in [`super::guarded`].

use core::mem;
use core::ops::{Range, RangeInclusive};

use rhai::{Array, Dynamic, EvalAltResult, FnPtr};

use super::callback::{Callback, Item};
use super::nested::is_true;
use super::result::RhaiResult;
use super::table::{Invocation, exact_place, give, index, methods};

methods! {
    Array {
        Reads "len" () => |array, _| give(array.len() as i32),
        Reads "get$len" () => |array, _| give(array.len() as i32),
        Reads "is_empty" () => |array, _| give(array.is_empty()),
        Reads "get$is_empty" () => |array, _| give(array.is_empty()),
        Reads "get" (i32) => get,
        Reads "contains" (Dynamic) => |array, call| give(position(array, call)?.is_some()),
        Reads "==" (Array) => |array, call| give(equals(array, call)?),
        Reads "!=" (Array) => |array, call| give(!equals(array, call)?),
        Copies "+" (Array) => |array, call| append(array, call).map(|_| mem::take(array).into()),

        Changes "set" (i32, Dynamic) => set,
        Changes "push" (Dynamic) => |array, call| give(array.push(call.value(0))),
        Changes "append" (Array) => append,
        Changes "insert" (i32, Dynamic) => insert,
        Changes "pop" () => |array, _| Ok(array.pop().unwrap_or_default()),
        Changes "shift" () => remove,
        Changes "remove" (i32) => remove,
        Changes "clear" () => |array, _| give(array.clear()),
        Changes "truncate" (i32) => |array, call| give(array.truncate(call.count(0))),
        Changes "chop" (i32) => chop,
        Changes "reverse" () => |array, _| give(array.reverse()),
        Changes "split" (i32) => |array, call| give(array.split_off(call.place(0, array.len()))),

        Changes "splice" (i32, i32, Array) | (Range<i32>, Array) | (RangeInclusive<i32>, Array) =>
            splice,
        Changes "extract" (i32) | (i32, i32) | (Range<i32>) | (RangeInclusive<i32>) => extract,
        Changes "drain" (i32, i32) | (Range<i32>) | (RangeInclusive<i32>) => drain,
        Changes "retain" (i32, i32) | (Range<i32>) | (RangeInclusive<i32>) => retain,

        Reads "index_of" (Dynamic) | (Dynamic, i32) => |array, call| index(position(array, call)?),
        Reads "index_of" (FnPtr) | (FnPtr, i32) => |array, call| index(first_passing(array, call)?),
        Reads "find" (FnPtr) | (FnPtr, i32) => find,
        Reads "find_map" (FnPtr) | (FnPtr, i32) => find_map,
        Reads "some" (FnPtr) => |array, call| give(any_gives(true, array, call)?),
        Reads "all" (FnPtr) => |array, call| give(!any_gives(false, array, call)?),
        Reads "map" (FnPtr) => map,
        Reads "filter" (FnPtr) => filter,
        Reads "reduce" (FnPtr) | (FnPtr, Dynamic) => |array, call| reduce(false, array, call),
        Reads "reduce_rev" (FnPtr) | (FnPtr, Dynamic) => |array, call| reduce(true, array, call),
        Reads "zip" (Array, FnPtr) => zip,
        Changes "for_each" (FnPtr) => for_each,
        Changes "dedup" () | (FnPtr) => dedup,
        Changes "drain" (FnPtr) => |array, call| remove_giving(true, array, call),
        Changes "retain" (FnPtr) => |array, call| remove_giving(false, array, call),
    }
}

fn get(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let place = call.int(0).and_then(|index| exact_place(index, array.len()));
    Ok(place.map_or(Dynamic::UNIT, |place| array[place].clone()))
}

fn set(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let place = call.place(0, array.len());
    if let Some(item) = array.get_mut(place) {
        *item = call.value(1);
    }
    give(())
}

fn append(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let mut more: Array = call.take(0);
    if array.capacity() == 0 {
        *array = more;
    } else {
        array.append(&mut more);
    }
    give(())
}

fn insert(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    array.insert(call.place(0, array.len()), call.value(1));
    give(())
}

/// Removes and returns the item at an index, or the first if none is given.
fn remove(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let place = exact_place(call.int(0).unwrap_or(0), array.len());
    Ok(place.map_or(Dynamic::UNIT, |place| array.remove(place)))
}

fn chop(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    array.drain(0..array.len().saturating_sub(call.count(0)));
    give(())
}

fn splice(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let span = call.span(array.len());
    let mut new: Array = call.take(call.arguments.len() - 1);
    let added = new.len();
    array.drain(span.clone());
    array.append(&mut new);
    array[span.start..].rotate_right(added);
    give(())
}

fn extract(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    give(array[call.span(array.len())].to_vec())
}

fn drain(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    give(array.drain(call.span(array.len())).collect::<Array>())
}

/// Keeps the items in a span, and returns the others. An empty span leaves the array as it is.
fn retain(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let (span, mut removed) = (call.span(array.len()), Array::new());
    if !span.is_empty() {
        removed.extend(array.drain(0..span.start));
        removed.extend(array.drain(span.len()..array.len()));
    }
    give(removed)
}

/// Items of different types that have no `==` are unequal, and no error.
fn or_unequal(comparison: RhaiResult<bool>, a: &Dynamic, b: &Dynamic) -> RhaiResult<bool> {
    let is_missing =
        |error: &EvalAltResult| matches!(error, EvalAltResult::ErrorFunctionNotFound(..));
    match comparison {
        Err(error) if is_missing(&error) && a.type_id() != b.type_id() => Ok(false),
        comparison => comparison,
    }
}

fn equals(array: &mut Array, call: &mut Invocation) -> RhaiResult<bool> {
    let mut other: Array = call.take(0);
    if array.len() != other.len() {
        return Ok(false);
    }
    for (a, b) in array.iter_mut().zip(&mut other) {
        if !or_unequal(call.are_equal(a, b), a, b)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The places that a search visits. Its second argument may say where it starts.
fn searched(array: &Array, call: &Invocation) -> Range<usize> {
    call.place(1, array.len())..array.len()
}

fn position(array: &mut Array, call: &mut Invocation) -> RhaiResult<Option<usize>> {
    let wanted = call.value(0);
    for at in searched(array, call) {
        let item = &mut array[at];
        if or_unequal(call.are_equal(item, &mut wanted.clone()), item, &wanted)? {
            return Ok(Some(at));
        }
    }
    Ok(None)
}

fn first_passing(array: &mut Array, call: &mut Invocation) -> RhaiResult<Option<usize>> {
    let test = Callback::new(call, 0).blaming("index_of");
    for at in searched(array, call) {
        if test.passes(&mut array[at], at)? {
            return Ok(Some(at));
        }
    }
    Ok(None)
}

fn find(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    Ok(first_passing(array, call)?.map_or(Dynamic::UNIT, |at| array[at].clone()))
}

fn find_map(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let function = Callback::new(call, 0);
    for at in searched(array, call) {
        let found = function.of_item(&mut array[at], at)?;
        if !found.is_unit() {
            return Ok(found);
        }
    }
    give(())
}

fn any_gives(answer: bool, array: &mut Array, call: &mut Invocation) -> RhaiResult<bool> {
    let test = Callback::new(call, 0);
    for (at, item) in array.iter_mut().enumerate() {
        if test.passes(item, at)? == answer {
            return Ok(true);
        }
    }
    Ok(false)
}

fn map(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let (function, mut results) = (Callback::new(call, 0), Array::with_capacity(array.len()));
    for (at, item) in array.iter_mut().enumerate() {
        results.push(function.of_item(item, at)?);
    }
    give(results)
}

fn filter(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let (test, mut passed) = (Callback::new(call, 0), Array::new());
    for (at, item) in array.iter_mut().enumerate() {
        if test.passes(item, at)? {
            passed.push(item.clone());
        }
    }
    give(passed)
}

/// Returns the items that it removes.
fn remove_giving(answer: bool, array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let (test, mut removed) = (Callback::new(call, 0), Array::new());
    for at in 0..array.len() {
        let place = at - removed.len();
        if test.passes(&mut array[place], at)? == answer {
            removed.push(array.remove(place));
        }
    }
    give(removed)
}

fn reduce(is_reversed: bool, array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let (function, mut total) = (Callback::new(call, 0), call.value(1));
    for step in 0..array.len() {
        let at = if is_reversed { array.len() - 1 - step } else { step };
        total = function.visit(&[total], Item::Either(&mut array[at]), Some(at))?;
    }
    Ok(total)
}

fn zip(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let (function, mut results) = (Callback::new(call, 1), Array::new());
    for (a, b) in array.iter().zip(call.take::<Array>(0)) {
        results.push(function.visit(&[a.clone(), b], Item::None, Some(results.len()))?);
    }
    give(results)
}

fn for_each(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let function = Callback::new(call, 0);
    for (at, item) in array.iter_mut().enumerate() {
        _ = function.visit(&[], Item::This(item), Some(at))?;
    }
    give(())
}

/// A comparison that fails counts as unequal.
fn dedup(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    let comparer = if call.arguments.is_empty() { None } else { Some(Callback::new(call, 0)) };
    array.dedup_by(|later, earlier| {
        let answer = match &comparer {
            Some(comparer) => {
                comparer.call(None, &mut [earlier.clone(), later.clone()]).map(is_true)
            }
            None => call.are_equal(earlier, &mut later.clone()),
        };
        answer.unwrap_or(false)
    });
    give(())
}
