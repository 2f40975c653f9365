//! What board 0 says to the others. The order of variants and fields is the protocol.
//!
//! A beacon travels in one of the link's [`Frame`]s. Boards of different releases share a wire, so a
//! later one may only add kinds of message, and fields at a beacon's end, as `added_field.rs` describes.

use alloc::vec::Vec;

use rhainbow_engine::show::Bookmark;
use serde::{Deserialize, Serialize};

use crate::action::Action;
use crate::link::Frame;

/// The kind of message.
const BEACON: u8 = 0;

/// Each beacon has all that a board needs to join in, so it does no harm to miss some.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct Beacon {
    /// The fingerprint of board 0's bundle. A board that has another show does not follow.
    pub fingerprint: u32,
    /// The show's time as the zero before this beacon began to go out.
    pub clock_us: u64,
    pub seed: u32,
    /// Board 0's brightness, with its knob's setting.
    pub brightness: f32,
    pub checkpoint: Checkpoint,
    /// The number of the latest change.
    pub change_count: u32,
    /// Whether `changes` has all that were made since the checkpoint.
    pub is_complete: bool,
    /// The user's changes, in order. From before the checkpoint, only each control's last value is kept.
    pub changes: Vec<Change>,
}

/// The first frame of a scene. Its scripts start afresh there, so another board can join in from it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Checkpoint {
    pub frame: u64,
    pub bookmark: Bookmark,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Change {
    /// Changes are numbered from 1. Settings that board 0 had in its flash when it started have 0.
    pub number: u32,
    /// It is made just before this frame is run.
    pub frame: u64,
    pub action: Action,
}

impl Beacon {
    /// Its bytes for the wire, with the zero before and the zero after.
    pub fn encode(&self) -> Vec<u8> {
        Frame::encode(0, &(BEACON, self))
    }

    /// Takes the bytes between the zeros.
    pub fn decode(bytes: &mut [u8]) -> Option<Self> {
        let (kind, beacon): (u8, _) = Frame::decode(bytes)?.message()?;
        (kind == BEACON).then_some(beacon)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Spelt out from the manual. Boards of different releases share a wire, so it never changes.
    #[rustfmt::skip]
    const MESSAGE: [u8; 35] = [
        0, 9, 0xAC, 0x02, 7, 0, 0, 0, 0x3F, // kind, fingerprint, clock, seed, brightness
        40, 3, 100, 1, 6, 1, 2,             // checkpoint, count, complete, two changes
        5, 50, 0, 2, 1, 1, b'k', 0, 0, 0, 0x80, 0x3F,
        6, 60, 2, 1, 4, 1,
        99,                                 // a field of a later release
    ];

    fn decode(message: [u8; 35]) -> Option<Beacon> {
        let (head, tail) = message.split_first_chunk::<32>()?;
        let mut bytes = Frame::encode(0, &(head, <[u8; 3]>::try_from(tail).ok()?));
        let last = bytes.len() - 1;
        Beacon::decode(&mut bytes[1..last])
    }

    #[test]
    fn the_first_releases_beacon_is_read_and_written_as_it_was() {
        let beacon = decode(MESSAGE).unwrap();
        assert_eq!((beacon.fingerprint, beacon.clock_us, beacon.seed), (9, 300, 7));
        assert_eq!((beacon.brightness, beacon.checkpoint.frame, beacon.change_count), (0.5, 40, 6));
        let [set, go_to] = &beacon.changes[..] else { panic!("{beacon:?}") };
        assert_eq!([(set.number, set.frame), (go_to.number, go_to.frame)], [(5, 50), (6, 60)]);
        assert!(matches!(&set.action, Action::Set(it) if (it.scene, it.layer) == (2, 1)));
        assert!(matches!(go_to.action, Action::GoTo { scene: Some(4), hold: true }));
        assert_eq!(postcard::to_allocvec(&(BEACON, beacon)).unwrap(), MESSAGE[..34]);
    }

    #[test]
    fn another_kind_of_message_is_passed_over() {
        let mut message = MESSAGE;
        message[0] = 1;
        assert!(decode(message).is_none());
    }
}
