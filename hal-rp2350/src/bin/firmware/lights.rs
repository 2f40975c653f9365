//! A rig's pins, as the main loop wants them.

use alloc::boxed::Box;
use alloc::string::{String, ToString};

use rhainbow_board::hardware::{Frame, Lights};
use rhainbow_engine::rig::Rig;

use crate::inputs::Inputs;
use crate::{core1, uart};

pub struct Pins {
    inputs: Inputs,
    is_frame_lent: bool,
}

impl Pins {
    pub fn new(inputs: Inputs) -> Self {
        Self { inputs, is_frame_lent: false }
    }
}

impl Lights for Pins {
    fn open(&mut self, rig: &Rig) -> Result<(), String> {
        self.inputs.close();
        let taken =
            core1::open(&rig.outputs).and_then(|pins| Ok(pins | self.inputs.open(rig.inputs)?));
        // The rig's pins win a clash. After a failure the link must work, to mend it.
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
}
