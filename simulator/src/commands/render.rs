//! `rhainbow render`.

use std::process::ExitCode;
use std::rc::Rc;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use rhainbow_engine::script::FrameClock;

use crate::cli::Render;
use crate::export::{Encoder, Format};
use crate::pattern::{Observer, Target, ToStderr};
use crate::report::{Report, Severity};

const GIF_FPS: f32 = 25.0;
const GIF_FRAMES: u64 = 100;

/// A render that is done sooner shows no progress bar.
const PATIENCE: Duration = Duration::from_millis(300);

pub fn render(arguments: &Render) -> Result<ExitCode> {
    let Render { target, output, stage, frames, start_us, led_size } = arguments;
    let [pattern] = &Target::find(target)?.patterns()?[..] else {
        bail!("{} has several scripts; name the one to render", target.display());
    };
    let is_gif = output.format == Format::Gif;
    let fps = if is_gif { stage.fps.unwrap_or(GIF_FPS) } else { stage.fps() };
    let frames = frames.unwrap_or(if is_gif { GIF_FRAMES } else { 1 });
    if is_gif && fps > Encoder::MAX_GIF_FPS {
        Report::new(
            Severity::Warning,
            format!(
                "a GIF plays at {} fps at most, so this one will run slow",
                Encoder::MAX_GIF_FPS
            ),
        )
        .print();
    }

    let clock = FrameClock::new(fps).starting_at(*start_us);
    let mut options = stage.options();
    options.start = clock.moment(0);
    let progress = Rc::new(Progress::new(frames)?);
    let mut script = pattern.load_strictly(options, progress.clone())?;
    script.warnings().iter().for_each(|warning| pattern.report(Severity::Warning, warning).print());

    output.write(|sink| {
        let mut encoder = Encoder::new(sink, output.format, stage.size, *led_size, fps)?;
        for frame in 0..frames {
            script
                .render(clock.moment(frame))
                .map_err(|error| pattern.report(Severity::Error, &error))?;
            encoder.add(script.raster())?;
            progress.advance();
        }
        encoder.finish()
    })?;
    Ok(ExitCode::SUCCESS)
}

struct Progress {
    bar: ProgressBar,
    started: Instant,
}

impl Progress {
    fn new(frames: u64) -> Result<Self> {
        let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} frames, {eta} left")?;
        let bar = ProgressBar::with_draw_target(Some(frames), ProgressDrawTarget::hidden());
        Ok(Self {
            bar: bar.with_style(style).with_finish(ProgressFinish::AndClear),
            started: Instant::now(),
        })
    }

    fn advance(&self) {
        if self.bar.is_hidden() && self.started.elapsed() > PATIENCE {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.bar.inc(1);
    }
}

impl Observer for Progress {
    fn printed(&self, line: &str) {
        self.bar.suspend(|| ToStderr.printed(line));
    }
}
