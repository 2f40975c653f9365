//! What running code needs from outside the kernel.

use rhai::Dynamic;

use super::program::Line;

pub(crate) trait Environment {
    /// False once time has run out.
    fn keep_going(&self) -> bool;

    /// Whether the script may take this much more of the heap.
    fn has_room(&self, bytes: usize) -> bool;

    /// Calls a built-in that draws or asks. `None` if the code must stop.
    fn call(&self, builtin: usize, arguments: &[Dynamic], line: Line) -> Option<Dynamic>;

    /// How many other cores are worth waking for a raster of this many cells.
    fn helpers(&self, cells: usize) -> usize;

    /// Calls `own`, while each of those cores may call `help` with its number.
    fn share(&self, helpers: usize, help: &(dyn Fn(usize) -> bool + Sync), own: &mut dyn FnMut());
}
