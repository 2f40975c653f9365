//! Every pattern of the gallery, on every shape of raster.

use crate::support::Scratch;

fn sources() -> impl Iterator<Item = (&'static str, &'static str)> {
    let scripts = rhainbow_gallery::FILES
        .iter()
        .filter_map(|(path, bytes)| Some((path.strip_suffix(".rhai")?, bytes)));
    scripts.map(|(name, bytes)| (name, str::from_utf8(bytes).unwrap()))
}

pub fn names() -> impl Iterator<Item = &'static str> {
    sources().map(|(name, _)| name).filter(|name| !name.contains('/'))
}

#[test]
fn each_pattern_lights_up_at_every_size() {
    assert!(names().count() >= 24);
    for name in names() {
        for size in ["1x1", "144x1", "16x16", "256x32"] {
            let bytes = Scratch::new()
                .ok(&format!("render {name} -o - --size {size} --frames 60 --fps 20"));
            // One LED may well fall in a dark part of a pattern.
            assert!(
                size == "1x1" || bytes.iter().any(|&byte| byte > 16),
                "{name} stays dark at {size}"
            );
        }
    }
}

#[test]
fn each_pixel_hook_is_compiled_and_matches_the_interpreter() {
    for name in names() {
        let (scratch, render) =
            (Scratch::new(), format!("render {name} -o - --size 21x9 --frames 20 --fps 5"));
        assert!(scratch.ok(&render) == scratch.ok(&format!("{render} --interpreter")), "{name}");
        let verdict = scratch.json(&format!("check {name} --json --size 8x8"));
        assert_eq!(verdict["scripts"][0]["messages"], serde_json::json!([]), "{name}");
    }
}

#[test]
fn the_patterns_are_short_and_teach_every_group_of_built_ins() {
    for (name, source) in sources() {
        assert!(source.starts_with("//! ") && source.lines().count() <= 60, "{name}");
    }
    let calls = "previous( sin( noise( phase( blend_oklab( palette( gradient( fade( blend_mode( line( dot( text( draw_image( slider( toggle( color_picker( choice( button( import";
    for call in calls.split(' ') {
        assert!(sources().any(|(_, source)| source.contains(call)), "nothing uses {call}");
    }
}
