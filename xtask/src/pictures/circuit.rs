//! What the wiring diagram shows, taken from the rig file on the page that shows the diagram.

use anyhow::{Context, Result, ensure};

/// Its first TOML example is the rig.
pub const PAGE: &str = "docs/rp2350.md";

/// One WS2812B strip on a Pico 2.
#[derive(Debug, PartialEq)]
pub struct Circuit {
    /// The GPIO that sends the data, from 0 to 15.
    pub gpio: u32,
    pub leds: u32,
    /// The rating of the fuse, and the least that the supply must give.
    pub amps: u32,
}

impl Circuit {
    /// Reads the page's rig, and fails if it is not one that the diagram can show.
    pub fn of_page(page: &str) -> Result<Self> {
        let rig = page.split("```toml").nth(1).and_then(|rest| rest.split("```").next());
        let rig = rig.with_context(|| format!("{PAGE} has no rig"))?;
        let value = |key: &str| {
            let mut pairs = rig.lines().filter_map(|line| line.split('#').next()?.split_once('='));
            let (_, value) = pairs
                .find(|(name, _)| name.trim() == key)
                .with_context(|| format!("the rig in {PAGE} has no `{key}`"))?;
            anyhow::Ok(value.trim().trim_matches('"'))
        };
        for (key, drawn) in [("board", "pico2"), ("driver", "pio"), ("chip", "ws2812b")] {
            ensure!(value(key)? == drawn, "the diagram can only show a `{key}` of \"{drawn}\"");
        }
        let gpio = value("pin")?.parse()?;
        ensure!(gpio < 16, "the diagram can only show GPIO 0 to 15, on the Pico's lower edge");
        // A fuse should carry no more than three quarters of its rating for long.
        let amps = value("max_milliamps")?.parse::<u32>()?.div_ceil(750);
        Ok(Self { gpio, leds: value("length")?.parse()?, amps })
    }

    /// The physical pin of the GPIO. Pins count from 1, and 3, 8, 13 and 18 are ground.
    pub fn data_pin(&self) -> u32 {
        self.gpio + 1 + (self.gpio + 2) / 4
    }

    /// The ground pin that is nearest to the data pin.
    pub fn ground_pin(&self) -> u32 {
        self.gpio / 4 * 5 + 3
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn circuit(gpio: u32, chip: &str) -> Result<Circuit> {
        Circuit::of_page(&format!(
            "```toml\nboard = \"pico2\"\nmax_milliamps = 3000 # so\ndriver = \"pio\"\n\
             chip = \"{chip}\"\npin = {gpio}\nlength = 9\n```"
        ))
    }

    #[test]
    fn the_pins_are_those_of_a_pico_2() {
        let circuits = (0..16).map(|gpio| circuit(gpio, "ws2812b").unwrap());
        let (data, ground): (Vec<_>, Vec<_>) =
            circuits.map(|circuit| (circuit.data_pin(), circuit.ground_pin())).unzip();
        assert_eq!(data, [1, 2, 4, 5, 6, 7, 9, 10, 11, 12, 14, 15, 16, 17, 19, 20]);
        assert_eq!(ground, [3, 3, 3, 3, 8, 8, 8, 8, 13, 13, 13, 13, 18, 18, 18, 18]);
    }

    #[test]
    fn only_a_rig_that_can_be_drawn_is_taken() {
        assert_eq!(circuit(5, "ws2812b").unwrap(), Circuit { gpio: 5, leds: 9, amps: 4 });
        assert!(circuit(16, "ws2812b").is_err());
        assert!(circuit(5, "ws2815").is_err());
    }
}
