//! An STM32F405 with a 12 MHz crystal, as the reference manual RM0090 and the
//! datasheet DS8626 describe it.
//!
//! It is strict: an unclocked peripheral, an unknown register or mode, a DMA stream that cannot hear
//! its peripheral, and a DMA buffer in CCM each end the run. The core is the Cortex-M33 of
//! [`rp2350`](crate::rp2350), which runs a Cortex-M4's code. Flash has no wait states here.

mod bus;
mod checked;
mod chip;
mod dma;
mod flash;
mod gpio;
mod link_usart;
mod memories;
mod otg;
mod peripherals;
mod rcc;
mod shifter;
mod spi;
mod sync_usart;
#[cfg(test)]
mod tests;
mod timer;
mod timing;
mod watchdog;

pub use chip::{STORE_OFFSET, Stm32f405};
pub use timing::CLOCK_HZ;
