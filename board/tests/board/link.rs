//! Nothing that arrives on the link loses anything, or wedges it.
//!
//! `RHAINBOW_FUZZ_ROUNDS=1000000 cargo test -p rhainbow-board fuzz` fuzzes for longer.

use fastrand::Rng;
use rhainbow_board::bundle::Bundle;
use rhainbow_board::link::{Destination, Frame, Mode, Request, Response};
use rhainbow_engine::rig::Board;

use crate::bench::{Bench, bundle, bundle_on, deployment, rig, set_k, solid};
use crate::released_formats::rich_bundle;

fn rounds() -> u32 {
    std::env::var("RHAINBOW_FUZZ_ROUNDS").map_or(4_000, |rounds| rounds.parse().unwrap())
}

fn mutate(rng: &mut Rng, bytes: &mut Vec<u8>) {
    for _ in 0..rng.usize(1..4) {
        let at = rng.usize(..bytes.len());
        match rng.u8(..8) {
            0 => bytes.insert(at, rng.u8(..)),
            1 if bytes.len() > 1 => _ = bytes.remove(at),
            2 | 3 => bytes[at] ^= 1 << rng.u8(..8),
            _ => bytes[at] = [0, 1, 2, 0x7F, 0x80, 0xFF][rng.usize(..6)],
        }
    }
}

/// The manual's example, which was worked out from its description with zlib's CRC.
#[test]
fn a_frame_has_the_documented_bytes() {
    let hex: Vec<_> =
        Frame::encode(7, &Request::Status).iter().map(|byte| format!("{byte:02X}")).collect();
    assert_eq!(hex.join(" "), "00 03 01 07 06 01 6A 9E B0 EB 00");
}

#[test]
fn a_deploy_gets_through_noise_cuts_repeats_and_floods() {
    let (mut rng, mut bench) = (Rng::with_seed(7), Bench::blank());
    for red in 1..=20 {
        let wanted = bundle(&[&solid(red)]);
        for (sequence, request) in (100..).zip(deployment(&wanted, Destination::Flash)) {
            let frame = Frame::encode(sequence, &request);
            let mut damaged = frame.clone();
            damaged[rng.usize(1..frame.len() - 1)] ^= 0x10;
            let noise: Vec<_> = (0..rng.usize(..300)).map(|_| rng.u8(..)).collect();
            let rubbish = [
                &noise[..],
                &frame[..rng.usize(..frame.len() - 2)],
                &damaged,
                &vec![0x55; 9_000],
                &frame[1..],
            ]
            .concat();
            assert_eq!(bench.exchange(&rubbish), []);
            let answers = bench.exchange(&[&noise[..], &frame, &frame].concat());
            assert_eq!(
                answers.iter().map(Frame::message).collect::<Vec<_>>(),
                [Some(Response::Done), Some(Response::Done)]
            );
        }
        assert_eq!((bench.play(30), bench.fetch(Request::Read)), ([red, 0, 0], wanted));
    }
}

#[test]
fn a_repeated_request_is_carried_out_once() {
    let mut bench = Bench::blank();
    bench.deploy(&bundle(&[&solid(1), &solid(2), &solid(3)]));
    bench.exchange(&Frame::encode(999, &Request::SetScene { scene: None, hold: true }).repeat(2));
    assert_eq!(bench.play(30), [2, 0, 0]);
}

#[test]
fn a_bad_deploy_is_refused_and_the_old_bundle_stays() {
    let (mut bench, good) = (Bench::blank(), bundle(&[&solid(9)]));
    bench.deploy(&good);
    let (mut other_board, mut too_fast, mut future) = (rig(), rig(), good.clone());
    (other_board.board, too_fast.fps, future[4]) = (Board::Rp2350b, 9_000.0, 3);
    for destination in [Destination::Flash, Destination::Ram] {
        let edited = |edit: fn(&mut Vec<Request>)| {
            let mut requests = deployment(&bundle(&[&solid(1)]), destination);
            edit(&mut requests);
            requests
        };
        for (requests, cause) in [
            (edited(|requests| _ = requests.remove(2)), "expected 1024 bytes at 1024"),
            (edited(|requests| _ = requests.remove(3)), "only 2048 of"),
            (edited(|requests| requests[2] = Request::Write(1_024, vec![0; 1_024])), "checksum"),
            (vec![Request::Commit], "no bundle is being sent"),
            (deployment(&vec![0; 30_000], destination), "does not fit"),
            (deployment(b"", destination), "damaged"),
            (deployment(&future, destination), "format version 3"),
            (
                deployment(&bundle_on(&other_board, &[""]), destination),
                "the rig is for rp2350b, and this board is pico2",
            ),
            (deployment(&bundle_on(&too_fast, &[""]), destination), "more than the wire"),
        ] {
            let refusal = bench.tell(&requests).unwrap_err();
            assert!(refusal.contains(cause), "{refusal}");
            assert_eq!(
                (bench.play(400), bench.power_cycle().fetch(Request::Read)),
                ([9, 0, 0], good.clone()),
                "{cause}"
            );
        }
    }
}

#[test]
fn fuzzed_requests_are_all_answered() {
    let (mut rng, mut bench, good) =
        (Rng::with_seed(8), Bench::blank(), bundle(&[&solid(9), &solid(8)]));
    let mut seeds = deployment(&good, Destination::Ram);
    seeds.extend([
        Request::Status,
        Request::Log(5),
        Request::Read(9),
        set_k(3),
        Request::SetBrightness(1.0),
        Request::SetScene { scene: Some(1), hold: true },
    ]);
    bench.deploy(&good);
    for sequence in 0..rounds() {
        let mut payload = postcard::to_allocvec(&seeds[rng.usize(..seeds.len())]).unwrap();
        mutate(&mut rng, &mut payload);
        // An array is encoded as its bytes alone, so this is a valid frame of any payload.
        let mut raw = [0; 32];
        raw.iter_mut().zip(payload).for_each(|(byte, mutated)| *byte = mutated);
        let answers = bench.exchange(&Frame::encode(sequence as u16, &raw));
        assert!(answers.len() == 1 && answers[0].message::<Response>().is_some(), "{raw:?}");
    }
    bench.deploy(&good);
    assert_eq!(bench.play(30), [9, 0, 0]);
}

#[test]
fn fuzzed_bundles_are_refused_or_played() {
    let (mut rng, mut bench, mut played) = (Rng::with_seed(9), Bench::blank(), 0);
    let good = rich_bundle();
    for _ in 0..rounds() {
        let mut damaged = good.clone();
        mutate(&mut rng, &mut damaged);
        if bench.tell(&deployment(&damaged, Destination::Ram)).is_ok() {
            assert!(Bundle::from_bytes(&damaged).is_ok());
            bench.ask(&Request::SetScene { scene: None, hold: false });
            bench.play(50);
            assert_eq!(bench.status().mode, Mode::Ram);
            played += 1;
        }
    }
    assert!((rounds() / 10..rounds() * 9 / 10).contains(&played), "{played}");
}
