//! A colour preview in the terminal, two LEDs to a character.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::time::{Duration, Instant};

use anyhow::Result;
use image::{Rgb, imageops};
use rhainbow_project::Observer;
use terminal_size::{Height, Width};

use crate::export::led_picture;
use crate::live::{BoardNews, Live};

/// Over SSH, more than this only queues up.
const REDRAW_INTERVAL: Duration = Duration::from_millis(33);

const PRINTED_LINES: usize = 3;

/// Switches to the second screen with no cursor and no line wrap, and back.
const ENTER: &str = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const LEAVE: &str = "\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l";

/// Plays until Ctrl-C, or the frame limit.
pub fn show(live: &mut Live, notice: &str) -> Result<()> {
    let mut out = io::stdout().lock();
    write!(out, "{ENTER}")?;
    let played = play(live, notice, &mut out);
    write!(out, "{LEAVE}")?;
    Ok(played.and_then(|()| out.flush())?)
}

fn play(live: &mut Live, notice: &str, out: &mut impl Write) -> io::Result<()> {
    let mut drawn_at: Option<Instant> = None;
    loop {
        let wait = live.tick();
        for news in live.mirror().into_iter().flat_map(|mirror| mirror.news()) {
            if let BoardNews::Failed(report) = news {
                live.activity.printed(&report.message);
            }
        }
        let is_over = live.is_finished();
        if is_over || drawn_at.is_none_or(|then| then.elapsed() >= REDRAW_INTERVAL) {
            drawn_at = Some(Instant::now());
            out.write_all(screen(live, notice).as_bytes())?;
            out.flush()?;
        }
        if is_over {
            return Ok(());
        }
        std::thread::sleep(wait.min(Live::MAX_WAIT));
    }
}

fn screen(live: &Live, notice: &str) -> String {
    let (Width(columns), Height(rows)) =
        terminal_size::terminal_size().unwrap_or((Width(80), Height(24)));
    let mut captions = vec![
        format!("{}  {:.0} fps  Ctrl-C quits", live.scene_name(), live.playhead.measured_fps()),
        notice.into(),
    ];
    captions.extend(
        live.problem()
            .iter()
            .flat_map(|report| report.to_string().lines().map(String::from).collect::<Vec<_>>()),
    );
    captions.extend(live.network_troubles().into_iter().map(|report| report.message));
    let printed = live.activity.lines.borrow();
    captions.extend(
        printed
            .iter()
            .skip(printed.len().saturating_sub(PRINTED_LINES))
            .map(|line| line.replace(char::is_control, " ")),
    );
    captions.truncate(usize::from(rows).saturating_sub(1));

    let mut picture = led_picture::flat(&live.rasters()[0]);
    let room = (u32::from(columns), 2 * (u32::from(rows) - captions.len() as u32));
    let shrink =
        picture.width().div_ceil(room.0.max(1)).max(picture.height().div_ceil(room.1.max(1)));
    if shrink > 1 {
        picture = imageops::thumbnail(
            &picture,
            picture.width().div_ceil(shrink),
            picture.height().div_ceil(shrink),
        );
    }
    let picture_lines = (0..picture.height()).step_by(2).map(|y| {
        (0..picture.width()).fold(String::new(), |mut line, x| {
            let Rgb([r, g, b]) = picture[(x, y)];
            let below = picture
                .get_pixel_checked(x, y + 1)
                .map_or("49".into(), |Rgb([r, g, b])| format!("48;2;{r};{g};{b}"));
            _ = write!(line, "\x1b[38;2;{r};{g};{b}m\x1b[{below}m▀");
            line
        })
    });
    format!(
        "\x1b[H{}\x1b[0m\x1b[J",
        picture_lines.chain(captions).collect::<Vec<_>>().join("\x1b[0m\x1b[K\r\n")
    )
}
