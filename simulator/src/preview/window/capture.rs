//! Saving what the window shows.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::thread::{self, JoinHandle};

use anyhow::Result;
use eframe::egui::{Context, Ui};
use rhainbow_engine::raster::Raster;

use crate::export::{Encoder, Format, OutputFile};
use crate::live::Live;

const GIF_FPS: u64 = 25;
const GIF_FRAMES: usize = 100;
const MAX_REMEMBERED_CELLS: usize = 1 << 24;

/// LEDs are drawn as large as fits in about this width or height.
const PICTURE_PIXELS: u32 = 640;

#[derive(Default)]
pub struct Capture {
    /// The last few seconds, so that a GIF is of what the user has just seen.
    recent: VecDeque<Raster>,
    recent_pattern: String,
    latest_slot: u64,
    saving: Option<JoinHandle<Result<PathBuf>>>,
    outcome: Option<String>,
}

impl Capture {
    pub fn record(&mut self, live: &Live) {
        if self.recent_pattern != live.scene_name()
            || self.recent.front().is_some_and(|old| old.size() != live.rasters()[0].size())
        {
            self.recent_pattern = live.scene_name();
            self.recent.clear();
        }
        let slot = live.playhead.moment().clock_us * GIF_FPS / 1_000_000;
        let capacity =
            GIF_FRAMES.min(MAX_REMEMBERED_CELLS / live.rasters()[0].cells().len().max(1));
        // A slot that the window missed repeats the frame, which keeps the GIF's timing true.
        let new_slots =
            if self.recent.is_empty() { 1 } else { (slot - self.latest_slot).min(capacity as u64) };
        self.recent.extend((0..new_slots).map(|_| live.rasters()[0].clone()));
        self.recent.drain(..self.recent.len().saturating_sub(capacity));
        self.latest_slot = slot;
    }

    /// Starts saving into the current folder, under a name that is not taken.
    pub fn save(&mut self, format: Format, live: &Live, context: &Context) {
        if self.saving.is_some() {
            return;
        }
        let (frames, ending) = match format {
            Format::Gif => (self.recent.clone(), "gif"),
            _ => ([live.rasters()[0].clone()].into(), "png"),
        };
        let mut names = (1..).map(|number| {
            PathBuf::from(format!("{}-{number}.{ending}", live.scene_name().replace(" + ", "+")))
        });
        let path = names.find(|path| !path.exists()).unwrap_or_default();
        let (size, context) = (live.rasters()[0].size(), context.clone());
        let led_size = Some((PICTURE_PIXELS / size.width.max(size.height)).min(32))
            .filter(|&pixels| pixels >= 3);
        self.saving = Some(thread::spawn(move || {
            let written = OutputFile { path: Some(path.clone()), format }.write(|sink| {
                let mut encoder = Encoder::new(sink, format, size, led_size, GIF_FPS as f32)?;
                frames.iter().try_for_each(|frame| encoder.add(frame))?;
                encoder.finish()
            });
            context.request_repaint();
            written.map(|()| std::path::absolute(&path).unwrap_or(path))
        }));
    }

    pub fn status(&mut self, ui: &mut Ui) {
        if let Some(Ok(result)) =
            self.saving.take_if(|saving| saving.is_finished()).map(JoinHandle::join)
        {
            self.outcome = Some(result.map_or_else(
                |error| format!("{error:#}"),
                |path| format!("Saved {}", path.display()),
            ));
        }
        if self.saving.is_some() {
            ui.separator();
            ui.horizontal(|ui| (ui.spinner(), ui.label("Saving")));
        } else if let Some(outcome) = &self.outcome {
            ui.separator();
            ui.label(outcome);
        }
    }
}

/// Closing the window does not cut a save short.
impl Drop for Capture {
    fn drop(&mut self) {
        self.saving.take().map(JoinHandle::join);
    }
}
