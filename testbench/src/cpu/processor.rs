//! The state of one core: the emulator's own, and what this crate keeps beside it.

use rp2350_emu::CortexM33;
use rp2350_emu::bus::ppb::FPCCR_LSPEN;

use super::gap::{Gap, bridge};
use super::instruction::Instruction;
use super::memory::Memory;
use super::port::{Port, Wires};

/// As many as the emulator's own cache has, so that each slot here answers for one there.
const DECODED_SLOTS: usize = 16_384;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sleep {
    UntilInterrupt,
    UntilEvent,
}

#[derive(Clone, Copy)]
pub(super) struct Decoded {
    pc: u32,
    pub original: Instruction,
    pub stand_in: Instruction,
    pub gap: Option<Gap>,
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
    pub(super) lowest_stack_pointer: u32,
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

    /// Compares with memory every time, so code may be copied, generated or flashed anew.
    #[inline]
    pub(super) fn decode(&mut self, pc: u32, original: Instruction) -> Decoded {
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
}
