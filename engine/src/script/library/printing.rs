//! Values as text. Rhai's own functions for arrays and maps would search the tables for each item.

use alloc::string::String;
use core::fmt::Write;

use rhai::{Array, Dynamic, ImmutableString as Text, Map};

use super::nested::{self, First};
use super::result::RhaiResult;
use super::table::{Invocation, give, methods};

methods! {
    Array {
        Reads "print" () => array,
        Reads "debug" () => array,
        Reads "to_string" () => array,
        Reads "to_debug" () => array,
    }
    Map {
        Reads "print" () => map,
        Reads "debug" () => map,
        Reads "to_string" () => map,
        Reads "to_debug" () => map,
    }
}

/// A value as `print` shows it.
pub(super) fn printed(call: &Invocation, value: &mut Dynamic) -> Text {
    text_by("to_string", call, value)
}

fn text_by(function: &str, call: &Invocation, value: &mut Dynamic) -> Text {
    // This fails only if the script is being stopped, and then so does its next step.
    let text = nested::call(call.context, function, First::Lent, &mut [value]);
    text.ok().and_then(Dynamic::try_cast).unwrap_or_default()
}

fn array(array: &mut Array, call: &mut Invocation) -> RhaiResult<Dynamic> {
    listed(["[", "]"], &mut array.iter_mut().map(|item| (None, item)), call)
}

fn map(map: &mut Map, call: &mut Invocation) -> RhaiResult<Dynamic> {
    listed(["#{", "}"], &mut map.iter_mut().map(|(key, value)| (Some(key.as_str()), value)), call)
}

fn listed(
    [opening, closing]: [&str; 2],
    entries: &mut dyn Iterator<Item = (Option<&str>, &mut Dynamic)>,
    call: &Invocation,
) -> RhaiResult<Dynamic> {
    let mut text = String::from(opening);
    for (at, (key, value)) in entries.enumerate() {
        text += if at > 0 { ", " } else { "" };
        if let Some(key) = key {
            write!(text, "{key:?}: ").ok();
        }
        text += &text_by("to_debug", call, value);
    }
    give(text + closing)
}
