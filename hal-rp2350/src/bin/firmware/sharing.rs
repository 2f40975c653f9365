//! Lets core 1 shade parts of a frame whenever it has nothing else to do.

use core::ptr;
use core::sync::atomic::Ordering::SeqCst;
use core::sync::atomic::{AtomicBool, AtomicPtr};

use cortex_m::peripheral::NVIC;
use rhainbow_hal_rp2350::Clock;
use rhainbow_hal_rp2350::hal::pac::{self, Interrupt};

/// Shades one part, or returns false if none is left.
type Help<'a> = &'a (dyn Fn(usize) -> bool + Sync);

/// Core 1 stops helping at least this long before it must start a frame.
const WAKING_US: u64 = 10;

/// Points to a [`Help`] while core 0 offers one.
static OFFER: AtomicPtr<()> = AtomicPtr::new(ptr::null_mut());

/// Set while core 1 may be using what `OFFER` points to.
static IS_HELPING: AtomicBool = AtomicBool::new(false);

fn doorbells() -> &'static pac::sio::RegisterBlock {
    // SAFETY: Nothing else uses the doorbells, and each core has its own view of them.
    unsafe { &*pac::SIO::ptr() }
}

/// For core 0: runs `own`, and lets core 1 call `help` meanwhile. It returns only once core 1 has
/// stopped using `help`.
pub fn share(help: Help, own: &mut dyn FnMut()) {
    OFFER.store(ptr::from_ref(&help).cast_mut().cast(), SeqCst);
    // Core 1 sleeps in `wfe` while it waits for a job, and in `wfi` while it waits for a frame's
    // time. The event wakes it from the first, and the doorbell's interrupt from the second.
    // SAFETY: Any bit is a doorbell.
    doorbells().doorbell_out_set().write(|w| unsafe { w.bits(1) });
    cortex_m::asm::sev();
    own();
    OFFER.store(ptr::null_mut(), SeqCst);
    while IS_HELPING.load(SeqCst) {
        core::hint::spin_loop();
    }
}

/// Core 1's end of [`share`].
pub struct Helper {
    clock: Clock,
    /// About the longest that a part has taken lately.
    part_us: u64,
}

impl Helper {
    pub fn new(clock: Clock) -> Self {
        Self { clock, part_us: 0 }
    }

    /// Shades one part if core 0 offers any, and returns whether it did.
    pub fn help(&mut self) -> bool {
        IS_HELPING.store(true, SeqCst);
        let began_us = self.clock.now_us();
        // SAFETY: `share` does not return while the flag is set, so what it offered is still there.
        let has_helped =
            unsafe { OFFER.load(SeqCst).cast::<Help>().as_ref() }.is_some_and(|help| help(0));
        IS_HELPING.store(false, SeqCst);
        if has_helped {
            self.part_us = (self.clock.now_us() - began_us).max(self.part_us - self.part_us / 8);
        }
        has_helped
    }

    /// Shades parts as they are offered, and returns once another might not be done by `end_us`.
    pub fn help_until(&mut self, end_us: u64) {
        loop {
            let last_start_us = end_us.saturating_sub(2 * self.part_us + WAKING_US);
            if self.clock.now_us() >= last_start_us {
                return;
            }
            // SAFETY: Any bit is a doorbell.
            doorbells().doorbell_in_clr().write(|w| unsafe { w.bits(1) });
            NVIC::unpend(Interrupt::SIO_IRQ_BELL);
            if !self.help() {
                // SAFETY: The interrupt is unmasked only while none can be taken: it ends the nap, and
                // runs no handler.
                cortex_m::interrupt::free(|_| unsafe {
                    NVIC::unmask(Interrupt::SIO_IRQ_BELL);
                    self.clock.nap_until(last_start_us);
                    NVIC::mask(Interrupt::SIO_IRQ_BELL);
                });
            }
        }
    }
}
