//! The link on USART3. DMA serves both directions, so bytes arrive even while flash is erased.

use core::ptr::{NonNull, slice_from_raw_parts};

use rhainbow_board::hardware::Port;
use rhainbow_board::link::{BAUD_RATE, MAX_PAYLOAD_BYTES};
use stm32f4xx_hal::gpio::{PB10, PB11, Pull};
use stm32f4xx_hal::pac::USART3;
use stm32f4xx_hal::rcc::{Enable, Rcc};

use crate::dma::{Flow, Stream};
use crate::memory::DmaBuffer;

/// Holds the link's longest message. If more comes before that is read, its checksum fails and the
/// desktop sends it again.
const RING_BYTES: usize = MAX_PAYLOAD_BYTES + 64;
const OUTBOX_BYTES: usize = 960;

pub struct Usart {
    data_register: u32,
    ring: NonNull<u8>,
    read_at: usize,
    outbox: NonNull<u8>,
}

impl Usart {
    /// 8 data bits, no parity and one stop bit.
    pub fn new(usart: USART3, (tx, rx): (PB10, PB11), rcc: &mut Rcc) -> Self {
        USART3::enable(rcc);
        tx.into_alternate::<7>().set_internal_resistor(Pull::Up);
        rx.into_alternate::<7>().set_internal_resistor(Pull::Up);
        let [ring, outbox] = [RING_BYTES, OUTBOX_BYTES]
            .map(|bytes| DmaBuffer::new(bytes).expect("the heap is still empty").leak());
        let data_register = usart.dr().as_ptr() as u32;
        let divisor = (rcc.clocks.pclk1().raw() + BAUD_RATE / 2) / BAUD_RATE;
        // SAFETY: The divisor fits, the stream is unused, and the ring is its own for ever.
        unsafe {
            usart.brr().write(|w| w.bits(divisor as _));
            let ring = slice_from_raw_parts(ring.as_ptr(), RING_BYTES);
            Stream::USART3_RX.start(Flow::Listen, data_register, ring);
        }
        usart.cr3().write(|w| w.dmar().set_bit().dmat().set_bit());
        usart.cr1().write(|w| w.ue().set_bit().te().set_bit().re().set_bit());
        Self { data_register, ring, read_at: 0, outbox }
    }
}

impl Port for Usart {
    fn read(&mut self, buffer: &mut [u8]) -> usize {
        let written_to = RING_BYTES - Stream::USART3_RX.remaining_bytes();
        let count = ((written_to + RING_BYTES - self.read_at) % RING_BYTES).min(buffer.len());
        for byte in &mut buffer[..count] {
            // SAFETY: It is within the ring. The read is volatile because DMA writes there.
            *byte = unsafe { self.ring.add(self.read_at).read_volatile() };
            self.read_at = (self.read_at + 1) % RING_BYTES;
        }
        count
    }

    /// Waits for DMA to finish with the outbox. There is no flow control, so the wait always ends.
    fn write(&mut self, bytes: &[u8]) {
        for part in bytes.chunks(OUTBOX_BYTES) {
            while Stream::USART3_TX.is_busy() {}
            // SAFETY: The part fits the outbox, which the idle stream has finished with.
            unsafe {
                self.outbox.as_ptr().copy_from_nonoverlapping(part.as_ptr(), part.len());
                let filled = slice_from_raw_parts(self.outbox.as_ptr(), part.len());
                Stream::USART3_TX.start(Flow::Send, self.data_register, filled);
            }
        }
    }
}
