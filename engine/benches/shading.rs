//! What shading costs on this computer. Prints `key value` lines for `cargo xtask bench`.

use std::hint::black_box;
use std::time::Instant;

use rhainbow_engine::raster::{Raster, Size};
use rhainbow_engine::script::{FrameClock, Options, Script};

const PLASMA: &str = include_str!("../../bench/plasma.rhai");

/// The cases take turns and each keeps its best time, so that other load disturbs no ratio.
const ROUNDS: u64 = 25;

fn plasma(raster: Raster, compile: bool) -> Script {
    let mut options = Options::new(raster);
    options.compile = compile;
    Script::load("plasma.rhai", [("plasma.rhai", PLASMA)], options).expect("plasma loads")
}

fn frame_ns(script: &mut Script, frame: u64) -> f64 {
    let started = Instant::now();
    script.render(FrameClock::new(60.0).moment(frame)).expect("plasma plays");
    black_box(script.raster());
    started.elapsed().as_nanos() as f64
}

fn main() {
    let wall = Size::new(256, 32);
    let mut cases = [(wall, true), (wall, false), (Size::new(256, 320), true)]
        .map(|(size, compile)| (plasma(Raster::new(size), compile), f64::INFINITY));
    for round in 0..ROUNDS {
        for (script, best_ns) in &mut cases {
            // The second of two frames finds the caches warm.
            *best_ns = best_ns.min(frame_ns(script, round)).min(frame_ns(script, round));
        }
    }
    let [compiled_ns, interpreted_ns, tenfold_ns] = cases.map(|(_, best_ns)| best_ns);
    let pixels = f64::from(wall.width * wall.height);
    println!("desktop_plasma_ns_per_pixel {}", compiled_ns / pixels);
    println!("desktop_interpreter_ns_per_pixel {}", interpreted_ns / pixels);
    println!("desktop_compiler_speedup {}", interpreted_ns / compiled_ns);
    println!("desktop_tenfold_pixels_time_ratio {}", tenfold_ns / compiled_ns);

    let (mut raster, mut script) = (Some(Raster::new(wall)), None);
    let heap = allocation_counter::measure(|| {
        script = raster.take().map(|raster| plasma(raster, true));
        script.iter_mut().for_each(|script| _ = frame_ns(script, 0));
    });
    println!("desktop_plasma_heap_bytes {}", heap.bytes_current);
}
