//! What the user has changed since the deploy. It is stored field by field, in this order.

use alloc::string::String;
use alloc::vec::Vec;

use rhainbow_engine::script::ControlValue;
use rhainbow_engine::show::Show;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Settings {
    pub brightness: Option<f32>,
    /// The scene that was last chosen. One that came in its turn is not stored, to spare the flash.
    pub scene: Option<u16>,
    pub is_held: bool,
    pub controls: Vec<ControlSetting>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ControlSetting {
    pub scene: u16,
    pub layer: u8,
    pub name: String,
    pub value: ControlValue,
}

impl Settings {
    pub fn set_control(&mut self, new: ControlSetting) {
        self.controls
            .retain(|old| (old.scene, old.layer, &old.name) != (new.scene, new.layer, &new.name));
        self.controls.push(new);
    }

    pub fn preset(&self, show: &mut Show) {
        for control in &self.controls {
            if let Some(layer) = show
                .scenes
                .get_mut(usize::from(control.scene))
                .and_then(|scene| scene.layers.get_mut(usize::from(control.layer)))
            {
                layer.preset(&control.name, control.value.clone());
            }
        }
    }
}
