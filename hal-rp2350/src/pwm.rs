//! The PWM slices, for plain LEDs with no driver chip. A duty runs from 0, which is always low, to
//! 65,535, which is always high.

use rhainbow_engine::wire::HBRIDGE_HZ;
use rp235x_hal::pac;

use crate::{OpenError, SYSTEM_HZ};

/// The top of an H-bridge's counter, which goes up and down again in each period.
const BRIDGE_COUNTS: u32 = SYSTEM_HZ / HBRIDGE_HZ / 2;

pub(crate) struct Slices {
    block: pac::PWM,
    /// Two bits for each slice: channels A and B.
    taken: u32,
}

fn slice_index(pin: u8) -> usize {
    usize::from(if pin < 32 { pin / 2 % 8 } else { 8 + pin / 2 % 4 })
}

impl Slices {
    pub fn new(block: pac::PWM) -> Self {
        Self { block, taken: 0 }
    }

    /// Starts one pin's channel, at 2.3 kHz.
    pub fn claim(&mut self, pin: u8, duty: u16) -> Result<(), OpenError> {
        self.take(pin)?;
        self.set_duty(pin, duty);
        self.set_top(pin, u16::MAX - 1);
        self.slice(pin).csr().write(|w| w.en().set_bit());
        Ok(())
    }

    pub fn set_duty(&self, pin: u8, duty: u16) {
        // SAFETY: Any level is valid.
        self.slice(pin).cc().modify(|_, w| unsafe {
            if pin.is_multiple_of(2) { w.a().bits(duty) } else { w.b().bits(duty) }
        });
    }

    /// Starts both pins of a slice for an H-bridge, low. They must never be high together, so one
    /// counter times them: A's pulse is centred on the counter's bottom, and B's on its top.
    pub fn claim_bridge(&mut self, pin: u8) -> Result<(), OpenError> {
        if !pin.is_multiple_of(2) {
            return Err(OpenError::BadPin(pin));
        }
        self.take(pin)?;
        self.take(pin + 1)?;
        self.set_bridge(pin, [0; 2]);
        self.set_top(pin, BRIDGE_COUNTS as u16 - 1);
        self.slice(pin).csr().write(|w| w.ph_correct().set_bit().b_inv().set_bit().en().set_bit());
        Ok(())
    }

    /// Sets an H-bridge's duties, which must each be under a half. Both take effect together, at
    /// the end of a period.
    pub fn set_bridge(&self, pin: u8, duties: [u16; 2]) {
        let [a, b] = duties.map(|duty| u32::from(duty) * BRIDGE_COUNTS / u32::from(u16::MAX));
        // SAFETY: Any levels are valid.
        self.slice(pin)
            .cc()
            .write(|w| unsafe { w.a().bits(a as u16).b().bits((BRIDGE_COUNTS - b) as u16) });
    }

    pub fn release(&mut self) {
        for slice in self.block.ch_iter() {
            slice.csr().reset();
            slice.ctr().reset();
        }
        self.taken = 0;
    }

    fn take(&mut self, pin: u8) -> Result<(), OpenError> {
        let channel = 1 << (2 * slice_index(pin) + usize::from(pin % 2));
        if self.taken & channel != 0 {
            return Err(OpenError::Clash);
        }
        self.taken |= channel;
        Ok(())
    }

    fn set_top(&self, pin: u8, top: u16) {
        // SAFETY: Any top is valid.
        self.slice(pin).top().write(|w| unsafe { w.bits(top.into()) });
    }

    fn slice(&self, pin: u8) -> &pac::pwm::CH {
        self.block.ch(slice_index(pin))
    }
}
