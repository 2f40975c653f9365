//! Judges from a script's heap on this computer whether it will fit a board's.

use rhainbow_engine::rig::Board;
use rhainbow_engine::show::Show;

use super::findings::{RigFinding, ScriptFinding};
use crate::load::scene_name;
use crate::report::Report;

/// On a board, with its 32-bit pointers, a script takes between these shares of the heap that it takes
/// here. From 64 bits, arrays halve and code shrinks by a third.
const BOARD_SHARES: [f64; 2] = if size_of::<usize>() == 8 { [0.5, 0.75] } else { [1.0; 2] };

/// The least and the most that a script will take on a board, without its raster.
fn board_bytes(finding: &ScriptFinding) -> [usize; 2] {
    BOARD_SHARES.map(|share| (finding.heap_bytes as f64 * share) as usize)
}

/// Compares one script with what a board lets any one script have.
pub(super) fn weigh_script(finding: &ScriptFinding, board: Board) -> Option<Report> {
    let ([least, most], allowed) = (board_bytes(finding), board.max_script_heap_bytes());
    let message = format!(
        "{} needs up to {} KB of memory, and on {} one script may have {} KB",
        finding.file,
        most.div_ceil(1_024),
        board.name(),
        allowed / 1_024
    );
    match least > allowed {
        true => Some(Report::error(message)),
        false => (most > allowed).then(|| Report::warning(message)),
    }
}

/// Compares each scene, and each pair that fade into one another, with the board's whole heap. It also
/// notes the largest scene's need in `rig`.
pub(super) fn weigh_show(
    show: &Show,
    scripts: &[ScriptFinding],
    rig: &mut RigFinding,
) -> Vec<Report> {
    let count = show.scenes.len();
    let mut needs = vec![[0; 2]; count];
    for finding in scripts {
        for (need, bytes) in needs[finding.scene].iter_mut().zip(board_bytes(finding)) {
            *need += bytes + finding.raster_bytes;
        }
    }
    rig.peak_heap_bytes = needs.iter().map(|&[_, most]| most).max().unwrap_or(0);

    let room = format!("{} has {} KB for scripts", rig.board, rig.heap_bytes / 1_024);
    let against_room = |bytes: usize| format!("{} KB, and {room}", bytes.div_ceil(1_024));
    let reports = show.scenes.iter().enumerate().filter_map(|(index, scene)| {
        let (name, [least, most]) = (scene_name(scene), needs[index]);
        if least > rig.heap_bytes {
            let need = against_room(most);
            return Some(Report::error(format!(
                "`{name}` does not fit in memory: it needs about {need}"
            )));
        }
        if most > rig.heap_bytes {
            let need = against_room(most);
            return Some(Report::warning(format!(
                "`{name}` may not fit in memory: it needs up to {need}"
            )));
        }
        let can_precede =
            |&other: &usize| other != index && (show.shuffle || (other + 1) % count == index);
        let both = most + (0..count).filter(can_precede).map(|other| needs[other][1]).max()?;
        (scene.fade_us > 0 && both > rig.heap_bytes).then(|| {
            let need = against_room(both);
            Report::warning(format!(
                "`{name}` will fade through black: a crossfade into it needs up to {need}"
            ))
        })
    });
    reports.collect()
}
