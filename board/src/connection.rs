//! One port, on which both the link's requests and Adalight's frames may come.

use alloc::boxed::Box;
use alloc::vec::Vec;

use embedded_storage::nor_flash::NorFlash;

use crate::adalight::{self, Decoder, Event};
use crate::hardware::{Lights, Port, System};
use crate::link::{Frame, Receiver, Request, Response};
use crate::state::BoardState;

/// No more than this is read between two frames, so that a flood of bytes cannot stop the show.
const MAX_BYTES_PER_STEP: usize = 4_096;

pub(crate) struct Connection {
    port: Box<dyn Port>,
    receiver: Receiver,
    adalight: Decoder,
    last_byte_us: u64,
    /// The last request's fingerprint, and its response. If that was lost, the request comes again,
    /// and must not be carried out twice.
    last: Option<((u16, u32), Vec<u8>)>,
}

impl Connection {
    pub fn new(port: Box<dyn Port>) -> Self {
        let receiver = Receiver::default();
        Self { port, receiver, adalight: Decoder::NEW, last_byte_us: 0, last: None }
    }

    /// Reads what has arrived, and returns whether it answered a request.
    ///
    /// It stops after one request, so that a new bundle plays a frame before the client can ask how that
    /// went. It also stops after one Adalight frame, since showing that has to wait for the LEDs' wire.
    #[inline(always)]
    pub fn serve<S: System, F: NorFlash + 'static, L: Lights>(
        &mut self,
        state: &mut BoardState<S, F, L>,
    ) -> bool {
        let mut buffer = [0; 64];
        for _ in 0..MAX_BYTES_PER_STEP / buffer.len() {
            let count = self.port.read(&mut buffer);
            let has_news = count > 0 || !self.adalight.is_between_frames();
            let (has_answered, has_shown) =
                if has_news { self.take(&buffer[..count], state) } else { (false, false) };
            if count == 0 || has_answered || has_shown {
                return has_answered;
            }
        }
        false
    }

    /// Returns whether it answered a request, and whether it showed an Adalight frame. With no bytes,
    /// it only checks whether Adalight's sender has fallen silent in the middle of a frame.
    #[inline(never)]
    fn take<S: System, F: NorFlash + 'static, L: Lights>(
        &mut self,
        bytes: &[u8],
        state: &mut BoardState<S, F, L>,
    ) -> (bool, bool) {
        let (now_us, mut has_answered, mut has_shown) =
            (state.resources.system.now_us(), false, false);
        let mut show = |event: Event, state: &mut BoardState<S, F, L>| {
            has_shown |= matches!(event, Event::End(_));
            state.take_adalight(event, now_us);
        };
        if !bytes.is_empty() {
            self.last_byte_us = now_us;
        } else if now_us - self.last_byte_us > adalight::SILENCE_US {
            self.adalight.fall_silent(&mut |event| show(event, state));
        }
        for &byte in bytes {
            if !self.adalight.push(byte, &mut |event| show(event, state))
                && let Some(frame) = self.receiver.push(byte)
            {
                self.answer(&frame, state);
                has_answered = true;
            }
        }
        (has_answered, has_shown)
    }

    #[inline(never)]
    fn answer<S: System, F: NorFlash + 'static, L: Lights>(
        &mut self,
        frame: &Frame,
        state: &mut BoardState<S, F, L>,
    ) {
        if let Some((_, response)) =
            self.last.as_ref().filter(|(fingerprint, _)| *fingerprint == frame.fingerprint())
        {
            return self.port.write(response);
        }
        let request = frame.message();
        let restart =
            state.resources.system.bootloader().filter(|_| request == Some(Request::Bootloader));
        let unknown = || {
            Response::Refused("the board does not know this request; upgrade its firmware".into())
        };
        let response = Frame::encode(
            frame.sequence(),
            &request.map_or_else(unknown, |request| state.respond(request)),
        );
        self.port.write(&response);
        self.last = Some((frame.fingerprint(), response));
        if let Some(restart) = restart {
            state.save().ok();
            restart();
        }
    }
}
