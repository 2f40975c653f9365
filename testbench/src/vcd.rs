//! Writes a trace as a value change dump (IEEE 1364), for `sigrok-cli` and waveform viewers.

use std::io::{self, BufWriter, Write};

use crate::PinTrace;

impl PinTrace {
    /// Writes these pins as `gpio0`, `gpio1` and so on, in nanoseconds from the trace's start.
    pub fn write_vcd(&self, pins: impl IntoIterator<Item = u8>, out: impl Write) -> io::Result<()> {
        let pins: Vec<u8> = pins.into_iter().collect();
        let mut out = BufWriter::new(out);
        writeln!(out, "$timescale 1 ns $end\n$scope module chip $end")?;
        for &pin in &pins {
            writeln!(out, "$var wire 1 {} gpio{pin} $end", identifier(pin))?;
        }
        writeln!(out, "$upscope $end\n$enddefinitions $end")?;

        let start = self.changes()[0];
        let wanted = pins.iter().fold(0, |mask, pin| mask | 1 << pin);
        let mut before = !start.levels;
        for change in self.changes() {
            let changed = (before ^ change.levels) & wanted;
            before = change.levels;
            if changed != 0 {
                writeln!(out, "#{}", self.cycles_to_ns(change.cycle - start.cycle))?;
            }
            for &pin in pins.iter().filter(|&pin| changed >> pin & 1 != 0) {
                writeln!(out, "{}{}", change.levels >> pin & 1, identifier(pin))?;
            }
        }
        // Without a last time, a decoder would not see the reset that ends a frame.
        writeln!(out, "#{}", self.cycles_to_ns(self.end_cycle() - start.cycle))?;
        out.flush()
    }
}

/// A pin's name in the dump: one printable character, but not `#` or `$`, which begin times and
/// keywords.
fn identifier(pin: u8) -> char {
    char::from(b':' + pin)
}

#[cfg(test)]
mod tests {
    use crate::{PinChange, PinTrace};

    #[test]
    fn only_the_chosen_pins_are_dumped() {
        let mut trace = PinTrace::new(150_000_000, PinChange { cycle: 300, levels: 0 });
        trace.record(PinChange { cycle: 303, levels: 1 });
        trace.record(PinChange { cycle: 347, levels: 1 << 7 });
        let mut text = Vec::new();
        trace.take(450).write_vcd([7], &mut text).unwrap();
        let text = String::from_utf8(text).unwrap();
        assert!(text.contains("$var wire 1 A gpio7 $end"));
        assert!(text.ends_with("$enddefinitions $end\n#0\n0A\n#313\n1A\n#1000\n"), "{text}");
    }
}
