//! Steps the emulator's core, and steps in where it would go wrong.

use super::exception::{RETURN_TRAP, USAGE_FAULT};
use super::fault::Fault;
use super::gap::Gap;
use super::instruction::Instruction;
use super::memory::Memory;
use super::port::SystemWrite;
use super::processor::{Decoded, Processor, Sleep};
use super::{float, integer};

const AIRCR: u32 = 0xE000_ED0C;
/// `VECTKEY` and `SYSRESETREQ`.
const RESET_REQUEST: u32 = 0x05FA_0004;

impl Processor {
    /// Executes one instruction, or enters or leaves an exception. Returns the cycles it took.
    #[inline]
    pub fn step(&mut self, memory: &mut impl Memory, cycle: u64, irqs: u64) -> Result<u32, Fault> {
        self.sense(cycle, irqs);
        let pc = self.pc();
        if pc >= RETURN_TRAP {
            return Ok(self.return_from_exception(memory));
        }
        let Decoded { original, stand_in, gap, .. } =
            self.decode(pc, Instruction::from_memory(memory.fetch(pc)));
        let if_then = self.core.it_state();
        let mut cycles = self.emulate(memory, stand_in);

        if self.wires.entered_exception {
            if self.core.ppb.cfsr & USAGE_FAULT != 0 {
                return Err(Fault::Instruction(original));
            }
            self.finish_exception_entry(memory);
        } else if let Some(gap) = gap
            && (if_then == 0 || self.core.regs.condition_passed(if_then >> 4))
        {
            cycles += self.fill(gap, original, memory)? - 1;
        } else if self.wires.system_write.is_some() {
            self.finish_system_write(memory);
        }

        let pointer = self.core.regs.sp();
        self.lowest_stack_pointer = self.lowest_stack_pointer.min(pointer);
        if pointer < self.stack_limit && !self.core.regs.active_sp_is_psp() {
            return Err(Fault::StackOverflow { pointer, limit: self.stack_limit });
        }
        Ok(cycles)
    }

    #[inline(never)]
    fn fill(&mut self, gap: Gap, op: Instruction, memory: &mut impl Memory) -> Result<u32, Fault> {
        let regs = &mut self.core.regs;
        match gap {
            Gap::ExclusiveWord => return Ok(integer::exclusive_word(op, regs, memory)),
            Gap::Ordered => return Ok(integer::ordered(op, regs, memory)),
            Gap::Pack => return Ok(integer::pack(op, regs)),
            Gap::ByteLanes => return Ok(integer::byte_lanes(op, regs)),
            Gap::SaturateHalves => return Ok(integer::saturate_halves(op, regs)),
            Gap::Float(gap) => return Ok(float::execute(gap, op, regs, memory)),
            Gap::Breakpoint => return Err(Fault::Breakpoint),
            Gap::Coprocessor => return Err(Fault::Instruction(op)),
            Gap::ClearExclusive => *memory.reservation() = None,
            Gap::ReadStackPointer => {
                regs.sync_sp_to_banked();
                regs.r[op.register(8)] = regs.msp;
            }
            Gap::ReadStackLimit => regs.r[op.register(8)] = self.stack_limit,
            Gap::WriteStackLimit => self.stack_limit = regs.r[op.register(16)] & !7,
            Gap::WaitForInterrupt => self.sleep = Some(Sleep::UntilInterrupt),
            Gap::WaitForEvent => self.sleep = Some(Sleep::UntilEvent),
            Gap::SendEvent => memory.send_event(),
        }
        Ok(1)
    }

    #[cold]
    fn finish_system_write(&mut self, memory: &mut impl Memory) {
        match self.wires.system_write.take() {
            Some(SystemWrite { address: AIRCR, value, .. })
                if value & 0xFFFF_0004 == RESET_REQUEST =>
            {
                memory.request_reset();
            }
            // The emulator drops these, and interrupt priorities are set a byte at a time.
            Some(SystemWrite { address: address @ 0xE000_0000.., bytes: 1, value }) => {
                let mut bytes = self.core.ppb.read32(address & !3).to_le_bytes();
                bytes[address as usize % 4] = value as u8;
                self.core.ppb.write32(address & !3, u32::from_le_bytes(bytes));
            }
            _ => {}
        }
    }
}
