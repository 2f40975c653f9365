//! `rhainbow run`: in a window if there can be one, else in the terminal, else unseen.

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::cli::Run;
use crate::files::Folder;
use crate::live::{Echo, Live};
use crate::project::{Observer, Target, ToStderr};
use crate::report::Report;
use crate::{terminal, window};

const UNSEEN_TIME: Duration = Duration::from_secs(3);

pub fn run(arguments: &Run) -> Result<ExitCode> {
    let target = arguments
        .target
        .as_deref()
        .map_or_else(|| Ok(Target::Folder(Folder::gallery())), Target::find)?;
    let mut live = Live::start(target, arguments.stage.clone(), arguments.frames)?;
    live.project().setup.rig.iter().flat_map(|file| &file.warnings).for_each(Report::print);
    if arguments.attach || arguments.port.is_some() {
        live.attach(arguments.port.as_deref())?;
    }
    match window::show(&mut live) {
        Ok(()) => {}
        Err(reason) if io::stdout().is_terminal() => {
            let notice = format!("No window ({reason}), so this is a preview in the terminal.");
            anstream::eprintln!("{notice}");
            terminal::show(&mut live, &notice)?;
            Echo::default().update(&live);
        }
        Err(reason) => {
            anstream::eprintln!(
                "No window ({reason}) and no terminal, so the pattern plays unseen."
            );
            return play_unseen(&mut live, arguments.frames.is_none().then_some(UNSEEN_TIME));
        }
    }
    Ok(if live.failure().is_some() { ExitCode::FAILURE } else { ExitCode::SUCCESS })
}

fn play_unseen(live: &mut Live, limit: Option<Duration>) -> Result<ExitCode> {
    let (started, mut echo) = (Instant::now(), Echo::default());
    loop {
        let wait = live.tick();
        live.journal.lines.take().iter().for_each(|line| ToStderr.printed(line));
        echo.update(live);
        if live.failure().is_some() {
            return Ok(ExitCode::FAILURE);
        }
        if live.is_finished() || limit.is_some_and(|limit| started.elapsed() >= limit) {
            break;
        }
        std::thread::sleep(wait.min(Live::MAX_WAIT));
    }
    let (size, seconds) = (live.rasters()[0].size(), started.elapsed().as_secs_f32());
    let played = format!(
        "{} frames at {}×{} in {seconds:.1} s",
        live.frames_played(),
        size.width,
        size.height
    );
    writeln!(
        io::stdout(),
        "{}: played {played}, at {:.3} ms a frame",
        live.scene_name(),
        live.pace.frame_ms()
    )?;
    Ok(ExitCode::SUCCESS)
}
