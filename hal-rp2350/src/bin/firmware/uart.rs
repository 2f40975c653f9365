//! The link on UART0, by interrupt in both directions.

use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use cortex_m::peripheral::NVIC;
use rhainbow_board::hardware::Port;
use rhainbow_board::link::{BAUD_RATE, CHUNK_BYTES, MAX_PAYLOAD_BYTES};
use rhainbow_hal_rp2350::SYSTEM_HZ;
use rhainbow_hal_rp2350::hal::pac::{self, Interrupt, interrupt};
use rhainbow_hal_rp2350::pins::{self, Function, Pad};

use crate::queue::Queue;
use crate::variant::is_rp2350b;

/// What divides the system clock down to 16 times the baud rate, in 64ths.
const DIVISOR: u32 = (4 * SYSTEM_HZ + BAUD_RATE / 2) / BAUD_RATE;

/// Holds the link's longest message, with its framing. The desktop waits for an answer before it
/// sends another, so no byte is lost however slow a script is.
pub static RECEIVED: Queue<{ MAX_PAYLOAD_BYTES + 64 }> = Queue::new();

/// Holds every answer whole, except the status of a scene with dozens of controls. Writing that one
/// has to wait for room.
static TO_SEND: Queue<{ CHUNK_BYTES + 64 }> = Queue::new();

/// Whether [`connect_pins`] has been called.
static ARE_PINS_SETTLED: AtomicBool = AtomicBool::new(false);

pub struct Uart(());

impl Uart {
    /// Starts the UART without its pins, since the rig may need them. See [`connect_pins`].
    pub fn new(uart: pac::UART0, resets: &mut pac::RESETS) -> Self {
        resets.reset().modify(|_, w| w.uart0().clear_bit());
        while !resets.reset_done().read().uart0().bit() {}
        start(&uart, true);
        uart.uartimsc().write(|w| w.rxim().set_bit().rtim().set_bit());
        // SAFETY: The handler shares only the queues, which lock themselves.
        unsafe { NVIC::unmask(Interrupt::UART0_IRQ) };
        Self(())
    }
}

/// Turns either UART on, with 8 data bits, no parity and one stop bit.
pub fn start(uart: &pac::uart0::RegisterBlock, has_fifos: bool) {
    // SAFETY: Both parts of the divisor fit their fields, and a length of 3 means 8 bits.
    unsafe {
        uart.uartibrd().write(|w| w.bits(DIVISOR / 64));
        uart.uartfbrd().write(|w| w.bits(DIVISOR % 64));
        uart.uartlcr_h().write(|w| w.wlen().bits(3).fen().bit(has_fifos));
    }
    uart.uartcr().write(|w| w.uarten().set_bit().txe().set_bit().rxe().set_bit());
}

/// Takes a byte that either UART has received, if there is one.
pub fn receive(uart: &pac::uart0::RegisterBlock) -> Option<u8> {
    (!uart.uartfr().read().rxfe().bit()).then(|| uart.uartdr().read().data().bits())
}

/// Gives the link its pins if no rig has been opened, as after a start in safe mode.
pub fn connect_pins_if_unsettled() {
    if !ARE_PINS_SETTLED.load(Relaxed) {
        connect_pins(0);
    }
}

/// Connects the link's TX and RX pins, except any whose bit is set in `taken`.
pub fn connect_pins(taken: u64) {
    ARE_PINS_SETTLED.store(true, Relaxed);
    let tx = if is_rp2350b() { 44 } else { 16 };
    for (pin, pad) in [(tx, Pad::RestsHigh), (tx + 1, Pad::Input)] {
        if taken >> pin & 1 == 0 {
            pins::connect(pin, Function::Uart, pad);
        }
    }
}

impl Port for Uart {
    fn read(&mut self, buffer: &mut [u8]) -> usize {
        RECEIVED.read(buffer)
    }

    /// Waits for room in the queue. With no flow control the queue always drains, so the wait ends.
    fn write(&mut self, mut bytes: &[u8]) {
        while !bytes.is_empty() {
            bytes = &bytes[TO_SEND.write(bytes)..];
            NVIC::pend(Interrupt::UART0_IRQ);
        }
    }
}

#[interrupt]
fn UART0_IRQ() {
    // SAFETY: `Uart::new` took the peripheral, and has left it to this handler.
    let uart = unsafe { &*pac::UART0::ptr() };
    while let Some(byte) = receive(uart) {
        // If the queue is full the byte is dropped. That fails the message's checksum, as a damaged
        // byte does.
        RECEIVED.write(&[byte]);
    }
    let mut byte = [0];
    while !uart.uartfr().read().txff().bit() && TO_SEND.read(&mut byte) > 0 {
        // SAFETY: Any byte may be sent.
        uart.uartdr().write(|w| unsafe { w.data().bits(byte[0]) });
    }
    uart.uartimsc().modify(|_, w| w.txim().bit(!TO_SEND.is_empty()));
}
