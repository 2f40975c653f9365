//! Both DMA controllers (RM0090 10), in direct mode, moving single bytes between SRAM and a peripheral.

use super::checked::{Checked, require, unknown};
use super::memories::{SRAM_BYTES, SRAM_START};

const ENABLE: u32 = 1;
const TO_PERIPHERAL: u32 = 1 << 6;
const CIRCULAR: u32 = 1 << 8;
const INCREMENT_MEMORY: u32 = 1 << 10;
const PRIORITY: u32 = 3 << 16;
const CHANNEL: u32 = 7 << 25;

const FIFO_ERROR_FLAG: u32 = 1;
const HALF_FLAG: u32 = 1 << 4;
const COMPLETE_FLAG: u32 = 1 << 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum DmaRequest {
    SpiTx(usize),
    Usart3Rx,
    Usart3Tx,
}

impl DmaRequest {
    /// RM0090's tables "DMA1 request mapping" and "DMA2 request mapping".
    fn heard_on(controller: usize, stream: usize, channel: u32) -> Option<Self> {
        match (controller + 1, stream, channel) {
            (2, 3 | 5, 3) => Some(Self::SpiTx(0)),
            (1, 4, 0) => Some(Self::SpiTx(1)),
            (1, 5 | 7, 0) => Some(Self::SpiTx(2)),
            (1, 1, 4) => Some(Self::Usart3Rx),
            (1, 3, 4) | (1, 4, 7) => Some(Self::Usart3Tx),
            _ => None,
        }
    }

    fn data_register(self) -> u32 {
        match self {
            Self::SpiTx(index) => [0x4001_300C, 0x4000_380C, 0x4000_3C0C][index],
            Self::Usart3Rx | Self::Usart3Tx => 0x4000_4804,
        }
    }
}

#[derive(Default)]
struct Stream {
    control: u32,
    length: u32,
    moved: u32,
    register: u32,
    memory: u32,
    flags: u32,
    /// The request that it serves, while it is enabled.
    request: Option<DmaRequest>,
}

#[derive(Default)]
pub(super) struct Dma([[Stream; 8]; 2]);

/// The stream that a register belongs to, and its offset there.
fn split(offset: u32) -> Checked<(usize, u32)> {
    match offset {
        0x10..0xD0 => Ok(((offset as usize - 0x10) / 0x18, (offset - 0x10) % 0x18)),
        _ => unknown(),
    }
}

impl Dma {
    pub fn reset(&mut self, controller: usize) {
        self.0[controller] = Default::default();
    }

    pub fn read(&self, controller: usize, offset: u32) -> Checked<u32> {
        let (number, offset) = split(offset)?;
        let stream = &self.0[controller][number];
        match offset {
            0x00 => Ok(stream.control | u32::from(stream.request.is_some())),
            0x04 => Ok(stream.length - stream.moved),
            _ => unknown(),
        }
    }

    pub fn write(&mut self, controller: usize, offset: u32, value: u32) -> Checked {
        if let 0x08 | 0x0C = offset {
            let streams = self.0[controller].iter_mut().skip(offset as usize - 0x08);
            for (stream, shift) in streams.zip([0, 6, 16, 22]) {
                stream.flags &= !(value >> shift);
            }
            return Ok(());
        }
        let (number, offset) = split(offset)?;
        let stream = &mut self.0[controller][number];
        require(stream.request.is_none(), "a DMA stream is changed as it runs")?;
        match offset {
            0x00 => stream.control = value & !ENABLE,
            0x04 => (stream.length, stream.moved) = (value & 0xFFFF, 0),
            0x08 => stream.register = value,
            0x0C => stream.memory = value,
            _ => return unknown(),
        }
        if offset == 0 && value & ENABLE != 0 {
            stream.start(DmaRequest::heard_on(controller, number, value >> 25 & 7))?;
        }
        Ok(())
    }

    /// Moves on the stream that serves this request, if any does. Returns the offset in SRAM of the
    /// byte to transfer.
    fn serve(&mut self, request: DmaRequest) -> Option<usize> {
        let stream = self.0.iter_mut().flatten().find(|it| it.request == Some(request))?;
        let place = stream.memory - SRAM_START + stream.moved;
        stream.moved += 1;
        if stream.moved == stream.length.div_ceil(2) {
            stream.flags |= HALF_FLAG;
        }
        if stream.moved == stream.length {
            stream.flags |= COMPLETE_FLAG;
            if stream.control & CIRCULAR != 0 { stream.moved = 0 } else { stream.request = None }
        }
        Some(place as usize)
    }

    pub fn pull(&mut self, request: DmaRequest, sram: &[u8]) -> Option<u8> {
        self.serve(request).map(|place| sram[place])
    }

    pub fn push(&mut self, request: DmaRequest, byte: u8, sram: &mut [u8]) -> Checked {
        sram[self.serve(request).ok_or("no DMA stream takes a byte that has come")?] = byte;
        Ok(())
    }
}

impl Stream {
    fn start(&mut self, request: Option<DmaRequest>) -> Checked {
        self.request = request.filter(|request| request.data_register() == self.register);
        require(self.request.is_some(), "this DMA stream and channel do not hear that peripheral")?;
        let direction = if request == Some(DmaRequest::Usart3Rx) { 0 } else { TO_PERIPHERAL };
        let mode = self.control & !(CHANNEL | PRIORITY | CIRCULAR);
        require(mode == INCREMENT_MEMORY | direction, "this DMA mode does not suit the request")?;
        require(self.flags == 0, "a DMA stream starts with an old flag set")?;
        // The chip flags an underrun when a request has to wait for the first byte, though nothing
        // is lost (RM0090 10.3.18).
        if direction == TO_PERIPHERAL {
            self.flags = FIFO_ERROR_FLAG;
        }
        require(self.moved < self.length, "a DMA stream starts with nothing to move")?;
        let end = self.memory.wrapping_sub(SRAM_START) as usize + self.length as usize;
        require(end <= SRAM_BYTES, "the DMA buffer is not in SRAM")
    }
}
