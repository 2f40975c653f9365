//! Two chips on the wire between boards.

use rhainbow_engine::rig::{Board, Chip, Driver, Layout, Output, Rig};
use testbench::decode::DecodedFrame;
use testbench::{Device, EmulatedChip};

use crate::fixture::{Fixture, blank, image, pio};

const FPS: f32 = 50.0;

/// Long enough for the two clocks to part by 300 µs.
const FRAMES: usize = 150;

/// By then the follower has locked on, and caught up.
const SETTLED_FRAMES: usize = 30;

/// The follower is powered this long after board 0, and its crystal is 100 ppm fast.
const LATER_SECONDS: f64 = 0.123_456;
const FOLLOWER_RATE: f64 = 1.000_1;

const STATEFUL: &str = "fn init() { this.sum = 0.0; }
fn update(t, dt) { this.sum = fract(this.sum + dt + random()); }
fn pixel(x, y, t) { hsv(this.sum + x + index() * 0.1, 1, y) }
fn draw(t) { set_pixel(width() * random(), height() * random(), 0xFFFFFF); }";

/// One raster, whose left half is on board 0 and whose right half is on board 1.
fn halves(board: Board, output: Output) -> Fixture {
    let mut rig = Rig::new(board, vec![output; 2]);
    let Layout::Grid(grid) = &mut rig.rasters[0].layout else { panic!() };
    (grid.width, grid.height, grid.by_columns) = (grid.height, grid.width, true);
    (rig.fps, rig.outputs[1].board_id) = (FPS, 1);
    Fixture::new(rig, &[STATEFUL])
}

fn assert_in_step<C: EmulatedChip>(fixture: &Fixture, [mut leader, follower]: [Device<C>; 2]) {
    let (outputs, hz) = (&fixture.rig.outputs, C::CLOCK_HZ as f64);
    let led = leader.record(&outputs[..1], FRAMES + SETTLED_FRAMES).unwrap().0.remove(0);

    // A byte in 150 is lost or damaged, and so about a beacon in five.
    let mut rng = fastrand::Rng::with_seed(1);
    let heard = leader.chip.take_sync_output().into_iter().filter_map(|(cycle, byte)| {
        let own_cycle = ((cycle as f64 - LATER_SECONDS * hz) * FOLLOWER_RATE).max(0.0) as u64;
        let luck = rng.u32(..300);
        (luck > 0 && own_cycle > 0).then_some((own_cycle, if luck == 1 { byte ^ 4 } else { byte }))
    });
    let mut follower = follower.listening(heard);
    let followed = follower.record(&outputs[1..], FRAMES).unwrap().0.remove(0);

    let start_us = |frame: &DecodedFrame| frame.start_cycle as f64 / hz * 1e6;
    let (expected, mut worst_us) = (fixture.expected(led.len()), 0.0_f64);
    for frame in &followed[SETTLED_FRAMES..] {
        let at_us = start_us(frame) / FOLLOWER_RATE + LATER_SECONDS * 1e6;
        let number =
            led.iter().position(|other| (start_us(other) - at_us).abs() < 5_000.0).unwrap();
        worst_us = worst_us.max((start_us(&led[number]) - at_us).abs());
        assert_eq!([&led[number].leds[..], &frame.leds], expected[number][..], "frame {number}");
    }
    eprintln!("{}: frames began within {worst_us:.1} µs, emulated", fixture.rig.board.name());
    assert!(worst_us < 200.0);
    let sync = follower.status().unwrap().sync.unwrap();
    assert!(sync.is_locked && sync.is_exact);
}

#[test]
#[ignore = "needs cargo xtask firmware"]
fn two_rp2350s_show_the_render_together() {
    let fixture = halves(Board::Pico2, pio(0, Chip::WS2812B, &[6; 3]));
    let device = |board_id| {
        let mut device = blank(Board::Pico2);
        device.program_store(&fixture.bundle_for(board_id)).unwrap();
        device
    };
    assert_in_step(&fixture, [0, 1].map(device));

    // The emulated UART does not go through the pins, so their functions are checked separately.
    const UART: Option<u8> = Some(2);
    for (mut device, functions) in [0, 1].map(device).into_iter().zip([[UART, None], [None, UART]])
    {
        device.status().unwrap();
        assert_eq!([20, 21].map(|pin| device.chip.pin_function(pin)), functions);
    }
}

#[test]
#[ignore = "needs cargo xtask firmware"]
fn two_stm32s_show_the_render_together() {
    let driver = Driver::Spi { bus: 2, pin: None, clock_hz: 5_250_000 };
    let fixture = halves(Board::Stm32f405, Output::new(driver, Chip::SK6812, &[8]));
    let devices = [0, 1].map(|board_id| {
        let mut device = Device::stm32f405(&image("stm32f405").with_extension("bin")).unwrap();
        device.program_store(&fixture.bundle_for(board_id)).unwrap();
        device
    });
    assert_in_step(&fixture, devices);
}
