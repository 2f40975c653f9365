//! The brightness knob and the next-scene button.

use rhainbow_engine::rig;
use rhainbow_hal_rp2350::OpenError;
use rhainbow_hal_rp2350::hal::pac;
use rhainbow_hal_rp2350::pins::{self, Function, Pad};

use crate::variant::is_rp2350b;

const FULL_SCALE: u16 = 4_095;

/// A reading must move by more than this to count, or noise would flicker the LEDs.
const NOISE: u16 = 16;

/// Readings this close to either end count as the end, so that the knob can reach off and full.
const DEAD_ZONE: u16 = 3 * NOISE;

pub struct KnobAndButton {
    adc: pac::ADC,
    knob_channel: Option<u8>,
    knob_reading: u16,
    button_pin: Option<u8>,
}

impl KnobAndButton {
    pub fn new(adc: pac::ADC, resets: &mut pac::RESETS) -> Self {
        resets.reset().modify(|_, w| w.adc().clear_bit());
        while !resets.reset_done().read().adc().bit() {}
        adc.cs().write(|w| w.en().set_bit());
        while !adc.cs().read().ready().bit() {}
        Self { adc, knob_channel: None, knob_reading: 0, button_pin: None }
    }

    /// Connects the rig's knob and button, and returns a mask with a bit for each of their pins.
    pub fn open(&mut self, wiring: rig::Inputs) -> Result<u64, OpenError> {
        if let Some(pin) = wiring.brightness_knob {
            let analogue = if is_rp2350b() { 40..48 } else { 26..30 };
            if !analogue.contains(&pin) {
                return Err(OpenError::BadPin(pin));
            }
            pins::connect(pin, Function::Null, Pad::Analogue);
            self.knob_channel = Some(pin - analogue.start);
        }
        self.button_pin =
            wiring.next_button.inspect(|&pin| pins::connect(pin, Function::Sio, Pad::Input));
        Ok([wiring.brightness_knob, wiring.next_button].iter().flatten().map(|pin| 1 << pin).sum())
    }

    pub fn close(&mut self) {
        (self.knob_channel, self.button_pin) = (None, None);
    }

    /// The knob's position from 0 to 1, if the rig has one. It waits 2 µs for the ADC.
    pub fn knob(&mut self) -> Option<f32> {
        let channel = self.knob_channel?;
        // SAFETY: `open` checked that the package has this channel.
        self.adc.cs().write(|w| unsafe { w.en().set_bit().ainsel().bits(channel) });
        self.adc.cs().modify(|_, w| w.start_once().set_bit());
        while !self.adc.cs().read().ready().bit() {}
        let reading = self.adc.result().read().result().bits();
        if reading.abs_diff(self.knob_reading) > NOISE {
            self.knob_reading = reading;
        }
        let span = FULL_SCALE - 2 * DEAD_ZONE;
        Some(f32::from(self.knob_reading.saturating_sub(DEAD_ZONE).min(span)) / f32::from(span))
    }

    pub fn is_button_down(&self) -> bool {
        self.button_pin.is_some_and(|pin| !pins::is_high(pin))
    }
}
