use super::machine::TX_STALL;
use super::*;

const AUTOPULL: u32 = 1 << 17;
const ONE_OUT_PIN: u32 = 1 << 20;

/// `out x, 32`; `mov pins, !null [1]`; `mov pins, x [1]`; `mov pins, null`.
const THREE_PHASES: [u32; 4] = [0x6020, 0xA10B, 0xA101, 0xA003];

fn start_program(program: &[u32], settings: &[(u32, u32)], words: &[u32]) -> Pio {
    let mut pio = Pio::default();
    let wrap = (0xCC, (program.len() as u32 - 1) << 12);
    let program = (0x48..).step_by(4).zip(program.iter().copied());
    let words = words.iter().map(|&word| (0x10, word));
    let writes = program.chain(settings.iter().copied()).chain(words).chain([wrap, (0x00, 0x101)]);
    for (offset, value) in writes {
        pio.write(offset, Write::at(0, value), 0).unwrap();
    }
    pio
}

fn start(divider: u32, words: &[u32]) -> Pio {
    start_program(&THREE_PHASES, &[(0xC8, divider), (0xD0, AUTOPULL), (0xDC, ONE_OUT_PIN)], words)
}

fn picture(pio: &mut Pio, cycles: std::ops::Range<u64>) -> String {
    let level = |now| {
        pio.advance(now).unwrap();
        if pio.drive().levels & 1 != 0 { '#' } else { '_' }
    };
    cycles.map(level).collect()
}

#[test]
fn words_become_pulses_and_the_line_rests_low() {
    assert_eq!(picture(&mut start(1 << 16, &[1, 0, 1]), 1..23), "_####__##____####_____");
}

#[test]
fn a_fractional_divider_spreads_its_remainder() {
    assert_eq!(picture(&mut start(0x1_8000, &[0, 0]), 1..18), "_###______###____");
}

#[test]
fn a_starved_machine_costs_nothing_and_keeps_flagging_its_stall() {
    let mut pio = start(1 << 16, &[1]);
    picture(&mut pio, 1..10);
    assert_eq!((pio.next_cycle(), pio.read(0x08, 10)), (NEVER, Some(1 << TX_STALL)));
    pio.write(0x08, Write::at(0, 1 << TX_STALL), 10);
    assert_eq!(pio.read(0x08, 10), Some(0));
    pio.advance(11);
    assert_eq!(pio.read(0x08, 11), Some(1 << TX_STALL));
}

#[test]
fn side_set_shapes_bits_and_holds_through_a_stall() {
    let program = [
        0x6021, // out x, 1     side 0
        0x1023, // jmp !x, 3    side 1
        0x1100, // jmp 0        side 1 [1]
        0xA142, // nop          side 0 [1]
    ];
    let settings = [(0xD0, AUTOPULL | 3 << 25), (0xDC, 1 << 29)];
    let mut pio = start_program(&program, &settings, &[0b101 << 29]);
    assert_eq!(picture(&mut pio, 1..17), "_###_#___###____");
}

#[test]
fn a_counted_loop_ends_in_an_interrupt_that_waits_to_be_cleared() {
    let program = [
        0x80A0, // pull block
        0xA047, // mov y, osr
        0x0082, // jmp y--, 2
        0xC020, // irq wait 0
        0xA00B, // mov pins, !null
    ];
    let mut pio = start_program(&program, &[(0xDC, ONE_OUT_PIN), (0x170, 1 << 8)], &[3]);
    picture(&mut pio, 1..7);
    assert_eq!(pio.irqs(), 0);
    assert_eq!((picture(&mut pio, 7..11).as_str(), pio.irqs()), ("____", 1));
    pio.write(0x30, Write::at(0, 1), 10);
    assert_eq!((picture(&mut pio, 11..14).as_str(), pio.irqs()), ("_##", 0));
}
