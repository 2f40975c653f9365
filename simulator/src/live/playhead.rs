//! Turns the wall clock into frames, with pause and speed.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use rhainbow_engine::time::{FrameClock, Moment, Pacer};

/// Frames that are further behind than this are skipped, as on a board.
const MAX_BACKLOG_US: u64 = 100_000;

const MEASURING_WINDOW: Duration = Duration::from_secs(1);

pub struct Playhead {
    pub is_paused: bool,
    pub speed: f32,
    pacer: Pacer,
    /// The pattern's time, which runs `speed` times as fast as the wall clock.
    now_us: u64,
    read_at: Option<Instant>,
    /// When each recent frame was done, and what it took.
    recent: VecDeque<(Instant, Duration)>,
}

impl Playhead {
    pub fn new(fps: f32) -> Self {
        Self {
            is_paused: false,
            speed: 1.0,
            pacer: Pacer::new(FrameClock::new(fps)),
            now_us: 0,
            read_at: None,
            recent: VecDeque::new(),
        }
    }

    /// Changes the frame rate, and keeps the time.
    pub fn set_fps(&mut self, fps: f32) {
        let latest_us = self.moment().clock_us;
        self.pacer.clock = FrameClock::new(fps);
        if self.pacer.next_frame > 0 {
            self.pacer.next_frame = self.pacer.clock.frame_at(latest_us) + 1;
        }
    }

    pub fn read_wall_clock(&mut self) {
        let now = Instant::now();
        let passed = self
            .read_at
            .replace(now)
            .filter(|_| !self.is_paused)
            .map_or(Duration::ZERO, |then| now - then);
        self.now_us += passed.mul_f32(self.speed).as_micros() as u64;
        if self.is_paused {
            self.read_at = None;
        }
    }

    pub fn is_due(&self) -> bool {
        !self.is_paused && self.pacer.next_us() <= self.now_us
    }

    /// Moves on to the next frame, whether or not it is due.
    pub fn advance(&mut self) -> Moment {
        let frame = match self.is_paused {
            true => self.pacer.next_frame,
            false => self.pacer.due_frame(self.now_us.saturating_sub(MAX_BACKLOG_US)),
        };
        let moment = self.pacer.advance_to(frame);
        self.now_us =
            if self.is_paused { moment.clock_us } else { self.now_us.max(moment.clock_us) };
        moment
    }

    /// The latest frame's time.
    pub fn moment(&self) -> Moment {
        self.pacer.clock.moment(self.pacer.next_frame.saturating_sub(1))
    }

    /// How long to wait for the next frame, by the wall clock.
    pub fn until_next_frame(&self) -> Duration {
        let wait = Duration::from_micros(self.pacer.next_us().saturating_sub(self.now_us));
        wait.div_f32(self.speed)
            .saturating_sub(self.read_at.map_or(Duration::ZERO, |then| then.elapsed()))
    }

    pub fn record_frame(&mut self, took: Duration) {
        let now = Instant::now();
        self.recent.push_back((now, took));
        while self.recent.len() > 2 && now - self.recent[0].0 > MEASURING_WINDOW {
            self.recent.pop_front();
        }
    }

    /// The frames that were really played in the last second.
    pub fn measured_fps(&self) -> f32 {
        match (self.recent.front(), self.recent.back()) {
            (Some((first, _)), Some((last, _))) if last > first && !self.is_paused => {
                (self.recent.len() - 1) as f32 / (*last - *first).as_secs_f32()
            }
            _ => 0.0,
        }
    }

    /// What the script took for a frame, on average over the last second.
    pub fn frame_ms(&self) -> f32 {
        self.recent.iter().map(|(_, took)| took.as_secs_f32() * 1e3).sum::<f32>()
            / self.recent.len().max(1) as f32
    }
}
