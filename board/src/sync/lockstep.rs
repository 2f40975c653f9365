//! Runs the frames that every board must run for their scripts to keep the same state.
//!
//! A board on its own skips the frames that it is late for. One of several runs them without showing
//! them, unless its scripts keep no state and so would draw the same either way.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use rhainbow_engine::script::Error;
use rhainbow_engine::show::Player;
use rhainbow_engine::time::{FrameClock, Pacer};

use super::beacon::{Change, Checkpoint};

/// After catching up for this long, a board shows a frame, and sees to the link and the beacons.
const SLICE_US: u64 = 100_000;

/// A board that is behind, and has not got any closer in this time, gives up catching up.
const TRIAL_US: u64 = 1_000_000;

/// One that is getting closer gives up after this long. It then shows the right moment, with state that
/// may differ from the other boards'.
const MAX_CATCH_UP_US: u64 = 10_000_000;

pub(super) struct Lockstep {
    pub pacer: Pacer,
    /// The changes that are yet to be made, in order.
    pub agenda: VecDeque<Change>,
    pub checkpoint: Checkpoint,
    /// Whether this scene's scripts have had every frame and change that affects their state.
    pub is_exact: bool,
    /// True from a rewind until the first frame that is shown on time.
    pub is_joining: bool,
    /// The scene that began at the checkpoint.
    scene: Option<usize>,
    /// Since when frames have been shown behind their time, and by how many at first.
    behind: Option<(u64, u64)>,
}

impl Lockstep {
    pub fn new(clock: FrameClock) -> Self {
        Self {
            pacer: Pacer::new(clock),
            agenda: VecDeque::new(),
            checkpoint: Checkpoint::default(),
            is_exact: true,
            is_joining: false,
            scene: None,
            behind: None,
        }
    }

    /// For a player that has just been put back to this checkpoint.
    pub fn rewind(&mut self, checkpoint: Checkpoint, player: &Player) {
        let scene = Some(player.position().scene);
        *self = Self { checkpoint, scene, is_joining: true, ..Self::new(self.pacer.clock) };
        self.pacer.next_frame = checkpoint.frame;
    }

    /// Runs up to the frame that is due, or as far as there is time for. Returns the one to show.
    pub fn run(
        &mut self,
        player: &mut Player,
        due_frame: u64,
        is_shown: bool,
        now_us: &dyn Fn() -> u64,
    ) -> (u64, Vec<Error>) {
        let (began_us, mut errors) = (now_us(), Vec::new());
        loop {
            let frame = self.next_needed(player).min(due_frame).max(self.pacer.next_frame);
            let is_last = frame >= due_frame || now_us() - began_us > SLICE_US;
            errors.append(&mut self.run_frame(player, frame, is_last && is_shown));
            if is_last {
                self.note_backlog(due_frame.saturating_sub(frame), now_us());
                return (frame, errors);
            }
        }
    }

    /// The next frame that may not be skipped. Without state, those are only the ones just before a new
    /// scene or a change, which take their start time and `dt` from them.
    fn next_needed(&self, player: &Player) -> u64 {
        if self.is_exact && player.is_stateful() {
            return self.pacer.next_frame;
        }
        let before_end =
            player.scene_end_us().map(|us| self.pacer.clock.frame_at(us.saturating_sub(1)));
        let before_change = self.agenda.front().map(|change| change.frame.saturating_sub(1));
        before_end.unwrap_or(u64::MAX).min(before_change.unwrap_or(u64::MAX))
    }

    fn run_frame(&mut self, player: &mut Player, frame: u64, is_seen: bool) -> Vec<Error> {
        while let Some(change) = self.agenda.pop_front_if(|change| change.frame <= frame) {
            change.action.carry_out(player);
        }
        let moment = self.pacer.advance_to(frame);
        let errors = if is_seen { player.run(moment) } else { player.run_unseen(moment) };

        let scene = player.position().scene;
        if self.scene.replace(scene) != Some(scene) {
            self.checkpoint = Checkpoint { frame, bookmark: player.bookmark() };
            self.is_exact = true;
        }
        errors
    }

    fn note_backlog(&mut self, frames: u64, now_us: u64) {
        if frames == 0 {
            (self.behind, self.is_joining) = (None, false);
            return;
        }
        let (since_us, first_frames) = *self.behind.get_or_insert((now_us, frames));
        let patience_us = if frames < first_frames { MAX_CATCH_UP_US } else { TRIAL_US };
        self.is_exact &= now_us - since_us < patience_us;
    }
}
