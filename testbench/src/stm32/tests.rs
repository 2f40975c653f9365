//! The model refuses what the chip would not do.

use super::bus::Bus;
use super::timing::{CLOCK_HZ, NEVER};
use crate::cpu::SystemBus;

const RCC_CR: u32 = 0x4002_3800;
const PLLCFGR: u32 = 0x4002_3804;
const CFGR: u32 = 0x4002_3808;
const AHB1RSTR: u32 = 0x4002_3810;
const AHB1ENR: u32 = 0x4002_3830;
const APB2ENR: u32 = 0x4002_3844;
const RCC_CSR: u32 = 0x4002_3874;
const FLASH_ACR: u32 = 0x4002_3C00;
const FLASH_KEYR: u32 = 0x4002_3C04;
const FLASH_CR: u32 = 0x4002_3C10;
const GPIOA: u32 = 0x4002_0000;
const SPI1: u32 = 0x4001_3000;
const IWDG: u32 = 0x4000_3000;
const DMA2_LIFCR: u32 = 0x4002_6408;
const DMA2_STREAM_0: u32 = 0x4002_6410;

/// The bit of `AHB1ENR` that is set from reset.
const CCM: u32 = 1 << 20;

type Writes<'a> = &'a [(u32, u32)];

/// 168 MHz from the crystal.
const FULL_SPEED: Writes = &[
    (FLASH_ACR, 5),
    (PLLCFGR, 7 << 24 | 1 << 22 | 168 << 6 | 6),
    (RCC_CR, 1 << 24 | 1 << 16 | 1),
    (CFGR, 0x9402),
];

/// SPI1 at 5.25 MHz in mode 0, on PA5 and PA7 at medium speed, with PA7 pulled down.
const SPI1_ON: Writes = &[
    (AHB1ENR, CCM | 1 << 22 | 1),
    (APB2ENR, 1 << 12),
    (GPIOA, 0x8800),
    (GPIOA + 0x08, 0x4400),
    (GPIOA + 0x0C, 0x8000),
    (GPIOA + 0x20, 0x5050_0000),
    (SPI1, 0x35C),
];

fn write(bus: &mut Bus, writes: Writes) {
    writes.iter().for_each(|&(address, value)| bus.write(address, 4, value));
}

fn after(steps: &[Writes]) -> Bus {
    let mut bus = Bus::new();
    write(&mut bus, &steps.concat());
    bus
}

fn problem(writes: Writes) -> Option<String> {
    after(&[writes]).problem
}

#[track_caller]
fn assert_refused(bus: Bus, reason: &str) {
    assert!(bus.problem.as_ref().is_some_and(|it| it.contains(reason)), "{:?}", bus.problem);
}

fn run_until_idle(bus: &mut Bus) {
    bus.settle();
    while bus.next_cycle != NEVER && bus.problem.is_none() {
        bus.now = bus.next_cycle;
        bus.settle();
    }
}

fn send(bus: &mut Bus, byte: u8) {
    bus.write(SPI1 + 0x0C, 1, byte.into());
    run_until_idle(bus);
}

/// Starts a stream of DMA2 towards SPI1.
fn transfer(stream: u32, channel: u32, buffer: u32) -> Option<String> {
    let start = DMA2_STREAM_0 + 0x18 * stream;
    let setup = [(start + 4, 16), (start + 8, 0x4001_300C), (start + 12, buffer)];
    problem(&[&[(AHB1ENR, CCM | 1 << 22)], &setup[..], &[(start, channel << 25 | 0x441)]].concat())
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
    assert!(problem(&[(GPIOA, 0)]).unwrap().contains("no clock"));
    assert_eq!(problem(&[(AHB1ENR, CCM | 1), (GPIOA, 0)]), None);
    assert!(
        problem(&[(AHB1ENR, CCM | 1), (GPIOA + 0x28, 0)]).unwrap().contains("unknown register")
    );
}

#[test]
fn flash_must_be_unlocked_and_slow_enough() {
    assert!(problem(&[(0x080C_0000, 0)]).unwrap().contains("not set to program"));
    assert!(problem(&[(FLASH_CR, 0x201)]).unwrap().contains("locked"));
    let to_pll = [(RCC_CR, 1 << 24 | 1), (CFGR, 2)];
    assert!(problem(&to_pll).unwrap().contains("wait states"));
}

#[test]
fn the_clock_tree_is_held_to_its_limits() {
    assert_eq!(problem(FULL_SPEED), None);
    assert_refused(after(&[FULL_SPEED, &[(FLASH_ACR, 4)]]), "wait states");
    assert_refused(after(&[FULL_SPEED, &[(CFGR, 0x9002)]]), "APB1");
    assert_refused(after(&[&[(AHB1ENR, 1)]]), "stopping a clock");
    assert_refused(after(&[&[(RCC_CR, 1 << 18 | 1)]]), "bypassed");
    for (q, n, reason) in [(1, 168, "under 2"), (7, 180, "over 168 MHz"), (7, 217, "VCO")] {
        let pll = [(FLASH_ACR, 7), (PLLCFGR, q << 24 | 1 << 22 | n << 6 | 6)];
        assert_refused(after(&[&pll, &FULL_SPEED[2..]]), reason);
    }
}

#[test]
fn a_register_takes_only_its_own_width() {
    let mut bus = after(&[&[(AHB1ENR, CCM | 1 << 22)]]);
    bus.write(DMA2_STREAM_0 + 4, 2, 16);
    assert_refused(bus, "16 bits");
}

#[test]
fn the_rcc_resets_a_port_to_its_debug_pins() {
    let mut bus = after(&[&[(AHB1ENR, CCM | 1), (GPIOA, 0), (AHB1RSTR, 1), (AHB1RSTR, 0)]]);
    assert_eq!(bus.read(GPIOA, 4), 0xA800_0000);
}

#[test]
fn reset_flags_gather_until_they_are_removed() {
    let mut bus = Bus::new();
    assert_eq!(bus.read(RCC_CSR, 4), 0x0E00_0000);
    write(&mut bus, &[(RCC_CSR, 1 << 24)]);
    bus.request_reset();
    bus.reset();
    assert_eq!(bus.read(RCC_CSR, 4), 0x1400_0000);
    write(&mut bus, &[(IWDG, 0xCCCC)]);
    bus.now += CLOCK_HZ;
    bus.reset();
    assert_eq!(bus.read(RCC_CSR, 4), 0x3400_0000);
}

#[test]
fn spi_needs_fast_pins_and_keeps_its_mode_while_on() {
    let mut bus = after(&[FULL_SPEED, SPI1_ON, &[(GPIOA + 0x08, 0x0400)]]);
    send(&mut bus, 0);
    assert_refused(bus, "too slow");
    assert_refused(after(&[FULL_SPEED, SPI1_ON, &[(SPI1, 0x35D)]]), "mode is changed");
}

#[test]
fn spi_overruns_unread_and_in_mode_0_rests_at_the_first_bit() {
    let mut bus = after(&[FULL_SPEED, SPI1_ON]);
    send(&mut bus, 0x80);
    assert_eq!((bus.read(SPI1 + 8, 2), bus.peripherals.mosi_rests_low(0)), (0x03, false));
    send(&mut bus, 0x01);
    assert_eq!((bus.read(SPI1 + 8, 2), bus.peripherals.mosi_rests_low(0)), (0x43, true));
    assert_eq!(bus.problem, None);
}

#[test]
fn dma_starts_again_only_with_all_its_flags_cleared() {
    let stream = DMA2_STREAM_0 + 0x18 * 3;
    let addresses = [(SPI1 + 4, 2), (stream + 8, SPI1 + 0x0C), (stream + 12, 0x2000_0000)];
    let start = [(stream + 4, 4), (stream, 3 << 25 | 0x441)];
    let again = |cleared: u32| {
        let mut bus = after(&[FULL_SPEED, SPI1_ON, &addresses, &start]);
        run_until_idle(&mut bus);
        write(&mut bus, &[(DMA2_LIFCR, cleared << 22)]);
        write(&mut bus, &start);
        bus
    };
    assert_eq!(again(0x3D).problem, None);
    for left in [0x01, 0x10, 0x20] {
        assert_refused(again(0x3D & !left), "old flag");
    }
}

#[test]
fn an_erased_sector_is_read_only_through_an_emptied_cache() {
    let keys = [(FLASH_ACR, 0x400), (FLASH_KEYR, 0x4567_0123), (FLASH_KEYR, 0xCDEF_89AB)];
    let read_after = |writes: Writes| {
        let mut bus = after(&[&keys, &[(FLASH_CR, 0x1_0202 | 10 << 3)], writes]);
        bus.read(0x080C_0000, 4);
        bus
    };
    assert_refused(read_after(&[]), "data cache");
    assert_refused(read_after(&[(FLASH_ACR, 0x1400)]), "while it is on");
    let emptied = [(FLASH_ACR, 0), (FLASH_ACR, 0x1000), (FLASH_ACR, 0), (FLASH_ACR, 0x400)];
    assert_eq!(read_after(&emptied).problem, None);
}

#[test]
fn the_watchdog_takes_new_settings_only_after_a_while() {
    let setup = [(IWDG, 0xCCCC), (IWDG, 0x5555), (IWDG + 4, 6), (IWDG + 8, 469)];
    assert_refused(after(&[&setup, &[(IWDG + 8, 1)]]), "on its way");
    let mut bus = after(&[&setup]);
    for (flags, timeout_ms) in [(3, 348), (0, 2_560)] {
        write(&mut bus, &[(IWDG, 0xAAAA)]);
        let left_ms = (bus.peripherals.watchdog.reset_cycle() - bus.now) * 1_000 / CLOCK_HZ;
        assert_eq!((bus.read(IWDG + 0x0C, 2), left_ms), (flags, timeout_ms));
        bus.now += CLOCK_HZ / 1_000;
    }
}
