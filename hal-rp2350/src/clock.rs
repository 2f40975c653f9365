//! A microsecond clock that either core can sleep on.

use cortex_m::peripheral::NVIC;
use rp235x_hal::clocks::{Clock as _, ClocksManager};
use rp235x_hal::pac::{self, Interrupt};
use rp235x_hal::sio::{CoreId, Sio};
use rp235x_hal::timer::{CopyableTimer1, Timer};

use crate::SYSTEM_HZ;

/// An alarm compares only the low 32 bits of the time, so a longer sleep is taken in parts.
const MAX_NAP_US: u64 = 1 << 31;

/// Counts microseconds on `TIMER1`, and lets a core sleep until a given time.
///
/// Both cores may use copies of it at once. Each has its own alarm, which needs no interrupt
/// handler.
#[derive(Clone, Copy)]
pub struct Clock(Timer<CopyableTimer1>);

impl Clock {
    /// Takes the timer, and starts the count from 0.
    ///
    /// # Panics
    ///
    /// Unless the system and peripheral clocks run at [`SYSTEM_HZ`].
    pub fn new(timer: pac::TIMER1, resets: &mut pac::RESETS, clocks: &ClocksManager) -> Self {
        let rates = [clocks.system_clock.freq(), clocks.peripheral_clock.freq()];
        assert!(rates.iter().all(|rate| rate.to_Hz() == SYSTEM_HZ), "the clocks must be 150 MHz");
        let clock = Self(Timer::new_timer1(timer, resets, clocks));
        clock.registers().inte().write(|w| w.alarm_0().set_bit().alarm_1().set_bit());
        clock
    }

    /// The microseconds since [`Clock::new`].
    pub fn now_us(self) -> u64 {
        self.0.get_counter().ticks()
    }

    /// Sleeps until [`now_us`](Self::now_us) reaches `wake_us`. Interrupts are served meanwhile.
    pub fn sleep_until(self, wake_us: u64) {
        while self.now_us() < wake_us {
            self.nap_until(wake_us);
        }
    }

    /// Like [`sleep_until`](Self::sleep_until), but may return early: any interrupt ends the sleep.
    pub fn nap_until(self, wake_us: u64) {
        let (alarm, interrupt) = match Sio::core() {
            CoreId::Core0 => (0, Interrupt::TIMER1_IRQ_0),
            CoreId::Core1 => (1, Interrupt::TIMER1_IRQ_1),
        };
        let (timer, wake_us) = (self.registers(), wake_us.min(self.now_us() + MAX_NAP_US));
        // SAFETY: Any time is valid, and the flags are those of this core's alarm. Its interrupt
        // is unmasked only while none can be taken: it ends the `wfi`, and runs no handler.
        cortex_m::interrupt::free(|_| unsafe {
            match alarm {
                0 => timer.alarm0().write(|w| w.bits(wake_us as u32)),
                _ => timer.alarm1().write(|w| w.bits(wake_us as u32)),
            };
            // An alarm rings only on an exact match. If that has passed, the next is in 71 minutes.
            if self.now_us() < wake_us {
                NVIC::unmask(interrupt);
                cortex_m::asm::wfi();
                NVIC::mask(interrupt);
            }
            timer.armed().write(|w| w.bits(1 << alarm));
            timer.intr().write(|w| w.bits(1 << alarm));
            NVIC::unpend(interrupt);
        });
    }

    fn registers(self) -> &'static pac::timer0::RegisterBlock {
        // SAFETY: `new` took the timer, and nothing outside this type can reach its alarms.
        unsafe { &*pac::TIMER1::ptr() }
    }
}
