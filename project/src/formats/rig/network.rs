//! The keys of an `[[output]]` that say where on the network it goes.

use rhainbow_engine::rig::{Output, Rig};

use crate::formats::toml_table::{Result, Table};
use crate::network::{Feed, Host, NetworkOutput, UdpProtocol};

const MAX_UNIVERSE_CHANNELS: u32 = 512;

/// `earlier` are the outputs before this one.
pub fn parse(
    table: &Table,
    protocol: UdpProtocol,
    output: &Output,
    earlier: &[NetworkOutput],
) -> Result<NetworkOutput> {
    let written = table.get::<String>("host")?.ok_or_else(|| {
        table.missing("host").hint("it is the controller's name or IP address, in quotes")
    })?;
    let host = Host::parse(&written, protocol.default_port()).map_err(|error| {
        table.fault("host", format!("cannot use the host {written:?}: {error}"))
    })?;
    let feed = feed(table, protocol, output)?;
    let parsed = NetworkOutput { host, feed, place: table.fault("host", "").place };
    let rivals = earlier.iter().enumerate().filter(|(_, other)| other.host == parsed.host);
    parsed.check_apart(rivals.map(|(index, other)| (index, &other.feed)))?;
    Ok(parsed)
}

fn feed(table: &Table, protocol: UdpProtocol, output: &Output) -> Result<Feed> {
    let (leds, led_channels) = (output.wired_leds(), output.chip.channels());
    if leds > Rig::MAX_CELLS as usize {
        let message = format!("an output can have {} LEDs, and this has {leds}", Rig::MAX_CELLS);
        return Err(table.fault("length", message));
    }
    let (key, slot_channels) = match protocol {
        UdpProtocol::Ddp => ("start_channel", 1),
        _ => ("universe", universe_size(table, led_channels as u32)?),
    };
    let possible = protocol.slots();
    let out_of_range = |wish: String| {
        table.fault(key, format!("{protocol} has {}, {wish}", protocol.describe(&possible)))
    };
    let first = table.or(key, *possible.start() as f64)?;
    if first < 0.0 || first.fract() != 0.0 || !possible.contains(&(first as u64)) {
        return Err(out_of_range(format!("and no {first}")));
    }
    let feed = Feed {
        protocol,
        first_slot: first as u32,
        channels: leds * led_channels,
        slot_channels: slot_channels as usize,
        has_white: output.chip.has_white,
        is_synced: table.or("sync", true)?,
    };
    if !possible.contains(feed.slots().end()) {
        let needed = protocol.describe(&feed.slots());
        return Err(out_of_range(format!("and these {leds} LEDs need {needed}")));
    }
    Ok(feed)
}

/// By default as many whole LEDs as fit.
fn universe_size(table: &Table, led_channels: u32) -> Result<u32> {
    let size = table.or("universe_size", MAX_UNIVERSE_CHANNELS / led_channels * led_channels)?;
    if !(1..=MAX_UNIVERSE_CHANNELS).contains(&size) {
        let message = format!("a universe has 1 to {MAX_UNIVERSE_CHANNELS} channels, not {size}");
        return Err(table.fault("universe_size", message));
    }
    Ok(size)
}
