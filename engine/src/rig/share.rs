//! One board's part of a rig.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use super::board::Board;
use super::description::Rig;
use super::output::Output;
use super::routes::{Link, Routes};
use super::settings::{Inputs, LightSettings};
use crate::color::Rgb888;
use crate::raster::{Outline, Raster, Window};

/// One board's part of a rig, from [`Rig::share`]. A rig's only board has all of it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Share {
    /// Its own outputs. Their strings are numbered from 0.
    pub outputs: Vec<Output>,
    /// The rig's light settings, with this board's part of the limit on current.
    pub light: LightSettings,
    /// The knob and the button. Only board 0 has any.
    pub inputs: Inputs,
    /// Its end of the wire between the boards, if there are several.
    pub sync: Option<SyncEnd>,
    /// Which cell of its [`Self::rasters`] lights each of its LEDs.
    pub routes: Routes,
    /// The heap that it has left for scripts and the rasters that they draw on.
    pub script_heap_bytes: usize,
    outlines: Vec<Outline>,
}

/// A board's end of the wire on which board 0 sends to the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SyncEnd {
    /// Whether it sends, rather than listens.
    pub is_leader: bool,
    /// Its pin on an RP2350. `None` on an STM32, which has no choice.
    pub pin: Option<u8>,
}

impl Share {
    /// A black raster for each of the rig's, with the size and coordinates of that. Of a grid it
    /// holds the smallest rectangle around the board's LEDs, and of a map just those LEDs.
    pub fn rasters(&self) -> Vec<Raster> {
        self.outlines.iter().map(Raster::from_outline).collect()
    }
}

/// What one board holds of each raster, and the routes from there to its strings.
pub(super) struct Portion<'a> {
    pub outlines: Vec<Outline>,
    routes: Cow<'a, Routes>,
}

impl Portion<'_> {
    /// What the maps, the routes and the finished picture of each raster take.
    pub fn heap_bytes(&self) -> usize {
        let raster_bytes = |outline: &Outline| {
            let map_bytes = if let Outline::Map(map) = outline { map.heap_bytes() } else { 0 };
            outline.cell_count() * size_of::<Rgb888>() + map_bytes
        };
        self.routes.heap_bytes() + self.outlines.iter().map(raster_bytes).sum::<usize>()
    }
}

/// The cells of a raster that light one board's LEDs.
struct Footprint {
    whole: Outline,
    window: Window,
    /// For a map, the indices of the board's LEDs among all of the map's, in order.
    sites: Vec<u32>,
}

impl Footprint {
    fn include(&mut self, cell: u32) {
        match self.whole {
            Outline::Grid(size, _) => {
                self.window = self.window.including(cell % size.width, cell / size.width)
            }
            Outline::Map(_) => self.sites.push(cell),
        }
    }

    /// Where a cell of the whole raster is in the part.
    fn place(&self, cell: u32) -> usize {
        match self.whole {
            Outline::Grid(size, _) => self.window.cell(cell % size.width, cell / size.width),
            Outline::Map(_) => self.sites.partition_point(|&site| site < cell),
        }
    }

    fn outline(&self) -> Outline {
        match &self.whole {
            Outline::Grid(size, _) => Outline::Grid(*size, self.window),
            Outline::Map(map) => Outline::Map(map.part(&self.sites)),
        }
    }
}

impl Rig {
    /// One board's share. `routes` are those of the whole rig.
    pub(super) fn cut_share(&self, board_id: u8, routes: &Routes) -> Share {
        let outputs: Vec<_> = self.outputs_of(board_id).map(|(_, output)| output.clone()).collect();
        let leds = |outputs: &[Output]| outputs.iter().map(Output::wired_leds).sum();
        let max_milliamps = self.light.board_milliamps(leds(&outputs), leds(&self.outputs));
        let portion = self.portion(board_id, routes);
        Share {
            outputs,
            light: LightSettings { max_milliamps, ..self.light },
            inputs: if board_id == 0 { self.inputs } else { Inputs::default() },
            sync: self.sync_end(board_id),
            script_heap_bytes: self.heap_bytes(board_id).saturating_sub(portion.heap_bytes()),
            routes: portion.routes.into_owned(),
            outlines: portion.outlines,
        }
    }

    pub(super) fn portion<'a>(&self, board_id: u8, routes: &'a Routes) -> Portion<'a> {
        if self.board_count() == 1 {
            let outlines = self.rasters.iter().map(|raster| raster.outline()).collect();
            return Portion { outlines, routes: Cow::Borrowed(routes) };
        }
        // For each of the rig's strings, its number on this board.
        let (mut own_strings, mut next) = (Vec::new(), 0..);
        for output in &self.outputs {
            let is_own = output.board_id == board_id;
            own_strings.extend(output.lengths.iter().map(|_| is_own.then(|| next.next())?));
        }
        let own_links = || {
            let links = routes.links();
            links.filter_map(|link| Some(Link { string: own_strings[link.string]?, ..link }))
        };

        let nothing_of = |whole| Footprint { whole, window: Window::default(), sites: Vec::new() };
        let mut footprints: Vec<_> =
            self.rasters.iter().map(|raster| nothing_of(raster.outline())).collect();
        own_links().for_each(|link| footprints[link.raster].include(link.cell as u32));
        footprints.iter_mut().for_each(|it| crate::sort::by_key(&mut it.sites, |&site| site));

        let moved =
            |link: Link| Link { cell: footprints[link.raster].place(link.cell as u32), ..link };
        Portion {
            outlines: footprints.iter().map(Footprint::outline).collect(),
            routes: Cow::Owned(Routes::of(&mut own_links().map(moved))),
        }
    }

    pub(super) fn sync_end(&self, board_id: u8) -> Option<SyncEnd> {
        let usual_pin = match self.board {
            Board::Pico2 => Some(20),
            Board::Rp2350b => Some(36),
            Board::Stm32f405 | Board::Desktop => None,
        };
        let is_leader = board_id == 0;
        let pin = self.sync_pin.or(usual_pin).map(|pin| pin.saturating_add((!is_leader).into()));
        (self.board_count() > 1).then_some(SyncEnd { is_leader, pin })
    }
}
