//! A board as one of several.

use alloc::vec::Vec;

use rhainbow_engine::script::{Error, FrameClock};
use rhainbow_engine::show::Player;

use super::beacon::Beacon;
use super::follower::Follower;
use super::leader::Leader;
use super::lockstep::Lockstep;
use crate::action::Action;
use crate::bundle::Index;
use crate::hardware::Lights;
use crate::link::SyncStatus;
use crate::pipeline::Pipeline;
use crate::settings::Settings;

enum Side {
    Leader(Leader),
    Follower(Follower),
}

pub(crate) struct Member {
    board_id: u8,
    side: Side,
    lockstep: Lockstep,
}

impl Member {
    pub fn new(index: &Index, settings: &Settings) -> Self {
        let side = match index.board_id {
            0 => Side::Leader(Leader::new(index.fingerprint, index.seed, &settings.controls)),
            _ => Side::Follower(Follower::new(index.fingerprint, index.show.clone())),
        };
        let lockstep = Lockstep::new(FrameClock::new(index.rig.fps));
        Self { board_id: index.board_id, side, lockstep }
    }

    pub fn next_frame(&self) -> u64 {
        self.lockstep.pacer.next_frame
    }

    /// Whether it is running through frames that were over before it heard of them.
    pub fn is_joining(&self) -> bool {
        self.lockstep.is_joining
    }

    /// Sends a beacon or takes one, if it is time. `origin_us` is the board's time at the show's 0.
    #[inline(never)]
    pub fn tend_wire(
        &mut self,
        origin_us: &mut Option<i64>,
        (player, pipeline): (&mut Player, &mut Pipeline),
        lights: &mut impl Lights,
        now_us: &dyn Fn() -> u64,
    ) {
        match (&mut self.side, *origin_us) {
            (Side::Leader(leader), Some(origin_us)) => {
                let clock_us = || now_us().saturating_sub_signed(origin_us);
                if leader.is_beacon_due(clock_us(), &self.lockstep)
                    && let Some(Some(began_us)) =
                        lights.with_sync_wire(|wire| wire.begin_message().then(clock_us))
                {
                    let bytes = leader.beacon(began_us, pipeline.lit_brightness(), &self.lockstep);
                    lights.with_sync_wire(|wire| wire.finish_message(&bytes[1..]));
                }
            }
            (Side::Leader(_), None) => {}
            (Side::Follower(follower), _) => {
                if let Some((began_us, mut bytes)) = lights.with_sync_wire(|it| it.take()).flatten()
                    && let Some(beacon @ Beacon { brightness, .. }) = Beacon::decode(&mut bytes)
                    && follower.hear(beacon, began_us, &mut self.lockstep, player)
                {
                    pipeline.brightness = brightness;
                }
                *origin_us = follower.clock.offset_us(now_us()).map(|us| -us).or(*origin_us);
            }
        }
    }

    /// Runs the scripts up to a frame, or as far as there is time for. Returns the one to show.
    #[inline(never)]
    pub fn run(
        &mut self,
        player: &mut Player,
        due_frame: u64,
        is_shown: bool,
        now_us: &dyn Fn() -> u64,
    ) -> (u64, Vec<Error>) {
        self.lockstep.run(player, due_frame, is_shown, now_us)
    }

    /// Fails on a board that takes its settings from board 0.
    pub fn require_leader(&self) -> Result<(), &'static str> {
        match self.side {
            Side::Leader(_) => Ok(()),
            Side::Follower(_) => Err("this board follows board 0, so make the change there"),
        }
    }

    /// Has all boards make these changes at one frame, shortly after this time of the show.
    pub fn schedule(&mut self, actions: Vec<Action>, clock_us: u64) -> Result<(), &'static str> {
        let Side::Leader(leader) = &mut self.side else { return self.require_leader() };
        leader.schedule(actions, clock_us, &mut self.lockstep)
    }

    pub fn awaits_scene(&self) -> bool {
        self.lockstep.agenda.iter().any(|change| matches!(change.action, Action::GoTo { .. }))
    }

    pub fn status(&self, player: &Player, now_us: u64) -> SyncStatus {
        SyncStatus {
            board_id: self.board_id,
            is_locked: match &self.side {
                Side::Leader(_) => true,
                Side::Follower(follower) => follower.is_locked(now_us),
            },
            is_exact: self.lockstep.is_exact || !player.is_stateful(),
        }
    }
}
