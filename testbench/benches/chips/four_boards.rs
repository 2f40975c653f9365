//! Whether four boards, with four times the LEDs, each keep the frame rate of one.

use testbench::EmulatedChip;
use testbench::rp2350::CLOCK_HZ;

use crate::packed_show::{PackedShow, in_project, read};

/// A script slow enough to set the frame rate itself. If the wire set it, the cost of syncing would
/// not show.
const SCRIPT: &str = "bench/clouds.rhai";

/// By then a follower has locked on, and loaded the script again.
const SKIPPED_FRAMES: usize = 40;

/// Enough frames to span several beacons.
const FRAMES: usize = 30;

pub fn frame_rate() {
    let [one, four] = ["wall-32x50", "four-walls-32x50"]
        .map(|rig| PackedShow::new(&in_project(SCRIPT), &read(&format!("bench/rigs/{rig}.toml"))));
    let one_fps = one.measure_rate(&mut one.rp2350(), FRAMES).fps;

    let (show, followers) = (four.on_board(0), (1..4).map(|board_id| four.on_board(board_id)));
    let mut leader = show.rp2350();
    let mut lowest_fps = show.measure_rate_after(SKIPPED_FRAMES, &mut leader, FRAMES).fps;
    leader.chip.run_for(CLOCK_HZ / 10).expect("it plays on");
    let beacons = leader.chip.take_sync_output();
    for show in followers {
        let mut device = show.rp2350().listening(beacons.iter().copied());
        lowest_fps =
            lowest_fps.min(show.measure_rate_after(SKIPPED_FRAMES, &mut device, FRAMES).fps);
        let sync = device.status().expect("it answers").sync;
        assert!(sync.is_some_and(|sync| sync.is_locked), "a follower has not locked on");
    }
    println!("four_boards_clouds_32x50_fps {lowest_fps}");
    println!("four_boards_vs_one {}", lowest_fps / one_fps);
}
