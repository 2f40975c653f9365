//! From a peripheral's outputs to the pins: function select, overrides and pads.

use super::register::{Write, bit, field};

pub(super) const PIN_COUNT: usize = 48;

/// `FUNCSEL` of PWM, which SIO and the three PIO blocks follow.
const FIRST_DRIVER: u32 = 4;
const NO_FUNCTION: u32 = 0x1F;
/// Isolated, with the pull-down on and the input off.
const PAD_AT_RESET: u32 = 0x116;

/// What one source does to the pins, with a bit for each: which it drives, and to what level.
#[derive(Clone, Copy, Default)]
pub(super) struct Drive {
    pub levels: u64,
    pub enables: u64,
}

/// One of the `OUTOVER`, `OEOVER` and `INOVER` settings of all pins, as masks.
#[derive(Clone, Copy, Default)]
struct Override {
    kept: u64,
    flipped: u64,
}

impl Override {
    /// The two bits of each pin's field say: normal, inverted, low or high.
    fn new(controls: &[u32; PIN_COUNT], lowest: u32) -> Self {
        Self {
            kept: pins_where(controls, |control| !bit(control, lowest + 1)),
            flipped: pins_where(controls, |control| bit(control, lowest)),
        }
    }

    fn apply(self, pins: u64) -> u64 {
        pins & self.kept ^ self.flipped
    }
}

/// The pins' settings, with a bit for each pin. They are worked out when a register is written,
/// since levels change far more often than settings.
#[derive(Default)]
struct PinMasks {
    by_driver: [u64; 5],
    output: Override,
    enable: Override,
    input: Override,
    can_drive: u64,
    can_read: u64,
    pulled_up: u64,
}

pub(super) struct Gpio {
    controls: [u32; PIN_COUNT],
    pads: [u32; PIN_COUNT],
    masks: PinMasks,
    pub levels: u64,
    driven: u64,
}

impl Default for Gpio {
    fn default() -> Self {
        Self {
            controls: [NO_FUNCTION; PIN_COUNT],
            pads: [PAD_AT_RESET; PIN_COUNT],
            masks: PinMasks::default(),
            levels: 0,
            driven: 0,
        }
    }
}

impl Gpio {
    pub fn reset_controls(&mut self) {
        self.controls.fill(NO_FUNCTION);
        self.update_masks();
    }

    pub fn reset_pads(&mut self) {
        self.pads.fill(PAD_AT_RESET);
        self.update_masks();
    }

    pub fn read_control(&self, offset: u32) -> Option<u32> {
        let pin = offset as usize / 8;
        let control = *self.controls.get(pin)?;
        let at = |pins: u64, position: u32| (pins >> pin & 1) as u32 * (1 << position);
        let status = at(self.levels & self.driven, 9) | at(self.driven, 13) | at(self.inputs(), 17);
        Some(if bit(offset, 2) { control } else { status })
    }

    pub fn write_control(&mut self, offset: u32, write: Write) -> Option<()> {
        write.apply(self.controls.get_mut(offset as usize / 8).filter(|_| bit(offset, 2))?);
        self.update_masks();
        Some(())
    }

    pub fn read_pad(&self, offset: u32) -> Option<u32> {
        self.pads.get((offset as usize / 4).checked_sub(1)?).copied()
    }

    pub fn write_pad(&mut self, offset: u32, write: Write) -> Option<()> {
        write.apply(self.pads.get_mut((offset as usize / 4).checked_sub(1)?)?);
        self.update_masks();
        Some(())
    }

    pub fn function(&self, pin: u8) -> Option<u8> {
        let function = field(self.controls[usize::from(pin)], 0, 5);
        (function != NO_FUNCTION).then_some(function as u8)
    }

    /// Works out the pins' levels. `drivers` are PWM, SIO and the three PIO blocks, `outside` is
    /// what a test drives, and `bonded` has a bit for each pin that the package has.
    pub fn resolve(&mut self, drivers: [Drive; 5], outside: Drive, bonded: u64) {
        let masks = &self.masks;
        let mut chosen = Drive::default();
        for (driver, pins) in drivers.iter().zip(masks.by_driver) {
            chosen.levels |= driver.levels & pins;
            chosen.enables |= driver.enables & pins;
        }
        self.driven = masks.enable.apply(chosen.enables) & masks.can_drive;
        let undriven = outside.levels & outside.enables | masks.pulled_up & !outside.enables;
        let output = masks.output.apply(chosen.levels);
        self.levels = (output & self.driven | undriven & !self.driven) & bonded;
    }

    /// The levels as SIO and PIO read them.
    pub fn inputs(&self) -> u64 {
        self.masks.input.apply(self.levels & self.masks.can_read)
    }

    fn update_masks(&mut self) {
        let Self { controls, pads, .. } = self;
        self.masks = PinMasks {
            by_driver: std::array::from_fn(|driver| {
                pins_where(controls, |control| field(control, 0, 5) == FIRST_DRIVER + driver as u32)
            }),
            output: Override::new(controls, 12),
            enable: Override::new(controls, 14),
            input: Override::new(controls, 16),
            // Neither isolated nor disabled.
            can_drive: pins_where(pads, |pad| !bit(pad, 8) && !bit(pad, 7)),
            can_read: pins_where(pads, |pad| bit(pad, 6)),
            pulled_up: pins_where(pads, |pad| bit(pad, 3)),
        };
    }
}

fn pins_where(registers: &[u32; PIN_COUNT], test: impl Fn(u32) -> bool) -> u64 {
    registers.iter().rev().fold(0, |pins, &register| pins << 1 | u64::from(test(register)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_inverted_pin_goes_high_only_once_its_pad_is_out_of_isolation() {
        let mut gpio = Gpio::default();
        let low_everywhere = [Drive { levels: 0, enables: u64::MAX }; 5];
        gpio.write_control(40 * 8 + 4, Write::at(0, 1 << 12 | 6));
        gpio.resolve(low_everywhere, Drive::default(), u64::MAX);
        assert_eq!(gpio.levels, 0);
        gpio.write_pad(40 * 4 + 4, Write::at(0, 0));
        gpio.resolve(low_everywhere, Drive::default(), u64::MAX);
        assert_eq!(gpio.levels, 1 << 40);
    }
}
