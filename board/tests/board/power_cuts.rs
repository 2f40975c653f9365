//! The power goes at every single flash operation, and the board wakes with the old state or the new.

use rhainbow_board::link::{Destination, Mode, Request};

use crate::bench::{Bench, bundle, deployment, set_k, solid};
use crate::flash::{Flash, STORE_BYTES};

/// Its bundle, and the colour that it shows, which follows from the settings.
fn state<const SECTOR_BYTES: usize>(bench: &mut Bench<SECTOR_BYTES>) -> (Vec<u8>, Option<[u8; 3]>) {
    let color = bench.play(1);
    (bench.fetch(Request::Read), (bench.status().mode == Mode::Stored).then_some(color))
}

/// Returns how many operations the change takes.
fn cut_everywhere<const SECTOR_BYTES: usize>(
    before: &Bench<SECTOR_BYTES>,
    change: &[Request],
) -> i64 {
    let start = |seed| {
        Bench::power_on(Flash::<SECTOR_BYTES>::holding(&before.flash.0.bytes.borrow(), seed))
    };
    let (old, mut whole) = (state(&mut start(0)), start(0));
    whole.tell(change).unwrap();
    let operations = i64::MAX - whole.flash.0.operations_left.get();
    let new = state(&mut whole.power_cycle());
    assert_ne!(old, new);

    for (cut, seed) in (0..operations).flat_map(|cut| (0..6).map(move |seed| (cut, seed))) {
        let mut bench = start(seed);
        bench.flash.0.operations_left.set(cut);
        assert!(bench.tell(change).is_err(), "a failed write was called done");
        let mut bench = bench.power_cycle();
        let found = state(&mut bench);
        assert!(
            found == old || found == new,
            "cut at operation {cut} of {operations}, seed {seed}: {:?}",
            found.1
        );

        // And what is left over gets in the way of nothing.
        bench.tell(change).unwrap();
        assert!(
            state(&mut bench.power_cycle()) == new,
            "after a cut at operation {cut}, seed {seed}"
        );
    }
    operations
}

fn each_change<const SECTOR_BYTES: usize>() {
    let mut bench = Bench::power_on(Flash::<SECTOR_BYTES>::blank());
    // Into blank flash, then into the empty second slot, then over an older bundle.
    for red in [10, 20, 30] {
        let deploy = deployment(&bundle(&[&solid(red)]), Destination::Flash);
        assert!(cut_everywhere(&bench, &deploy) >= 5);
        bench.tell(&deploy).unwrap();
        assert_eq!(cut_everywhere(&bench, &[set_k(red), Request::Save]), 1);
        bench.tell(&[set_k(1), Request::Save]).unwrap();
    }
    cut_everywhere(&bench, &[Request::Erase]);

    // Fill the log up to the write that has to move the bundle.
    let erases = |bench: &Bench<SECTOR_BYTES>| bench.flash.0.erases.borrow().iter().sum::<usize>();
    let (erases_before, mut k) = (erases(&bench), 1);
    let full = loop {
        let bytes = bench.flash.0.bytes.borrow().clone();
        k = 3 - k;
        bench.tell(&[set_k(k), Request::Save]).unwrap();
        if erases(&bench) > erases_before {
            break Bench::power_on(Flash::<SECTOR_BYTES>::holding(&bytes, 0));
        }
    };
    assert!(cut_everywhere(&full, &[set_k(k), Request::Save]) >= 6);
}

#[test]
fn with_small_sectors() {
    each_change::<4_096>();
}

#[test]
fn with_one_sector_for_each_slot() {
    each_change::<{ STORE_BYTES / 2 }>();
}

#[test]
fn settings_last_and_their_wear_is_spread() {
    let mut bench = Bench::blank();
    bench.deploy(&bundle(&[&solid(10), &solid(200)]));
    bench
        .tell(&[Request::SetScene { scene: None, hold: true }, Request::SetBrightness(0.5)])
        .unwrap();
    for change in 0..3_000 {
        bench.tell(&[set_k((change % 2 * 100) as u8), Request::Save]).unwrap();
    }
    assert_eq!(bench.power_cycle().play(1_500), [100, 0, 50]);
    let erases = bench.flash.0.erases.take();
    assert!(erases.iter().max() <= Some(&4) && erases[0] > 0 && erases[8] > 0, "{erases:?}");
}

#[test]
fn a_dragged_slider_is_stored_once_when_it_rests() {
    let mut bench = Bench::blank();
    bench.deploy(&bundle(&[&solid(10)]));
    let operations = bench.flash.0.operations_left.get();
    for k in 0..=99 {
        bench.ask(&set_k(k));
        bench.play(50);
    }
    bench.play(2_100);
    assert_eq!(
        (operations - bench.flash.0.operations_left.get(), bench.power_cycle().play(1)),
        (1, [10, 0, 99])
    );
}

#[test]
fn a_bundle_in_ram_spares_the_flash() {
    let mut bench = Bench::blank();
    bench.deploy(&bundle(&[&solid(10)]));
    let (operations, draft) = (bench.flash.0.operations_left.get(), bundle(&[&solid(20)]));
    bench.tell(&deployment(&draft, Destination::Ram)).unwrap();
    bench.tell(&[set_k(5), Request::Save]).unwrap();
    assert_eq!(
        (bench.play(3_000), bench.status().mode, bench.fetch(Request::Read)),
        ([20, 0, 5], Mode::Ram, draft)
    );
    assert_eq!(
        (bench.flash.0.operations_left.get(), bench.power_cycle().play(1)),
        (operations, [10, 0, 0])
    );
}

#[test]
fn a_rotted_bundle_gives_way_to_the_one_before() {
    let mut bench = Bench::blank();
    bench.deploy(&bundle(&[&solid(10)]));
    bench.deploy(&bundle(&[&solid(20)]));
    bench.flash.0.bytes.borrow_mut()[STORE_BYTES / 2 + 1_000] ^= 1;
    assert_eq!(bench.power_cycle().play(1), [10, 0, 0]);
}

#[test]
fn an_image_from_outside_replaces_whatever_was_stored() {
    let mut bench = Bench::blank();
    bench.deploy(&bundle(&[&solid(10)]));
    bench.deploy(&bundle(&[&solid(20)]));
    for (offset, bytes) in
        rhainbow_board::store::image(&bundle(&[&solid(30)]), STORE_BYTES).unwrap()
    {
        bench.flash.0.bytes.borrow_mut()[offset..][..bytes.len()].copy_from_slice(&bytes);
    }
    assert_eq!(bench.power_cycle().play(1), [30, 0, 0]);
}
