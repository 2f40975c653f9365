//! What a user can do to a show that is playing.
//!
//! Beacons carry it, so the order of the variants is fixed. An older board drops a beacon that has a new
//! one, so that may be sent only for a bundle with an addition, which such a board would have refused.

use rhainbow_engine::show::Player;
use serde::{Deserialize, Serialize};

use crate::settings::ControlSetting;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Action {
    /// Sets a control, which keeps the value.
    Set(ControlSetting),
    /// Presses a button.
    Press(ControlSetting),
    /// Fades to a scene, or with `None` to the next.
    GoTo { scene: Option<u16>, hold: bool },
}

impl Action {
    pub fn carry_out(self, player: &mut Player) {
        let is_kept = matches!(self, Self::Set(_));
        match self {
            Self::Set(ControlSetting { scene, layer, name, value })
            | Self::Press(ControlSetting { scene, layer, name, value }) => {
                if player.position().scene == scene.into() {
                    // The value was checked when it was requested. This fails only if the script
                    // has stopped since, which has been reported.
                    player.set_control(Some(layer.into()), &name, &value).ok();
                }
                if is_kept {
                    player.preset(scene.into(), layer.into(), &name, value);
                }
            }
            Self::GoTo { scene, hold } => {
                match scene {
                    Some(scene) => player.go_to(scene.into()),
                    None => player.next_scene(),
                }
                player.hold(hold);
            }
        }
    }
}
