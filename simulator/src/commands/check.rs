//! `rhainbow check`: plays the start of each script unseen, and reports on it.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::process::ExitCode;
use std::rc::Rc;
use std::time::{Duration, Instant};

use anyhow::Result;
use rhainbow_engine::script::{FrameClock, Hook, HookReport, Script};
use serde::Serialize;

use crate::cli::{Check, Stage};
use crate::pattern::{Observer, Pattern, Target};
use crate::report::{Report, Severity};

/// The trial ends after this many frames, or this long.
const TRIAL_FRAMES: u64 = 300;
const TRIAL_TIME: Duration = Duration::from_millis(500);

#[derive(Serialize)]
struct Verdict {
    ok: bool,
    /// True if that hook is compiled in every script that has it.
    compiled: BTreeMap<&'static str, bool>,
    predicted_fps: Option<f64>,
    scripts: Vec<Finding>,
}

#[derive(Default, Serialize)]
struct Finding {
    file: String,
    ok: bool,
    compiled: BTreeMap<&'static str, bool>,
    /// In the costliest frame.
    interpreter_steps: BTreeMap<&'static str, u64>,
    frames_tried: u64,
    desktop_frame_ms: f64,
    heap_bytes: usize,
    messages: Vec<Report>,
}

pub fn check(arguments: &Check) -> Result<ExitCode> {
    let scripts: Vec<_> = match Target::find(&arguments.target).and_then(|target| target.patterns())
    {
        Ok(patterns) => patterns.iter().map(|pattern| examine(pattern, &arguments.stage)).collect(),
        Err(error) if arguments.json => {
            vec![Finding {
                file: arguments.target.display().to_string(),
                messages: vec![Report::from_error(&error)],
                ..Finding::default()
            }]
        }
        Err(error) => return Err(error),
    };
    let mut compiled = BTreeMap::new();
    for (&hook, &is_compiled) in scripts.iter().flat_map(|finding| &finding.compiled) {
        *compiled.entry(hook).or_insert(true) &= is_compiled;
    }
    let verdict = Verdict {
        ok: scripts.iter().all(|finding| finding.ok),
        compiled,
        predicted_fps: None,
        scripts,
    };

    let mut out = io::stdout().lock();
    for finding in &verdict.scripts {
        finding.messages.iter().for_each(Report::print);
        if !arguments.json {
            finding.describe(&mut out)?;
        }
    }
    if arguments.json {
        writeln!(out, "{}", serde_json::to_string_pretty(&verdict)?)?;
    }
    Ok(if verdict.ok { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

struct Silence;

impl Observer for Silence {
    fn printed(&self, _: &str) {}
}

fn examine(pattern: &Pattern, stage: &Stage) -> Finding {
    let mut finding = Finding { file: pattern.folder.display(&pattern.file), ..Finding::default() };
    match pattern.load_strictly(stage.options(), Rc::new(Silence)) {
        Ok(script) => finding.try_out(pattern, script, FrameClock::new(stage.fps())),
        Err(error) => finding.messages.push(Report::from_error(&error)),
    }
    finding.ok = finding.messages.iter().all(|report| report.severity != Severity::Error);
    finding
}

impl Finding {
    fn try_out(&mut self, pattern: &Pattern, mut script: Script, clock: FrameClock) {
        self.messages.extend(
            script.warnings().iter().map(|warning| pattern.report(Severity::Warning, warning)),
        );
        let (started, mut result) = (Instant::now(), Ok(()));
        while result.is_ok() && self.frames_tried < TRIAL_FRAMES && started.elapsed() < TRIAL_TIME {
            result = script.render(clock.moment(self.frames_tried));
            self.frames_tried += 1;
            self.heap_bytes = self.heap_bytes.max(script.heap_bytes());
            for report in script.hooks().filter(|report| report.hook != Hook::Init) {
                let peak = self.interpreter_steps.entry(report.hook.name()).or_default();
                *peak = report.interpreter_steps.max(*peak);
            }
        }
        self.desktop_frame_ms = started.elapsed().as_secs_f64() * 1e3 / self.frames_tried as f64;

        let pixels = script.raster().cells().len().max(1) as u64;
        for HookReport { hook, is_compiled, obstacle, interpreter_steps, .. } in
            script.hooks().filter(|report| report.hook != Hook::Init)
        {
            self.compiled.insert(hook.name(), is_compiled);
            if let (Some(obstacle), Ok(())) = (obstacle, &result) {
                let message =
                    format!("`{}` is not compiled, because {}", hook.name(), obstacle.message);
                let cost = format!(
                    "it takes {} interpreter steps for each pixel; compiled code is about 100 times as fast",
                    interpreter_steps / pixels
                );
                self.messages.push(Report {
                    message,
                    ..pattern.report(Severity::Warning, &obstacle).hint(cost)
                });
            }
        }
        self.messages.extend(result.err().map(|error| pattern.report(Severity::Error, &error)));
    }

    fn describe(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{}: {}", self.file, if self.ok { "ok" } else { "failed" })?;
        if !self.ok {
            return Ok(());
        }
        for (hook, steps) in self.interpreter_steps.iter().rev() {
            match self.compiled[hook] {
                true => writeln!(out, "  {hook:<8}compiled")?,
                false => writeln!(out, "  {hook:<8}interpreted, up to {steps} steps a frame")?,
            }
        }
        if self.compiled.is_empty() {
            writeln!(out, "  it has no `update`, `pixel` or `draw`, so nothing moves")?;
        }
        writeln!(out, "  {:<8}{} KB", "heap", self.heap_bytes.div_ceil(1_024))?;
        writeln!(
            out,
            "  {:<8}{:.3} ms on this computer, over {} frames",
            "frame", self.desktop_frame_ms, self.frames_tried
        )
    }
}
