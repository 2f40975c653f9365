//! Scripts, images and palettes, in the forms that people save them in.

use std::io::Cursor;

use image::{ImageFormat, Rgba, RgbaImage};

use crate::support::Scratch;

const SHOW_IMAGE: &str = "fn init() { clear(0x090909); draw_image(image(\"i.bmp\"), 0, 0); }";

/// Red and green above blue and white.
const TILES: [u8; 12] = [255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 255];

fn drawn(image: &[u8]) -> Vec<u8> {
    let scratch = Scratch::with("a.rhai", SHOW_IMAGE);
    scratch.write("i.bmp", image);
    scratch.ok("render a.rhai -o - --size 2x2")
}

fn bmp(header: &[u32], data: &[u8]) -> Vec<u8> {
    let start = 14 + 4 * header.len() as u32;
    let words = [start + data.len() as u32, 0, start].into_iter().chain(header.iter().copied());
    b"BM"
        .iter()
        .copied()
        .chain(words.flat_map(u32::to_le_bytes))
        .chain(data.iter().copied())
        .collect()
}

/// A 40-byte header for 2×2 pixels, and the words that follow it.
fn windows_bmp(
    height: i32,
    depth: u32,
    compression: u32,
    colors: u32,
    more: &[u32],
    data: &[u8],
) -> Vec<u8> {
    let header =
        [40, 2, height as u32, depth << 16 | 1, compression, data.len() as u32, 0, 0, colors, 0];
    bmp(&[&header, more].concat(), data)
}

#[test]
fn every_kind_of_bmp_draws_the_same() {
    let bottom_up = [255, 0, 0, 255, 255, 255, 0, 0, 0, 0, 255, 0, 255, 0, 0, 0];
    let palette = [0xFF_0000, 0xFF00, 0xFF, 0xFF_FFFF];
    for (kind, file) in [
        ("plain", windows_bmp(2, 24, 0, 0, &[], &bottom_up)),
        ("top-down", windows_bmp(-2, 24, 0, 0, &[], &[&bottom_up[8..], &bottom_up[..8]].concat())),
        ("OS/2", bmp(&[12, 2 << 16 | 2, 24 << 16 | 1], &bottom_up)),
        (
            "5-6-5 masks",
            windows_bmp(
                2,
                16,
                3,
                0,
                &[0xF800, 0x7E0, 0x1F],
                &[0x1F, 0, 255, 255, 0, 0xF8, 0xE0, 7],
            ),
        ),
        (
            "odd masks",
            windows_bmp(
                2,
                32,
                3,
                0,
                &[0xFF, 0xFF00, 0xFF_0000],
                &[0, 0, 255, 0, 255, 255, 255, 0, 255, 0, 0, 0, 0, 255, 0, 0],
            ),
        ),
        ("4-bit", windows_bmp(2, 4, 0, 4, &palette, &[0x23, 0, 0, 0, 0x01, 0, 0, 0])),
        ("run-length", windows_bmp(2, 8, 1, 4, &palette, &[1, 2, 1, 3, 0, 0, 1, 0, 1, 1, 0, 1])),
    ] {
        assert_eq!(drawn(&file), TILES, "{kind}");
    }
}

#[test]
fn see_through_pixels_stay_so_in_any_format() {
    for format in [ImageFormat::Png, ImageFormat::Gif, ImageFormat::Bmp] {
        for (alpha, first) in [(255, [255, 0, 0]), (0, [9; 3])] {
            let image = RgbaImage::from_fn(2, 2, |x, y| {
                Rgba([255, 0, 0, if x + y == 0 { alpha } else { 0 }])
            });
            let mut file = Cursor::new(Vec::new());
            image.write_to(&mut file, format).unwrap();
            assert_eq!(
                drawn(file.get_ref()),
                [first, [9; 3], [9; 3], [9; 3]].concat(),
                "{format:?}"
            );
        }
    }
}

#[test]
fn a_broken_image_is_named() {
    let whole = windows_bmp(2, 24, 0, 0, &[], &[7; 16]);
    let enormous = bmp(&[40, 30_000, 30_000, 24 << 16 | 1, 0, 0, 0, 0, 0, 0], &[]);
    for (file, cause) in [
        (&whole[..60], "cut short"),
        (&whole[..20], "cut short"),
        (b"", "not a BMP"),
        (&enormous, "30000×30000"),
    ] {
        let scratch = Scratch::with("a.rhai", SHOW_IMAGE);
        scratch.write("i.bmp", file);
        scratch.refuses("check a.rhai", &["a.rhai:1:41", "i.bmp", cause]);
    }
}

#[test]
fn a_script_draws_the_same_however_it_was_saved() {
    let script = "// Größe\nfn draw(t) {\n text(0, 0, `é°\nß`, 0xFFFFFF);\n}\n";
    let picture =
        |bytes: &[u8]| Scratch::with("a.rhai", bytes).ok("render a.rhai -o - --size 12x16");
    let expected = picture(script.as_bytes());
    let windows = format!("\u{FEFF}{}", script.replace('\n', "\r\n"));
    assert_ne!(expected, picture(script.replace('é', "?").as_bytes()));
    assert_eq!(picture(windows.as_bytes()), expected);
    assert_eq!(
        picture(&windows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()),
        expected
    );
    assert_eq!(
        picture(&script.chars().map(|character| character as u8).collect::<Vec<_>>()),
        expected
    );
}

#[test]
fn a_wled_palette_file_loads() {
    let scratch =
        Scratch::with("a.rhai", "const P = palette(\"p.json\"); fn pixel(x, y, t) { P.at(col()) }");
    scratch.write("p.json", "\u{FEFF}{\"palette\": [0, 1, 2, 3, // first\r\n 255, \"0A0B0C\",]}");
    assert_eq!(scratch.ok("render a.rhai -o - --size 2x1"), [1, 2, 3, 10, 11, 12]);
    scratch.write("p.json", "{\"palette\": [9, 1, 2, 3, 8, 1, 2, 3]}");
    scratch.refuses("check a.rhai", &["p.json", "position of colour 2"]);
}
