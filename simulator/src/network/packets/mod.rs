//! The three protocols' packets. Sequence numbers follow from the frame's number, so there is no state.

mod art_net;
mod ddp;
mod payload;
mod sacn;

use rhainbow_project::network::{Endpoint, UdpProtocol};

pub use payload::Packet;

/// A frame's packets for one controller, of which the last makes it show. `outputs` has the channels of
/// every output of the rig.
pub fn frame(endpoint: &Endpoint, outputs: &[Vec<u8>], number: u64) -> Vec<Packet> {
    let payloads: Vec<_> =
        endpoint.feeds.iter().map(|&(output, feed)| (feed, &outputs[output][..])).collect();
    match endpoint.protocol {
        UdpProtocol::Ddp => ddp::frame(&payloads, number),
        UdpProtocol::Sacn => sacn::frame(&payloads, number),
        UdpProtocol::ArtNet => art_net::frame(&payloads, number),
        other => unreachable!("{other} has no packets; this program pins the library's version"),
    }
}

pub fn black_frame(endpoint: &Endpoint, number: u64) -> Vec<Packet> {
    let mut outputs = Vec::new();
    for (output, feed) in &endpoint.feeds {
        outputs.resize(output + 1, Vec::new());
        outputs[*output] = vec![0; feed.channels];
    }
    frame(endpoint, &outputs, number)
}

/// What tells a controller that no more frames will come. Only sACN has a word for that.
pub fn parting(endpoint: &Endpoint, number: u64) -> Vec<Packet> {
    let feeds = endpoint.feeds.iter().filter(|_| endpoint.protocol == UdpProtocol::Sacn);
    feeds.flat_map(|&(_, feed)| sacn::termination(feed, number)).collect()
}
