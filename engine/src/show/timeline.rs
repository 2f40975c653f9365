//! The order in which a show's scenes play.
//!
//! In each *round* every scene has one *turn*. The order follows from the seed and the round's
//! number alone, so boards agree on it without talking.

use alloc::vec::Vec;

use super::description::Show;
use crate::math::random_key;

/// A scene's turn to play.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Cue {
    /// Counted from the start of the show, through all rounds.
    pub turn: u64,
    pub scene: usize,
    pub began_us: u64,
}

pub(super) struct Timeline<'a> {
    pub show: &'a Show,
    pub seed: u32,
}

impl Timeline<'_> {
    fn count(&self) -> u64 {
        self.show.scenes.len().max(1) as u64
    }

    /// The scenes of one round. No scene ends one round and begins the next.
    fn order(&self, round: u64) -> Vec<usize> {
        let count = self.count() as usize;
        let shuffled = |round: u64| {
            let (mut order, key) =
                ((0..count).collect::<Vec<_>>(), random_key(self.seed, round as u32));
            if self.show.shuffle && count > 2 {
                (1..count).for_each(|last| {
                    order.swap(last, random_key(key, last as u32) as usize % (last + 1))
                });
            }
            order
        };
        let mut order = shuffled(round);
        if count > 2 && round > 0 && shuffled(round - 1)[count - 1] == order[0] {
            order.swap(0, 1);
        }
        order
    }

    pub fn cue(&self, turn: u64, began_us: u64) -> Cue {
        Cue {
            turn,
            scene: self.order(turn / self.count())[(turn % self.count()) as usize],
            began_us,
        }
    }

    /// The turn that a scene has in the same round as `near`.
    pub fn cue_of(&self, scene: usize, near: Cue, began_us: u64) -> Cue {
        let round = near.turn / self.count();
        let place = self.order(round).iter().position(|&other| other == scene).unwrap_or(0);
        self.cue(round * self.count() + place as u64, began_us)
    }

    pub fn end_us(&self, cue: Cue) -> Option<u64> {
        Some(cue.began_us.saturating_add(self.show.scenes.get(cue.scene)?.duration_us?.max(1)))
    }

    /// The cue before the one that would be playing at a time if the show had run from 0, and then
    /// that one itself.
    pub fn seek(&self, clock_us: u64) -> (Option<Cue>, Cue) {
        let durations = self.show.scenes.iter().map(|scene| scene.duration_us);
        let round_us = durations
            .reduce(|sum, next| Some(sum?.saturating_add(next?)))
            .flatten()
            .filter(|&us| us > 0);
        // Start a round early, so that even a round's first scene has a cue before it.
        let round = round_us.map_or(0, |round_us| (clock_us / round_us).saturating_sub(1));
        let (mut before, mut cue) =
            (None, self.cue(round * self.count(), round * round_us.unwrap_or(0)));
        while let Some(end_us) =
            self.end_us(cue).filter(|&end_us| end_us <= clock_us && self.count() > 1)
        {
            (before, cue) = (Some(cue), self.cue(cue.turn + 1, end_us));
        }
        if self.count() == 1 { (None, Cue::default()) } else { (before, cue) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::show::Scene;

    #[test]
    fn a_shuffle_plays_every_scene_each_round_and_none_twice_running() {
        for count in 2..6 {
            let show = Show { scenes: std::vec![Scene::default(); count], shuffle: true };
            let timeline = Timeline { show: &show, seed: 1 };
            let scenes: Vec<_> =
                (0..40 * count as u64).map(|turn| timeline.cue(turn, 0).scene).collect();
            assert!(scenes.windows(2).all(|pair| pair[0] != pair[1]), "{scenes:?}");
            assert!(
                scenes.chunks(count).all(|round| (0..count).all(|scene| round.contains(&scene)))
            );
            assert_eq!(scenes.chunks(count).any(|round| *round != scenes[..count]), count > 2);
        }
    }
}
