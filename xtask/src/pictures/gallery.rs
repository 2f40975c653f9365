//! One frame of every pattern in the gallery, on one sheet.

use std::path::Path;

use anyhow::Result;
use xshell::{Shell, cmd};

use super::stamp::stamp;

pub const PATH: &str = "docs/pictures/gallery.png";
const FOLDER: &str = "scripts";

const RENDER: &str = "--size 36x22 --led-size 6 --fps 30";
const LAYOUT: &str =
    "-tile 4x -geometry +6+6 -background #16161b -fill #e0e0e0 -font DejaVu-Sans -pointsize 14";

pub fn make(shell: &Shell, rhainbow: &Path) -> Result<()> {
    let (names, scratch) = (pattern_names(shell)?, shell.create_temp_dir()?);
    let mut montage = cmd!(shell, "montage").args(LAYOUT.split(' '));
    for name in &names {
        let tile = scratch.path().join(format!("{name}.png"));
        let frames = frame_to_show(name).to_string();
        let render =
            cmd!(shell, "{rhainbow} render {FOLDER}/{name}.rhai -o {tile} --frames {frames}");
        render.args(RENDER.split(' ')).quiet().run()?;
        montage = montage.args(["-label", name]).arg(tile);
    }
    montage.arg(PATH).quiet().run()?;

    // A palette of 256 colours makes the file a fifth of the size. Leaving out the dates lets the
    // same gallery give the same file.
    let stamp = stamp(&names.join(" "));
    let shrink = cmd!(shell, "convert {PATH} +dither -colors 256 +set label -set comment {stamp}");
    let no_dates = ["-define", "png:exclude-chunks=date,time"];
    Ok(shrink.args(no_dates).args(["-quality", "90", &format!("png8:{PATH}")]).quiet().run()?)
}

/// Four seconds give trails and sparks time to build up. Two patterns are at their best later.
fn frame_to_show(name: &str) -> u32 {
    if ["plasma", "ticker"].contains(&name) { 260 } else { 120 }
}

/// In alphabetical order.
fn pattern_names(shell: &Shell) -> Result<Vec<String>> {
    let name = |path: &Path| Some(path.file_name()?.to_str()?.strip_suffix(".rhai")?.to_owned());
    let mut names: Vec<_> = shell.read_dir(FOLDER)?.iter().filter_map(|path| name(path)).collect();
    names.sort();
    Ok(names)
}

#[cfg(test)]
mod tests {
    use super::super::stamp::testing::{ADVICE, has_stamp, shell};
    use super::*;

    #[test]
    fn the_sheet_has_exactly_the_patterns_of_the_gallery() {
        let names = pattern_names(&shell()).unwrap().join(" ");
        assert!(has_stamp(PATH, &names), "{PATH} shows other patterns than {FOLDER}/; {ADVICE}");
    }
}
