//! The memory map (RM0090 2.3).

use super::checked::Checked;
use super::memories::{CCM_START, FLASH_START, SRAM_BYTES, SRAM_START, SYSTEM_MEMORY_START};
use super::peripherals::{Outside, Peripherals};
use super::rcc;
use super::timing::NEVER;
use crate::cpu::SystemBus;

const UNIQUE_ID_START: u32 = 0x1FFF_7A10;
const UNIQUE_ID: &[u8; 12] = b"\x21\0\x34\0\x07Q123456";

/// The memory that the chip booted from also appears at address 0. Only this word of that is
/// modelled, so that a null pointer ends the run.
const RESET_VECTOR: u32 = 4;

/// RAM is not zero when power comes.
const NOISE: u8 = 0xA5;

pub(super) struct Bus {
    pub flash: Vec<u8>,
    sram: Vec<u8>,
    ccm: Vec<u8>,
    pub peripherals: Peripherals,
    pub outside: Outside,
    pub now: u64,
    /// When the peripherals next need to settle.
    pub next_cycle: u64,
    pub irqs: u64,
    pub wants_reset: bool,
    pub booted_system_memory: bool,
    pub problem: Option<String>,
    reservation: Option<u32>,
}

impl Bus {
    pub fn new() -> Self {
        Self {
            flash: vec![0xFF; 1 << 20],
            sram: vec![NOISE; SRAM_BYTES],
            ccm: vec![NOISE; 64 << 10],
            peripherals: Peripherals::default(),
            outside: Outside::default(),
            now: 0,
            next_cycle: NEVER,
            irqs: 0,
            wants_reset: false,
            booted_system_memory: false,
            problem: None,
            reservation: None,
        }
    }

    pub fn reset(&mut self) {
        // Every reset pulls the pin low.
        let mut flags = self.peripherals.rcc.reset_flags | rcc::PIN_RESET_FLAG;
        if self.peripherals.watchdog.reset_cycle() <= self.now {
            flags |= rcc::WATCHDOG_RESET_FLAG;
        } else if self.wants_reset {
            flags |= rcc::SOFTWARE_RESET_FLAG;
        }
        (self.peripherals, self.booted_system_memory) = (Peripherals::default(), false);
        self.peripherals.rcc.reset_flags = flags;
        (self.irqs, self.wants_reset, self.next_cycle) = (0, false, NEVER);
    }

    pub fn fail(&mut self, problem: String) {
        self.problem.get_or_insert(problem);
    }

    pub fn settle(&mut self) {
        if let Err(problem) = self.peripherals.settle(self.now, &mut self.sram, &mut self.outside) {
            self.fail(problem);
        }
        (self.irqs, self.next_cycle) = (self.peripherals.irqs(), self.peripherals.next_cycle());
        self.wants_reset |= self.peripherals.watchdog.reset_cycle() <= self.now;
    }

    #[inline]
    fn ram(&mut self, address: u32, bytes: usize) -> Option<&mut [u8]> {
        let (ram, start) = match address {
            SRAM_START.. => (&mut self.sram, SRAM_START),
            _ => (&mut self.ccm, CCM_START),
        };
        let offset = address.wrapping_sub(start) as usize;
        ram.get_mut(offset..offset + bytes)
    }

    #[inline]
    fn flash_data(&self, address: u32, bytes: usize) -> Option<u32> {
        let offset = address.wrapping_sub(FLASH_START);
        load(&self.flash, offset, bytes).filter(|_| !self.peripherals.flash.may_be_stale(offset))
    }

    /// Reads a register, or writes it.
    #[cold]
    fn access(&mut self, address: u32, bytes: usize, value: Option<u32>) -> u32 {
        self.try_access(address, bytes, value).unwrap_or_else(|problem| {
            let verb = if value.is_some() { "writing" } else { "reading" };
            self.fail(format!("{problem}, {verb} {address:#010x}"));
            0
        })
    }

    fn try_access(&mut self, address: u32, bytes: usize, value: Option<u32>) -> Checked<u32> {
        match (address, value) {
            (RESET_VECTOR, None) if self.booted_system_memory => Ok(SYSTEM_MEMORY_START | 1),
            (RESET_VECTOR, None) => Ok(self.read(FLASH_START + RESET_VECTOR, bytes)),
            (FLASH_START..0x0810_0000, None) => {
                Err("the data cache may still hold what was erased".into())
            }
            (FLASH_START..0x0810_0000, Some(value)) => {
                let cells = &mut self.flash[(address - FLASH_START) as usize..];
                self.peripherals.flash.program(cells, bytes, value, self.now).map(|()| 0)
            }
            // Each word of the bit-band region stands for one bit of a register.
            (0x4200_0000..0x4400_0000, _) => {
                let (register, bit) = (0x4000_0000 | address >> 5 & 0xF_FFFC, address >> 2 & 31);
                let old = self.try_access(register, 4, None)?;
                let Some(value) = value else { return Ok(old >> bit & 1) };
                self.try_access(register, 4, Some(old & !(1 << bit) | (value & 1) << bit))
            }
            (0x4000_0000.., None) => self.peripherals.read(address, bytes, self.now),
            (0x4000_0000.., Some(value)) => {
                self.next_cycle = self.now;
                self.peripherals.write(address, bytes, value, self.now, &mut self.flash).map(|()| 0)
            }
            _ => Err("there is no memory".into()),
        }
    }
}

#[inline]
fn load(memory: &[u8], offset: u32, bytes: usize) -> Option<u32> {
    match *memory.get(offset as usize..offset as usize + bytes)? {
        [a, b, c, d] => Some(u32::from_le_bytes([a, b, c, d])),
        [a, b] => Some(u16::from_le_bytes([a, b]).into()),
        ref one => one.first().copied().map(u32::from),
    }
}

/// `VSEL`, `VMAXNM`, `VMINNM`, and the `VRINT` and `VCVT` that name a rounding. The emulated core has
/// them, as it is a Cortex-M33.
fn needs_armv8(word: u32) -> bool {
    word & 0x0E00_FF00 == 0x0A00_FE00
}

impl SystemBus for Bus {
    #[inline]
    fn fetch(&mut self, address: u32) -> u32 {
        // CCM is on the data bus alone.
        let word = load(&self.flash, address.wrapping_sub(FLASH_START), 4)
            .or_else(|| load(&self.sram, address.wrapping_sub(SRAM_START), 4));
        match word {
            Some(word) if needs_armv8(word) => {
                self.fail("a Cortex-M4 lacks this instruction".into())
            }
            Some(word) => return word,
            None => self.fail(format!("there is no code at {address:#010x}")),
        }
        0
    }

    #[inline]
    fn read(&mut self, address: u32, bytes: usize) -> u32 {
        (self.ram(address, bytes).and_then(|ram| load(ram, 0, bytes)))
            .or_else(|| self.flash_data(address, bytes))
            .or_else(|| load(UNIQUE_ID, address.wrapping_sub(UNIQUE_ID_START), bytes))
            .unwrap_or_else(|| self.access(address, bytes, None))
    }

    #[inline]
    fn write(&mut self, address: u32, bytes: usize, value: u32) {
        match self.ram(address, bytes) {
            Some(ram) => ram.copy_from_slice(&value.to_le_bytes()[..bytes]),
            None => _ = self.access(address, bytes, Some(value)),
        }
    }

    fn reservation(&mut self) -> &mut Option<u32> {
        &mut self.reservation
    }

    /// There is no other processor to hear it.
    fn send_event(&mut self) {}

    fn request_reset(&mut self) {
        (self.wants_reset, self.next_cycle) = (true, self.now);
    }
}
