//! Board 0's side: it chooses the frame at which each change is made, and keeps the beacon up to date.

use alloc::vec::Vec;

use super::beacon::{Beacon, Change};
use super::lockstep::Lockstep;
use crate::action::Action;
use crate::settings::ControlSetting;
use crate::sync_wire::MAX_MESSAGE_BYTES;

/// At this pace the wire is mostly idle, unless many controls have been changed.
const BEACON_INTERVAL_US: u64 = 25_000;

/// A change is made this long after it is asked for. That is time for several beacons.
const NOTICE_US: u64 = 200_000;

/// Room that is kept free in a beacon, since its times take more bytes as they grow.
const HEADROOM_BYTES: usize = 32;

pub(super) struct Leader {
    beacon: Beacon,
    next_beacon_us: u64,
}

impl Leader {
    pub fn new(fingerprint: u32, seed: u32, stored: &[ControlSetting]) -> Self {
        let change = |setting: &ControlSetting| Change {
            number: 0,
            frame: 0,
            action: Action::Set(setting.clone()),
        };
        let changes = stored.iter().map(change).collect();
        let beacon = Beacon { fingerprint, seed, is_complete: true, changes, ..Beacon::default() };
        Self { beacon, next_beacon_us: 0 }
    }

    /// While a change is coming, beacons go as often as they can, so that none misses it.
    pub fn is_beacon_due(&self, clock_us: u64, lockstep: &Lockstep) -> bool {
        clock_us >= self.next_beacon_us || !lockstep.agenda.is_empty()
    }

    /// The beacon whose first zero went out at this time of the show.
    pub fn beacon(&mut self, clock_us: u64, brightness: f32, lockstep: &Lockstep) -> Vec<u8> {
        self.pass_checkpoint(lockstep);
        if !self.beacon.is_complete {
            // With some changes lost, the rest cannot make a late board exact. So drop them too: a short
            // beacon is less often damaged.
            self.forget_before(lockstep.pacer.next_frame);
        }
        self.next_beacon_us = clock_us + BEACON_INTERVAL_US;
        (self.beacon.clock_us, self.beacon.brightness) = (clock_us, brightness);
        self.beacon.encode()
    }

    /// Has all boards make these changes at one frame, or else none of them.
    pub fn schedule(
        &mut self,
        actions: Vec<Action>,
        clock_us: u64,
        lockstep: &mut Lockstep,
    ) -> Result<(), &'static str> {
        self.pass_checkpoint(lockstep);
        let frame = lockstep.pacer.due_frame(clock_us + NOTICE_US) + 1;
        let change = |(number, action)| Change { number, frame, action };
        let new: Vec<_> = (self.beacon.change_count + 1..).zip(actions).map(change).collect();

        let is_first_setting = |change: &Change| {
            let mut earlier = self.beacon.changes.iter().map(|change| &change.action);
            matches!(&change.action, Action::Set(new) if !earlier.any(|old| matches!(old, Action::Set(old) if new.replaces(old))))
        };
        let stays_for_good = new.iter().any(is_first_setting);
        self.beacon.changes.extend_from_slice(&new);
        // A control's first change stays in the beacon for good. So take it only if that leaves room
        // for one more change of any control, and one of scene.
        let bytes = |change: &Change| postcard::to_allocvec(change).map_or(0, |bytes| bytes.len());
        let longest_bytes = self.beacon.changes.iter().map(bytes).fold(0, usize::max);
        let spare_bytes = if stays_for_good { 2 * longest_bytes } else { 0 };
        if !self.has_room(spare_bytes) {
            self.beacon.is_complete &= !self.forget_before(lockstep.pacer.next_frame);
        }
        if !self.has_room(spare_bytes) {
            self.beacon.changes.truncate(self.beacon.changes.len() - new.len());
            return Err("the sync wire has no room for more changed controls; \
                        put their values in the show file, and deploy it");
        }
        self.beacon.change_count += new.len() as u32;
        lockstep.agenda.extend(new);
        Ok(())
    }

    fn has_room(&self, spare_bytes: usize) -> bool {
        self.beacon.encode().len() + spare_bytes + HEADROOM_BYTES <= MAX_MESSAGE_BYTES
    }

    /// When a new scene has begun, drops all earlier changes but the values that controls now have.
    fn pass_checkpoint(&mut self, lockstep: &Lockstep) {
        let (beacon, checkpoint) = (&mut self.beacon, lockstep.checkpoint);
        if beacon.checkpoint != checkpoint {
            beacon.changes.retain(|change| {
                change.frame > checkpoint.frame || matches!(change.action, Action::Set(_))
            });
            (beacon.checkpoint, beacon.is_complete) = (checkpoint, true);
            self.forget_before(checkpoint.frame + 1);
        }
    }

    /// Drops the changes before this frame that no longer have any effect: presses, and those that a
    /// later one has replaced. Returns whether there were any.
    fn forget_before(&mut self, frame: u64) -> bool {
        let changes = &mut self.beacon.changes;
        let past = &changes[..changes.iter().take_while(|change| change.frame < frame).count()];
        let is_spent = |at: &usize| {
            let mut later = past[at + 1..].iter().map(|change| &change.action);
            match &past[*at].action {
                Action::Press(_) => true,
                Action::GoTo { .. } => later.any(|action| matches!(action, Action::GoTo { .. })),
                Action::Set(old) => {
                    later.any(|action| matches!(action, Action::Set(new) if new.replaces(old)))
                }
            }
        };
        let spent: Vec<_> = (0..past.len()).rev().filter(is_spent).collect();
        spent.iter().for_each(|&at| _ = changes.remove(at));
        !spent.is_empty()
    }
}
