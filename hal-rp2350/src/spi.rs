//! The two SPI buses, which only send.

use rhainbow_engine::rig::Board;
use rp235x_hal::pac;

use crate::dma::TxFifo;
use crate::{OpenError, SYSTEM_HZ};

const PRESCALE: u8 = 2;
const TX_REQUESTS: [u8; 2] = [24, 26];

pub(crate) struct SpiBuses(pub pac::SPI0, pub pac::SPI1);

impl SpiBuses {
    /// Starts a bus, and returns its FIFO. `pin` is for its data, and must be one that the bus can
    /// reach.
    pub fn claim(
        &mut self,
        bus: u8,
        pin: u8,
        clock_hz: u32,
        is_one_wire: bool,
    ) -> Result<TxFifo, OpenError> {
        if pin % 4 != 3 || pin / 8 % 2 != bus {
            return Err(OpenError::BadPin(pin));
        }
        if Board::Rp2350b.spi_clock_hz(bus, clock_hz) != Some(clock_hz) {
            return Err(OpenError::Unsupported);
        }
        let registers = self.registers()[usize::from(bus)];
        if registers.sspcr1().read().sse().bit() {
            return Err(OpenError::Clash);
        }
        let rate = (SYSTEM_HZ / clock_hz / u32::from(PRESCALE) - 1) as u8;
        // SAFETY: The prescale is even, every rate is valid, and a size of 7 means 8 bits.
        unsafe {
            registers.sspcpsr().write(|w| w.cpsdvsr().bits(PRESCALE));
            // In mode 0 the bus pauses after each byte, which would stretch a one-wire pulse.
            registers.sspcr0().write(|w| w.scr().bits(rate).dss().bits(7).sph().bit(is_one_wire));
        }
        registers.sspdmacr().write(|w| w.txdmae().set_bit());
        registers.sspcr1().write(|w| w.sse().set_bit());
        let request = TX_REQUESTS[usize::from(bus)];
        Ok(TxFifo { address: registers.sspdr().as_ptr(), request, item_bytes: 1 })
    }

    pub fn is_busy(&self) -> bool {
        self.registers().iter().any(|bus| bus.sspsr().read().bsy().bit())
    }

    pub fn release(&mut self) {
        self.registers().iter().for_each(|bus| bus.sspcr1().reset());
    }

    fn registers(&self) -> [&pac::spi0::RegisterBlock; 2] {
        [&self.0, &self.1]
    }
}
