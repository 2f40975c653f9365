//! `cargo xtask bench`: gathers the figures, and sets them beside their targets.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::{firmware, tools};

#[derive(Clone, Copy)]
enum Target {
    None,
    AtLeast(f64),
    AtMost(f64),
}

const FIGURES: &[(&str, Target)] = &[
    ("desktop_plasma_ns_per_pixel", Target::None),
    ("desktop_interpreter_ns_per_pixel", Target::None),
    ("desktop_compiler_speedup", Target::AtLeast(100.0)),
    ("desktop_tenfold_pixels_time_ratio", Target::AtMost(12.0)),
    ("desktop_plasma_heap_bytes", Target::AtMost(65_536.0)),
    ("window_reload_ms", Target::AtMost(100.0)),
    ("virtual_board_reload_ms", Target::AtMost(200.0)),
    ("plasma_cycles_per_pixel", Target::AtMost(160.0)),
    ("rainbow_cycles_per_pixel", Target::AtMost(20.0)),
    ("clouds_cycles_per_pixel", Target::AtMost(300.0)),
    ("julia_cycles_per_pixel", Target::None),
    ("show_cycles_per_led", Target::None),
    ("output_cycles_per_led", Target::AtMost(60.0)),
    ("plasma_cache_misses_per_frame", Target::None),
    ("plasma_32x50_fps", Target::AtLeast(500.0)),
    ("plasma_32x256_fps", Target::AtLeast(120.0)),
    ("plasma_32x512_fps", Target::AtLeast(60.0)),
    ("fire_32x50_fps", Target::AtLeast(120.0)),
    ("sparks_32x50_fps", Target::AtLeast(120.0)),
];

pub fn run(shell: &Shell, as_json: bool) -> Result<()> {
    tools::debian_packages(shell, tools::WINDOW)?;
    firmware::build(shell)?;
    // Each benchmark prints lines of `key value`.
    let lines =
        cmd!(shell, "cargo bench --locked --quiet --workspace --exclude xtask --bench *").read()?;
    let parse = |line: &str| {
        let (key, value) = line.split_once(' ')?;
        Some((key.to_owned(), (value.parse::<f64>().ok()? * 100.0).round() / 100.0))
    };
    let figures: BTreeMap<_, _> = lines.lines().filter_map(parse).collect();
    if as_json {
        println!("{}", serde_json::to_string_pretty(&figures)?);
        return Ok(());
    }
    for &(key, target) in FIGURES {
        let value = *figures.get(key).with_context(|| format!("no benchmark measured {key}"))?;
        let verdict = |is_met| if is_met { "met" } else { "MISSED" };
        let target = match target {
            Target::None => String::new(),
            Target::AtLeast(bound) => format!("≥ {bound:<8}{}", verdict(value >= bound)),
            Target::AtMost(bound) => format!("≤ {bound:<8}{}", verdict(value <= bound)),
        };
        println!("{key:<38}{value:>10}   {target}");
    }
    Ok(())
}
