//! Messages for people. They go to standard error, since standard output is for results.

use rhainbow_project::{Observer, Report};

/// Shows an error or a warning, in colour if standard error is a terminal.
pub fn print(report: &Report) {
    anstream::eprintln!("{}", report.styled());
}

/// Shows what scripts print.
pub struct ToStderr;

impl Observer for ToStderr {
    fn printed(&self, line: &str) {
        anstream::eprintln!("{line}");
    }
}
