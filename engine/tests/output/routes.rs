//! Which cell lights which LED.

use rhainbow_engine::raster::{PointMap, Site, Size};
use rhainbow_engine::rig::{Board, Chip, Corner, Grid, Layout, Panel, Placement, Rig, Start, Wrap};

use crate::harness::pio;

fn rig(lengths: &[u32], layout: Layout) -> Rig {
    let mut rig = Rig::new(Board::Rp2350b, vec![pio(Chip::WS2812B, lengths)]);
    rig.rasters = vec![Placement::new("main", layout)];
    rig
}

fn grid(width: u32, height: u32, wrap: Wrap, adjust: impl FnOnce(&mut Grid)) -> Layout {
    let mut grid = Grid::new(Size::new(width, height));
    grid.wrap = wrap;
    adjust(&mut grid);
    Layout::Grid(grid)
}

#[track_caller]
fn led_of(rig: &Rig, x: usize, y: usize) -> Option<(usize, usize)> {
    let cell = y * rig.rasters[0].size().width as usize + x;
    rig.routes()
        .unwrap()
        .links()
        .find(|link| link.cell == cell)
        .map(|link| (link.string, link.position))
}

/// The raster, with each cell's LED as a hex digit.
#[track_caller]
fn picture(layout: Layout) -> Vec<String> {
    let rig = rig(&[16], layout);
    let Size { width, height } = rig.rasters[0].size();
    let digit = |x, y| {
        led_of(&rig, x as usize, y as usize)
            .map_or(".".into(), |(_, position)| format!("{position:x}"))
    };
    (0..height).map(|y| (0..width).map(|x| digit(x, y)).collect()).collect()
}

#[test]
fn clip_makes_each_row_a_string() {
    let rig = Rig::new(Board::Rp2350b, vec![pio(Chip::WS2812B, &[50, 48, 0, 50, 50, 50])]);
    assert_eq!(rig.rasters[0].size(), Size::new(50, 6));
    assert_eq!(
        [led_of(&rig, 10, 5), led_of(&rig, 48, 1), led_of(&rig, 0, 2)],
        [Some((5, 10)), None, None]
    );
}

#[test]
fn none_fills_one_string_and_then_the_next() {
    let rig = rig(&[5; 4], grid(8, 2, Wrap::None, |_| ()));
    assert_eq!([led_of(&rig, 5, 0), led_of(&rig, 0, 1)], [Some((1, 0)), Some((1, 3))]);
}

#[test]
fn zigzag_reverses_odd_rows() {
    assert_eq!(picture(grid(5, 3, Wrap::Zigzag, |_| ())), ["01234", "98765", "abcde"]);
}

#[test]
fn chain_makes_a_row_of_several_strings() {
    let rig = rig(&[50; 4], grid(100, 2, Wrap::Chain(50), |_| ()));
    assert_eq!([led_of(&rig, 75, 0), led_of(&rig, 75, 1)], [Some((1, 25)), Some((3, 25))]);
}

#[test]
fn a_raster_can_start_anywhere_and_passes_over_strings_that_are_off() {
    let mut rig = rig(&[9, 3, 0, 4], grid(5, 1, Wrap::None, |_| ()));
    rig.rasters[0].start = Start { string: 1, pixel: 2 };
    assert_eq!([0, 1, 4].map(|x| led_of(&rig, x, 0).unwrap()), [(1, 2), (3, 0), (3, 3)]);
}

#[test]
fn flips_turns_and_columns_move_the_first_led() {
    let wired = |adjust: fn(&mut Grid)| picture(grid(3, 2, Wrap::None, adjust));
    assert_eq!(wired(|grid| grid.flip_x = true), ["210", "543"]);
    assert_eq!(wired(|grid| grid.flip_y = true), ["345", "012"]);
    assert_eq!(wired(|grid| grid.by_columns = true), ["024", "135"]);
    // Turned clockwise, the picture's bottom left corner lands on the first LED.
    assert_eq!(wired(|grid| grid.quarter_turns = 1), ["135", "024"]);
    assert_eq!(wired(|grid| grid.quarter_turns = 2), ["543", "210"]);
    assert_eq!(wired(|grid| grid.quarter_turns = 3), ["420", "531"]);
    assert_eq!(wired(|grid| (grid.quarter_turns, grid.flip_y) = (1, true)), ["024", "135"]);
}

#[test]
fn each_panel_has_its_own_corner_and_direction() {
    let panel = |x, corner, by_columns| {
        let mut panel = Panel::default();
        (panel.origin, panel.size, panel.corner, panel.by_columns, panel.zigzag) =
            ([x, 0], [3, 2], corner, by_columns, true);
        panel
    };
    let panels = vec![panel(4, Corner::TopRight, false), panel(0, Corner::BottomLeft, true)];
    assert_eq!(
        picture(grid(7, 2, Wrap::Clip, |grid| grid.panels = panels)),
        ["78b.210", "69a.345"]
    );
}

#[test]
fn a_map_numbers_its_leds_along_the_strings() {
    let size = Size::new(300, 400);
    let sites = [(4, 0, 0), (0, 299, 399), (1, 7, 7)]
        .map(|(led, col, row)| Site::in_cell(led, col, row, size));
    let rig =
        rig(&[3, 3], Layout::Map { map: PointMap::new(size, sites.into()), extent: [1.0; 3] });
    let links: Vec<_> =
        rig.routes().unwrap().links().map(|link| (link.string, link.position, link.cell)).collect();
    assert_eq!(links, [(0, 0, 2), (0, 1, 1), (1, 1, 0)]);
    assert_eq!(rig.rasters[0].raster().cells().len(), 3);
}

#[test]
fn any_grid_gives_each_cell_one_led_or_is_refused() {
    let (mut rng, mut accepted) = (fastrand::Rng::with_seed(3), 0);
    for _ in 0..3_000 {
        let (width, height, length) = (rng.u32(0..7), rng.u32(0..7), rng.u32(1..12));
        let wrap =
            [Wrap::Clip, Wrap::None, Wrap::Zigzag, Wrap::Chain(rng.u32(0..4))][rng.usize(..4)];
        let layout = grid(width, height, wrap, |grid| {
            (grid.flip_x, grid.flip_y, grid.by_columns, grid.quarter_turns) =
                (rng.bool(), rng.bool(), rng.bool(), rng.u8(..));
        });
        let mut rig = rig(&[length; 8], layout);
        rig.rasters[0].start = Start {
            string: [0, 1, u32::MAX][rng.usize(..3)],
            pixel: [0, 2, u32::MAX][rng.usize(..3)],
        };
        let Ok(routes) = rig.routes() else { continue };
        let mut cells: Vec<_> = routes
            .links()
            .inspect(|link| assert!(link.position < length as usize))
            .map(|link| link.cell)
            .collect();
        cells.sort_unstable();
        assert!(cells.into_iter().eq(0..(width * height) as usize), "{rig:?}");
        accepted += 1;
    }
    assert!(accepted > 400, "{accepted}");
}
