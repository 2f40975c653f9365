//! Microseconds since the start, and two alarms, from TIM2.

use core::cell::Cell;

use cortex_m::interrupt::{self, Mutex};
use cortex_m::peripheral::NVIC;
use stm32f4xx_hal::pac::{Interrupt, TIM2, tim2};
use stm32f4xx_hal::rcc::{Enable, Rcc};

/// Extends the timer's 32 bits. The watchdog sees to it that they are read many times in each lap.
static LATEST_US: Mutex<Cell<u64>> = Mutex::new(Cell::new(0));

/// A compare channel. Each raises the `TIM2` interrupt.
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

/// For the interrupt's handler.
pub fn acknowledge_alarms() {
    timer().sr().write(|w| w.cc1if().clear_bit().cc2if().clear_bit());
}

/// Rests until this time, or until an interrupt if that is sooner.
pub fn nap_until(wake_us: u64) {
    // With interrupts held off, the alarm cannot be used up before the nap begins.
    interrupt::free(|_| {
        set_alarm(Alarm::Nap, wake_us);
        cortex_m::asm::wfi();
    });
}
