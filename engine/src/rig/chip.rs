//! LED chips, as rows of data.

use serde::{Deserialize, Serialize};

/// The order in which a chip wants its colours. White, if there is one, comes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "each spells itself")]
#[expect(clippy::exhaustive_enums, reason = "released so, and can never grow")]
pub enum ColorOrder {
    Rgb,
    Rbg,
    Grb,
    Gbr,
    Brg,
    Bgr,
}

impl ColorOrder {
    /// Every order, with its name in rig files.
    pub const NAMED: &[(&str, Self)] = &[
        ("rgb", Self::Rgb),
        ("rbg", Self::Rbg),
        ("grb", Self::Grb),
        ("gbr", Self::Gbr),
        ("brg", Self::Brg),
        ("bgr", Self::Bgr),
    ];

    /// Where red, green, blue and white each come on the wire.
    pub const fn places(self) -> [usize; 4] {
        match self {
            Self::Rgb => [0, 1, 2, 3],
            Self::Rbg => [0, 2, 1, 3],
            Self::Grb => [1, 0, 2, 3],
            Self::Gbr => [2, 0, 1, 3],
            Self::Brg => [1, 2, 0, 3],
            Self::Bgr => [2, 1, 0, 3],
        }
    }
}

/// The three phases of a bit on one wire: high, then high for a 1 and low for a 0, then low.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[expect(clippy::exhaustive_structs, reason = "released so, and can never grow")]
pub struct Timing {
    /// Always high. It is the whole pulse of a 0.
    pub high_ns: u16,
    /// High for a 1, and low for a 0.
    pub data_ns: u16,
    /// Always low.
    pub low_ns: u16,
}

impl Timing {
    /// The length of a bit.
    pub const fn period_ns(self) -> u32 {
        self.high_ns as u32 + self.data_ns as u32 + self.low_ns as u32
    }

    /// What a chip that needs this timing is assumed to accept: 80 ns either way, like the tightest
    /// datasheet.
    pub const fn windows(self) -> Windows {
        const fn around(ns: u32) -> [u32; 2] {
            [ns.saturating_sub(80), ns + 80]
        }
        let (high, data, low) = (self.high_ns as u32, self.data_ns as u32, self.low_ns as u32);
        Windows {
            zero_high_ns: around(high),
            one_high_ns: around(high + data),
            zero_low_ns: around(data + low),
            one_low_ns: around(low),
        }
    }
}

/// The shortest and the longest that each part of a bit may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[expect(clippy::exhaustive_structs, reason = "released so, and can never grow")]
pub struct Windows {
    /// The high part of a 0, which datasheets call T0H.
    pub zero_high_ns: [u32; 2],
    /// The high part of a 1: T1H.
    pub one_high_ns: [u32; 2],
    /// The low part of a 0: T0L.
    pub zero_low_ns: [u32; 2],
    /// The low part of a 1: T1L.
    pub one_low_ns: [u32; 2],
}

/// How a chip is spoken to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Protocol {
    /// Pulses of two widths on one wire.
    OneWire {
        /// What a PIO output sends.
        timing: Timing,
        /// What the chip accepts. An SPI output makes its own pulses to fit.
        windows: Windows,
        /// The pause that ends a frame.
        reset_us: u16,
    },
    /// Data and clock, with a 5-bit brightness for each LED.
    Clocked {
        /// Whether that brightness sets a current, and so can dim without flicker.
        dims_by_current: bool,
        /// What follows the last LED: 0, or the datasheet's 0xFF, which lights one LED more.
        end_byte: u8,
    },
    /// Not at all: the pins drive the LEDs, or another controller does.
    Bare,
}

/// A kind of LED.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Chip {
    /// How it is spoken to.
    pub protocol: Protocol,
    /// The order of its colours.
    pub order: ColorOrder,
    /// Whether it has a fourth, white channel.
    pub has_white: bool,
}

/// The pause after a frame. Old datasheets ask for 50 µs, but newer chips with the same names need 280.
const RESET_US: u16 = 300;

/// The three phases that most one-wire chips accept.
const USUAL: [u16; 3] = [312, 344, 594];

/// The windows are T0H, T1H, T0L and T1L.
const fn one_wire(
    order: ColorOrder,
    [high_ns, data_ns, low_ns]: [u16; 3],
    windows: [[u32; 2]; 4],
) -> Chip {
    let [zero_high_ns, one_high_ns, zero_low_ns, one_low_ns] = windows;
    let windows = Windows { zero_high_ns, one_high_ns, zero_low_ns, one_low_ns };
    Chip {
        protocol: Protocol::OneWire {
            timing: Timing { high_ns, data_ns, low_ns },
            windows,
            reset_us: RESET_US,
        },
        order,
        has_white: false,
    }
}

const fn clocked(dims_by_current: bool) -> Chip {
    Chip {
        protocol: Protocol::Clocked { dims_by_current, end_byte: 0 },
        order: ColorOrder::Bgr,
        has_white: false,
    }
}

#[rustfmt::skip]
#[expect(missing_docs, reason = "each is its part number")]
impl Chip {
    pub const WS2811_400K: Self = one_wire(ColorOrder::Rgb, [500, 700, 1300], [[350, 650], [1050, 1350], [1850, 2150], [1150, 1450]]);
    pub const WS2811: Self      = one_wire(ColorOrder::Rgb, USUAL, [[100, 400], [450, 750], [850, 1150], [500, 800]]);
    pub const WS2812: Self      = one_wire(ColorOrder::Grb, USUAL, [[200, 500], [550, 850], [650, 950], [450, 750]]);
    /// Two chips are sold under this name. The windows are those that both accept.
    pub const WS2812B: Self     = one_wire(ColorOrder::Grb, USUAL, [[250, 380], [650, 950], [700, 1000], [580, 600]]);
    /// Also the WS2815, and newer WS2811s.
    pub const WS2813: Self      = one_wire(ColorOrder::Grb, [300, 500, 400], [[220, 380], [580, 1600], [580, 1600], [220, 420]]);
    pub const SK6812: Self      = one_wire(ColorOrder::Grb, USUAL, [[150, 450], [450, 750], [750, 1050], [450, 750]]);
    pub const SK6812_RGBW: Self = Self { has_white: true, ..Self::SK6812 };
    pub const SK9822: Self      = clocked(true);
    pub const APA102: Self      = clocked(false);
    /// For the `pwm`, `hbridge` and network drivers.
    pub const NONE: Self        = Self { protocol: Protocol::Bare, order: ColorOrder::Rgb, has_white: false };

    /// Every chip, with its name in rig files.
    pub const NAMED: &[(&str, Self)] = &[
        ("ws2811", Self::WS2811),
        ("ws2811-400k", Self::WS2811_400K),
        ("ws2812", Self::WS2812),
        ("ws2812b", Self::WS2812B),
        ("ws2813", Self::WS2813),
        ("ws2815", Self::WS2813),
        ("sk6812", Self::SK6812),
        ("sk6812-rgbw", Self::SK6812_RGBW),
        ("in-pi554fch", Self::SK6812),
        ("sk9822", Self::SK9822),
        ("apa102", Self::APA102),
    ];
}

impl Chip {
    /// 3, or 4 with white.
    pub const fn channels(self) -> usize {
        3 + self.has_white as usize
    }
}
