use super::*;

const AUTOPULL: u32 = 1 << 17;
const ONE_OUT_PIN: u32 = 1 << 20;

/// `out x, 32`; `mov pins, !null [1]`; `mov pins, x [1]`; `mov pins, null`.
const THREE_PHASES: [u32; 4] = [0x6020, 0xA10B, 0xA101, 0xA003];

fn start(divider: u32, words: &[u32]) -> Pio {
    let mut pio = Pio::default();
    let program = (0x48..).step_by(4).zip(THREE_PHASES);
    let settings = [(0xC8, divider), (0xCC, 3 << 12), (0xD0, AUTOPULL), (0xDC, ONE_OUT_PIN)];
    let words = words.iter().map(|&word| (0x10, word));
    for (offset, value) in program.chain(settings).chain(words).chain([(0x00, 0x101)]) {
        pio.write(offset, Write::at(0, value), 0).unwrap();
    }
    pio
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
