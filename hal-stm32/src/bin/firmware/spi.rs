//! The three SPI buses, sending by DMA.

use embedded_hal::spi::{Mode, Phase, Polarity};
use stm32f4xx_hal::pac::{SPI1, SPI2, SPI3, spi1};
use stm32f4xx_hal::rcc::{Enable, Rcc};

use crate::dma::{Flow, Stream};

pub const COUNT: usize = 3;

#[derive(Clone, Copy)]
pub struct Bus {
    address: usize,
    source_hz: u32,
    stream: Stream,
}

impl Bus {
    pub fn all(_owned: (SPI1, SPI2, SPI3), rcc: &mut Rcc) -> [Self; COUNT] {
        SPI1::enable(rcc);
        SPI2::enable(rcc);
        SPI3::enable(rcc);
        let (slow_hz, fast_hz) = (rcc.clocks.pclk1().raw(), rcc.clocks.pclk2().raw());
        [
            Self { address: SPI1::ptr() as usize, source_hz: fast_hz, stream: Stream::SPI1_TX },
            Self { address: SPI2::ptr() as usize, source_hz: slow_hz, stream: Stream::SPI2_TX },
            Self { address: SPI3::ptr() as usize, source_hz: slow_hz, stream: Stream::SPI3_TX },
        ]
    }

    fn registers(self) -> &'static spi1::RegisterBlock {
        // SAFETY: `all` took the peripherals, which have the same registers.
        unsafe { &*(self.address as *const _) }
    }

    /// Enables the bus, which must be closed. It stays enabled between frames, so that MOSI never
    /// floats.
    pub fn open(self, clock_hz: u32, mode: Mode) -> Result<(), &'static str> {
        let prescaler = (0..8).find(|prescaler| self.source_hz >> (prescaler + 1) == clock_hz);
        let prescaler = prescaler.ok_or("the SPI bus cannot make this clock")?;
        let spi = self.registers();
        spi.cr1().write(|w| {
            w.mstr().set_bit().ssm().set_bit().ssi().set_bit().br().set(prescaler);
            w.cpol().bit(mode.polarity == Polarity::IdleHigh);
            w.cpha().bit(mode.phase == Phase::CaptureOnSecondTransition)
        });
        spi.cr2().write(|w| w.txdmaen().set_bit());
        spi.cr1().modify(|_, w| w.spe().set_bit());
        Ok(())
    }

    /// Waits for the last frame to go out, and disables the bus.
    pub fn close(self) {
        let spi = self.registers();
        while self.is_busy() || !spi.sr().read().txe().bit() || spi.sr().read().bsy().bit() {}
        spi.cr1().modify(|_, w| w.spe().clear_bit());
    }

    /// Whether DMA is still reading a frame.
    pub fn is_busy(self) -> bool {
        self.stream.is_busy()
    }

    /// # Safety
    ///
    /// The bus must not be busy, and `bytes` must be in a `DmaBuffer` that stays as it is until the
    /// bus is idle again.
    pub unsafe fn send(self, bytes: &[u8]) {
        // SAFETY: The caller promises an idle stream, and bytes in SRAM that outlast the transfer.
        unsafe { self.stream.start(Flow::Send, self.registers().dr().as_ptr() as u32, bytes) }
    }
}
