//! The USB core with no cable in it: enough for a driver to start, and nothing ever happens.

use std::collections::HashMap;

use super::checked::{Checked, unknown};

/// `GOTGCTL`, `GAHBCFG`, `GUSBCFG`, `GINTMSK`, `GCCFG`, `DCFG`, `DCTL`, `DIEPMSK` and `PCGCCTL`.
const SETTINGS: [u32; 9] = [0x000, 0x008, 0x00C, 0x018, 0x038, 0x800, 0x804, 0x810, 0xE00];
const GRSTCTL: u32 = 0x010;
const GINTSTS: u32 = 0x014;
const CID: u32 = 0x03C;
const AHB_IDLE: u32 = 1 << 31;

#[derive(Default)]
pub(super) struct Otg(HashMap<u32, u32>);

impl Otg {
    pub fn read(&self, offset: u32) -> Checked<u32> {
        match offset {
            GRSTCTL => Ok(AHB_IDLE),
            CID => Ok(0x1200),
            _ if SETTINGS.contains(&offset) => Ok(self.0.get(&offset).copied().unwrap_or(0)),
            _ => unknown(),
        }
    }

    pub fn write(&mut self, offset: u32, value: u32) -> Checked {
        match offset {
            GRSTCTL | GINTSTS => {}
            _ if SETTINGS.contains(&offset) => _ = self.0.insert(offset, value),
            _ => return unknown(),
        }
        Ok(())
    }
}
