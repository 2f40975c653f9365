//! A Cortex-M33 that knows nothing of the chip around it.
//!
//! `rp2350-emu` executes the instructions and counts their cycles. Those that it gets wrong are
//! swapped as it fetches them (`workaround`) and carried out here (`integer`, `float`), so memory always
//! holds the image as it was built.

mod bus_adapter;
mod exception;
mod fault;
mod float;
mod integer;
mod opcode;
mod state;
mod step;
mod system_bus;
#[cfg(test)]
mod tests;
mod workaround;

pub(crate) use fault::Fault;
pub(crate) use state::Cpu;
pub(crate) use system_bus::SystemBus;
