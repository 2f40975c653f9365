//! The model refuses what the chip would not do.

use super::bus::Bus;
use crate::cpu::Memory;

const AHB1ENR: u32 = 0x4002_3830;
const DMA2_STREAM_0: u32 = 0x4002_6410;

fn problem(writes: &[(u32, u32)]) -> Option<String> {
    let mut bus = Bus::new();
    writes.iter().for_each(|&(address, value)| bus.write(address, 4, value));
    bus.problem
}

/// Starts a stream of DMA2 towards SPI1.
fn transfer(stream: u32, channel: u32, buffer: u32) -> Option<String> {
    let start = DMA2_STREAM_0 + 0x18 * stream;
    let setup = [(start + 4, 16), (start + 8, 0x4001_300C), (start + 12, buffer)];
    problem(&[&[(AHB1ENR, 1 << 22)], &setup[..], &[(start, channel << 25 | 0x441)]].concat())
}

#[test]
fn dma_needs_the_right_stream_and_channel_and_sram() {
    assert_eq!(transfer(3, 3, 0x2000_0000), None);
    assert!(transfer(2, 3, 0x2000_0000).unwrap().contains("do not hear"));
    assert!(transfer(3, 2, 0x2000_0000).unwrap().contains("do not hear"));
    assert!(transfer(3, 3, 0x1000_0000).unwrap().contains("not in SRAM"));
}

#[test]
fn a_peripheral_needs_its_clock_and_a_known_register() {
    assert!(problem(&[(0x4002_0000, 0)]).unwrap().contains("no clock"));
    assert_eq!(problem(&[(AHB1ENR, 1), (0x4002_0000, 0)]), None);
    assert!(problem(&[(AHB1ENR, 1), (0x4002_0028, 0)]).unwrap().contains("unknown register"));
}

#[test]
fn flash_must_be_unlocked_and_slow_enough() {
    assert!(problem(&[(0x080C_0000, 0)]).unwrap().contains("not set to program"));
    assert!(problem(&[(0x4002_3C10, 0x201)]).unwrap().contains("locked"));
    let to_pll = [(0x4002_3800, 1 << 24 | 1), (0x4002_3808, 2)];
    assert!(problem(&to_pll).unwrap().contains("wait states"));
}
