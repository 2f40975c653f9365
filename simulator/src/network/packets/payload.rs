//! What the packets of every protocol are made from.

use rhainbow_project::network::Feed;

pub type Packet = Vec<u8>;

/// A feed, and its channels in one frame.
pub type Payload<'a> = (Feed, &'a [u8]);

/// Each universe's number and channels.
pub fn universes<'a>(payloads: &[Payload<'a>]) -> impl Iterator<Item = (u16, &'a [u8])> {
    payloads.iter().flat_map(|(feed, channels)| {
        feed.slots().map(|universe| universe as u16).zip(channels.chunks(feed.slot_channels))
    })
}

/// A sync packet acts on the whole controller, so it is sent only if all of its feeds want one.
pub fn is_synced(payloads: &[Payload]) -> bool {
    payloads.iter().all(|(feed, _)| feed.is_synced)
}
