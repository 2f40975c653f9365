//! The machine code that a board generates gives the desktop's pixels and errors, for any script.
//!
//! `RHAINBOW_SEEDS=100..900` tries other scripts.

#[path = "../../../engine/tests/script/generator/mod.rs"]
mod generator;

use std::ops::Range;

use rhainbow_engine::raster::{PointMap, Site, Size};
use rhainbow_engine::rig::{Board, Chip, Driver, Grid, Layout, Output, Rig, Wrap};
use rhainbow_engine::script::{FileKind, FrameClock};
use testbench::Device;

use crate::fixture::{Fixture, bmp, pio, strip};
use crate::stm32;
use generator::Generator;

const FRAMES: usize = 3;
const LEDS: u32 = 12;

/// Slow enough that no frame is skipped, even if it has to be compiled anew or interpreted.
const FPS: f32 = 1.0;

fn seeds(count: u64) -> Range<u64> {
    let Ok(range) = std::env::var("RHAINBOW_SEEDS") else { return 0..count };
    let (start, end) = range.split_once("..").unwrap();
    start.parse().unwrap()..end.parse().unwrap()
}

fn script(seed: u64) -> String {
    if seed.is_multiple_of(2) {
        Generator::script(seed)
    } else {
        Generator::script_with_hooks(seed, false)
    }
}

/// Whether an STM32 has the stack and the heap to parse it.
fn is_modest(script: &str) -> bool {
    let mut depths = script.bytes().scan(0, |depth, byte| {
        *depth += i32::from(b"([{".contains(&byte)) - i32::from(b")]}".contains(&byte));
        Some(*depth)
    });
    script.len() < 3_500 && depths.all(|depth| depth <= 11)
}

/// A grid of 4×3, a strip or a map, on LEDs that show colours as they are.
fn rig(board: Board, output: Output, seed: u64) -> Rig {
    let mut rig = Rig::new(board, vec![output]);
    (rig.fps, rig.light.gamma) = (FPS, 1.0);
    let site = |led: u16| Site {
        index: led.into(),
        col: led * 7 % 5,
        row: led % 3,
        position: [f32::from(led) / 12.0, f32::from(led % 4) / 3.0, f32::from(led % 2)],
    };
    let mut grid =
        Grid::new(if seed.is_multiple_of(5) { Size::new(LEDS, 1) } else { Size::new(4, 3) });
    grid.wrap = Wrap::Zigzag;
    rig.rasters[0].layout = match seed % 5 {
        1 => Layout::Map {
            map: PointMap::new(Size::new(5, 3), (0..LEDS as u16).map(site).collect()),
            extent: [1.0; 3],
        },
        _ => Layout::Grid(grid),
    };
    rig
}

fn compare<C: testbench::EmulatedChip>(
    seeds: impl Iterator<Item = u64> + Clone,
    board: Board,
    output: &Output,
    boot: fn(&Fixture) -> Device<C>,
) {
    let (mut compared, mut errors) = (0, 0);
    for seed in seeds.clone() {
        let script = script(seed);
        let mut fixture = Fixture::new(rig(board, output.clone(), seed), &[&script]);
        fixture.files.push(("tiles.bmp".into(), FileKind::Image, bmp(2, 2)));
        let mut player = fixture.player();
        let mut failures =
            (0..).map(|number| player.render(FrameClock::new(FPS).moment(number))).take(FRAMES);
        let error = failures
            .by_ref()
            .enumerate()
            .find_map(|(number, mut errors)| Some((number, errors.pop()?)));

        let mut device = boot(&fixture);
        let (frames, _) = device.record(&fixture.rig.outputs, FRAMES).expect(&script);
        let status = device.status().unwrap();
        // A board has less memory and time than these scripts may need.
        let is_too_much = |message: &String| {
            ["out of memory", "out of stack", "time limit"]
                .iter()
                .any(|limit| message.contains(limit))
        };
        if status.late_frames > 0 || status.last_error.as_ref().is_some_and(is_too_much) {
            println!(
                "seed {seed}, of {} bytes, is too much: {:?}",
                script.len(),
                status.last_error
            );
            continue;
        }
        let sound_frames = error.as_ref().map_or(FRAMES, |(number, _)| *number);
        for (frame, expected) in frames[0].iter().zip(fixture.expected(sound_frames)) {
            assert!(frame.leds == expected[0], "seed {seed}: the pixels differ; {status:?}");
        }
        if let Some((_, error)) = error {
            assert_eq!(status.last_error, Some(error.to_string()), "seed {seed}");
            errors += 1;
        }
        compared += 1;
    }
    let scripts = seeds.count();
    println!("{compared} of {scripts} scripts compared, {errors} with errors");
    assert!(compared * 10 >= scripts * 7 && errors * 2 < compared);
}

#[test]
#[ignore = "needs cargo xtask firmware"]
fn on_a_cortex_m33() {
    compare(seeds(40), Board::Pico2, &pio(2, Chip::WS2812B, &[LEDS]), Fixture::flashed);
}

#[test]
#[ignore = "needs cargo xtask firmware"]
fn on_a_cortex_m4() {
    let output =
        Output::new(Driver::Spi { bus: 2, pin: None, clock_hz: 5_250_000 }, Chip::SK6812, &[LEDS]);
    compare(
        seeds(150).filter(|&seed| is_modest(&script(seed))),
        Board::Stm32f405,
        &output,
        stm32::flashed,
    );
}

/// A script with more live values than the generated code has registers or short stack offsets for,
/// on a raster with more columns than its table of per-column values holds.
#[test]
#[ignore = "needs cargo xtask firmware"]
fn a_large_pixel_on_a_wide_raster() {
    let terms = (1..=45)
        .map(|n| format!("v += (x * {n}.1 + t) * (y * {n}.2 + t * {n}.3) * {n}.4 - {n}.5;"));
    let script =
        format!("fn pixel(x, y, t) {{ let v = 0.0; {} to_int(v * 9) }}", terms.collect::<String>());
    let mut rig = Rig::new(Board::Pico2, vec![pio(2, Chip::WS2812B, &[100; 11])]);
    (rig.fps, rig.light.gamma) = (30.0, 1.0);
    let fixture = Fixture::new(rig, &[&script]);
    // The interpreter could not keep that pace.
    fixture.assert_plays(&mut fixture.flashed(), 4);
}

#[test]
#[ignore = "needs cargo xtask firmware"]
fn copies_that_the_heap_has_no_room_for_do_not_crash_the_board() {
    let read = "fn init() { this.a = []; this.a.pad(20000, 0); this.a[0] = 0.5; } fn pixel(x, y, t) { this.a[1] + 255 }";
    let drawn = "fn draw(t) { let a = []; a.pad(40000, 1); polyline(a, 255); }";
    let errors = [read, drawn].map(|script| {
        let mut device = Fixture::new(strip(), &[script]).flashed();
        device.record(&strip().outputs, 3).unwrap();
        device.status().unwrap().last_error
    });
    assert!(
        matches!(&errors, [None, Some(error)] if error.starts_with("0:1:") && error.contains("out of memory")),
        "{errors:?}"
    );
}
