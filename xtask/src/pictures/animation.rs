//! The animation at the top of the README.

use std::path::Path;

use anyhow::Result;
use xshell::{Shell, cmd};

use super::stamp::stamp;

pub const PATH: &str = "docs/pictures/plasma.gif";
const SCRIPT: &str = "scripts/plasma.rhai";

pub fn make(shell: &Shell, rhainbow: &Path) -> Result<()> {
    let options = "--size 40x10 --led-size 10 --frames 36 --fps 12".split(' ');
    cmd!(shell, "{rhainbow} render {SCRIPT} -o {PATH} {options...}").quiet().run()?;
    // With 48 colours in each frame it looks much the same, at about half the size.
    let stamp = stamp(&shell.read_file(SCRIPT)?);
    Ok(cmd!(shell, "convert {PATH} +dither -colors 48 -set comment {stamp} {PATH}")
        .quiet()
        .run()?)
}

#[cfg(test)]
mod tests {
    use super::super::stamp::testing::{ADVICE, has_stamp, shell};
    use super::*;

    #[test]
    fn the_animation_is_of_the_script_as_it_is_now() {
        let script = shell().read_file(SCRIPT).unwrap();
        assert!(has_stamp(PATH, &script), "{SCRIPT} has changed since {PATH} was made; {ADVICE}");
    }
}
