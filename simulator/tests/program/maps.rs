//! Other tools' maps.

use crate::rigs::{cells, strip, with_rig};
use crate::support::Scratch;

fn mapped(leds: u32, keys: &str, map: &str) -> Scratch {
    let scratch =
        with_rig(strip(&format!("length = {leds}\n[[raster]]\nmap = \"maps/m\"\n{keys}")));
    scratch.write("maps/m", map);
    scratch
}

#[test]
fn wled_maps_skip_repeat_and_run_short() {
    for (leds, keys, map, expected) in [
        (4, "", r#"{"height": 2, "map": [3, -1, 0, 1], "width": 2}"#, "12 22 00 11"),
        (3, "", "{\"map\": [2, 1, 0,], // no size\n}", "31 21 11"),
        (4, "width = 2", r#"{"map": [3, 2, 1, 0]}"#, "22 12 21 11"),
        (2, "", r#"{"map": [1, 0, 1]}"#, "21 31"),
        (5, "", r#"{"map": [1, 0], "width": 3, "height": 2}"#, "21 11 31 12 22"),
    ] {
        assert_eq!(cells(&mapped(leds, keys, map)), expected, "{map}");
    }
}

#[test]
fn pixelblaze_points_are_scaled_to_one() {
    let positions = |keys, map| {
        let scratch = mapped(3, keys, map);
        scratch.write("a.rhai", "fn pixel(x, y, t) { rgb8(x * 100, y * 100, z() * 100) }");
        scratch.ok("render a.rhai --rig rig.toml --stage leds -o -")
    };
    assert_eq!(
        positions("", "[[-10, 5], [30, 25], [0, 15],]"),
        [0, 0, 50, 100, 100, 50, 25, 50, 50]
    );
    assert_eq!(
        positions("keep_aspect = true", "[[-10, 5], [30, 25], [0, 15]]"),
        [0, 25, 50, 100, 75, 50, 25, 50, 50]
    );
    assert_eq!(
        positions("", "[[0, 0, 4], [0, 0, 0], [1, 0, 1]]"),
        [0, 50, 100, 0, 50, 0, 100, 50, 25]
    );
    assert_eq!(
        cells(&mapped(6, "", "[[0, 0], [7, 0], [14, 0], [14, 7], [7, 7], [0, 7]]")),
        "11 21 31 32 22 12"
    );
}

#[test]
fn xlights_models_load_in_both_forms() {
    for (keys, model, expected) in [
        ("", r#"<custommodel parm1="3" parm2="2" CustomModel="2,,1;,3"/>"#, "31 11 22"),
        ("", r#"<custommodel parm1="3" parm2="1" CustomModel="1,1,1|2,,3"/>"#, "21 11 31"),
        (
            "",
            r#"<?xml version="1.0"?><models><model DisplayAs="Custom" CustomWidth="3" CustomHeight="2" CustomModel="1,2,3" CustomModelCompressed="1,1,2;3,0,0,0;"/></models>"#,
            "32 00 11",
        ),
        (
            "width = 3\nheight = 4",
            r#"<custommodel parm1="300" parm2="400" CustomModelCompressed="1,0,0;2,399,299;3,200,150"/>"#,
            "11 34 23",
        ),
    ] {
        assert_eq!(cells(&mapped(3, keys, model)), expected, "{model}");
    }
}

#[test]
fn pixel_runs_for_leds_only_and_shapes_land_on_them() {
    let scratch = mapped(
        3,
        "",
        r#"<custommodel parm1="300" parm2="400" CustomModelCompressed="1,0,0;2,399,299;3,200,150"/>"#,
    );
    scratch.write(
        "a.rhai",
        "fn pixel(x, y, t) { print(index()); 1 } fn draw(t) { fill_circle(150, 200, 9, 0x0200); }",
    );
    let outcome = scratch.run("render a.rhai --rig rig.toml --stage leds -o -");
    assert_eq!(
        (outcome.stderr.as_str(), outcome.stdout),
        ("0\n2\n1\n", vec![0, 0, 1, 0, 0, 1, 0, 2, 0])
    );

    let raster = scratch.ok("render a.rhai --rig rig.toml -o -");
    assert_eq!(
        (raster.len(), raster.iter().filter(|&&byte| byte != 0).count()),
        (300 * 400 * 3, 3)
    );
    assert!(
        scratch.json("check a.rhai --rig rig.toml --json")["rig"]["peak_heap_bytes"]
            .as_u64()
            .unwrap()
            < 30_000
    );
}

#[test]
fn a_bad_map_is_refused_with_its_cause() {
    for (map, cause) in [
        (r#"{"map": [0], "width": 40000, "height": 25000}"#, "claims 40000×25000 cells"),
        (
            r#"<custommodel parm1="1000000" parm2="1000" CustomModel="1"/>"#,
            "claims 1000000×1000 cells",
        ),
        (
            r#"<custommodel parm1="1" parm2="1" CustomModelCompressed="1,4000000000,0"/>"#,
            "claims 1×4000000001 cells",
        ),
        (r#"{"map": [0, 999999999]}"#, "LED 999999999"),
        (r#"{"map": [0, 3]}"#, "needs 4 LEDs"),
        (r#"{"map": [0, 1.5]}"#, "entry 1 is 1.5"),
        (r#"{"map": [0, 1, 2], "width": 2, "height": 1}"#, "3 entries for 2×1 cells"),
        (r#"{"map": [-1]}"#, "no LEDs"),
        ("[[0, 0], [1, \"a\"]]", "point 1"),
        ("[]", "no points"),
        ("[[0, 0] [1, 1]]", "line 1 column 9"),
        ("function (pixelCount) { return [] }", "JSON.stringify"),
        (r#"<models><model DisplayAs="Circle"/></models>"#, "\"Circle\", and only custom models"),
        (r#"<custommodel CustomModel="1,x"/>"#, "\"x\""),
        (&"<a>".repeat(200_000), "XML"),
        ("", "not valid JSON"),
    ] {
        mapped(3, "", map).refuses("check a.rhai --rig rig.toml", &["rig.toml:12:", cause]);
    }
}
