//! The one frame that goes back and forth between the main loop and the lights.

use alloc::boxed::Box;
use alloc::vec::Vec;

use rhainbow_engine::color::{Rgb888, RgbColor};
use rhainbow_engine::light::Light;
use rhainbow_engine::raster::Raster;
use rhainbow_engine::rig::{Output, Share};

use crate::hardware::{Frame, Lights};

pub(crate) struct Pipeline {
    /// `None` while the lights have it.
    frame: Option<Box<Frame>>,
    pub brightness: f32,
    /// What the knob multiplied that by, when it was last read.
    knob_gain: f32,
    /// The current of the last frame that the lights have given back.
    pub milliamps: f32,
    pub frames_sent: u64,
}

impl Pipeline {
    pub fn new(share: Share, rasters: Vec<Raster>, brightness: f32) -> Self {
        let frame = Frame {
            rasters,
            light: Light::new(&share.light),
            outputs: share.outputs,
            routes: share.routes,
            number: 0,
            delta_us: 0,
            due_us: 0,
        };
        Self {
            frame: Some(frame.into()),
            brightness,
            knob_gain: 1.0,
            milliamps: 0.0,
            frames_sent: 0,
        }
    }

    /// The brightness that the LEDs really get, with the knob's setting.
    pub fn lit_brightness(&self) -> f32 {
        self.brightness * self.knob_gain
    }

    /// The next frame's picture. It waits for the lights to be done with the last.
    #[inline(always)]
    pub fn rasters(&mut self, lights: &mut impl Lights) -> &mut [Raster] {
        if self.frame.is_none() {
            self.frame = lights.reclaim();
        }
        self.frame.as_mut().map_or(&mut [], |frame| &mut frame.rasters)
    }

    /// Makes the picture black from this cell on, counted through all rasters.
    pub fn darken_from(&mut self, mut first: usize, lights: &mut impl Lights) {
        for cells in self.rasters(lights).iter_mut().map(Raster::cells_mut) {
            let kept = first.min(cells.len());
            cells[kept..].fill(Rgb888::BLACK);
            first -= kept;
        }
    }

    /// Sets a cell, counted through all rasters, if there are that many.
    pub fn set(&mut self, mut cell: usize, color: Rgb888, lights: &mut impl Lights) {
        for cells in self.rasters(lights).iter_mut().map(Raster::cells_mut) {
            match cells.get_mut(cell) {
                Some(slot) => return *slot = color,
                None => cell -= cells.len(),
            }
        }
    }

    /// Sends what has been put in [`Self::rasters`].
    #[inline(always)]
    pub fn send(&mut self, number: u64, delta_us: u64, due_us: u64, lights: &mut impl Lights) {
        let Some(mut frame) = self.frame.take() else { return };
        self.milliamps = frame.light.milliamps();
        // Squared, so that equal turns of the knob look like equal steps of brightness.
        self.knob_gain = lights.knob().map_or(1.0, |turn| turn * turn);
        frame.light.set_brightness(self.lit_brightness());
        (frame.number, frame.delta_us, frame.due_us) = (number, delta_us, due_us);
        lights.send(frame);
        self.frames_sent += 1;
    }

    /// Takes the frame back from the lights. LEDs keep their last colour, so unless `next_outputs`
    /// will reach them all, they are put out first.
    pub fn close(mut self, lights: &mut impl Lights, next_outputs: &[Output]) {
        self.darken_from(0, lights);
        let is_left_lit = |frame: &mut Box<Frame>| frame.outputs != next_outputs;
        if let Some(frame) = self.frame.take_if(is_left_lit).filter(|_| self.frames_sent > 0) {
            lights.send(frame);
            lights.reclaim();
        }
    }
}
