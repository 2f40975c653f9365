//! What the firmware's frames cost on the emulated RP2350. Prints `key value` for `cargo xtask bench`.
//!
//! With `RHAINBOW_PROFILE` set, it also lists the costliest functions on standard error.

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/firmware/stage.rs"]
mod stage;

use testbench::rp2350::CLOCK_HZ;

use stage::{PLASMA, Stage, wall};

const FRAMES: usize = 4;

/// For each frame.
struct Cost {
    fps: f64,
    cycles_per_led: [f64; 2],
    cache_misses: u64,
}

/// On 32 strings, at the highest rate that the wire allows.
fn measure(name: &str, script: &str, length: u32) -> Cost {
    let mut rig = wall(length, 1.0);
    rig.fps = rig.max_fps();
    let stage = Stage::new(rig, &[script]);
    let (outputs, mut device) = (&stage.rig.outputs, stage.flashed());
    // The first frames' time includes loading.
    let (frames, _) = device.record(outputs, FRAMES + 3).expect("it plays");
    let cycles = frames[0][FRAMES + 2].start_cycle - frames[0][2].start_cycle;

    let before = device.chip.counters();
    device.chip.start_profile();
    device.chip.run_for(cycles).expect("it plays on");
    let (spent, leds) = (device.chip.counters() - before, FRAMES as f64 * f64::from(32 * length));
    if std::env::var_os("RHAINBOW_PROFILE").is_some() {
        for (core, functions) in device.chip.take_profile().iter().enumerate() {
            eprintln!("{name} at 32x{length}, core {core}, in cycles per LED:");
            functions.iter().take(10).for_each(|(function, cycles)| {
                eprintln!("{:9.1}  {function}", *cycles as f64 / leds)
            });
        }
    }
    assert_eq!(device.status().expect("it answers").last_error, None);
    Cost {
        fps: (FRAMES as u64 * CLOCK_HZ) as f64 / cycles as f64,
        cycles_per_led: spent.busy_cycles.map(|busy| busy as f64 / leds),
        cache_misses: (spent.xip_fetch_misses + spent.xip_data_misses) / FRAMES as u64,
    }
}

fn main() {
    // A script with no hooks leaves all of core 0's work but the shading.
    let unshaded = measure("nothing", "", 256).cycles_per_led[0];
    println!("show_cycles_per_led {unshaded}");
    for (name, script) in [
        ("plasma", PLASMA),
        ("rainbow", include_str!("../../bench/rainbow.rhai")),
        ("clouds", include_str!("../../bench/clouds.rhai")),
        ("julia", include_str!("../../bench/julia.rhai")),
    ] {
        let cost = measure(name, script, 256);
        println!("{name}_cycles_per_pixel {}", cost.cycles_per_led[0] - unshaded);
        if name == "plasma" {
            println!("output_cycles_per_led {}", cost.cycles_per_led[1]);
            println!("plasma_32x256_fps {}", cost.fps);
            println!("plasma_cache_misses_per_frame {}", cost.cache_misses);
        }
    }
    for (name, script, length) in [
        ("plasma", PLASMA, 50),
        ("plasma", PLASMA, 512),
        ("fire", include_str!("../../bench/fire.rhai"), 50),
        ("sparks", include_str!("../../bench/sparks.rhai"), 50),
    ] {
        println!("{name}_32x{length}_fps {}", measure(name, script, length).fps);
    }
}
