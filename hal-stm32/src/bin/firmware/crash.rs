//! Leaves the cause of a panic or a fault in the black box, and restarts.

use core::fmt;
use core::panic::PanicInfo;

use cortex_m::peripheral::SCB;
use rhainbow_board::BlackBox;

use crate::memory;

/// `CFSR.STKERR`: there was no memory where the exception's frame should go.
const STACKING_FAILED: u32 = 1 << 12;

fn restart(cause: fmt::Arguments) -> ! {
    cortex_m::interrupt::disable();
    // SAFETY: Interrupts are off, and the reset follows.
    unsafe { BlackBox::record_in_kept(cause) };
    SCB::sys_reset()
}

/// Ignores the panic's message and location, so that the linker can leave them all out of the
/// image.
#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    match memory::refused_bytes() {
        0 => restart(format_args!("the firmware panicked")),
        bytes => restart(format_args!("memory allocation of {bytes} bytes failed")),
    }
}

/// After a stack overflow the stack pointer is outside RAM, so the handler first sets it back to
/// the top of the stack.
// SAFETY: The vector table asks for this name, and nothing returns to the frames that it gives up.
#[unsafe(naked)]
#[unsafe(no_mangle)]
extern "C" fn HardFault() -> ! {
    core::arch::naked_asm!("ldr r0, =_stack_start", "mov sp, r0", "b {}", sym explain_fault)
}

extern "C" fn explain_fault() -> ! {
    // SAFETY: The read has no effect.
    match unsafe { (*SCB::PTR).cfsr.read() } {
        status if status & STACKING_FAILED != 0 => restart(format_args!("the stack overflowed")),
        status => restart(format_args!("a hard fault, with CFSR {status:#010x}")),
    }
}
