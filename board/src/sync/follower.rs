//! The other boards' side: they take over board 0's changes, or start its scene afresh.

use rhainbow_engine::show::{Player, Show};

use super::beacon::{Beacon, Checkpoint};
use super::leader_clock::LeaderClock;
use super::lockstep::Lockstep;
use crate::action::Action;
use crate::settings::ControlSetting;

/// With no beacon for this long, a board is on its own.
const SILENCE_US: u64 = 500_000;

/// If board 0's time is further back than this, it has restarted. A smaller gap is waited out.
const RESTART_US: i64 = 1_000_000;

pub(super) struct Follower {
    pub clock: LeaderClock,
    fingerprint: u32,
    /// The show as it was deployed, with none of the user's changes.
    show: Show,
    /// The number of the last change that was heard of.
    change_count: u32,
    /// Where it last joined in, and with which seed.
    joined: Option<(Checkpoint, u32)>,
}

impl Follower {
    pub fn new(fingerprint: u32, show: Show) -> Self {
        Self { clock: LeaderClock::default(), fingerprint, show, change_count: 0, joined: None }
    }

    pub fn is_locked(&self, now_us: u64) -> bool {
        self.clock.set_at_us().is_some_and(|set_at_us| now_us < set_at_us + SILENCE_US)
    }

    /// Takes a beacon that began at this time of the board's. Returns whether it was believed.
    pub fn hear(
        &mut self,
        beacon: Beacon,
        began_us: u64,
        lockstep: &mut Lockstep,
        player: &mut Player,
    ) -> bool {
        let expected_us = self.clock.offset_us(began_us).unwrap_or(0) + began_us as i64;
        if beacon.fingerprint != self.fingerprint || !self.clock.observe(began_us, beacon.clock_us)
        {
            return false;
        }
        let has_restarted = expected_us - beacon.clock_us as i64 > RESTART_US;
        let must_join = has_restarted || !self.is_in_step(&beacon, lockstep);
        if must_join {
            self.join(&beacon, lockstep, player);
        }
        let news = beacon.changes.into_iter().filter(|change| match must_join {
            true => change.frame > beacon.checkpoint.frame,
            false => change.number > self.change_count,
        });
        lockstep.agenda.extend(news);
        self.change_count = beacon.change_count;
        true
    }

    /// Whether the frames that have been run are those that board 0 has run.
    fn is_in_step(&self, beacon: &Beacon, lockstep: &Lockstep) -> bool {
        let Some((joined_at, seed)) = self.joined else { return false };
        let in_time = beacon.changes.iter().filter(|change| {
            change.number > self.change_count && change.frame >= lockstep.pacer.next_frame
        });
        // If a script fails on this board alone, its scene ends early here. Joining again at the same
        // checkpoint would only repeat the failure, so that does not count as a missed scene.
        let (theirs, ours) = (beacon.checkpoint, lockstep.checkpoint);
        let has_missed_scene = (ours.frame..lockstep.pacer.next_frame).contains(&theirs.frame)
            && theirs != ours
            && theirs != joined_at;
        beacon.change_count == self.change_count + in_time.count() as u32
            && beacon.seed == seed
            && !has_missed_scene
    }

    /// Goes back to the start of board 0's scene, from where the board will catch up.
    fn join(&mut self, beacon: &Beacon, lockstep: &mut Lockstep, player: &mut Player) {
        let (checkpoint, mut show) = (beacon.checkpoint, self.show.clone());
        for change in beacon.changes.iter().take_while(|change| change.frame <= checkpoint.frame) {
            if let Action::Set(ControlSetting { scene, layer, name, value }) = &change.action {
                show.preset((*scene).into(), (*layer).into(), name, value.clone());
            }
        }
        player.restart_at(checkpoint.bookmark, show, beacon.seed);
        lockstep.rewind(checkpoint, player);
        lockstep.is_exact = beacon.is_complete;
        self.joined = Some((checkpoint, beacon.seed));
    }
}
