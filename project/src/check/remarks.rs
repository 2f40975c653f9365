//! What there is to say about a script that has played without an error.

use rhainbow_engine::script::{Error, Hook, HookReport, Script};
use rhainbow_engine::show::Layer;

use super::findings::ScriptFinding;
use super::several_boards;
use crate::load::Project;
use crate::report::Report;

/// This many steps of the interpreter take a board a millisecond or so.
const NOTICEABLE_STEPS: u64 = 200;

/// Whether a hook that is not compiled loses enough by it to deserve a warning.
pub fn is_slow_to_interpret(report: &HookReport) -> bool {
    report.hook == Hook::Pixel || report.interpreter_steps >= NOTICEABLE_STEPS
}

/// Adds the script's warnings to its finding, and what kept its hooks from being compiled.
pub(super) fn note(project: &Project, layer: &Layer, script: &Script, finding: &mut ScriptFinding) {
    let warnings = script.warnings().iter().map(|it| project.warning(layer, it.clone()));
    finding.messages.extend(warnings.chain(several_boards::remark(project, layer, script)));
    finding.raster_bytes = several_boards::raster_bytes(project, layer, script);
    for report in script.hooks() {
        if report.hook == Hook::Pixel && report.is_compiled && report.interpreter_steps > 0 {
            finding.messages.push(Report::warning(format!(
                "{}: `pixel` nears the limit of steps or of memory, and is then interpreted",
                finding.file
            )));
        }
        let Some(obstacle) = &report.obstacle else { continue };
        let at = layer.locate(obstacle.clone()).location;
        let place = format!("{}:{}", project.folder().display(&at.file), at.line);
        finding.obstacles.insert(report.hook.name(), format!("at {place}, {}", obstacle.message));
        if is_slow_to_interpret(&report) {
            finding.messages.push(project.warning(layer, explain(obstacle, &report, script)));
        }
    }
}

/// An obstacle to compiling, worded as a warning. If it has no hint, it gets what it costs.
fn explain(obstacle: &Error, report: &HookReport, script: &Script) -> Error {
    let (runs, each) = match report.hook {
        Hook::Pixel => (script.raster().cells().len().max(1), "pixel"),
        _ => (1, "frame"),
    };
    let steps = report.interpreter_steps / runs as u64;
    let mut warning = obstacle.clone();
    warning.message =
        format!("`{}` is not compiled, because {}", report.hook.name(), obstacle.message);
    warning.hint.get_or_insert(format!(
        "it takes {steps} interpreter steps for each {each}; compiled code is over 100 times as fast"
    ));
    warning
}
