//! Where on a controller one output's bytes go.

use std::fmt;
use std::ops::RangeInclusive;

/// A way of sending pixels to a controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum UdpProtocol {
    /// The Distributed Display Protocol.
    Ddp,
    /// Streaming ACN, or E1.31.
    Sacn,
    /// Art-Net.
    ArtNet,
}

impl UdpProtocol {
    pub(crate) fn default_port(self) -> u16 {
        match self {
            Self::Ddp => 4_048,
            Self::Sacn => 5_568,
            Self::ArtNet => 6_454,
        }
    }

    /// The numbers that its slots can have.
    pub(crate) fn slots(self) -> RangeInclusive<u64> {
        match self {
            Self::Ddp => 1..=u32::MAX.into(),
            Self::Sacn => 1..=63_999,
            Self::ArtNet => 0..=32_767,
        }
    }

    /// Such as "universes 1 to 3".
    pub(crate) fn describe(self, slots: &RangeInclusive<u64>) -> String {
        let noun = if self == Self::Ddp { "channel" } else { "universe" };
        match (slots.start(), slots.end()) {
            (first, last) if first == last => format!("{noun} {first}"),
            (first, last) => format!("{noun}s {first} to {last}"),
        }
    }
}

impl fmt::Display for UdpProtocol {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Ddp => "DDP",
            Self::Sacn => "sACN",
            Self::ArtNet => "Art-Net",
        })
    }
}

/// Where on a controller one output's channels belong. Its strings follow one another with no gap.
///
/// A channel is one byte: one colour of one LED. A slot is what the protocol counts to say where data
/// goes: a single channel for DDP, and otherwise a universe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Feed {
    /// How the channels are sent.
    pub protocol: UdpProtocol,
    /// The number of its first slot.
    pub first_slot: u32,
    /// How many channels it has in all.
    pub channels: usize,
    /// How many channels are in a full slot.
    pub slot_channels: usize,
    /// Whether each LED has four channels rather than three.
    pub has_white: bool,
    /// Whether a sync packet follows its universes.
    pub is_synced: bool,
}

impl Feed {
    /// The numbers of the slots that it fills.
    pub fn slots(&self) -> RangeInclusive<u64> {
        let (first, count) = (self.first_slot.into(), self.channels.div_ceil(self.slot_channels));
        first..=first + (count as u64).saturating_sub(1)
    }
}
