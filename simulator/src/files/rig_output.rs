//! A rig file's `[[output]]` tables.

use rhainbow_engine::rig::{Board, Chip, ColorOrder, Driver, Output, Protocol, Timing, White};

use super::table::{Result, Table};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Pio,
    Spi,
    Pwm,
    HBridge,
}

const KINDS: &[(&str, Kind)] =
    &[("pio", Kind::Pio), ("spi", Kind::Spi), ("pwm", Kind::Pwm), ("hbridge", Kind::HBridge)];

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
];

pub fn parse(table: &Table, board: Board) -> Result<Output> {
    table.allow("an output", KEYS)?;
    let kind = table
        .named("driver", KINDS)?
        .ok_or_else(|| table.missing("driver").hint("it is pio, spi, pwm or hbridge"))?;
    let chip = chip(table, kind)?;
    let applies = |key, holds: bool, what: &str| match table.has(key) && !holds {
        true => Err(Box::new(table.fault(key, format!("`{key}` is only for {what}")))),
        false => Ok(()),
    };
    let is_one_wire = matches!(chip.protocol, Protocol::OneWire { .. });
    applies("bus", kind == Kind::Spi, "the spi driver")?;
    applies("spi_hz", kind == Kind::Spi, "the spi driver")?;
    applies("white", chip.has_white, "RGBW chips")?;
    applies("timing_ns", is_one_wire, "one-wire chips")?;
    applies("reset_us", is_one_wire, "one-wire chips")?;
    applies("end_byte", matches!(chip.protocol, Protocol::Clocked { .. }), "sk9822 and apa102")?;
    if table.or("board_id", 0_u8)? != 0 {
        return Err(table.fault("board_id", "a rig has one board, whose board_id is 0").into());
    }

    let (driver, default_length) = match kind {
        Kind::Pio => (Driver::Pio { pin: table.need("pin")? }, None),
        Kind::Spi => (spi(table, board, &chip)?, None),
        Kind::Pwm => (Driver::Pwm { pin: table.need("pin")? }, Some(1)),
        Kind::HBridge => (Driver::HBridge { pin: table.need("pin")? }, Some(2)),
    };
    let mut output = Output::new(driver, chip, &lengths(table, default_length)?);
    output.skip = table.or("skip", 0)?;
    output.invert = table.or("invert", false)?;
    output.white = table.named("white", White::NAMED)?.unwrap_or_default();
    output.max_milliamps = table.get("max_milliamps")?;
    Ok(output)
}

fn chip(table: &Table, kind: Kind) -> Result<Chip> {
    let bare = matches!(kind, Kind::Pwm | Kind::HBridge).then_some(Chip::NONE);
    let mut chip =
        table.named("chip", Chip::NAMED)?.or(bare).ok_or_else(|| table.missing("chip"))?;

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
    let bus = table.or("bus", *board.spi_buses().start())?;
    let clock_hz = match table.get("spi_hz")? {
        Some(limit_hz) => board.spi_clock_hz(bus, limit_hz).ok_or_else(|| {
            table.fault("spi_hz", format!("the bus cannot go as slowly as {limit_hz} Hz"))
        }),
        None => board.default_spi_clock_hz(bus, chip).ok_or_else(|| {
            table.fault("timing_ns", "no usual clock of this bus gives these pulses; set `spi_hz`")
        }),
    };
    Ok(Driver::Spi { bus, pin: table.get("pin")?, clock_hz: clock_hz? })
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
        return Err(table
            .fault(key, format!("an output has 1 to {} strings, not {count}", Output::MAX_STRINGS))
            .into());
    }
    match (listed, table.get("length")?) {
        (Some(_), Some(_)) => {
            Err(table.fault("length", "give `length` or `lengths`, not both").into())
        }
        (Some(_), None) if strings.is_some_and(|strings| strings != count) => Err(table
            .fault(
                "strings",
                format!("`lengths` lists {count} strings, which is not what `strings` says"),
            )
            .into()),
        (Some(listed), None) => Ok(listed),
        (None, length) => {
            Ok(vec![length.or(default_length).ok_or_else(|| table.missing("length"))?; count])
        }
    }
}
