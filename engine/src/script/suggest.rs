//! Guessing what a misspelt name was meant to be.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// The known name that `typed` is most likely a slip for, if any is close. Case is ignored.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let allowed = (typed.len() / 3).clamp(1, 3);
    let close = known.into_iter().filter(|name| name.len().abs_diff(typed.len()) <= allowed);
    // Among equally close names, prefer the one that starts the same for longest.
    let ranked = close.map(|name| {
        let shared = name.bytes().zip(typed.bytes()).take_while(|(a, b)| a == b).count();
        ((edits(typed, name), core::cmp::Reverse(shared)), name)
    });
    ranked
        .filter(|((edits, ..), _)| *edits <= allowed)
        .min_by_key(|(rank, _)| *rank)
        .map(|(_, name)| name)
}

pub(super) fn did_you_mean<'a>(
    typed: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<String> {
    nearest(typed, known).map(|name| format!("did you mean `{name}`?"))
}

/// The insertions, deletions, changes and swaps of neighbours that turn one name into the other.
fn edits(a: &str, b: &str) -> usize {
    // No name is this long, and the cost is quadratic.
    const MAX_BYTES: usize = 64;
    let [a, b] = [a, b].map(|name| {
        name.bytes().take(MAX_BYTES).map(|byte| byte.to_ascii_lowercase()).collect::<Vec<_>>()
    });
    let mut above: Vec<usize> = (0..=b.len()).collect();
    let mut two_above = above.clone();
    for i in 0..a.len() {
        let mut row = alloc::vec![i + 1];
        for j in 0..b.len() {
            let mut best =
                (above[j] + usize::from(a[i] != b[j])).min(above[j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j] {
                best = best.min(two_above[j - 1] + 1);
            }
            row.push(best);
        }
        two_above = core::mem::replace(&mut above, row);
    }
    above[b.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_slips_and_nothing_else() {
        let known = ["min", "sin", "sign", "hsv", "smoothstep"];
        let guesses =
            ["sinn", "hvs", "HSV", "smooth_stp", "banana", ""].map(|typed| nearest(typed, known));
        assert_eq!(
            guesses,
            [Some("sin"), Some("hsv"), Some("hsv"), Some("smoothstep"), None, None]
        );
    }
}
