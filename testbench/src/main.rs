//! The second half of `cargo xtask emulate`: boots a show, and writes what the pins sent.

use std::fs::{self, File};
use std::io::BufWriter;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use clap::Parser;
use rhainbow_board::bundle::{Bundle, Index};
use rhainbow_board::store::RP2350_STORE;
use rhainbow_engine::rig::{Board, Driver, Rig};
use testbench::{Device, EmulatedChip, Recording};

/// Boots a show on an emulated chip, and writes what its pins sent.
#[derive(Parser)]
struct Arguments {
    /// The folder that `cargo xtask firmware` fills
    images: PathBuf,
    /// A file from `rhainbow deploy -o` or `rhainbow deploy --bundle`
    show: PathBuf,
    /// Where to write the LEDs, as `rhainbow render --stage leds` does
    output: PathBuf,
    /// How many frames to record
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    frames: u32,
    /// Also write the waveform of the pio outputs
    #[arg(long)]
    vcd: Option<PathBuf>,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let Arguments { images, show: path, vcd, .. } = &arguments;
    let show = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    let image = |board: Board, kind| images.join(board.name()).with_extension(kind);
    let bundle = if path.extension().is_some_and(|kind| kind == "uf2") {
        let mut device = Device::new(Board::Rp2350b, &image(Board::Rp2350b, "uf2"))?;
        device.chip.load_uf2(&show)?;
        stored_bundle(device.chip.flash()).context("the file holds no show")?.to_vec()
    } else {
        show
    };
    let Index { mut rig, board_id, .. } =
        Bundle::from_bytes(&bundle).ok().context("the file holds no show")?.index;
    if let count @ 2.. = rig.board_count() {
        eprintln!("warning: the rig has {count} boards, and this is board {board_id} alone");
        rig.outputs.retain(|output| output.board_id == board_id);
    }
    ensure!(
        rig.outputs.iter().all(|o| matches!(o.driver, Driver::Pio { .. } | Driver::Spi { .. })),
        "pwm and hbridge outputs send no frames to record; leave them out of the rig"
    );

    if rig.board == Board::Stm32f405 {
        ensure!(vcd.is_none(), "--vcd shows pio outputs, and an STM32 has none");
        let mut device = Device::stm32f405(&image(rig.board, "bin"))?;
        device.program_store(&bundle)?;
        record(device, &rig, &arguments)
    } else {
        let mut device = Device::new(rig.board, &image(rig.board, "uf2"))?;
        device.program_store(&bundle)?;
        record(device, &rig, &arguments)
    }
}

fn record<C: EmulatedChip>(mut device: Device<C>, rig: &Rig, arguments: &Arguments) -> Result<()> {
    let Arguments { output, frames: count, vcd, .. } = arguments;
    let (frames, Recording { pins: trace, .. }) = device.record(&rig.outputs, *count as usize)?;
    let leds = (0..*count as usize).flat_map(|at| frames.iter().map(move |of| &of[at].leds[..]));
    fs::write(output, leds.collect::<Vec<_>>().concat())
        .with_context(|| format!("cannot write {}", output.display()))?;
    if let Some(path) = vcd {
        let pins = rig.outputs.iter().flat_map(|output| match output.driver {
            Driver::Pio { pin } => pin..pin + output.lengths.len() as u8,
            _ => 0..0,
        });
        File::create(path)
            .and_then(|file| trace.write_vcd(pins, BufWriter::new(file)))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }

    if let [first, .., last] = &frames[0][..] {
        let cycles = last.start_cycle - first.start_cycle;
        let fps = f64::from(count - 1) * C::CLOCK_HZ as f64 / cycles as f64;
        eprintln!("{count} frames at {fps:.1} fps in emulated time; the rig asks for {}", rig.fps);
    }
    // The emulated UART does not go through the pins, so this works even if the rig has taken them.
    let status = device.status()?;
    if status.late_frames > 0 {
        eprintln!("warning: late frames skipped their slots, so these may differ from a render");
    }
    status.last_error.map_or(Ok(()), |error| bail!("the board reports: {error}"))
}

/// The bundle in the store's first slot, which is where `store::image` puts it.
fn stored_bundle(flash: &[u8]) -> Option<&[u8]> {
    const LENGTH_WORD: usize = 3;
    const BUNDLE_OFFSET: usize = 256;
    let slot = &flash[RP2350_STORE.start as usize..RP2350_STORE.end as usize];
    let length = u32::from_le_bytes(slot.as_chunks().0[LENGTH_WORD]) as usize;
    slot[BUNDLE_OFFSET..].get(..length)
}
