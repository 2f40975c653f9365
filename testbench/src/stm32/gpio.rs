//! A port's configuration. No pin is driven or read by software.

use super::{Checked, unknown};

/// It leaves out that five pins start as the debug port's.
#[derive(Default)]
pub(super) struct Port {
    modes: u32,
    open_drains: u32,
    speeds: u32,
    pulls: u32,
    functions: [u32; 2],
}

impl Port {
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

    pub fn is_pulled_down(&self, pin: u32) -> bool {
        self.pulls >> (2 * pin) & 3 == 2
    }
}
