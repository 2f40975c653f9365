//! A port's configuration (RM0090 8.4). No pin is driven or read by software.

use super::checked::{Checked, unknown};

/// The fastest signal for each `OSPEEDR` setting, at 3.3 V into a wire's load (DS8626, table 50).
const SPEEDS_MHZ: [u32; 4] = [4, 25, 50, 100];

#[derive(Default)]
pub(super) struct GpioPort {
    modes: u32,
    open_drains: u32,
    speeds: u32,
    pulls: u32,
    functions: [u32; 2],
}

impl GpioPort {
    /// Five pins of ports A and B start as the debug port's.
    pub fn new(index: usize) -> Self {
        let (modes, speeds, pulls) = match index {
            0 => (0xA800_0000, 0x0C00_0000, 0x6400_0000),
            1 => (0x280, 0xC0, 0x100),
            _ => (0, 0, 0),
        };
        Self { modes, speeds, pulls, ..Self::default() }
    }

    pub fn register(&mut self, offset: u32) -> Checked<&mut u32> {
        Ok(match offset {
            0x00 => &mut self.modes,
            0x04 => &mut self.open_drains,
            0x08 => &mut self.speeds,
            0x0C => &mut self.pulls,
            0x20 => &mut self.functions[0],
            0x24 => &mut self.functions[1],
            _ => return unknown(),
        })
    }

    /// The alternate function that can drive a pin both ways, if any.
    pub fn function(&self, pin: u32) -> Option<u32> {
        (self.modes >> (2 * pin) & 3 == 2 && self.open_drains >> pin & 1 == 0)
            .then(|| self.functions[pin as usize / 8] >> (4 * (pin % 8)) & 15)
    }

    pub fn fastest_hz(&self, pin: u32) -> u32 {
        SPEEDS_MHZ[(self.speeds >> (2 * pin) & 3) as usize] * 1_000_000
    }

    pub fn is_pulled_down(&self, pin: u32) -> bool {
        self.pulls >> (2 * pin) & 3 == 2
    }
}
