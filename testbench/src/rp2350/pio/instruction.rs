//! The nine PIO instructions. A function returns `None` for an encoding that is reserved or not
//! modelled.

use super::machine::{BlockState, RX_STALL, StateMachine, TX_STALL};
use crate::rp2350::register::{bit, field};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effect {
    Done,
    Jumped,
    Stalled,
    /// An `OUT` spent its cycle on filling the OSR.
    Refilled,
}

impl StateMachine {
    pub fn execute(&mut self, op: u32, shared: &mut BlockState) -> Option<Effect> {
        let (kind, operand) = (field(op, 5, 3), field(op, 0, 5));
        let effect = match op >> 13 {
            0 => self.jump(kind, operand, shared),
            1 => self.wait(bit(op, 7), kind & 3, operand, shared)?,
            2 => self.shift_in(self.source(kind, shared)?, bit_count(operand), shared),
            3 => self.shift_out(kind, bit_count(operand), shared),
            4 if operand != 0 => return None,
            4 if bit(op, 7) => self.pull(bit(op, 6), bit(op, 5), shared),
            4 => self.push(bit(op, 6), bit(op, 5), shared),
            5 => self.mov(kind, operand, shared)?,
            6 => self.irq(bit(op, 6), bit(op, 5), operand, shared)?,
            _ => self.set(kind, operand, shared)?,
        };
        // Side-set wins over the instruction's own pins, and does not wait for a stall to end.
        self.side_set(op, shared);
        Some(effect)
    }

    pub fn delay(&self, instruction: u16) -> u32 {
        field(instruction.into(), 8, 5 - self.side_set_bits())
    }

    /// Refills the OSR from the FIFO if autopull is on and the OSR is used up. Returns whether it
    /// did.
    pub fn autopull(&mut self) -> bool {
        let word = if self.needs_autopull() { self.tx.pop_front() } else { None };
        if let Some(word) = word {
            (self.osr, self.osr_count) = (word, 0);
        }
        word.is_some()
    }

    fn jump(&mut self, condition: u32, target: u32, shared: &BlockState) -> Effect {
        let count_down =
            |counter: &mut u32| std::mem::replace(counter, counter.wrapping_sub(1)) != 0;
        let is_taken = match condition {
            0 => true,
            1 => self.x == 0,
            2 => count_down(&mut self.x),
            3 => self.y == 0,
            4 => count_down(&mut self.y),
            5 => self.x != self.y,
            6 => bit(shared.inputs, field(self.exec_control, 24, 5)),
            _ => !self.is_osr_spent(),
        };
        if is_taken { self.go_to(target) } else { Effect::Done }
    }

    fn wait(
        &mut self,
        wanted: bool,
        source: u32,
        index: u32,
        shared: &mut BlockState,
    ) -> Option<Effect> {
        let level = match source {
            0 => bit(shared.inputs, index),
            1 => bit(self.input_pins(shared), index),
            2 => {
                let flag = self.irq_flag(index)?;
                let is_set = shared.irq_flags & flag != 0;
                shared.irq_flags &= if wanted { !flag } else { !0 };
                is_set
            }
            _ => bit(shared.inputs, (field(self.exec_control, 24, 5) + index) % 32),
        };
        Some(if level == wanted { Effect::Done } else { Effect::Stalled })
    }

    fn shift_in(&mut self, data: u32, bits: u32, shared: &mut BlockState) -> Effect {
        let count = (self.isr_count + bits).min(32);
        let pushes = bit(self.shift_control, 16) && count >= self.push_threshold();
        if pushes && self.is_rx_full() {
            return self.stall(RX_STALL, shared);
        }
        let data = data & low_bits(bits);
        self.isr = if bit(self.shift_control, 18) {
            self.isr.unbounded_shr(bits) | data << (32 - bits)
        } else {
            self.isr.unbounded_shl(bits) | data
        };
        self.isr_count = count;
        if pushes { self.push(false, true, shared) } else { Effect::Done }
    }

    fn shift_out(&mut self, destination: u32, bits: u32, shared: &mut BlockState) -> Effect {
        if self.needs_autopull() {
            return if self.autopull() { Effect::Refilled } else { self.stall(TX_STALL, shared) };
        }
        let data;
        (data, self.osr) = if bit(self.shift_control, 19) {
            (self.osr & low_bits(bits), self.osr.unbounded_shr(bits))
        } else {
            (self.osr >> (32 - bits), self.osr.unbounded_shl(bits))
        };
        self.osr_count = (self.osr_count + bits).min(32);
        self.autopull();
        match destination {
            0 => self.write_out_pins(&mut shared.levels, data),
            1 => self.x = data,
            2 => self.y = data,
            3 => {}
            4 => self.write_out_pins(&mut shared.directions, data),
            5 => return self.go_to(data),
            6 => (self.isr, self.isr_count) = (data, bits),
            _ => self.injected = Some(data as u16),
        }
        Effect::Done
    }

    fn push(&mut self, only_if_full: bool, blocks: bool, shared: &mut BlockState) -> Effect {
        if only_if_full && self.isr_count < self.push_threshold() {
            return Effect::Done;
        }
        if !self.is_rx_full() {
            self.rx.push_back(self.isr);
        } else if blocks {
            return self.stall(RX_STALL, shared);
        }
        (self.isr, self.isr_count) = (0, 0);
        Effect::Done
    }

    fn pull(&mut self, only_if_empty: bool, blocks: bool, shared: &mut BlockState) -> Effect {
        let was_autopulled = bit(self.shift_control, 17) && self.osr_count == 0;
        if was_autopulled || only_if_empty && !self.is_osr_spent() {
            return Effect::Done;
        }
        if blocks && self.tx.is_empty() {
            return self.stall(TX_STALL, shared);
        }
        (self.osr, self.osr_count) = (self.tx.pop_front().unwrap_or(self.x), 0);
        Effect::Done
    }

    fn mov(&mut self, destination: u32, operand: u32, shared: &mut BlockState) -> Option<Effect> {
        let source = self.source(operand & 7, shared)?;
        let data = *[source, !source, source.reverse_bits()].get(operand as usize >> 3)?;
        match destination {
            0 => self.write_out_pins(&mut shared.levels, data),
            1 => self.x = data,
            2 => self.y = data,
            3 => self.write_out_pins(&mut shared.directions, data),
            4 => self.injected = Some(data as u16),
            5 => return Some(self.go_to(data)),
            6 => (self.isr, self.isr_count) = (data, 0),
            _ => (self.osr, self.osr_count) = (data, 0),
        }
        Some(Effect::Done)
    }

    fn irq(
        &mut self,
        clears: bool,
        waits: bool,
        index: u32,
        shared: &mut BlockState,
    ) -> Option<Effect> {
        let flag = self.irq_flag(index)?;
        if clears {
            shared.irq_flags &= !flag;
        } else if !self.awaits_irq_clear {
            shared.irq_flags |= flag;
        }
        self.awaits_irq_clear = waits && shared.irq_flags & flag != 0;
        Some(if self.awaits_irq_clear { Effect::Stalled } else { Effect::Done })
    }

    fn set(&mut self, destination: u32, data: u32, shared: &mut BlockState) -> Option<Effect> {
        let (base, count) = (field(self.pin_control, 5, 5), field(self.pin_control, 26, 3));
        match destination {
            0 => write_pins(&mut shared.levels, base, count, data),
            1 => self.x = data,
            2 => self.y = data,
            4 => write_pins(&mut shared.directions, base, count, data),
            _ => return None,
        }
        Some(Effect::Done)
    }

    fn side_set(&self, op: u32, shared: &mut BlockState) {
        let (bits, is_optional) = (self.side_set_bits(), bit(self.exec_control, 30));
        if bits == 0 || is_optional && !bit(op, 12) {
            return;
        }
        let pins =
            if bit(self.exec_control, 29) { &mut shared.directions } else { &mut shared.levels };
        let base = field(self.pin_control, 10, 5);
        write_pins(pins, base, bits - u32::from(is_optional), op >> (13 - bits));
    }

    fn source(&self, source: u32, shared: &BlockState) -> Option<u32> {
        Some(match source {
            0 => self.input_pins(shared),
            1 => self.x,
            2 => self.y,
            3 => 0,
            5 => {
                let fifo = *[&self.tx, &self.rx].get(field(self.exec_control, 5, 2) as usize)?;
                if (fifo.len() as u32) < field(self.exec_control, 0, 5) { u32::MAX } else { 0 }
            }
            6 => self.isr,
            7 => self.osr,
            _ => return None,
        })
    }

    fn go_to(&mut self, target: u32) -> Effect {
        self.pc = target % 32;
        Effect::Jumped
    }

    fn stall(&self, debug_flags: u32, shared: &mut BlockState) -> Effect {
        shared.debug_flags |= 1 << (debug_flags + self.index);
        Effect::Stalled
    }

    /// The flags of the neighbouring blocks are not modelled.
    fn irq_flag(&self, index: u32) -> Option<u8> {
        match index >> 3 {
            0 => Some(1 << index),
            2 => Some(1 << (index & 4 | (index + self.index) & 3)),
            _ => None,
        }
    }

    fn input_pins(&self, shared: &BlockState) -> u32 {
        let visible = low_bits(bit_count(field(self.shift_control, 0, 5)));
        shared.inputs.rotate_right(field(self.pin_control, 15, 5)) & visible
    }

    fn write_out_pins(&self, pins: &mut u32, data: u32) {
        write_pins(pins, field(self.pin_control, 0, 5), field(self.pin_control, 20, 6), data);
    }

    fn side_set_bits(&self) -> u32 {
        field(self.pin_control, 29, 3).min(5)
    }

    fn push_threshold(&self) -> u32 {
        bit_count(field(self.shift_control, 20, 5))
    }

    fn is_osr_spent(&self) -> bool {
        self.osr_count >= bit_count(field(self.shift_control, 25, 5))
    }

    fn needs_autopull(&self) -> bool {
        bit(self.shift_control, 17) && self.is_osr_spent()
    }
}

/// In a field of five bits, 0 stands for 32.
fn bit_count(encoded: u32) -> u32 {
    if encoded == 0 { 32 } else { encoded }
}

fn low_bits(count: u32) -> u32 {
    !u32::MAX.unbounded_shl(count)
}

fn write_pins(pins: &mut u32, base: u32, count: u32, data: u32) {
    let mask = low_bits(count).rotate_left(base);
    *pins = *pins & !mask | data.rotate_left(base) & mask;
}
