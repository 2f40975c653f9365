//! The gallery draws the desktop's pixels on the chip.

use rhainbow_engine::script::FileKind;
use rhainbow_engine::show::Scene;
use rhainbow_gallery::FILES;

use crate::fixture::{Fixture, bmp, wall};

/// The desktop program converts images and palettes, so both sides get stand-ins here.
pub fn files() -> Vec<(String, FileKind, Vec<u8>)> {
    let files = FILES.iter().filter_map(|&(path, bytes)| {
        let (kind, bytes) = match path.rsplit_once('.')?.1 {
            "rhai" => (FileKind::Script, bytes.into()),
            "png" => (FileKind::Image, bmp(36, 54)),
            "json" => (FileKind::Palette, vec![0, 20, 20, 130, 255, 190, 10, 80]),
            _ => return None,
        };
        Some((path.into(), kind, bytes))
    });
    files.collect()
}

pub fn patterns() -> impl Iterator<Item = &'static str> {
    let paths = FILES.iter().map(|&(path, _)| path);
    let patterns = paths.filter(|path| path.ends_with(".rhai") && !path.contains('/'));
    assert!(patterns.clone().count() > 20);
    patterns
}

#[test]
#[ignore = "needs cargo xtask firmware"]
fn every_pattern_draws_the_same_pixels() {
    let mut fixture = Fixture::new(wall(16, 2.0), &[]);
    fixture.files = files();
    for path in patterns() {
        fixture.show.scenes = vec![Scene::of(path)];
        let mut device = fixture.flashed();
        fixture.assert_plays(&mut device, 2);
        let (status, stack_bytes) = (device.status().unwrap(), device.chip.stack_used(0).len());
        println!("{path}: heap {} B, stack {stack_bytes} B", status.heap_bytes);
        assert_eq!(status.last_error, None, "{path}");
    }
}
