//! The built-in palettes.

use alloc::vec::Vec;

use super::gradient::Palette;
use super::rgb::from_int;

#[rustfmt::skip]
const PALETTES: &[(&str, &[u32])] = &[
    ("rainbow", &[0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF, 0xFF0000]),
    ("fire",    &[0x000000, 0x700400, 0xE82400, 0xFF7A00, 0xFFC830, 0xFFFFD0]),
    ("lava",    &[0x000000, 0x300008, 0x900010, 0xFF2000, 0xFF8C10, 0xFFD060]),
    ("ocean",   &[0x000418, 0x002070, 0x0058C0, 0x00B0C8, 0x70F0E0, 0xF0FFFF]),
    ("ice",     &[0x000010, 0x102878, 0x4088E8, 0xB0E0FF, 0xFFFFFF]),
    ("forest",  &[0x001400, 0x04501C, 0x209018, 0x88C820, 0xF0E860]),
    ("sunset",  &[0x100038, 0x601080, 0xD82068, 0xFF6820, 0xFFC840]),
    ("aurora",  &[0x000410, 0x004838, 0x10E070, 0x20B0D0, 0x8838E0, 0xF060B8]),
    ("candy",   &[0xFF3890, 0xFFB040, 0x50F0B0, 0x40A0FF, 0xB060FF, 0xFF3890]),
    ("neon",    &[0xFF0080, 0x6000FF, 0x00E0FF, 0x6000FF, 0xFF0080]),
    ("gold",    &[0x000000, 0x502000, 0xC07008, 0xFFC040, 0xFFF4C8]),
];

impl Palette {
    /// The built-in palette with this name.
    pub fn named(name: &str) -> Option<Self> {
        let (_, colors) = PALETTES.iter().find(|(known, _)| *known == name)?;
        Self::even(&colors.iter().copied().map(from_int).collect::<Vec<_>>()).ok()
    }

    /// The names of the built-in palettes.
    pub fn names() -> impl Iterator<Item = &'static str> + Clone {
        PALETTES.iter().map(|(name, _)| *name)
    }
}
