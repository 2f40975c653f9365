//! What running code needs from outside the kernel.

use rhai::Dynamic;

use super::program::Line;

pub(crate) trait Environment {
    /// False once time has run out.
    fn keep_going(&self) -> bool;

    /// Whether the script may take this much more of the heap.
    fn has_room(&self, bytes: usize) -> bool;

    /// Calls a built-in that draws, or asks about the picture or the font. Its cost is counted for
    /// `line`. Returns `None` if it fails or time has run out.
    fn call(&self, builtin: usize, arguments: &[Dynamic], line: Line) -> Option<Dynamic>;

    /// How many other cores are worth waking for a raster of this many cells.
    fn helpers(&self, cells: usize) -> usize;

    /// Calls `own`. Meanwhile each helper core may call `help` with its number, for as long as that
    /// returns true. All are done when this returns.
    fn share(&self, helpers: usize, help: &(dyn Fn(usize) -> bool + Sync), own: &mut dyn FnMut());
}
