//! What a firmware supplies. The flash is an `embedded_storage::nor_flash::NorFlash` of two slots.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use rhainbow_engine::light::{Exposure, Light};
use rhainbow_engine::raster::Raster;
use rhainbow_engine::rig::{Board, Output, Routed, Routes, Share};
use rhainbow_engine::script::Limits;

use crate::black_box::BlackBox;
pub use crate::sync_wire::{SyncUart, SyncWire};

/// The chip: its clock, its heap and its watchdog.
pub trait System: 'static {
    /// The kinds of board whose rigs it can play, beginning with its own kind.
    fn boards(&self) -> &[Board];

    /// The chip's own number.
    fn unique_id(&self) -> u64;

    /// The time since the chip started.
    fn now_us(&self) -> u64;

    /// The clock against which a script's time limit is measured. Where other programs share the
    /// processor, it should leave their time out.
    fn busy_us(&self) -> u64 {
        self.now_us()
    }

    /// Rests until this time, or until a byte arrives if that is sooner.
    fn sleep_until(&self, wake_us: u64);

    /// The heap in use. It is read at every step of a script, so it must be cheap.
    fn heap_bytes(&self) -> usize;

    /// The whole heap.
    fn heap_total_bytes(&self) -> usize;

    /// What each script may use.
    fn limits(&self) -> Limits;

    /// The heap that a show's scripts may hold together, given how much that is on a real board. Only a
    /// stand-in with wider pointers needs to raise it.
    fn script_heap_bytes(&self, on_real_board: usize) -> usize {
        on_real_board
    }

    /// How many other cores can help to shade.
    fn helpers(&self) -> usize {
        0
    }

    /// As [`Platform::share`](rhainbow_engine::script::Platform::share), with all the [`Self::helpers`].
    fn share(&self, _help: &(dyn Fn(usize) -> bool + Sync), own: &mut dyn FnMut()) {
        own();
    }

    /// Restarts the watchdog's timer. Unless the firmware hangs, no more than one script's time limit
    /// passes between two calls.
    fn feed_watchdog(&self);

    /// Whether the last run was ended by the watchdog.
    fn was_hung(&self) -> bool;

    /// Calls `work` with the black box, which should be in RAM that a reset does not clear.
    fn with_black_box<T>(&self, work: impl FnOnce(&mut BlackBox) -> T) -> T;

    /// What restarts the chip into its own bootloader, if anything can.
    fn bootloader(&self) -> Option<fn() -> !>;
}

/// One way in which a desktop can be connected.
pub trait Port {
    /// Takes the bytes that have arrived, without waiting, and returns how many.
    fn read(&mut self, buffer: &mut [u8]) -> usize;

    /// Sends bytes. If nobody takes them, it drops them rather than wait for ever.
    fn write(&mut self, bytes: &[u8]);
}

/// A rig's pins: those of the LEDs, the knob, the button and the wire between boards.
///
/// There is only one [`Frame`]: the controller fills it and sends it, and reclaims it for the next
/// picture. In between, another core can encode it while the scripts already run again.
pub trait Lights {
    /// Sets up the pins for this board's share of a rig, in place of the one before.
    fn open(&mut self, share: &Share) -> Result<(), String>;

    /// Encodes a frame, and puts it on the wire at its time.
    fn send(&mut self, frame: Box<Frame>);

    /// Gives the frame back, as soon as it has been encoded.
    fn reclaim(&mut self) -> Option<Box<Frame>>;

    /// How far the brightness knob is turned, from 0 to 1. `None` if the rig has none.
    fn knob(&mut self) -> Option<f32> {
        None
    }

    /// Whether the rig has a next-scene button, and that is down.
    fn is_button_down(&mut self) -> bool {
        false
    }

    /// Calls `work` with the wire between boards, while its interrupt is held off. `None` if the rig has
    /// only one board.
    fn with_sync_wire<T>(
        &mut self,
        _work: impl FnOnce(&mut SyncWire<dyn SyncUart>) -> T,
    ) -> Option<T> {
        None
    }
}

/// A picture on its way to the wire, with all that it takes to get there.
#[derive(Debug)]
pub struct Frame {
    pub(crate) rasters: Vec<Raster>,
    pub(crate) light: Light,
    pub(crate) outputs: Vec<Output>,
    pub(crate) routes: Routes,
    pub(crate) number: u64,
    pub(crate) delta_us: u64,
    pub(crate) due_us: u64,
}

impl Frame {
    /// When it should begin to go out, by [`System::now_us`].
    pub fn due_us(&self) -> u64 {
        self.due_us
    }

    /// Puts it through the light stage, and calls `each` with every output's index and LEDs.
    pub fn expose(&mut self, mut each: impl FnMut(usize, &Exposure<Routed>)) {
        let leds = self.routes.over(&self.rasters);
        let lit = self.light.expose(&self.outputs, &leds, self.number, self.delta_us);
        lit.outputs().enumerate().for_each(|(index, exposure)| each(index, &exposure));
    }
}
