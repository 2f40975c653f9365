//! A state machine's registers and FIFOs.

use std::collections::VecDeque;

use crate::rp2350::register::bit;

/// Where each group of four flags begins in `FDEBUG`.
pub(super) const RX_STALL: u32 = 0;
pub(super) const RX_UNDERFLOW: u32 = 8;
pub(super) const TX_OVERFLOW: u32 = 16;
pub(super) const TX_STALL: u32 = 24;

/// What the four machines of a block have in common.
#[derive(Default)]
pub(super) struct BlockState {
    pub levels: u32,
    pub directions: u32,
    pub inputs: u32,
    pub irq_flags: u8,
    pub debug_flags: u32,
}

#[derive(Default)]
pub(super) struct StateMachine {
    pub index: u32,
    pub is_enabled: bool,
    pub exec_control: u32,
    pub shift_control: u32,
    pub pin_control: u32,
    pub tx: VecDeque<u32>,
    pub rx: VecDeque<u32>,
    pub pc: u32,
    pub x: u32,
    pub y: u32,
    pub isr: u32,
    pub osr: u32,
    pub isr_count: u32,
    pub osr_count: u32,
    pub awaits_irq_clear: bool,
    /// An instruction from `SMx_INSTR`, `OUT EXEC` or `MOV EXEC`, which runs before the program
    /// goes on.
    pub injected: Option<u16>,
    pub divider: u32,
    /// When its next instruction runs, in 256ths of a cycle like the divider.
    pub tick_time: u64,
    pub is_stalled: bool,
    /// Whether it is stalled and nothing has changed since, so that trying again is pointless.
    pub is_parked: bool,
}

impl StateMachine {
    pub fn new(index: u32) -> Self {
        Self {
            index,
            exec_control: 0x0001_F000,
            shift_control: 0x000C_0000,
            pin_control: 0x1400_0000,
            osr_count: 32,
            divider: 1 << 16,
            ..Self::default()
        }
    }

    pub fn is_tx_full(&self) -> bool {
        self.tx.len() >= self.fifo_words(30, 31)
    }

    pub fn is_rx_full(&self) -> bool {
        self.rx.len() >= self.fifo_words(31, 30)
    }

    fn fifo_words(&self, own_join: u32, other_join: u32) -> usize {
        match (bit(self.shift_control, own_join), bit(self.shift_control, other_join)) {
            (_, true) => 0,
            (true, false) => 8,
            (false, false) => 4,
        }
    }
}
