//! The heap, the wire's buffer, and the limit of core 0's stack.

use core::mem::MaybeUninit;

use embedded_alloc::LlffHeap;
use rhainbow_engine::rig::Board;

// The desktop checks rigs against these same figures.
const WIRE_BYTES: usize = Board::Rp2350b.wire_buffer_bytes();
pub const HEAP_BYTES: usize = Board::Rp2350b.heap_bytes(WIRE_BYTES);

#[global_allocator]
static HEAP: LlffHeap = LlffHeap::empty();

/// Sets the stack's limit and the heap up, and returns the wire's buffer.
///
/// # Safety
///
/// Call it once, on core 0, before anything is allocated.
pub unsafe fn init() -> &'static mut [u32] {
    static mut ARENA: MaybeUninit<[u8; HEAP_BYTES]> = MaybeUninit::uninit();
    static mut WIRE: [u32; WIRE_BYTES / 4] = [0; _];
    let statics_end = cortex_m_rt::heap_start() as u32;
    // SAFETY: The stack is far above the statics, and these two are handed out only this once.
    unsafe {
        cortex_m::register::msplim::write(statics_end.next_multiple_of(8));
        HEAP.init(&raw mut ARENA as usize, HEAP_BYTES);
        core::slice::from_raw_parts_mut((&raw mut WIRE).cast(), WIRE_BYTES / 4)
    }
}

pub fn used_heap_bytes() -> usize {
    HEAP.used()
}
