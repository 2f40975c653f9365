//! A sort that takes little flash. The standard library's takes 2 KB for each type that it sorts.

/// Heapsort: in place, never quadratic, and not stable.
pub(crate) fn by_key<T, Key: Ord>(items: &mut [T], key: impl Fn(&T) -> Key) {
    let (mut next_root, mut end) = (items.len() / 2, items.len());
    while end > 1 {
        if next_root > 0 {
            next_root -= 1;
        } else {
            end -= 1;
            items.swap(0, end);
        }
        let mut parent = next_root;
        while let Some(child) = (2 * parent + 1..end).take(2).max_by_key(|&at| key(&items[at]))
            && key(&items[child]) > key(&items[parent])
        {
            items.swap(parent, child);
            parent = child;
        }
    }
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    #[test]
    fn it_agrees_with_the_standard_sort() {
        let mut random = fastrand::Rng::with_seed(1);
        for length in 0..200 {
            let mut ours: Vec<_> = (0..length).map(|_| random.u8(..50)).collect();
            let mut theirs = ours.clone();
            super::by_key(&mut ours, |&item| item);
            theirs.sort_unstable();
            assert_eq!(ours, theirs);
        }
    }
}
