//! What the playing script prints and reads.

use std::cell::RefCell;
use std::collections::{BTreeSet, VecDeque};
use std::path::{Path, PathBuf};

use rhainbow_project::Observer;

use super::watcher::Watcher;

const MAX_LINES: usize = 500;

pub struct Activity {
    pub watcher: Watcher,
    /// The files that any version of the current pattern has tried to read.
    pub dependencies: RefCell<BTreeSet<PathBuf>>,
    pub lines: RefCell<VecDeque<String>>,
}

impl Activity {
    pub fn new() -> Self {
        Self {
            watcher: Watcher::start(),
            dependencies: RefCell::default(),
            lines: RefCell::default(),
        }
    }
}

impl Observer for Activity {
    fn printed(&self, line: &str) {
        let mut lines = self.lines.borrow_mut();
        if lines.len() == MAX_LINES {
            lines.pop_front();
        }
        lines.push_back(line.into());
    }

    fn reading(&self, path: &Path) {
        self.watcher.watch(path);
        self.dependencies.borrow_mut().insert(path.into());
    }
}
