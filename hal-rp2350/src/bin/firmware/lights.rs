//! The main loop's [`Lights`]: the outputs on core 1, the knob and button, and the wire between
//! boards.

use alloc::boxed::Box;
use alloc::string::{String, ToString};

use rhainbow_board::hardware::{Frame, Lights, SyncUart, SyncWire};
use rhainbow_engine::rig::Share;

use crate::inputs::KnobAndButton;
use crate::{core1, sync, uart};

pub struct RigPins {
    inputs: KnobAndButton,
    sync: sync::SyncPeripheral,
    /// Whether core 1 has a frame that it has yet to give back.
    is_frame_lent: bool,
}

impl RigPins {
    pub fn new(inputs: KnobAndButton, sync: sync::SyncPeripheral) -> Self {
        Self { inputs, sync, is_frame_lent: false }
    }
}

impl Lights for RigPins {
    fn open(&mut self, share: &Share) -> Result<(), String> {
        self.inputs.close();
        self.sync.close();
        let taken = core1::open(&share.outputs).and_then(|pins| {
            let pins = pins | self.inputs.open(share.inputs)?;
            Ok(pins | share.sync.map_or(0, |end| self.sync.open(end)))
        });
        // The link's UART gets only those of its pins that the rig leaves free. If the rig cannot
        // be opened it gets both, so that the user can deploy a better one.
        uart::connect_pins(taken.unwrap_or(0));
        taken.map(drop).map_err(|error| error.to_string())
    }

    fn send(&mut self, frame: Box<Frame>) {
        core1::show(frame);
        self.is_frame_lent = true;
    }

    fn reclaim(&mut self) -> Option<Box<Frame>> {
        core::mem::take(&mut self.is_frame_lent).then(core1::take_back)
    }

    fn knob(&mut self) -> Option<f32> {
        self.inputs.knob()
    }

    fn is_button_down(&mut self) -> bool {
        self.inputs.is_button_down()
    }

    fn with_sync_wire<T>(
        &mut self,
        work: impl FnOnce(&mut SyncWire<dyn SyncUart>) -> T,
    ) -> Option<T> {
        sync::with_wire(|wire| work(wire))
    }
}
