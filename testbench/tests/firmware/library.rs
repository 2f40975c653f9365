//! The driver as a library, by way of its example.

use rhainbow_engine::rig::{Board, Chip};
use testbench::Device;

use crate::fixture::{assert_paced, image, pio};

#[test]
#[ignore = "needs cargo xtask firmware"]
fn the_example_moves_a_ball_in_a_box_at_50_fps() {
    let mut device = Device::new(Board::Pico2, &image("shapes")).unwrap();
    let (outputs, _) = device.record(&[pio(0, Chip::WS2812B, &[32; 8])], 6).unwrap();
    let frames = &outputs[0];
    assert_paced(frames, 50.0);
    assert_eq!(frames[0].leds, [0; 3 * 32 * 8]);
    for (left, frame) in frames.iter().enumerate().skip(1) {
        let rows: Vec<&[[u8; 3]]> = frame.leds.as_chunks().0.chunks(32).collect();
        assert_eq!([rows[0], rows[7]], [[[0, 0, 255]; 32]; 2]);
        let ball: Vec<_> = (0..32).filter(|&col| rows[3][col] == [255, 0, 0]).collect();
        assert_eq!(ball, Vec::from_iter(left..left + 4));
    }
    let counters = device.chip.counters();
    assert!(counters.busy_cycles[0] < counters.cycles / 5, "it does not sleep: {counters:?}");
}
