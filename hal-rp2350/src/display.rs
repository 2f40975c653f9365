//! From colours to the pins in one call.

use core::num::NonZeroU32;

use rhainbow_engine::light::Light;
use rhainbow_engine::rig::{Leds, LightSettings, Output};
use rhainbow_engine::time::{FrameClock, Pacer};

use crate::{OpenError, Outputs};

/// The last frame is still on the wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(clippy::exhaustive_structs, reason = "released so, and can never grow")]
pub struct Busy;

/// How frames have been going.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Statistics {
    /// How many frames have been started.
    pub frames: u64,
    /// How many frames [`Display::show_at`] has skipped, because it was called too late for them.
    pub late_frames: u64,
    /// From the start of the last frame but one to the start of the last.
    pub interval_us: u64,
    /// What the light stage and the encoders took for the last frame.
    pub encode_us: u64,
    /// What the last frame draws, by the settings' model of the LEDs.
    pub milliamps: f32,
}

/// Outputs behind a light stage. It shows any [`Leds`]: a `Strings`, or a `Raster` whose rows are
/// the strings. They are encoded at once, so they can be drawn on again as soon as a call returns.
pub struct Display<'a> {
    outputs: Outputs,
    wiring: &'a [Output],
    light: Light,
    statistics: Statistics,
    started_us: u64,
    /// While [`Self::show_at`] is called again and again: its rate, and its place in the frames.
    pacer: Option<(NonZeroU32, Pacer)>,
}

impl<'a> Display<'a> {
    /// Opens the outputs for this wiring.
    pub fn new(
        mut outputs: Outputs,
        wiring: &'a [Output],
        settings: &LightSettings,
    ) -> Result<Self, OpenError> {
        outputs.open(wiring)?;
        Ok(Self {
            started_us: outputs.clock().now_us(),
            outputs,
            wiring,
            light: Light::new(settings),
            statistics: Statistics::default(),
            pacer: None,
        })
    }

    /// Sends a frame, and returns when the LEDs show it.
    pub fn show(&mut self, leds: &impl Leds) {
        self.encode(leds);
        self.start();
        self.wait();
    }

    /// Starts a frame and returns while it goes out, unless the last one still does.
    pub fn try_show(&mut self, leds: &impl Leds) -> Result<(), Busy> {
        if self.is_busy() {
            return Err(Busy);
        }
        self.encode(leds);
        self.start();
        Ok(())
    }

    /// Keeps a steady frame rate: sleeps until the next frame is due, starts it, and returns while it goes
    /// out.
    pub fn show_at(&mut self, leds: &impl Leds, fps: NonZeroU32) {
        self.encode(leds);
        self.wait();
        let clock = self.outputs.clock();
        let pacer = match self.pacer.take() {
            Some((last_fps, mut pacer)) if last_fps == fps => {
                // A frame must start right at its time, so one that is even a little late is skipped.
                let now_us = clock.now_us();
                let due = pacer.due_frame(now_us);
                let frame = due + u64::from(pacer.clock.moment(due).clock_us < now_us);
                self.statistics.late_frames += frame - pacer.next_frame;
                clock.sleep_until(pacer.advance_to(frame).clock_us);
                pacer
            }
            // This is frame 0. The time is read last, so that the later frames count from its start.
            _ => {
                let mut pacer = Pacer::new(FrameClock::new(fps.get() as f32));
                (pacer.next_frame, pacer.clock) = (1, pacer.clock.starting_at(clock.now_us()));
                pacer
            }
        };
        self.start();
        self.pacer = Some((fps, pacer));
    }

    /// Whether a frame, or the reset after it, is still on a wire.
    pub fn is_busy(&self) -> bool {
        self.outputs.is_busy()
    }

    /// Sleeps until it is no longer busy.
    pub fn wait(&self) {
        self.outputs.wait();
    }

    /// Replaces the brightness of the settings, from the next frame.
    pub fn set_brightness(&mut self, brightness: f32) {
        self.light.set_brightness(brightness);
    }

    /// How frames have been going.
    pub fn statistics(&self) -> Statistics {
        self.statistics
    }

    fn encode(&mut self, leds: &impl Leds) {
        let (clock, statistics) = (self.outputs.clock(), &mut self.statistics);
        let began_us = clock.now_us();
        let lit = self.light.expose(self.wiring, leds, statistics.frames, statistics.interval_us);
        for (index, exposure) in lit.outputs().enumerate() {
            self.outputs.encode(index, &exposure);
        }
        statistics.encode_us = clock.now_us() - began_us;
        statistics.milliamps = self.light.milliamps();
    }

    fn start(&mut self) {
        self.outputs.start();
        let now_us = self.outputs.clock().now_us();
        self.statistics.interval_us = now_us - self.started_us;
        self.statistics.frames += 1;
        (self.started_us, self.pacer) = (now_us, None);
    }
}
