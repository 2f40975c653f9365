//! The heap, the wire's buffer, and the limit of core 0's stack.

use core::alloc::{GlobalAlloc, Layout};
use core::mem::MaybeUninit;
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::Relaxed;

use embedded_alloc::LlffHeap;
use rhainbow_engine::rig::Board;
use rhainbow_engine::script::CodeHeap;

// The desktop checks rigs against these same figures.
const WIRE_BYTES: usize = Board::Rp2350b.wire_buffer_bytes();
pub const HEAP_BYTES: usize = Board::Rp2350b.heap_bytes(WIRE_BYTES);

/// Scripts ask what is in use at every step, so the answer is kept where it needs no lock.
struct Heap {
    blocks: LlffHeap,
    used_bytes: AtomicUsize,
}

#[global_allocator]
static HEAP: Heap = Heap { blocks: LlffHeap::empty(), used_bytes: AtomicUsize::new(0) };

// SAFETY: The whole heap is in main SRAM. Both cores can execute that, it has no cache, and the
// firmware leaves the MPU off.
static CODE_HEAP: CodeHeap = unsafe { CodeHeap::new(&HEAP) };

/// The allocator's blocks are whole words, and at least two.
fn block_bytes(layout: Layout) -> usize {
    layout.size().next_multiple_of(4).max(8)
}

// SAFETY: Each call goes to a sound allocator unchanged.
unsafe impl GlobalAlloc for Heap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: The caller's promises are passed on.
        let block = unsafe { self.blocks.alloc(layout) };
        if !block.is_null() {
            self.used_bytes.fetch_add(block_bytes(layout), Relaxed);
        }
        block
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        self.used_bytes.fetch_sub(block_bytes(layout), Relaxed);
        // SAFETY: The caller's promises are passed on.
        unsafe { self.blocks.dealloc(block, layout) }
    }
}

/// Sets the stack's limit and the heap up, and returns the wire's buffer.
///
/// # Safety
///
/// Call it once, on core 0, before anything is allocated.
pub unsafe fn init() -> &'static mut [u32] {
    static mut ARENA: MaybeUninit<[u8; HEAP_BYTES]> = MaybeUninit::uninit();
    static mut WIRE: [u32; WIRE_BYTES / 4] = [0; _];
    CODE_HEAP.install();
    let statics_end = cortex_m_rt::heap_start() as u32;
    // SAFETY: The stack is far above the statics, and these two are handed out only this once.
    unsafe {
        cortex_m::register::msplim::write(statics_end.next_multiple_of(8));
        HEAP.blocks.init(&raw mut ARENA as usize, HEAP_BYTES);
        core::slice::from_raw_parts_mut((&raw mut WIRE).cast(), WIRE_BYTES / 4)
    }
}

pub fn used_heap_bytes() -> usize {
    HEAP.used_bytes.load(Relaxed)
}
