//! DMA streams that move bytes between SRAM and a peripheral.
//!
//! The HAL's transfers fix the stream and the buffer at compile time, but a rig chooses them at run
//! time.

use core::sync::atomic::{Ordering, fence};

use stm32f4xx_hal::pac::{DMA1, DMA2, dma2};

/// A stream, and the channel that connects it to its peripheral's requests.
#[derive(Clone, Copy)]
pub struct Stream {
    controller: u8,
    number: usize,
    channel: u8,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flow {
    /// From memory to the peripheral, once.
    Send,
    /// From the peripheral to memory, as a ring buffer that never ends.
    Listen,
}

/// From the request tables of RM0090. No two share a stream, and each is used in one place only.
impl Stream {
    pub const SPI1_TX: Self = Self { controller: 2, number: 3, channel: 3 };
    pub const SPI2_TX: Self = Self { controller: 1, number: 4, channel: 0 };
    pub const SPI3_TX: Self = Self { controller: 1, number: 5, channel: 0 };
    pub const USART3_RX: Self = Self { controller: 1, number: 1, channel: 4 };
    pub const USART3_TX: Self = Self { controller: 1, number: 3, channel: 4 };

    fn controller(self) -> &'static dma2::RegisterBlock {
        // SAFETY: A stream touches only its own registers, and its own bits of the flag-clearing ones.
        unsafe { &*if self.controller == 1 { DMA1::ptr() } else { DMA2::ptr() } }
    }

    pub fn is_busy(self) -> bool {
        self.controller().st(self.number).cr().read().en().bit()
    }

    pub fn remaining_bytes(self) -> usize {
        self.controller().st(self.number).ndtr().read().bits() as usize
    }

    /// # Safety
    ///
    /// The stream must be idle, and `register` must be its peripheral's data register. `memory`
    /// must be 1 to 65,535 bytes of SRAM that are not freed or reused while the stream is busy.
    pub unsafe fn start(self, flow: Flow, register: u32, memory: *const [u8]) {
        let (controller, stream) = (self.controller(), self.controller().st(self.number));
        let flags = 0b11_1101 << [0, 6, 16, 22][self.number % 4];
        fence(Ordering::SeqCst);
        // SAFETY: The caller promises that the addresses are valid, and the rest fits its fields.
        unsafe {
            // A stream does not start while a flag of its last transfer is set.
            if self.number < 4 {
                controller.lifcr().write(|w| w.bits(flags));
            } else {
                controller.hifcr().write(|w| w.bits(flags));
            }
            stream.par().write(|w| w.bits(register));
            stream.m0ar().write(|w| w.bits(memory.cast::<u8>() as u32));
            stream.ndtr().write(|w| w.bits(memory.len() as u32));
            stream.cr().write(|w| {
                w.chsel().bits(self.channel).minc().set_bit();
                w.dir().bits((flow == Flow::Send).into()).circ().bit(flow == Flow::Listen)
            });
        }
        stream.cr().modify(|_, w| w.en().set_bit());
    }
}
