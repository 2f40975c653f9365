//! A script or show, packed for a rig by the desktop program. The rig's frame rate is raised to the
//! most that its wire allows, so that the chip sets the pace.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use rhainbow_board::bundle::{self, Bundle};
use rhainbow_engine::rig::Rig;
use serde_json::Value;
use testbench::stm32::Stm32f405;
use testbench::{Device, EmulatedChip};

/// The first frames' time includes loading and compiling.
const SKIPPED_FRAMES: usize = 4;

pub fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

pub fn read(path: &str) -> String {
    fs::read_to_string(in_project(path)).expect(path)
}

pub struct PackedShow {
    pub rig: Rig,
    pub predicted_fps: f64,
    bundle: Vec<u8>,
}

/// A frame rate, counted at the pins.
pub struct MeasuredRate {
    pub fps: f64,
    /// The rate if every frame took as long as the slowest.
    pub lowest_fps: f64,
    /// The time that the measured frames took.
    pub cycles: u64,
}

impl PackedShow {
    /// `rig` is the text of a rig file, and `target` anything that `rhainbow deploy` takes.
    pub fn new(target: &Path, rig: &str) -> Self {
        let folder = tempfile::tempdir().expect("there is a folder for scratch files");
        let [rig_file, bundle, empty] =
            ["rig.toml", "show.bundle", "empty.rhai"].map(|name| folder.path().join(name));
        fs::write(&empty, "").expect("the script can be written");
        // Cargo puts the program above the folder of the benchmarks.
        let program =
            env::current_exe().expect("this program has a path").with_file_name("../rhainbow");
        let run = |target: &Path, rig: &str, command: &str, last: &[&Path]| {
            fs::write(&rig_file, rig).expect("the rig can be written");
            let arguments = [Path::new(command), target, Path::new("--rig"), &rig_file];
            let output = Command::new(&program).args(arguments).args(last).output();
            let output = output.expect("`cargo xtask bench` has built the desktop program");
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            output.stdout
        };
        let pack = |target: &Path, rig: &str| {
            run(target, rig, "deploy", &[Path::new("--bundle"), &bundle]);
            let bytes = fs::read(&bundle).expect("there is a bundle");
            (Bundle::from_bytes(&bytes).expect("it opens").index.rig, bytes)
        };
        // Only the desktop program reads rig files. With an empty script it has nothing to try out.
        let max_fps = pack(&empty, rig).0.max_fps();
        let others = rig.lines().filter(|line| !line.starts_with("fps"));
        let uncapped = format!("fps = {}\n{}", max_fps, others.collect::<Vec<_>>().join("\n"));
        let verdict: Value =
            serde_json::from_slice(&run(target, &uncapped, "check", &[Path::new("--json")]))
                .expect("it is JSON");
        let (rig, bundle) = pack(target, &uncapped);
        Self { rig, predicted_fps: verdict["predicted_fps"].as_f64().unwrap_or(0.0), bundle }
    }

    /// The same show for another of the rig's boards. [`Self::rig`] keeps only that board's
    /// outputs.
    pub fn on_board(&self, board_id: u8) -> Self {
        let Bundle { index, spans, .. } = Bundle::from_bytes(&self.bundle).expect("it opens");
        let files = index.files.iter().zip(spans);
        let files = files.map(|(entry, span)| (&entry.path[..], entry.role, &self.bundle[span]));
        let bundle = bundle::encode_for(board_id, index.seed, &index.rig, &index.show, files);
        let mut rig = index.rig;
        rig.outputs.retain(|output| output.board_id == board_id);
        Self { rig, bundle, ..*self }
    }

    pub fn rp2350(&self) -> Device {
        let image = in_project(&format!("target/firmware/{}.uf2", self.rig.board.name()));
        let mut device = Device::new(self.rig.board, &image).expect("the firmware is built");
        device.program_store(&self.bundle).expect("the bundle fits");
        device
    }

    pub fn stm32(&self) -> Device<Stm32f405> {
        let image = in_project("target/firmware/stm32f405.bin");
        let mut device = Device::stm32f405(&image).expect("the firmware is built");
        device.program_store(&self.bundle).expect("the bundle fits");
        device
    }

    /// Measures `count` frames, after the first few.
    pub fn measure_rate<C: EmulatedChip>(
        &self,
        device: &mut Device<C>,
        count: usize,
    ) -> MeasuredRate {
        self.measure_rate_after(SKIPPED_FRAMES, device, count)
    }

    pub fn measure_rate_after<C: EmulatedChip>(
        &self,
        skipped: usize,
        device: &mut Device<C>,
        count: usize,
    ) -> MeasuredRate {
        let (frames, _) = device.record(&self.rig.outputs, skipped + count + 1).expect("it plays");
        let starts: Vec<_> = frames[0][skipped..].iter().map(|frame| frame.start_cycle).collect();
        let longest = starts.array_windows().map(|[last, next]| next - last).fold(1, u64::max);
        let cycles = starts[count] - starts[0];
        MeasuredRate {
            fps: (count as u64 * C::CLOCK_HZ) as f64 / cycles as f64,
            lowest_fps: C::CLOCK_HZ as f64 / longest as f64,
            cycles,
        }
    }
}
