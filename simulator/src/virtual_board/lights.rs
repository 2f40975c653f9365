//! A file that holds the latest frame, as a board's LEDs.

use std::fs::File;
use std::os::unix::fs::FileExt;
use std::path::Path;

use anyhow::{Context, Result};
use rhainbow_board::hardware::{Frame, Lights, SyncUart, SyncWire};
use rhainbow_engine::rig::Share;

use super::wire::FileWire;
use crate::export::list_leds;

pub struct FileLights {
    file: Option<File>,
    frame: Option<Box<Frame>>,
    wire: Option<FileWire>,
}

impl FileLights {
    pub fn create(path: Option<&Path>, wire: Option<FileWire>) -> Result<Self> {
        let create = |path| {
            File::create(path).with_context(|| format!("cannot write {}", Path::display(path)))
        };
        Ok(Self { file: path.map(create).transpose()?, frame: None, wire })
    }
}

impl Lights for FileLights {
    fn open(&mut self, _: &Share) -> Result<(), String> {
        Ok(())
    }

    fn send(&mut self, mut frame: Box<Frame>) {
        let (mut all, mut of_output) = (Vec::new(), Vec::new());
        frame.expose(|_, exposure| all.extend(list_leds(exposure, &mut of_output)));
        if let Some(file) = &self.file {
            // A failed write is ignored, as a real board plays on with its LEDs unplugged.
            file.write_all_at(&all, 0).and_then(|()| file.set_len(all.len() as u64)).ok();
        }
        self.frame = Some(frame);
    }

    fn reclaim(&mut self) -> Option<Box<Frame>> {
        self.frame.take()
    }

    fn with_sync_wire<T>(
        &mut self,
        work: impl FnOnce(&mut SyncWire<dyn SyncUart>) -> T,
    ) -> Option<T> {
        self.wire.as_mut().map(|wire| wire.lend(work))
    }
}
