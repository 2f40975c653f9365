//! Shows: layers, scenes and fades.

use std::borrow::Cow;
use std::cell::Cell;
use std::rc::Rc;

use rhainbow_engine::color::to_int;
use rhainbow_engine::raster::{BlendMode, Raster, Size};
use rhainbow_engine::script::{ControlValue, FileKind, FrameClock, Platform};
use rhainbow_engine::show::{Layer, Player, PlayerOptions, Scene, Show};

const SECOND_US: u64 = 1_000_000;
const HOUR_US: u64 = 3_600 * SECOND_US;

const FILES: [(&str, &str); 9] = [
    ("red", "fn pixel(x, y, t) { 0xC80000 }"),
    ("green", "fn pixel(x, y, t) { 0x00C800 }"),
    (
        "count",
        "fn init() { this.n = 0; } fn update(t, dt) { this.n += 2; } fn pixel(x, y, t) { this.n }",
    ),
    ("clock", "fn pixel(x, y, now) { rgb8(0, now * 20, 0) }"),
    ("knob", "fn init() { slider(\"k\", 0, 255, 1); } fn pixel(x, y, t) { rgb8(0, 0, this.k) }"),
    ("late", "fn draw(t) { clear(0x0000C8); if t > 0.25 { throw \"no\"; } }"),
    ("art/own", "import \"lib\" as lib; fn pixel(x, y, t) { lib::f() }"),
    ("art/lib.rhai", "fn f() { 1 / 0 }"),
    ("art/nosy", "import \"../red\" as red;"),
];

fn scene(scripts: &[&str], seconds: u64, fade_seconds: u64) -> Scene {
    let mut scene = Scene::default();
    (scene.duration_us, scene.fade_us) = (Some(seconds * SECOND_US), fade_seconds * SECOND_US);
    scene.layers = scripts.iter().map(|&script| Layer::new(script)).collect();
    scene.layers.iter_mut().skip(1).for_each(|layer| layer.blend = BlendMode::Add);
    scene
}

fn options() -> PlayerOptions {
    PlayerOptions::new(vec![Raster::new(Size::new(130, 1)); 2])
}

fn player(scenes: Vec<Scene>) -> Player {
    Player::new(Show::new(scenes), Rc::new(FILES), options())
}

/// The last cell of the first raster, in frames of a tenth of a second from a start.
#[track_caller]
fn play(player: &mut Player, start_us: u64, frames: u64) -> Vec<u32> {
    let mut frame = |number| {
        assert_eq!(player.render(FrameClock::new(10.0).starting_at(start_us).moment(number)), []);
        to_int(player.rasters()[0].cells()[129])
    };
    (0..frames).map(&mut frame).collect()
}

#[test]
fn layers_mix_by_mode_and_opacity_on_their_own_rasters() {
    let mut scene = scene(&["red", "green", "knob", "green"], 1, 0);
    scene.layers[1].opacity = 0.5;
    scene.layers[2].preset("k", ControlValue::Number(7.0));
    scene.layers[3].raster = 1;
    let mut player = player(vec![scene]);
    assert_eq!(play(&mut player, 0, 1), [0xC8_6407]);
    assert_eq!(to_int(player.rasters()[1].cells()[0]), 0x00_C800);
}

#[test]
fn both_scenes_keep_moving_through_a_crossfade() {
    let frames = play(&mut player(vec![scene(&["count"], 2, 1), scene(&["clock"], 2, 1)]), 0, 46);
    assert_eq!(frames[..2], [2, 4], "the first scene has nothing to fade from");
    // Half way, the count has gone on to 52 and the clock to 10.
    assert_eq!([frames[20], frames[25], frames[30]], [42, 0x00_051A, 0x00_1400]);
    assert_eq!(frames[45], 0x00_1906, "the show starts again, and so does the count");
}

#[test]
fn a_start_in_mid_show_finds_the_same_frame() {
    let mut show =
        Show::new(vec![scene(&["red"], 2, 1), scene(&["clock"], 3, 1), scene(&["green"], 1, 1)]);
    show.shuffle = true;
    let start = || Player::new(show.clone(), Rc::new(FILES), options());
    for (number, color) in (0..).zip(play(&mut start(), 0, 200)).step_by(7) {
        assert_eq!(play(&mut start(), number * 100_000, 1), [color], "frame {number}");
    }
}

#[test]
fn a_failed_script_is_skipped_and_the_rest_plays() {
    let mut player = player(vec![
        scene(&["late"], 9, 0),
        scene(&["red", "art/own", "art/nosy"], 1, 0),
        scene(&["green"], 1, 0),
    ]);
    let (mut errors, mut colors) = (Vec::new(), Vec::new());
    for number in 0..30 {
        errors.extend(
            player
                .render(FrameClock::new(10.0).moment(number))
                .into_iter()
                .map(|error| error.location.file),
        );
        colors.push(to_int(player.rasters()[0].cells()[0]));
    }
    colors.dedup();
    assert_eq!(errors, ["late", "art/lib.rhai", "art/nosy"]);
    assert_eq!(colors, [0xC8, 0xC8_0000, 0xC800, 0xC8_0000]);
}

#[test]
fn controls_last_into_a_scenes_next_turn() {
    let mut player = player(vec![scene(&["red", "knob"], 1, 0), scene(&["green"], 1, 0)]);
    play(&mut player, 0, 1);
    player.set_control(None, "k", &ControlValue::Text("9".into())).unwrap();
    let refusal = player.set_control(None, "j", &ControlValue::Bool(true)).unwrap_err();
    assert_eq!(refusal.to_string(), "there is no control `j`; the script has k");
    assert_eq!(play(&mut player, 0, 21)[19..], [0xC800, 0xC8_0009]);
}

#[test]
fn a_held_show_moves_only_when_told() {
    let mut player = player(vec![scene(&["red"], 1, 0), scene(&["green"], 1, 0)]);
    player.hold(true);
    player.resume(0, 0);
    assert_eq!(play(&mut player, 0, 30), [0xC8_0000; 30]);
    player.next_scene();
    assert_eq!(play(&mut player, 3 * SECOND_US, 30), [0xC800; 30]);
}

#[test]
fn motion_after_thirty_days_is_that_of_the_first_minute() {
    let clock = || player(vec![Scene::of("clock")]);
    assert_eq!(play(&mut clock(), 30 * 24 * HOUR_US, 50), play(&mut clock(), 0, 50));
}

#[test]
fn every_four_hours_only_scripts_that_use_t_restart_under_a_crossfade() {
    let mut scene = scene(&["clock", "count"], 0, 0);
    scene.duration_us = None;
    let frames = play(&mut player(vec![scene]), 4 * HOUR_US - SECOND_US, 31);
    assert_eq!([frames[9], frames[10], frames[20], frames[30]], [0xFF14, 0xFF16, 0x8A2A, 0x283E]);
}

/// Each script that is loaded seems to take 10 KB.
struct TightHeap(Cell<usize>);

impl Platform for TightHeap {
    fn read(&self, path: &str, kind: FileKind) -> Result<Cow<'_, [u8]>, String> {
        self.0.set(self.0.get() + 10_000);
        FILES.read(path, kind).map(|bytes| bytes.into_owned().into())
    }

    fn heap_bytes(&self) -> usize {
        self.0.get()
    }
}

#[test]
fn scenes_that_do_not_fit_together_fade_through_black() {
    let middle_of_fade = |heap_bytes| {
        let mut options = options();
        options.heap_bytes = Some(heap_bytes);
        let show = Show::new(vec![scene(&["red"], 2, 2), scene(&["green"], 3, 2)]);
        let frames = play(&mut Player::new(show, Rc::new(TightHeap(Cell::new(0))), options), 0, 41);
        [frames[25], frames[30], frames[35], frames[40]]
    };
    assert_eq!(middle_of_fade(25_000), [0x96_3200, 0x64_6400, 0x32_9600, 0xC800]);
    assert_eq!(middle_of_fade(15_000), [0x64_0000, 0, 0x6400, 0xC800]);
}
