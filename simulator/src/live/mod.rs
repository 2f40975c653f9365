//! Playing in real time while the files are being edited. The window and the terminal both show this.

mod journal;
mod pace;
mod watcher;

use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::{Duration, Instant};

use anyhow::Result;
use rhainbow_engine::raster::Raster;
use rhainbow_engine::script::{ControlKind, ControlValue, Moment, Script};

use journal::Journal;
use pace::Pace;

use crate::cli::Stage;
use crate::pattern::{Pattern, Target};
use crate::report::{Report, Severity};

/// How long each pattern of a folder plays before the next.
const TOUR_US: u64 = 12_000_000;

/// Catching up stops after this long, so that a slow script leaves the window usable.
const CATCH_UP_TIME: Duration = Duration::from_millis(12);

pub struct Live {
    pub pace: Pace,
    /// Whether to move through the patterns unasked.
    pub is_touring: bool,
    pub journal: Rc<Journal>,
    target: Target,
    stage: Stage,
    patterns: Vec<Pattern>,
    current: usize,
    summary: Option<String>,
    selected_at_us: u64,
    /// The newest version that works, and the one before it, in case the newest fails later.
    playing: Option<Script>,
    fallback: Option<Script>,
    /// The controls that the user has moved, for each pattern. The others follow the script's defaults.
    settings: BTreeMap<String, BTreeMap<String, ControlValue>>,
    problem: Option<Report>,
    /// What is shown when no version works.
    still: Raster,
    frames_played: u64,
    frame_limit: Option<u64>,
}

impl Live {
    /// How often to tick, at the least, for saves to show promptly without a wake-up call.
    pub const MAX_WAIT: Duration = Duration::from_millis(20);

    /// Fails if the target is one script, and that does not get through its first frame.
    pub fn start(target: Target, stage: Stage, frame_limit: Option<u64>) -> Result<Self> {
        let patterns = target.patterns()?;
        let mut live = Self {
            pace: Pace::new(stage.fps()),
            is_touring: patterns.len() > 1,
            journal: Rc::new(Journal::new()),
            current: 0,
            summary: None,
            selected_at_us: 0,
            playing: None,
            fallback: None,
            settings: BTreeMap::new(),
            problem: None,
            still: Raster::new(stage.size),
            frames_played: 0,
            frame_limit,
            target,
            stage,
            patterns,
        };
        live.list_patterns();
        live.select(0);
        if let [_] = live.patterns[..] {
            let settings = live.stage.options().controls;
            if let Some(script) = &mut live.playing {
                settings.iter().try_for_each(|(name, value)| script.set_control(name, value))?;
            } else if let Some(report) = live.problem {
                return Err(report.into());
            }
        }
        Ok(live)
    }

    /// Follows the files, and plays the frames that are due. Returns the time until the next.
    pub fn tick(&mut self) -> Duration {
        self.pace.read_wall_clock();
        self.follow_files();
        if self.is_touring && self.pace.moment().clock_us - self.selected_at_us >= TOUR_US {
            self.select((self.current + 1) % self.patterns.len());
        }
        let started = Instant::now();
        while self.pace.is_due() && !self.is_finished() && started.elapsed() < CATCH_UP_TIME {
            self.step();
        }
        self.pace.until_next_frame()
    }

    /// Plays one frame.
    pub fn step(&mut self) {
        let moment = self.pace.advance();
        self.frames_played += 1;
        while let Some(mut script) = self.playing.take() {
            if self.render(&mut script, moment) {
                self.playing = Some(script);
                break;
            }
            self.still = script.raster().clone();
            self.playing = self.fallback.take();
        }
    }

    fn render(&mut self, script: &mut Script, moment: Moment) -> bool {
        let started = Instant::now();
        let result = script.render(moment);
        self.pace.record_frame(started.elapsed());
        result
            .map_err(|error| self.problem = Some(self.pattern().report(Severity::Error, &error)))
            .is_ok()
    }

    pub fn select(&mut self, index: usize) {
        (self.current, self.selected_at_us) = (index, self.pace.moment().clock_us);
        (self.playing, self.fallback, self.still) = (None, None, Raster::new(self.stage.size));
        self.journal.dependencies.borrow_mut().clear();
        self.journal.lines.borrow_mut().clear();
        self.reload();
    }

    /// A new version takes over only once it has drawn a frame.
    fn reload(&mut self) {
        let mut options = self.stage.options();
        options
            .controls
            .extend(self.settings.get(&self.pattern().file).cloned().unwrap_or_default());
        let moment = self.pace.advance();
        options.start = moment;
        self.frames_played += 1;
        self.summary = self.pattern().summary();
        match self.pattern().load(options, self.journal.clone()) {
            Ok(mut script) => {
                self.problem = script
                    .warnings()
                    .first()
                    .map(|warning| self.pattern().report(Severity::Warning, warning));
                if self.render(&mut script, moment) {
                    self.fallback = self.playing.replace(script);
                }
            }
            Err(report) => self.problem = Some(*report),
        }
    }

    /// Saving any script of the folder brings it up, and ends the tour.
    fn follow_files(&mut self) {
        let changed = self.journal.watcher.take_changed();
        if changed.is_empty() {
            return;
        }
        self.list_patterns();
        let was_saved = |pattern: &Pattern| {
            pattern
                .folder
                .on_disk(&pattern.file)
                .is_some_and(|path| changed.contains(&path) && path.exists())
        };
        if changed.iter().any(|path| self.journal.dependencies.borrow().contains(path)) {
            self.reload();
        } else if let Some(index) = self.patterns.iter().position(was_saved) {
            self.select(index);
        } else {
            return;
        }
        self.is_touring = false;
    }

    fn list_patterns(&mut self) {
        let Target::Folder(folder) = &self.target else { return };
        let (Ok(mut patterns), current) = (self.target.patterns(), self.pattern().clone()) else {
            return;
        };
        // The one that is playing stays, even if its file has gone for the moment.
        self.current =
            patterns.iter().position(|pattern| *pattern == current).unwrap_or_else(|| {
                patterns.push(current);
                patterns.len() - 1
            });
        for file in patterns.iter().map(|pattern| pattern.file.as_str()).chain([""]) {
            folder.on_disk(file).inspect(|path| self.journal.watcher.watch(path));
        }
        self.patterns = patterns;
    }

    pub fn set_control(&mut self, name: &str, value: ControlValue) {
        for script in self.playing.iter_mut().chain(&mut self.fallback) {
            // The older version may have no such control.
            script.set_control(name, &value).ok();
        }
        let controls = self.script().map_or(&[][..], Script::controls);
        let lasts = controls.iter().any(|control| {
            control.name == name && control.kind != ControlKind::Button && control.default != value
        });
        let settings = self.settings.entry(self.patterns[self.current].file.clone()).or_default();
        if lasts {
            settings.insert(name.into(), value)
        } else {
            settings.remove(name)
        };
        self.is_touring = false;
    }

    pub fn patterns(&self) -> &[Pattern] {
        &self.patterns
    }

    pub fn pattern(&self) -> &Pattern {
        &self.patterns[self.current]
    }

    pub fn summary(&self) -> Option<&str> {
        self.summary.as_deref()
    }

    pub fn script(&self) -> Option<&Script> {
        self.playing.as_ref()
    }

    pub fn raster(&self) -> &Raster {
        self.script().map_or(&self.still, Script::raster)
    }

    /// The newest version's error or warning.
    pub fn problem(&self) -> Option<&Report> {
        self.problem.as_ref()
    }

    /// The error, if no version is playing.
    pub fn failure(&self) -> Option<&Report> {
        self.problem().filter(|_| self.playing.is_none())
    }

    pub fn frames_played(&self) -> u64 {
        self.frames_played
    }

    pub fn is_finished(&self) -> bool {
        self.frame_limit.is_some_and(|limit| self.frames_played >= limit)
    }
}

/// Prints each new problem to standard error, where an editor's terminal can link to it.
#[derive(Default)]
pub struct Echo(Option<Report>);

impl Echo {
    pub fn update(&mut self, live: &Live) {
        if self.0.as_ref() != live.problem() {
            self.0 = live.problem().inspect(|report| report.print()).cloned();
        }
    }
}
