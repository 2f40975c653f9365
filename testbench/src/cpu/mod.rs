//! A Cortex-M33 that knows nothing of the chip around it.
//!
//! `rp2350-emu` executes the instructions and counts their cycles. Those that it gets wrong are
//! swapped as it fetches them (`gap`) and carried out here (`integer`, `float`), so memory always
//! holds the image as it was built.

mod exception;
mod fault;
mod float;
mod gap;
mod instruction;
mod integer;
mod memory;
mod port;
mod processor;
mod step;
#[cfg(test)]
mod tests;

pub(crate) use fault::Fault;
pub(crate) use memory::Memory;
pub(crate) use processor::Processor;
