//! Draws embedded-graphics shapes on 8 strings of 32 WS2812B, on GPIO 0 to 7. No script, no heap.
//!
//! `cargo xtask firmware` builds it as `target/firmware/shapes.uf2`.
#![no_std]
#![no_main]

use core::num::NonZeroU32;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use rhainbow_engine::raster::Raster;
use rhainbow_engine::rig::{Chip, Driver, LightSettings, Output};
use rhainbow_hal_rp2350::{Blocks, Clock, Display, Outputs, hal};

const LENGTH: usize = 32;
const STRINGS: usize = 8;
const FPS: NonZeroU32 = NonZeroU32::new(50).unwrap();
const CRYSTAL_HZ: u32 = 12_000_000;

/// Two frames, with a word for each of an LED's 24 bits.
const BUFFER_WORDS: usize = 2 * LENGTH * 24;

#[expect(unsafe_code, reason = "the section is for this block, which the boot ROM looks for")]
#[unsafe(link_section = ".start_block")]
#[used]
static IMAGE_DEF: hal::block::ImageDef = hal::block::ImageDef::secure_exe();

#[hal::entry]
fn main() -> ! {
    let mut chip = hal::pac::Peripherals::take().unwrap();
    let clocks = hal::clocks::init_clocks_and_plls(
        CRYSTAL_HZ,
        chip.XOSC,
        chip.CLOCKS,
        chip.PLL_SYS,
        chip.PLL_USB,
        &mut chip.RESETS,
        &mut hal::Watchdog::new(chip.WATCHDOG),
    )
    .unwrap();
    let clock = Clock::new(chip.TIMER1, &mut chip.RESETS, &clocks);
    let blocks = Blocks {
        pio: (chip.PIO0, chip.PIO1, chip.PIO2),
        spi: (chip.SPI0, chip.SPI1),
        pwm: chip.PWM,
        dma: chip.DMA,
    };
    let buffer = hal::singleton!(: [u32; BUFFER_WORDS] = [0; BUFFER_WORDS]).unwrap();
    let outputs = Outputs::new(blocks, &mut chip.RESETS, clock, buffer);

    let wiring = [Output::new(Driver::Pio { pin: 0 }, Chip::WS2812B, &[LENGTH as u32; STRINGS])];
    let mut display = Display::new(outputs, &wiring, &LightSettings::default()).unwrap();
    let size = Size::new(LENGTH as u32, STRINGS as u32);
    let mut raster = Raster::with_cells(size, [Rgb888::BLACK; LENGTH * STRINGS]);

    // The LEDs may still show what they had before the reset.
    display.show(&raster);
    loop {
        let left = (display.statistics().frames % (LENGTH as u64 - 6)) as i32;
        let Ok(()) = raster.clear(Rgb888::BLACK);
        let Ok(()) = Circle::new(Point::new(left, 2), 4)
            .into_styled(PrimitiveStyle::with_fill(Rgb888::RED))
            .draw(&mut raster);
        let Ok(()) = raster
            .bounding_box()
            .into_styled(PrimitiveStyle::with_stroke(Rgb888::BLUE, 1))
            .draw(&mut raster);
        display.show_at(&raster, FPS);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    hal::halt()
}
