//! The wire between boards, on USART1: board 0 sends on PB6, and the others listen on PB7.

use core::cell::RefCell;

use cortex_m::interrupt::{Mutex, free};
use cortex_m::peripheral::NVIC;
use rhainbow_board::hardware::{SyncUart, SyncWire};
use rhainbow_board::link::BAUD_RATE;
use rhainbow_engine::rig::SyncEnd;
use stm32f4xx_hal::gpio::{PB6, PB7, Pull};
use stm32f4xx_hal::pac::{Interrupt, USART1, interrupt};
use stm32f4xx_hal::rcc::{Enable, Rcc};

use crate::clock;

static WIRE: Mutex<RefCell<Option<SyncWire<Usart1>>>> = Mutex::new(RefCell::new(None));

/// USART1 while it is on the wire. The interrupt handler shares it, through `WIRE`.
pub struct Usart1(USART1);

/// Puts USART1 on the wire for a rig of several boards, and holds it while no rig needs it.
pub struct SyncPeripheral(Option<USART1>);

impl SyncPeripheral {
    /// Takes the pins. Until the USART is turned on, they are pulled up and not driven.
    pub fn new(usart: USART1, (tx, rx): (PB6, PB7), rcc: &mut Rcc) -> Self {
        USART1::enable(rcc);
        tx.into_alternate::<7>().set_internal_resistor(Pull::Up);
        rx.into_alternate::<7>().set_internal_resistor(Pull::Up);
        let divisor = (rcc.clocks.pclk2().raw() + BAUD_RATE / 2) / BAUD_RATE;
        // SAFETY: The divisor fits.
        usart.brr().write(|w| unsafe { w.bits(divisor as _) });
        Self(Some(usart))
    }

    /// Leaves the wire, and then joins it as leader or follower if `end` says so.
    pub fn open(&mut self, end: Option<SyncEnd>) {
        NVIC::mask(Interrupt::USART1);
        if let Some(SyncWire { uart: Usart1(usart), .. }) = free(|cs| WIRE.borrow(cs).take()) {
            self.0.insert(usart).cr1().reset();
        }
        if let Some(SyncEnd { is_leader, .. }) = end
            && let Some(usart) = self.0.take()
        {
            usart.cr1().write(|w| {
                w.ue().set_bit().te().bit(is_leader).re().bit(!is_leader).rxneie().bit(!is_leader)
            });
            let wire = SyncWire::new(Usart1(usart));
            free(|cs| *WIRE.borrow(cs).borrow_mut() = Some(wire));
            // SAFETY: All that the handler shares is behind a lock.
            unsafe { NVIC::unmask(Interrupt::USART1) };
        }
    }
}

/// Runs `work` on the wire with interrupts held off, or returns `None` if it is not open.
pub fn with_wire<T>(work: impl FnOnce(&mut SyncWire<Usart1>) -> T) -> Option<T> {
    free(|cs| WIRE.borrow(cs).borrow_mut().as_mut().map(work))
}

impl SyncUart for Usart1 {
    /// An overrun also raises the interrupt, and is cleared by reading the status and then the
    /// data.
    fn receive(&mut self) -> Option<u8> {
        let status = self.0.sr().read();
        (status.rxne().bit() || status.ore().bit()).then(|| self.0.dr().read().dr().bits() as u8)
    }

    fn try_send(&mut self, byte: u8) -> bool {
        let has_room = self.0.sr().read().txe().bit();
        if has_room {
            self.0.dr().write(|w| w.dr().set(byte.into()));
        }
        has_room
    }

    fn is_idle(&self) -> bool {
        self.0.sr().read().tc().bit()
    }

    fn interrupt_on_room(&mut self, is_on: bool) {
        self.0.cr1().modify(|_, w| w.txeie().bit(is_on));
    }
}

#[interrupt]
fn USART1() {
    with_wire(|wire| wire.serve(clock::now_us()));
}
