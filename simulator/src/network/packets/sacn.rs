//! Streaming ACN: ANSI E1.31-2018.

use std::sync::LazyLock;

use rhainbow_project::network::Feed;
use sacn::packet::{
    AcnRootLayerProtocol, DataPacketDmpLayer, DataPacketFramingLayer, E131_DEFAULT_PRIORITY,
    E131_NO_SYNC_ADDR, E131RootLayer, E131RootLayerData, SynchronizationPacketFramingLayer,
};
use uuid::Uuid;

use super::payload::{Packet, Payload, is_synced, universes};

/// Receivers tell their sources apart by this, so two runs must not share it.
static SOURCE_ID: LazyLock<Uuid> = LazyLock::new(Uuid::new_v4);

/// The start code of plain levels.
const LEVELS: u8 = 0;

/// The sync packet goes to the first universe, since the controller is sure to heed that one.
pub fn frame(payloads: &[Payload], frame: u64) -> Vec<Packet> {
    let sync_universe =
        universes(payloads).next().map(|(universe, _)| universe).filter(|_| is_synced(payloads));
    let data = universes(payloads).map(|(universe, channels)| {
        E131RootLayerData::DataPacket(DataPacketFramingLayer {
            synchronization_address: sync_universe.unwrap_or(E131_NO_SYNC_ADDR),
            ..levels(universe, channels, frame)
        })
    });
    let sync = sync_universe.map(|universe| {
        E131RootLayerData::SynchronizationPacket(SynchronizationPacketFramingLayer {
            sequence_number: frame as u8,
            synchronization_address: universe,
        })
    });
    data.chain(sync).map(pack).collect()
}

/// Receivers are to ignore the levels in these (section 6.2.6). They are black for those that don't.
pub fn termination(feed: Feed, frame: u64) -> Vec<Packet> {
    let black = vec![0; feed.channels];
    let end = |(universe, channels)| {
        pack(E131RootLayerData::DataPacket(DataPacketFramingLayer {
            stream_terminated: true,
            ..levels(universe, channels, frame)
        }))
    };
    universes(&[(feed, &black)]).map(end).collect()
}

fn levels(universe: u16, channels: &[u8], frame: u64) -> DataPacketFramingLayer<'static> {
    DataPacketFramingLayer {
        source_name: "Rhainbow".into(),
        priority: E131_DEFAULT_PRIORITY,
        synchronization_address: E131_NO_SYNC_ADDR,
        sequence_number: frame as u8,
        preview_data: false,
        stream_terminated: false,
        force_synchronization: false,
        universe,
        data: DataPacketDmpLayer { property_values: [&[LEVELS], channels].concat().into() },
    }
}

fn pack(data: E131RootLayerData) -> Packet {
    let packet = AcnRootLayerProtocol { pdu: E131RootLayer { cid: *SOURCE_ID, data } };
    packet.pack_alloc().expect("a universe has 1 to 512 channels")
}
