//! Drives a string of LEDs from any `embedded-hal` SPI bus, with no heap and no scripts.
//!
//! One-wire chips such as SK6812 and WS2812B need only MOSI. SK9822 and APA102 need SCK too.
//!
//! ```
//! use embedded_hal::spi::SpiBus;
//! use rhainbow_hal_stm32::smart_leds::{RGB8, SmartLedsWrite};
//! use rhainbow_hal_stm32::{Chip, Strip};
//!
//! /// The bus runs at 5.25 MHz, in `rhainbow_hal_stm32::mode(&Chip::SK6812)`.
//! fn all_red<Bus: SpiBus>(bus: Bus) -> Result<(), Box<dyn std::error::Error>> {
//!     let mut buffer = [0; 320];
//!     let mut strip = Strip::<_, 60>::new(bus, 5_250_000, Chip::SK6812, &mut buffer)?;
//!     strip.write([RGB8::new(255, 0, 0); 60]).map_err(|error| error.to_string())?;
//!     Ok(())
//! }
//! ```
#![no_std]
#![warn(clippy::exhaustive_enums, clippy::exhaustive_structs)]

mod error;
mod strip;

pub use error::{SetupError, WriteError};
pub use rhainbow_engine::rig::{Chip, LightSettings};
pub use smart_leds_trait as smart_leds;
pub use strip::{Strip, mode};
