//! Notices when files change.
//!
//! It compares time stamps rather than listening for events. That treats an editor that renames, a
//! link, a file that does not exist yet and a network drive all alike, and a few dozen `stat` calls
//! at this rate cost nothing.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, SystemTime};
use std::{fs, mem, thread};

const POLL_INTERVAL: Duration = Duration::from_millis(8);

/// An editor may empty or remove a file just before it writes it. So a file that is empty or missing
/// must stay so for this many polls before that counts as a change.
const POLLS_FOR_NOTHING: u32 = 25;

/// A file's length, time of change and inode. `None` if it is missing.
type Stamp = Option<(u64, Option<SystemTime>, u64)>;

fn stamp(path: &Path) -> Stamp {
    let metadata = fs::metadata(path).ok()?;
    let inode = cfg_select! {
        unix => std::os::unix::fs::MetadataExt::ino(&metadata),
        _ => 0,
    };
    Some((metadata.len(), metadata.modified().ok(), inode))
}

struct Watched {
    reported: Stamp,
    latest: Stamp,
    polls_unchanged: u32,
}

#[derive(Default)]
struct WatchList {
    files: BTreeMap<PathBuf, Watched>,
    changed: Vec<PathBuf>,
    wake: Option<Box<dyn Fn() + Send>>,
}

pub struct Watcher(Arc<Mutex<WatchList>>);

impl Watcher {
    pub fn start() -> Self {
        let watcher = Self(Arc::default());
        let list = Arc::downgrade(&watcher.0);
        thread::spawn(move || {
            while let Some(list) = list.upgrade() {
                Self(list).lock().poll();
                thread::sleep(POLL_INTERVAL);
            }
        });
        watcher
    }

    fn lock(&self) -> MutexGuard<'_, WatchList> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Call it before reading the file, so that no change can fall between the two.
    pub fn watch(&self, path: &Path) {
        let now = stamp(path);
        self.lock().files.entry(path.into()).or_insert(Watched {
            reported: now,
            latest: now,
            polls_unchanged: 0,
        });
    }

    /// Sets what to call, on another thread, after a change.
    pub fn on_change(&self, wake: impl Fn() + Send + 'static) {
        self.lock().wake = Some(Box::new(wake));
    }

    /// The files that have changed, and come to rest, since the last call.
    pub fn take_changed(&self) -> Vec<PathBuf> {
        mem::take(&mut self.lock().changed)
    }
}

impl WatchList {
    fn poll(&mut self) {
        for (path, file) in &mut self.files {
            let now = stamp(path);
            file.polls_unchanged =
                if now == file.latest { file.polls_unchanged.saturating_add(1) } else { 0 };
            file.latest = now;
            let polls_needed =
                if now.is_some_and(|(bytes, ..)| bytes > 0) { 1 } else { POLLS_FOR_NOTHING };
            if now != file.reported && file.polls_unchanged >= polls_needed {
                file.reported = now;
                self.changed.push(path.clone());
                self.wake.iter().for_each(|wake| wake());
            }
        }
    }
}
