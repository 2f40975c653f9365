//! Today's firmware opens what each release stored, and lights the same LEDs from it.
//!
//! `docs/compatibility.md` describes the records in `releases/`, and how one is made.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use rhainbow_board::bundle::Bundle;
use rhainbow_board::link::{Mode, Request, Response};
use rhainbow_board::store::RP2350_STORE;
use rhainbow_engine::rig::Board;
use rhainbow_engine::script::ControlValue;
use testbench::stm32::STORE_OFFSET;
use testbench::{Device, EmulatedChip};

use crate::fixture::image;

const ERASED: u8 = 0xFF;

/// One kind of board. `start` is given the folder with the firmware images.
struct Kind<C> {
    board: Board,
    start: fn(Board, &Path) -> Device<C>,
    store: fn(&mut C) -> &mut [u8],
}

#[test]
#[ignore = "needs cargo xtask firmware"]
fn an_rp2350_plays_a_released_flash_and_bundle() {
    for board in [Board::Pico2, Board::Rp2350b] {
        Kind {
            board,
            start: |board, images| {
                Device::new(board, &images.join(board.name()).with_extension("uf2")).unwrap()
            },
            store: |chip| {
                &mut chip.flash_mut()[RP2350_STORE.start as usize..RP2350_STORE.end as usize]
            },
        }
        .hold_each_release();
    }
}

#[test]
#[ignore = "needs cargo xtask firmware"]
fn an_stm32_plays_a_released_flash_and_bundle() {
    Kind {
        board: Board::Stm32f405,
        start: |_, images| Device::stm32f405(&images.join("stm32f405.bin")).unwrap(),
        store: |chip| &mut chip.flash_mut()[STORE_OFFSET..],
    }
    .hold_each_release();
}

impl<C: EmulatedChip> Kind<C> {
    fn hold_each_release(&self) {
        let folders = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../releases"));
        let mut releases: Vec<_> = folders.unwrap().map(|entry| entry.unwrap().path()).collect();
        releases.retain(|release| release.join("files").is_dir());
        assert!(!releases.is_empty(), "there is no release");
        for release in releases {
            if env::var("RHAINBOW_RECORD").is_ok_and(|version| release.ends_with(version)) {
                self.record(&release, Path::new(&env::var("RHAINBOW_RELEASED").unwrap()));
            }
            self.hold(&release);
        }
    }

    fn file(&self, release: &Path, ending: &str) -> PathBuf {
        release.join("boards").join(self.board.name()).with_extension(ending)
    }

    fn hold(&self, release: &Path) {
        let read = |ending| fs::read(self.file(release, ending)).unwrap();
        let (images, bundle) = (image("any").parent().unwrap().to_owned(), read("bundle"));
        let name = self.board.name();

        let (mut device, leds) = self.first_frame(&images, &read("flash"), &bundle);
        assert_eq!(leds, read("flash.leds"), "{name}, from its flash");
        let status = device.status().unwrap();
        assert_eq!(
            (status.mode, status.scene, status.brightness, status.last_error),
            (Mode::Stored, 1, 0.5, None)
        );
        let mut pulled = Vec::new();
        while let Ok(Response::Bytes(_, chunk)) = device.ask(&Request::Read(pulled.len() as u32))
            && !chunk.is_empty()
        {
            pulled.extend(chunk);
        }
        assert!(pulled == bundle, "{name} gives back another bundle");

        device.deploy(&bundle).unwrap();
        let (_, leds) = self.first_frame(&images, (self.store)(&mut device.chip), &bundle);
        assert_eq!(leds, read("bundle.leds"), "{name}, from its bundle");
    }

    /// Has the released program make a bundle, and the released firmware store it with some settings.
    /// `target` is the release's build folder.
    fn record(&self, release: &Path, target: &Path) {
        let (images, rig) = (target.join("firmware"), format!("rigs/{}.toml", self.board.name()));
        fs::create_dir_all(release.join("boards")).unwrap();
        let mut deploy = Command::new(target.join("debug/rhainbow"));
        deploy.args(["deploy", "show/show.toml", "--rig", &rig, "--bundle"]);
        deploy.arg(self.file(release, "bundle")).current_dir(release.join("files"));
        assert!(deploy.status().unwrap().success());
        let bundle = fs::read(self.file(release, "bundle")).unwrap();
        let write = |ending, bytes: &[u8]| fs::write(self.file(release, ending), bytes).unwrap();

        let mut device = (self.start)(self.board, &images);
        device.deploy(&bundle).unwrap();
        write("bundle.leds", &self.first_frame(&images, (self.store)(&mut device.chip), &bundle).1);
        device.ask(&Request::SetScene { scene: Some(1), hold: true }).unwrap();
        device.chip.run_for(C::CLOCK_HZ).unwrap();
        let value = ControlValue::Number(0.75);
        let level = Request::SetControl { layer: Some(2), name: "level".into(), value };
        for request in [level, Request::Save, Request::SetBrightness(0.5), Request::Save] {
            device.ask(&request).unwrap();
        }
        let store = (self.store)(&mut device.chip);
        let flash = &store[..=store.iter().rposition(|&byte| byte != ERASED).unwrap()];
        write("flash", flash);
        write("flash.leds", &self.first_frame(&images, flash, &bundle).1);
    }

    /// Starts a board whose store begins with these bytes, and returns the LEDs of its first frame.
    /// Later frames would depend on how fast the firmware is.
    fn first_frame(&self, images: &Path, store: &[u8], bundle: &[u8]) -> (Device<C>, Vec<u8>) {
        let mut device = (self.start)(self.board, images);
        (self.store)(&mut device.chip)[..store.len()].copy_from_slice(store);
        let rig = Bundle::from_bytes(bundle).unwrap().index.rig;
        let (outputs, _) = device.record(&rig.outputs, 1).unwrap();
        let leds: Vec<_> = outputs.iter().flat_map(|frames| frames[0].leds.clone()).collect();
        assert!(leds.iter().any(|&level| level > 0), "the LEDs are dark");
        (device, leds)
    }
}
