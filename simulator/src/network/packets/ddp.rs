//! The Distributed Display Protocol, by 3waylabs.

use super::payload::{Packet, Payload};

/// Whole LEDs, with white or without, that fit an Ethernet frame.
const MAX_DATA_BYTES: usize = 1_440;

const VERSION_1: u8 = 0x40;
const PUSH: u8 = 0x01;
const RGB_8_BITS: u8 = 0x0B;
const RGBW_8_BITS: u8 = 0x1B;
const DEFAULT_DISPLAY: u8 = 1;

/// Sequence numbers run from 1 to this.
const LAST_SEQUENCE: u64 = 15;

/// Only the last packet pushes, however many outputs share the controller.
pub fn frame(payloads: &[Payload], frame: u64) -> Vec<Packet> {
    let pieces = payloads.iter().flat_map(|(feed, channels)| {
        let data_type = if feed.has_white { RGBW_8_BITS } else { RGB_8_BITS };
        channels.chunks(MAX_DATA_BYTES).enumerate().map(move |(index, data)| {
            (data_type, feed.first_slot - 1 + (index * MAX_DATA_BYTES) as u32, data)
        })
    });
    let count = pieces.clone().count() as u64;
    let packets = pieces.zip(0..).map(|((data_type, offset, data), index)| {
        let flags = if index + 1 == count { VERSION_1 | PUSH } else { VERSION_1 };
        let sequence = ((frame * count + index) % LAST_SEQUENCE + 1) as u8;
        let start = [flags, sequence, data_type, DEFAULT_DISPLAY];
        [&start[..], &offset.to_be_bytes(), &(data.len() as u16).to_be_bytes(), data].concat()
    });
    packets.collect()
}
