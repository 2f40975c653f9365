//! A record: command lines, each followed by facts about what a release did with it.
//!
//! ```text
//! $ render gallery/plasma.rhai -o -
//! exit 0
//! stdout 4800 bytes, CRC-32 0badf00d
//! ```
//!
//! Later releases may do more, so a fact may be gained but never lost.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::support::{PROGRAM, Scratch};

pub struct Record {
    path: PathBuf,
    /// The comment at the top.
    heading: String,
    pub entries: Vec<Entry>,
    /// A copy of the release's `files/`, in which the commands run.
    pub scratch: Scratch,
    /// The released program, if this record is being made rather than checked.
    recorded_program: Option<String>,
}

pub struct Entry {
    pub arguments: String,
    pub facts: Vec<String>,
}

impl Record {
    /// The record of this name from every release, oldest first.
    pub fn of_each_release(name: &str) -> Vec<Self> {
        let folders = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../releases"));
        let folders = folders.unwrap().map(|entry| entry.unwrap().path());
        let mut records: Vec<_> = folders
            .filter(|it| it.join("files").is_dir())
            .map(|it| Self::read(&it, name))
            .collect();
        records.sort_by(|a, b| a.path.cmp(&b.path));
        assert!(!records.is_empty(), "there is no release");
        records
    }

    fn read(release: &Path, name: &str) -> Self {
        let path = release.join(name);
        let text = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        let mut blocks = text.split("\n$ ");
        let heading = blocks.next().unwrap().into();
        let entry = |block: &str| {
            let mut lines = block.lines().map(String::from);
            Entry { arguments: lines.next().unwrap(), facts: lines.collect() }
        };
        let scratch = Scratch::new();
        copy_folder(&release.join("files"), &scratch.path(""));
        let is_recording = env::var("RHAINBOW_RECORD").is_ok_and(|it| release.ends_with(it));
        let recorded_program =
            is_recording.then(|| env::var("RHAINBOW_RELEASED").unwrap() + "/debug/rhainbow");
        Self { path, heading, entries: blocks.map(entry).collect(), scratch, recorded_program }
    }

    pub fn is_being_made(&self) -> bool {
        self.recorded_program.is_some()
    }

    /// The program under test, or the released one while the record is being made.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = self.scratch.other(self.recorded_program.as_deref().unwrap_or(PROGRAM));
        command.args(arguments.split_whitespace());
        command
    }

    /// Fails unless `observe` finds every recorded fact again. While the record is being made, it
    /// writes down what `observe` finds instead.
    pub fn hold(&self, mut observe: impl FnMut(&Entry) -> Vec<String>) {
        let observed: Vec<_> = self.entries.iter().map(|entry| (entry, observe(entry))).collect();
        if self.is_being_made() {
            let blocks = observed
                .iter()
                .map(|(entry, facts)| format!("\n$ {}\n{}", entry.arguments, facts.join("\n")));
            let text = format!("{}{}\n", self.heading, blocks.collect::<String>());
            return fs::write(&self.path, text).unwrap();
        }
        let losses: Vec<_> = observed.iter().filter_map(|(entry, now)| entry.loss(now)).collect();
        assert!(!observed.is_empty(), "{} has no commands", self.path.display());
        assert!(
            losses.is_empty(),
            "{} of the {} commands of {} no longer do what the release did:\n{}",
            losses.len(),
            observed.len(),
            self.path.display(),
            losses[..losses.len().min(10)].join("\n")
        );
    }
}

impl Entry {
    /// Describes the recorded facts that are not among those observed now, if there are any.
    fn loss(&self, now: &[String]) -> Option<String> {
        assert!(!self.facts.is_empty(), "nothing was recorded of `{}`", self.arguments);
        let lost: Vec<_> = self.facts.iter().filter(|fact| !now.contains(fact)).collect();
        let new: Vec<_> = now.iter().filter(|fact| !self.facts.contains(fact)).collect();
        (!lost.is_empty()).then(|| format!("$ {}\n  was {lost:?}\n  now {new:?}", self.arguments))
    }
}

pub fn summary(bytes: &[u8]) -> String {
    format!("{} bytes, CRC-32 {:08x}", bytes.len(), rhainbow_board::checksum(bytes))
}

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        match entry.path().is_dir() {
            true => copy_folder(&entry.path(), &to.join(entry.file_name())),
            false => _ = fs::copy(entry.path(), to.join(entry.file_name())).unwrap(),
        }
    }
}

#[test]
fn a_fact_may_be_gained_but_not_lost() {
    let entry = Entry { arguments: "check".into(), facts: vec!["a".into(), "b".into()] };
    assert_eq!(entry.loss(&["b".into(), "c".into(), "a".into()]), None);
    assert_eq!(
        entry.loss(&["a".into(), "c".into()]).unwrap(),
        "$ check\n  was [\"b\"]\n  now [\"c\"]"
    );
}
