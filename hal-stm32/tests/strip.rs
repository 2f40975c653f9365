//! The bytes that a strip gives its bus.

use embedded_hal::spi::{ErrorKind, ErrorType, SpiBus};
use rhainbow_hal_stm32::smart_leds::{RGB8, SmartLedsWrite};
use rhainbow_hal_stm32::{Chip, LightSettings, SetupError, Strip, WriteError};

const CLOCK_HZ: u32 = 5_250_000;

/// Keeps each write apart.
#[derive(Debug, Default)]
struct Bus {
    writes: Vec<Vec<u8>>,
    is_broken: bool,
}

impl ErrorType for Bus {
    type Error = ErrorKind;
}

impl SpiBus for Bus {
    fn write(&mut self, bytes: &[u8]) -> Result<(), ErrorKind> {
        self.writes.push(bytes.into());
        if self.is_broken { Err(ErrorKind::ModeFault) } else { Ok(()) }
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        Ok(())
    }

    fn read(&mut self, _: &mut [u8]) -> Result<(), ErrorKind> {
        panic!("LEDs have nothing to read")
    }

    fn transfer(&mut self, read: &mut [u8], _: &[u8]) -> Result<(), ErrorKind> {
        self.read(read)
    }

    fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), ErrorKind> {
        self.read(bytes)
    }
}

/// The one write that two LEDs get.
fn sent(chip: Chip, light: Option<LightSettings>, colors: &[RGB8]) -> Vec<u8> {
    let mut buffer = [u32::MAX; 64];
    let mut strip = Strip::<_, 2>::new(Bus::default(), CLOCK_HZ, chip, &mut buffer).unwrap();
    light.into_iter().for_each(|light| strip.set_light(light));
    strip.write(colors.iter().copied()).unwrap();
    let [write] = strip.release().writes.try_into().unwrap();
    write
}

#[test]
fn one_wire_is_a_reset_and_then_nibbles_in_one_write() {
    let [zero, five, fifteen] = [[0x82, 0x08, 0x20], [0x83, 0x88, 0x38], [0xE3, 0x8E, 0x38]];
    let bytes = sent(Chip::SK6812, None, &[RGB8::new(0xF0, 0x05, 0x5F)]);
    // 300 µs.
    let (reset, leds) = bytes.split_at(197);
    assert_eq!(reset, [0; 197]);
    assert_eq!(leds[..18], [zero, five, fifteen, zero, five, fifteen].concat());
    assert_eq!(leds[18..], zero.repeat(6));
}

#[test]
fn clocked_leds_get_their_framing() {
    let bytes = sent(Chip::APA102, None, &[RGB8::new(1, 2, 3), RGB8::new(4, 5, 6)]);
    assert_eq!(bytes, [0, 0, 0, 0, 0xFF, 3, 2, 1, 0xFF, 6, 5, 4, 0, 0, 0, 0, 0]);
}

#[test]
fn the_current_limit_dims_the_frame() {
    let mut light = LightSettings::default();
    light.max_milliamps = Some(62.0);
    let bytes = sent(Chip::APA102, Some(light), &[RGB8::new(255, 255, 255); 2]);
    assert!((120..=128).contains(&bytes[5]), "{bytes:?}");
}

#[test]
fn a_wrong_clock_or_a_short_buffer_is_refused() {
    let error = |hz, chip| Strip::<_, 2>::new(Bus::default(), hz, chip, &mut [0; 58]).unwrap_err();
    assert_eq!(error(1_000_000, Chip::SK6812), SetupError::UnsuitableClock);
    assert_eq!(error(CLOCK_HZ, Chip::NONE), SetupError::UnsuitableClock);
    assert_eq!(error(CLOCK_HZ, Chip::SK6812), SetupError::BufferTooSmall { needed_words: 59 });
}

#[test]
fn too_many_colours_and_a_failing_bus_are_errors() {
    let (bus, mut buffer) = (Bus { is_broken: true, ..Bus::default() }, [0; 59]);
    let mut strip = Strip::<_, 2>::new(bus, CLOCK_HZ, Chip::SK6812, &mut buffer).unwrap();
    assert_eq!(strip.write([RGB8::default(); 3]), Err(WriteError::TooManyColors));
    assert_eq!(strip.write([RGB8::default(); 2]), Err(WriteError::Bus(ErrorKind::ModeFault)));
    assert_eq!(strip.release().writes.len(), 1);
}
