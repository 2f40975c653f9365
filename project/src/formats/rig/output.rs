//! A rig file's `[[output]]` tables.

use rhainbow_engine::rig::{Board, Chip, ColorOrder, Driver, Output, Protocol, Timing, White};

use crate::formats::toml_table::{Result, Table};
use crate::network::UdpProtocol;
use crate::report::Report;

#[derive(Clone, Copy, PartialEq, Eq)]
enum DriverKind {
    Pio,
    Spi,
    Pwm,
    HBridge,
    Network(UdpProtocol),
}

const DRIVERS: &[(&str, DriverKind)] = &[
    ("pio", DriverKind::Pio),
    ("spi", DriverKind::Spi),
    ("pwm", DriverKind::Pwm),
    ("hbridge", DriverKind::HBridge),
    ("ddp", DriverKind::Network(UdpProtocol::Ddp)),
    ("sacn", DriverKind::Network(UdpProtocol::Sacn)),
    ("artnet", DriverKind::Network(UdpProtocol::ArtNet)),
];

const KEYS: &[&str] = &[
    "driver",
    "chip",
    "order",
    "pin",
    "bus",
    "spi_hz",
    "strings",
    "length",
    "lengths",
    "skip",
    "invert",
    "white",
    "timing_ns",
    "reset_us",
    "end_byte",
    "max_milliamps",
    "board_id",
    "host",
    "start_channel",
    "universe",
    "universe_size",
    "sync",
];

/// `None` for an output of a board.
pub fn network_protocol(table: &Table) -> Result<Option<UdpProtocol>> {
    Ok(match table.named("driver", DRIVERS)? {
        Some(DriverKind::Network(protocol)) => Some(protocol),
        _ => None,
    })
}

pub fn parse(table: &Table, board: Board) -> Result<Output> {
    table.allow("an output", KEYS)?;
    let kind = table.named("driver", DRIVERS)?.ok_or_else(|| {
        table.missing("driver").hint("it is pio, spi, pwm, hbridge, ddp, sacn or artnet")
    })?;
    let chip = chip(table, kind)?;
    let applies = |key, holds: bool, what: &str| match table.has(key) && !holds {
        true => Err(table.fault(key, format!("`{key}` is only for {what}"))),
        false => Ok(()),
    };
    let is_one_wire = matches!(chip.protocol, Protocol::OneWire { .. });
    let is_network = matches!(kind, DriverKind::Network(_));
    let is_ddp = kind == DriverKind::Network(UdpProtocol::Ddp);
    applies("host", is_network, "the ddp, sacn and artnet drivers")?;
    applies("start_channel", is_ddp, "the ddp driver")?;
    for key in ["universe", "universe_size", "sync"] {
        applies(key, is_network && !is_ddp, "the sacn and artnet drivers")?;
    }
    for key in ["pin", "invert", "timing_ns", "reset_us", "end_byte"] {
        applies(key, !is_network, "a board's outputs; set it on the controller")?;
    }
    applies("bus", kind == DriverKind::Spi, "the spi driver")?;
    applies("spi_hz", kind == DriverKind::Spi, "the spi driver")?;
    applies("white", chip.has_white, "RGBW chips")?;
    applies("timing_ns", is_one_wire, "one-wire chips")?;
    applies("reset_us", is_one_wire, "one-wire chips")?;
    applies("end_byte", matches!(chip.protocol, Protocol::Clocked { .. }), "sk9822 and apa102")?;
    applies("board_id", !is_network, "a board's outputs")?;

    let (driver, default_length) = match kind {
        DriverKind::Pio => (Driver::Pio { pin: table.need("pin")? }, None),
        DriverKind::Spi => (spi(table, board, &chip)?, None),
        DriverKind::Pwm => (Driver::Pwm { pin: table.need("pin")? }, Some(1)),
        DriverKind::HBridge => (Driver::HBridge { pin: table.need("pin")? }, Some(2)),
        DriverKind::Network(_) => (Driver::Network, None),
    };
    let mut output = Output::new(driver, chip, &lengths(table, default_length)?);
    output.skip = table.or("skip", 0)?;
    output.invert = table.or("invert", false)?;
    output.white = table.named("white", White::NAMED)?.unwrap_or_default();
    output.max_milliamps = table.get("max_milliamps")?;
    output.board_id = table.or("board_id", 0)?;
    Ok(output)
}

/// Warns of hand-set timing that the named chip is unlikely to take. It is no error, since the LEDs
/// may be a clone that is sold under that name.
pub fn timing_warning(table: &Table, output: &Output) -> Option<Report> {
    /// No one-wire chip's datasheet asks for less.
    const MIN_RESET_US: u16 = 50;

    let named = table.named("chip", Chip::NAMED).ok()??;
    let (Protocol::OneWire { windows, .. }, Protocol::OneWire { timing, reset_us, .. }) =
        (named.protocol, output.chip.protocol)
    else {
        return None;
    };
    let (zero_ns, one_ns) =
        (u32::from(timing.high_ns), u32::from(timing.high_ns) + u32::from(timing.data_ns));
    let report = if reset_us < MIN_RESET_US {
        table.fault(
            "reset_us",
            format!("after a pause of under {MIN_RESET_US} µs, LEDs may never show the frame"),
        )
    } else if zero_ns >= windows.one_high_ns[0] {
        table.fault(
            "timing_ns",
            format!("a 0 is high for {zero_ns} ns, which this chip reads as a 1"),
        )
    } else if one_ns <= windows.zero_high_ns[1] {
        table.fault(
            "timing_ns",
            format!("a 1 is high for {one_ns} ns, which this chip reads as a 0"),
        )
    } else {
        return None;
    };
    Some(report.into_warning())
}

fn chip(table: &Table, kind: DriverKind) -> Result<Chip> {
    let named = table.named("chip", Chip::NAMED)?;
    let mut chip = match kind {
        DriverKind::Pio | DriverKind::Spi => named.ok_or_else(|| table.missing("chip"))?,
        DriverKind::Pwm | DriverKind::HBridge => named.unwrap_or(Chip::NONE),
        // The controller knows its chips and their order. It only has to be sent white or not.
        DriverKind::Network(_) => {
            let order = table.or("order", String::new())?;
            let mut chip = Chip::NONE;
            chip.has_white = named.map_or(order.ends_with(['w', 'W']), |named| named.has_white);
            chip
        }
    };

    // People copy "GRBW" from the reel. White is always last.
    let with_white: Vec<_> =
        ColorOrder::NAMED.iter().map(|&(name, order)| (format!("{name}w"), order)).collect();
    let mut orders = ColorOrder::NAMED.to_vec();
    orders.extend(
        with_white.iter().map(|(name, order)| (name.as_str(), *order)).filter(|_| chip.has_white),
    );
    chip.order = table.named("order", &orders)?.unwrap_or(chip.order);

    match &mut chip.protocol {
        Protocol::OneWire { timing, windows, reset_us } => {
            *reset_us = table.or("reset_us", *reset_us)?;
            if let Some([high_ns, data_ns, low_ns]) = table.get::<[u16; 3]>("timing_ns")? {
                *timing = Timing { high_ns, data_ns, low_ns };
                *windows = timing.windows();
            }
        }
        Protocol::Clocked { end_byte, .. } => *end_byte = table.or("end_byte", *end_byte)?,
        _ => {}
    }
    Ok(chip)
}

fn spi(table: &Table, board: Board, chip: &Chip) -> Result<Driver> {
    // An RP2350's two buses take turns, eight pins each.
    let pin: Option<u8> = table.get("pin")?;
    let bus_of_pin = pin.filter(|_| board != Board::Stm32f405).map(|pin| pin / 8 % 2);
    let bus = table.or("bus", bus_of_pin.unwrap_or(*board.spi_buses().start()))?;
    let clock_hz = match table.get("spi_hz")? {
        Some(limit_hz) => board.spi_clock_hz(bus, limit_hz).ok_or_else(|| {
            table.fault("spi_hz", format!("the bus cannot go as slowly as {limit_hz} Hz"))
        }),
        None => board.default_spi_clock_hz(bus, chip).ok_or_else(|| {
            table.fault("timing_ns", "no usual clock of this bus gives these pulses; set `spi_hz`")
        }),
    };
    Ok(Driver::Spi { bus, pin, clock_hz: clock_hz? })
}

fn lengths(table: &Table, default_length: Option<u32>) -> Result<Vec<u32>> {
    let (strings, listed) = (
        table.get::<u32>("strings")?.map(|strings| strings as usize),
        table.get::<Vec<u32>>("lengths")?,
    );
    let (key, count) = listed
        .as_ref()
        .map_or(("strings", strings.unwrap_or(1)), |listed| ("lengths", listed.len()));
    if !(1..=Output::MAX_STRINGS).contains(&count) {
        return Err(table.fault(
            key,
            format!("an output has 1 to {} strings, not {count}", Output::MAX_STRINGS),
        ));
    }
    match (listed, table.get("length")?) {
        (Some(_), Some(_)) => Err(table.fault("length", "give `length` or `lengths`, not both")),
        (Some(_), None) if strings.is_some_and(|strings| strings != count) => Err(table.fault(
            "strings",
            format!("`lengths` lists {count} strings, which is not what `strings` says"),
        )),
        (Some(listed), None) => Ok(listed),
        (None, length) => {
            Ok(vec![length.or(default_length).ok_or_else(|| table.missing("length"))?; count])
        }
    }
}
