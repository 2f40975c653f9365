//! Repeats the problems of a live show on standard error.

use rhainbow_project::Report;

use super::playing::Live;
use crate::desktop;

/// Prints each new problem to standard error, where an editor's terminal can link to it.
#[derive(Default)]
pub struct ProblemPrinter(Vec<Report>);

impl ProblemPrinter {
    pub fn update(&mut self, live: &Live) {
        let reports: Vec<_> =
            live.problem().cloned().into_iter().chain(live.network_troubles()).collect();
        reports.iter().filter(|report| !self.0.contains(report)).for_each(desktop::print);
        self.0 = reports;
    }
}
