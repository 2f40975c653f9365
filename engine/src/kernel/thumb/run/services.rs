//! The Rust functions that generated code calls back: to perform an effect, and to refuel a loop.

use crate::kernel::budget::StepBudget;
use crate::kernel::columns::Columns;
use crate::kernel::effect::{Effect, Performer};
use crate::kernel::op_table::Op;
use crate::kernel::processor::Processor;
use crate::kernel::thumb::layout::slot;
use crate::kernel::thumb::stage_writer::STEPS_PER_FILL;
use crate::kernel::thumb::target::Services;

/// What the callbacks work on. While the code runs, its address is in [`slot::CONTEXT`].
pub(super) struct ServiceContext<'a, 'b> {
    performer: Option<&'a mut Performer<'b>>,
    effects: &'a [Effect],
    budget: StepBudget<'a>,
    /// The address of the cell whose steps `budget` is counting.
    cell: u32,
}

impl<'a, 'b> ServiceContext<'a, 'b> {
    /// `loop_steps` is what the loops of one cell may report in all.
    #[inline]
    pub fn new(
        performer: Option<&'a mut Performer<'b>>,
        effects: &'a [Effect],
        loop_steps: u32,
        keep_going: &'a dyn Fn() -> bool,
    ) -> Self {
        // Refills are already far enough apart, so each one reads the clock.
        Self { performer, effects, budget: StepBudget::new(loop_steps, 0, keep_going), cell: 0 }
    }
}

pub(super) fn addresses(processor: Processor) -> Services {
    Services {
        processor,
        address_of: Op::address,
        perform: perform as *const () as u32,
        refill: refill as *const () as u32,
    }
}

/// Writes the address and the length of each column to the slots.
pub(super) fn point_to(slots: &mut [u32], columns: impl Iterator<Item = (*const u32, usize)>) {
    let spans = slots[slot::column(0).into()..].as_chunks_mut().0;
    for (span, (words, length)) in spans.iter_mut().zip(columns) {
        *span = [words.expose_provenance() as u32, length as u32];
    }
}

/// As [`point_to`], for code that writes to the columns.
pub(super) fn point_to_mutable(slots: &mut [u32], columns: &mut Columns) {
    let spans = columns.0.iter_mut().map(|words| (words.as_mut_ptr().cast_const(), words.len()));
    point_to(slots, spans);
}

/// # Safety
///
/// The slots must be those of generated code that is running, and is waiting for this callback.
unsafe fn context<'a>(slots: *mut u32) -> &'a mut ServiceContext<'a, 'a> {
    // SAFETY: The caller of that code put its context there, and does not touch it until it returns.
    unsafe {
        &mut *core::ptr::with_exposed_provenance_mut(*slots.add(slot::CONTEXT.into()) as usize)
    }
}

unsafe extern "C" fn perform(slots: *mut u32, a: u32, b: u32, c: u32) -> u32 {
    // SAFETY: Only generated code calls this.
    let ServiceContext { performer: Some(performer), effects, .. } = (unsafe { context(slots) })
    else {
        return 0;
    };
    let shared_words = slot::column(performer.columns.0.len() as u16).into();
    // SAFETY: There are at least this many slots, and the code does not touch them while it waits.
    let slots = unsafe { core::slice::from_raw_parts_mut(slots, shared_words) };
    let effect = effects[slots[usize::from(slot::EFFECT)] as usize];
    let Some(answer) = performer.perform(effect, [a, b, c]) else { return 0 };
    slots[usize::from(slot::EFFECT)] = answer;
    // Any other effect may have moved or resized a column.
    if !matches!(effect, Effect::Call(_)) {
        point_to_mutable(slots, performer.columns);
    }
    1
}

unsafe extern "C" fn refill(slots: *mut u32, fuel: i32, cell: u32) -> u32 {
    // SAFETY: Only generated code calls this.
    let context = unsafe { context(slots) };
    if core::mem::replace(&mut context.cell, cell) != cell {
        context.budget.restart();
    }
    context.budget.spend(STEPS_PER_FILL.saturating_sub_signed(fuel)).into()
}
