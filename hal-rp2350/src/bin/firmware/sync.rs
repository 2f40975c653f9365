//! The wire between boards, on UART1.

use core::cell::RefCell;

use cortex_m::peripheral::NVIC;
use critical_section::Mutex;
use rhainbow_board::hardware::{SyncUart, SyncWire};
use rhainbow_engine::rig::SyncEnd;
use rhainbow_hal_rp2350::Clock;
use rhainbow_hal_rp2350::hal::pac::{self, Interrupt, interrupt};
use rhainbow_hal_rp2350::pins::{self, Function, Pad};

use crate::uart;

static WIRE: Mutex<RefCell<Option<SyncWire<Uart1>>>> = Mutex::new(RefCell::new(None));

/// UART1 while it is on the wire. The interrupt handler shares it, through `WIRE`.
pub struct Uart1 {
    registers: pac::UART1,
    clock: Clock,
    pin: u8,
}

/// Puts UART1 on the wire for a rig of several boards, and holds it while no rig needs it.
pub struct SyncPeripheral {
    spare: Option<pac::UART1>,
    clock: Clock,
}

impl SyncPeripheral {
    pub fn new(registers: pac::UART1, resets: &mut pac::RESETS, clock: Clock) -> Self {
        resets.reset().modify(|_, w| w.uart1().clear_bit());
        while !resets.reset_done().read().uart1().bit() {}
        Self { spare: Some(registers), clock }
    }

    /// Starts sending or listening, as `end` says, and returns a mask with the bit of its pin.
    pub fn open(&mut self, end: SyncEnd) -> u64 {
        let (Some(pin), Some(registers)) = (end.pin, self.spare.take()) else { return 0 };
        // A follower sets its clock by when bytes arrive, which a FIFO would hide. So only the
        // leader has FIFOs.
        uart::start(&registers, end.is_leader);
        registers.uartimsc().write(|w| w.rxim().bit(!end.is_leader));
        pins::connect(pin, Function::Uart, if end.is_leader { Pad::RestsHigh } else { Pad::Input });
        let wire = SyncWire::new(Uart1 { registers, clock: self.clock, pin });
        critical_section::with(|cs| *WIRE.borrow_ref_mut(cs) = Some(wire));
        // SAFETY: All that the handler shares is behind a lock.
        unsafe { NVIC::unmask(Interrupt::UART1_IRQ) };
        1 << pin
    }

    pub fn close(&mut self) {
        NVIC::mask(Interrupt::UART1_IRQ);
        if let Some(SyncWire { uart, .. }) = critical_section::with(|cs| WIRE.take(cs)) {
            while !uart.is_idle() {}
            // SAFETY: No bit is set, which turns the UART off.
            uart.registers.uartcr().write(|w| unsafe { w.bits(0) });
            pins::release(uart.pin);
            self.spare = Some(uart.registers);
        }
    }
}

/// Runs `work` on the wire with interrupts held off, or returns `None` if it is not open.
pub fn with_wire<T>(work: impl FnOnce(&mut SyncWire<Uart1>) -> T) -> Option<T> {
    critical_section::with(|cs| WIRE.borrow_ref_mut(cs).as_mut().map(work))
}

impl SyncUart for Uart1 {
    fn receive(&mut self) -> Option<u8> {
        uart::receive(&self.registers)
    }

    fn try_send(&mut self, byte: u8) -> bool {
        let has_room = !self.registers.uartfr().read().txff().bit();
        if has_room {
            // SAFETY: Any byte may be sent.
            self.registers.uartdr().write(|w| unsafe { w.data().bits(byte) });
        }
        has_room
    }

    fn is_idle(&self) -> bool {
        !self.registers.uartfr().read().busy().bit()
    }

    fn interrupt_on_room(&mut self, is_on: bool) {
        self.registers.uartimsc().modify(|_, w| w.txim().bit(is_on));
    }
}

#[interrupt]
fn UART1_IRQ() {
    with_wire(|wire| wire.serve(wire.uart.clock.now_us()));
}
