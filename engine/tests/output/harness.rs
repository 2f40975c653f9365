use rhainbow_engine::color::Rgb888;
use rhainbow_engine::light::{Led, Light};
use rhainbow_engine::rig::{Chip, Driver, Leds, LightSettings, Output};

/// A colour for each LED of each string.
pub struct Colors(pub Vec<Vec<Rgb888>>);

impl Colors {
    pub fn from_fn(outputs: &[Output], mut color: impl FnMut(usize) -> Rgb888) -> Self {
        let lengths = outputs.iter().flat_map(|output| &output.lengths);
        Self(lengths.map(|&length| (0..length as usize).map(&mut color).collect()).collect())
    }
}

impl Leds for Colors {
    fn for_each_in(&self, string: usize, mut each: impl FnMut(usize, Rgb888)) {
        self.0[string].iter().enumerate().for_each(|(position, &color)| each(position, color));
    }
}

pub fn pio(chip: Chip, lengths: &[u32]) -> Output {
    Output::new(Driver::Pio { pin: 0 }, chip, lengths)
}

pub fn spi(chip: Chip, clock_hz: u32, length: u32) -> Output {
    Output::new(Driver::Spi { bus: 1, pin: None, clock_hz }, chip, &[length])
}

/// Settings that leave colours as they are.
pub fn plain() -> LightSettings {
    let mut settings = LightSettings::default();
    (settings.gamma, settings.dither) = (1.0, false);
    settings
}

/// Each output's LEDs in one frame.
pub fn shine(
    light: &mut Light,
    outputs: &[Output],
    colors: &Colors,
    frame: u64,
    fps: u32,
) -> Vec<Vec<Led>> {
    let lit = light.expose(outputs, colors, frame, 1_000_000_u64.div_ceil(fps.into()));
    let leds_of = |exposure: rhainbow_engine::light::Exposure<_>| {
        let mut leds = Vec::new();
        exposure.for_each(|_, _, led| leds.push(led));
        leds
    };
    lit.outputs().map(leds_of).collect()
}
