//! Steps the emulator's core, and steps in where it would go wrong.

use rp2350_emu::CortexM33;
use rp2350_emu::bus::ppb::FPCCR_LSPEN;

use super::exception::{RETURN_TRAP, Sleep};
use super::gap::{Gap, bridge};
use super::port::{Port, SystemWrite, Wires};
use super::{Fault, Instruction, Memory, float, integer};

/// As many as the emulator's own cache has, so that each slot here answers for one there.
const DECODED_SLOTS: usize = 16_384;

/// `CFSR.UNDEFINSTR`, which the emulator sets for every fault that it finds.
pub(super) const USAGE_FAULT: u32 = 1 << 16;

const AIRCR: u32 = 0xE000_ED0C;
/// `VECTKEY` and `SYSRESETREQ`.
const RESET_REQUEST: u32 = 0x05FA_0004;

#[derive(Clone, Copy)]
struct Decoded {
    pc: u32,
    original: Instruction,
    stand_in: Instruction,
    gap: Option<Gap>,
}

/// One core, with its NVIC and SysTick.
pub(crate) struct Processor {
    pub(super) core: CortexM33,
    pub(super) wires: Wires,
    pub(super) sleep: Option<Sleep>,
    pub(super) has_event: bool,
    pub(super) stack_limit: u32,
    decoded: Box<[Decoded; DECODED_SLOTS]>,
    first_stack_pointer: u32,
    lowest_stack_pointer: u32,
}

impl Processor {
    pub fn new(vector_table: u32, stack_pointer: u32, entry: u32) -> Self {
        let wires = Wires::default();
        let mut core = CortexM33::new(0, wires.atomics.clone());
        core.ppb.vtor = vector_table;
        // Lazy stacking faults under nested interrupts, and bridged instructions would bypass it.
        core.ppb.fpccr &= !FPCCR_LSPEN;
        core.regs.msp = stack_pointer;
        core.regs.set_sp(stack_pointer);
        core.regs.set_pc(entry & !1);
        let nothing = Instruction(0);
        let empty = Decoded { pc: 1, original: nothing, stand_in: nothing, gap: None };
        Self {
            core,
            wires,
            sleep: None,
            has_event: false,
            stack_limit: 0,
            decoded: Box::new([empty; DECODED_SLOTS]),
            first_stack_pointer: stack_pointer,
            lowest_stack_pointer: stack_pointer,
        }
    }

    pub fn pc(&self) -> u32 {
        self.core.regs.pc()
    }

    /// R0 to R15.
    pub fn registers(&mut self) -> &mut [u32; 16] {
        &mut self.core.regs.r
    }

    /// The lowest that the stack pointer has been, up to where it began.
    pub fn stack_used(&self) -> std::ops::Range<u32> {
        self.lowest_stack_pointer..self.first_stack_pointer
    }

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

    /// Compares with memory every time, so code may be copied, generated or flashed anew.
    #[inline]
    fn decode(&mut self, pc: u32, original: Instruction) -> Decoded {
        let slot = &mut self.decoded[pc as usize / 2 % DECODED_SLOTS];
        if slot.pc != pc || slot.original != original {
            let (stand_in, gap) = bridge(original);
            *slot = Decoded { pc, original, stand_in, gap };
            self.core.invalidate_decode_cache_entries(&[pc]);
        }
        *slot
    }

    /// One step of the emulator, which finds `instruction` at the PC.
    #[inline]
    pub(super) fn emulate(&mut self, memory: &mut impl Memory, instruction: Instruction) -> u32 {
        let before = self.core.cycles();
        let mut port = Port { memory, pc: self.pc(), wires: &mut self.wires, instruction };
        self.core.step_no_atomics(&mut port);
        (self.core.cycles() - before) as u32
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
