//! What the user has changed since the deploy.
//!
//! It is stored field by field in this order, and grows only at its end, as `added_field.rs` describes.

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

impl ControlSetting {
    /// Whether both are for the same control.
    pub fn replaces(&self, old: &Self) -> bool {
        (old.scene, old.layer, &old.name) == (self.scene, self.layer, &self.name)
    }
}

impl Settings {
    pub fn set_control(&mut self, new: ControlSetting) {
        self.controls.retain(|old| !new.replaces(old));
        self.controls.push(new);
    }

    pub fn preset(&self, show: &mut Show) {
        for ControlSetting { scene, layer, name, value } in &self.controls {
            show.preset((*scene).into(), (*layer).into(), name, value.clone());
        }
    }
}
