//! Microseconds since the start, and two alarms, from TIM2.

use core::cell::Cell;

use cortex_m::interrupt::{self, Mutex};
use cortex_m::peripheral::NVIC;
use stm32f4xx_hal::pac::{Interrupt, TIM2, tim2};
use stm32f4xx_hal::rcc::{Enable, Rcc};

/// The time when the timer was last read, which extends its 32 bits to 64. That needs a read in
/// each 71-minute lap of the counter, and the watchdog would reset a firmware that stopped reading.
static LATEST_US: Mutex<Cell<u64>> = Mutex::new(Cell::new(0));

/// One of the timer's compare channels. Both raise the `TIM2` interrupt.
#[derive(Clone, Copy)]
pub enum Alarm {
    Frame = 0,
    Nap = 1,
}

fn timer() -> &'static tim2::RegisterBlock {
    // SAFETY: `start` took the peripheral for this module, whose accesses are single and whole.
    unsafe { &*TIM2::ptr() }
}

pub fn start(timer: TIM2, rcc: &mut Rcc) {
    TIM2::enable(rcc);
    timer.psc().write(|w| w.psc().set(rcc.clocks.timclk1().to_MHz() as u16 - 1));
    // The prescaler is loaded only by an update.
    timer.egr().write(|w| w.ug().set_bit());
    timer.dier().write(|w| w.cc1ie().set_bit().cc2ie().set_bit());
    timer.cr1().write(|w| w.cen().set_bit());
    // SAFETY: All that the handler shares is behind a lock.
    unsafe { NVIC::unmask(Interrupt::TIM2) };
}

pub fn now_us() -> u64 {
    interrupt::free(|cs| {
        let latest_us = LATEST_US.borrow(cs);
        let passed_us = timer().cnt().read().bits().wrapping_sub(latest_us.get() as u32);
        latest_us.update(|us| us + u64::from(passed_us));
        latest_us.get()
    })
}

/// Raises the interrupt at this time, or at once if that has passed.
pub fn set_alarm(alarm: Alarm, at_us: u64) {
    timer().ccr(alarm as usize).write(|w| w.set(at_us as u32));
    if now_us() >= at_us {
        NVIC::pend(Interrupt::TIM2);
    }
}

/// Clears both alarms' flags. The `TIM2` handler must call it.
pub fn acknowledge_alarms() {
    timer().sr().write(|w| w.cc1if().clear_bit().cc2if().clear_bit());
}

/// Sleeps until this time, or until an interrupt if that is sooner.
pub fn nap_until(wake_us: u64) {
    // With interrupts held off, the alarm cannot be served before the `wfi`, which would then sleep
    // on.
    interrupt::free(|_| {
        set_alarm(Alarm::Nap, wake_us);
        cortex_m::asm::wfi();
    });
}
