//! Art-Net 4, by Artistic Licence.

use artnet_protocol::{ArtCommand, Output};

use super::payload::{Packet, Payload, is_synced, universes};

/// ArtSync, which the crate does not implement: the name, opcode 0x5200, version 14 and two spares.
const SYNC: &[u8] = b"Art-Net\0\x00\x52\x00\x0E\0\0";

pub fn frame(payloads: &[Payload], frame: u64) -> Vec<Packet> {
    let data = universes(payloads).map(|(universe, channels)| {
        let output = Output {
            // 0 would mean that there are no sequence numbers.
            sequence: (frame % 255 + 1) as u8,
            port_address: universe.try_into().expect("the rig's universes have been checked"),
            data: channels.to_vec().into(),
            ..Output::default()
        };
        ArtCommand::Output(output).write_to_buffer().expect("a universe has 1 to 512 channels")
    });
    data.chain(is_synced(payloads).then(|| SYNC.into())).collect()
}
