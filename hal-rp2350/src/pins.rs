//! Pins by number. The HAL gives each pin a type, but a rig names its pins at run time.
//!
//! `hal::gpio::Pins::new` resets every pin, so a program that uses both must call that first.

use rp235x_hal::pac;

/// What a pin is connected to inside the chip. The values are those of `FUNCSEL`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each is the datasheet's name")]
#[expect(clippy::exhaustive_enums, reason = "released so, and can never grow")]
pub enum Function {
    Spi = 1,
    Uart = 2,
    Pwm = 4,
    Sio = 5,
    Pio0 = 6,
    Pio1 = 7,
    Pio2 = 8,
    Null = 31,
}

/// A pin's electrical settings: its direction, its pull resistor, and whether it inverts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(clippy::exhaustive_enums, reason = "released so, and can never grow")]
pub enum Pad {
    /// An output that is pulled low when nothing drives it.
    RestsLow,
    /// An output that is pulled high when nothing drives it.
    RestsHigh,
    /// An output that is pulled high when nothing drives it, and whose signal is inverted.
    Inverted,
    /// An input with a pull-up.
    Input,
    /// For the ADC: no pulls, and no digital input or output.
    Analogue,
}

impl Pad {
    pub(crate) fn for_signal(is_inverted: bool) -> Self {
        if is_inverted { Self::Inverted } else { Self::RestsLow }
    }
}

/// The number of GPIOs: 30 on an RP2350A, and 48 on an RP2350B.
///
/// Call [`Outputs::new`](crate::Outputs::new) first. It takes `SYSINFO` out of reset, and until
/// then every chip reads as an RP2350B.
pub fn count() -> u8 {
    // SAFETY: The register is read-only.
    let is_qfn60 = unsafe { &*pac::SYSINFO::ptr() }.package_sel().read().bits() & 1 != 0;
    if is_qfn60 { 30 } else { 48 }
}

/// Connects a pin to a peripheral and sets its pad, without checking whether the pin is in use.
///
/// # Panics
///
/// If the pin is above 47.
pub fn connect(pin: u8, function: Function, pad: Pad) {
    // SAFETY: Each pin has a register of its own, and no setting of it bears on memory.
    let register = unsafe { &*pac::PADS_BANK0::ptr() }.gpio(pin.into());
    // The input stays off unless it is needed: with it on, a pull-down cannot hold the pin low
    // (erratum RP2350-E9).
    register.modify(|_, w| {
        w.ie().bit(pad == Pad::Input).od().bit(pad == Pad::Analogue);
        w.pue().bit(matches!(pad, Pad::RestsHigh | Pad::Inverted | Pad::Input));
        w.pde().bit(pad == Pad::RestsLow)
    });
    select(pin, function, pad == Pad::Inverted);
    register.modify(|_, w| w.iso().clear_bit());
}

/// Disconnects a pin from its peripheral. Its pull resistor stays on, and holds it at its idle
/// level.
///
/// # Panics
///
/// If the pin is above 47.
pub fn release(pin: u8) {
    select(pin, Function::Null, false);
}

/// Whether a pin is high. It must have been connected with [`Pad::Input`].
pub fn is_high(pin: u8) -> bool {
    // SAFETY: The registers are read-only.
    let sio = unsafe { &*pac::SIO::ptr() };
    let levels =
        if pin < 32 { sio.gpio_in().read().bits() } else { sio.gpio_hi_in().read().bits() };
    levels >> (pin % 32) & 1 != 0
}

fn select(pin: u8, function: Function, is_inverted: bool) {
    // SAFETY: As in `connect`, and every `Function` is a valid `FUNCSEL`.
    unsafe {
        (*pac::IO_BANK0::ptr()).gpio(pin.into()).gpio_ctrl().write(|w| {
            if is_inverted {
                w.outover().invert();
            }
            w.funcsel().bits(function as u8)
        });
    }
}
