//! The functions that the host calls.

/// A function of a script that the host calls. All are optional.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Hook {
    /// `init()`, once.
    Init,
    /// `update(t, dt)`, first in each frame.
    Update,
    /// `pixel(x, y, t)`, for each LED.
    Pixel,
    /// `draw(t)`, last in each frame.
    Draw,
}

impl Hook {
    pub(super) const ALL: [Self; 4] = [Self::Init, Self::Update, Self::Pixel, Self::Draw];

    /// The function's name.
    pub fn name(self) -> &'static str {
        ["init", "update", "pixel", "draw"][self as usize]
    }

    pub(super) fn params(self) -> &'static [&'static str] {
        [&[][..], &["t", "dt"], &["x", "y", "t"], &["t"]][self as usize]
    }
}
