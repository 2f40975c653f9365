//! The wiring diagram: a supply, a Pico 2, a level shifter and a strip, from left to right.
//!
//! The +5 V wire runs along the top and ground along the bottom. The Pico and the shifter are seen
//! from above with pin 1 at the bottom left, as they would sit on a breadboard.

use anyhow::Result;
use xshell::Shell;

use super::circuit::{Circuit, PAGE};
use super::svg::{Font, INK, PAPER, Point, Svg};

pub const PATH: &str = "docs/pictures/wiring.svg";

const SIZE: Point = (1_080, 560);
const POWER_Y: i32 = 64;
const DATA_Y: i32 = 410;
const GROUND_Y: i32 = 468;
/// The parts are centred on this line.
const MIDDLE_Y: i32 = 266;

const POWER: &str = "#d1242f";
const GROUND: &str = INK;
const DATA: &str = "#0969da";
const WHITE: &str = "#ffffff";
const METAL: &str = "#c5cad1";
const COPPER: &str = "#e9bd5a";

/// The widths of wires that carry the strip's current, and of the others.
const THICK: i32 = 7;
const THIN: i32 = 3;

const LABEL: Font = Font { size: 15, color: INK, anchor: "middle", is_bold: false };
const LABEL_AFTER: Font = Font { anchor: "start", ..LABEL };
const LABEL_BEFORE: Font = Font { anchor: "end", ..LABEL };
const NAME: Font = Font { size: 19, color: WHITE, is_bold: true, ..LABEL };
const PIN: Font = Font { size: 11, color: WHITE, ..LABEL };

/// A part with two rows of pins, numbered anticlockwise from the bottom left.
struct TwoRows {
    pins: i32,
    first_x: i32,
    pitch: i32,
    /// From the middle to each row.
    reach: i32,
}

impl TwoRows {
    fn pin(&self, number: i32) -> Point {
        let (column, side) =
            if number <= self.pins / 2 { (number - 1, 1) } else { (self.pins - number, -1) };
        (self.first_x + column * self.pitch, MIDDLE_Y + side * self.reach)
    }
}

const PICO: TwoRows = TwoRows { pins: 40, first_x: 204, pitch: 18, reach: 64 };
const VSYS: i32 = 39;

const SHIFTER: TwoRows = TwoRows { pins: 14, first_x: 618, pitch: 29, reach: 62 };
/// The 74AHCT125's pins from 1. Each buffer copies its A to its Y while its OE is low.
const SHIFTER_PINS: [&str; 14] =
    ["1OE", "1A", "1Y", "2OE", "2A", "2Y", "GND", "3Y", "3A", "3OE", "4Y", "4A", "4OE", "VCC"];
const SHIFTER_INPUT: i32 = 2;
const SHIFTER_OUTPUT: i32 = 3;
const SHIFTER_POWER: i32 = 14;

/// Where the wires meet the strip: +5 V, data and ground.
const STRIP_X: i32 = 946;
const STRIP_PADS: [Point; 3] =
    [(STRIP_X, MIDDLE_Y - 26), (STRIP_X, MIDDLE_Y), (STRIP_X, MIDDLE_Y + 26)];

pub fn make(shell: &Shell) -> Result<()> {
    Ok(shell.write_file(PATH, draw(&Circuit::of_page(&shell.read_file(PAGE)?)?))?)
}

fn draw(circuit: &Circuit) -> String {
    let mut svg = Svg::new(SIZE, "A WS2812B strip on a Pico 2, through a 74AHCT125");
    strip_power(&mut svg, circuit);
    pico_power(&mut svg, circuit);
    shifter_power(&mut svg);
    data(&mut svg, circuit);
    supply(&mut svg, circuit);
    pico(&mut svg, circuit);
    shifter(&mut svg);
    strip(&mut svg, circuit);
    legend(&mut svg);
    svg.finish()
}

/// A thin wire, with a dot at its end where it joins another.
fn branch(svg: &mut Svg, points: &[Point], color: &str) {
    svg.line(points, color, THIN);
    let end = points[points.len() - 1];
    svg.disc(end, if [POWER_Y, GROUND_Y].contains(&end.1) { 8 } else { 5 }, color);
}

/// Two plates across an upright wire.
fn capacitor(svg: &mut Svg, (x, y): Point) {
    svg.line(&[(x, y - 5), (x, y + 5)], PAPER, THICK);
    for y in [y - 5, y + 5] {
        svg.line(&[(x - 14, y), (x + 14, y)], INK, THIN);
    }
}

/// The thick wires from the supply to the strip, with the fuse and the large capacitor.
fn strip_power(svg: &mut Svg, circuit: &Circuit) {
    let [power, _, ground] = STRIP_PADS;
    for (y, pad, color) in [(POWER_Y, power, POWER), (GROUND_Y, ground, GROUND)] {
        let corner_x = pad.0 - 24;
        svg.line(&[(66, MIDDLE_Y), (66, y), (corner_x, y), (corner_x, pad.1), pad], color, THICK);
    }
    svg.text((400, POWER_Y - 14), "+5 V", Font { color: POWER, is_bold: true, ..LABEL });
    svg.text((400, GROUND_Y - 14), "Ground", Font { is_bold: true, ..LABEL });

    svg.rect((100, POWER_Y - 12), (64, 24), 4, WHITE, INK);
    svg.line(&[(100, POWER_Y), (164, POWER_Y)], INK, 2);
    svg.text((132, POWER_Y - 22), &format!("{} A fuse", circuit.amps), LABEL);

    let (x, y) = (890, 116);
    branch(svg, &[(x, y), (x, POWER_Y)], POWER);
    branch(svg, &[(x, y), (x, GROUND_Y)], GROUND);
    capacitor(svg, (x, y));
    svg.text((x + 13, y - 12), "+", Font { is_bold: true, ..LABEL });
    svg.text((x - 22, y - 16), "1000 µF\n10 V", LABEL_BEFORE);
}

/// The supply reaches VSYS through a diode, so that USB cannot feed the strip.
fn pico_power(svg: &mut Svg, circuit: &Circuit) {
    let (x, y) = PICO.pin(VSYS);
    branch(svg, &[(x, y), (x, POWER_Y)], POWER);
    svg.rect((x - 9, 96), (18, 42), 4, INK, INK);
    svg.line(&[(x - 9, 129), (x + 9, 129)], METAL, 6);
    svg.text((x + 18, 112), "1N5817 Schottky diode,\nband toward the Pico", LABEL_AFTER);
    svg.text((x + 10, y - 22), &format!("VSYS, pin {VSYS}"), LABEL_AFTER);

    let number = circuit.ground_pin();
    let (x, y) = PICO.pin(number as i32);
    branch(svg, &[(x, y), (x, GROUND_Y)], GROUND);
    svg.text((x + 8, GROUND_Y - 26), &format!("GND, pin {number}"), LABEL_AFTER);
}

/// Powers the shifter, and grounds every enable pin and every unused input.
fn shifter_power(svg: &mut Svg) {
    let (x, y) = SHIFTER.pin(SHIFTER_POWER);
    branch(svg, &[(x, y), (x, POWER_Y)], POWER);

    // One ground wire runs above the chip and one below, and they meet on its right. The lower one
    // starts at pin 4, since the data wires cut pin 1 off from it.
    let (above_y, below_y, right_x) = (y - 30, 2 * MIDDLE_Y - y + 30, SHIFTER.pin(7).0 + 36);
    let (left_x, capacitor_y) = (x + SHIFTER.pitch, 116);
    let around = [(left_x, capacitor_y), (left_x, above_y), (right_x, above_y)];
    branch(svg, &[&around[..], &[(right_x, GROUND_Y)]].concat(), GROUND);
    branch(svg, &[(left_x, capacitor_y), (left_x, POWER_Y)], POWER);
    capacitor(svg, (left_x, capacitor_y));
    svg.text((left_x + 22, capacitor_y + 5), "100 nF", LABEL_AFTER);

    for (number, name) in (1..).zip(SHIFTER_PINS) {
        if name.ends_with('Y') || [SHIFTER_INPUT, SHIFTER_POWER].contains(&number) {
            continue;
        }
        let (x, y) = SHIFTER.pin(number);
        match number {
            1 => branch(svg, &[(x, y), (x, GROUND_Y)], GROUND),
            4 => branch(svg, &[(x, y), (x, below_y), (right_x, below_y)], GROUND),
            ..=7 => branch(svg, &[(x, y), (x, below_y)], GROUND),
            _ => branch(svg, &[(x, y), (x, above_y)], GROUND),
        }
    }
}

/// From the Pico through the shifter and the resistor to the strip.
fn data(svg: &mut Svg, circuit: &Circuit) {
    let from = PICO.pin(circuit.data_pin() as i32);
    let (input, output) = (SHIFTER.pin(SHIFTER_INPUT), SHIFTER.pin(SHIFTER_OUTPUT));
    let (pad, rise_x) = (STRIP_PADS[1], 859);
    for wire in [
        &[from, (from.0, DATA_Y), (input.0, DATA_Y), input][..],
        &[output, (output.0, DATA_Y), (rise_x, DATA_Y), (rise_x, pad.1), pad],
    ] {
        // A narrow margin of paper shows that it passes over the wires that it crosses.
        svg.line(wire, PAPER, THIN + 4);
        svg.line(wire, DATA, THIN);
    }
    let blue = Font { color: DATA, ..LABEL };
    let label = format!("GP{}, pin {}", circuit.gpio, circuit.data_pin());
    svg.text((from.0 - 8, DATA_Y - 22), &label, Font { anchor: "end", is_bold: true, ..blue });
    svg.text((SHIFTER.first_x - 70, DATA_Y + 22), "Data at 3.3 V", blue);

    let x = output.0 + 44;
    svg.rect((x, DATA_Y - 10), (56, 20), 3, "#ecd9b0", INK);
    svg.text((x + 28, DATA_Y + 30), "100 Ω", LABEL);
}

fn supply(svg: &mut Svg, circuit: &Circuit) {
    svg.rect((18, MIDDLE_Y - 76), (96, 152), 8, "#57606a", INK);
    svg.text((66, MIDDLE_Y - 52), "+", NAME);
    svg.text((66, MIDDLE_Y + 66), "−", NAME);
    svg.text((66, MIDDLE_Y - 14), "5 V", NAME);
    let rating = format!("supply,\n{} A or more", circuit.amps);
    svg.text((66, MIDDLE_Y + 8), &rating, Font { size: 14, color: WHITE, ..LABEL });
}

fn pico(svg: &mut Svg, circuit: &Circuit) {
    let (left, right) = (PICO.first_x - 18, PICO.pin(20).0 + 18);
    svg.rect((left, MIDDLE_Y - 76), (right - left, 152), 8, "#1a7f45", "#0f5a2e");
    svg.rect((left - 12, MIDDLE_Y - 22), (52, 44), 4, METAL, "#6e7781");
    svg.text((left + 14, MIDDLE_Y + 5), "USB", Font { size: 14, ..LABEL });
    svg.text(((left + right) / 2 + 14, MIDDLE_Y + 7), "Raspberry Pi Pico 2", NAME);

    let used =
        [(VSYS, POWER), (circuit.data_pin() as i32, DATA), (circuit.ground_pin() as i32, GROUND)];
    for number in 1..=PICO.pins {
        let (x, y) = PICO.pin(number);
        let wire = used.iter().find(|(pin, _)| *pin == number).map(|(_, color)| *color);
        let outward = (y - MIDDLE_Y).signum();
        svg.disc((x, y), 7, COPPER);
        svg.disc((x, y), 4, wire.unwrap_or(PAPER));
        if let Some(color) = wire {
            svg.line(&[(x, y), (x, y + outward * 14)], color, THIN);
        }
        svg.text((x, y + 4 - outward * 18), &number.to_string(), PIN);
    }
}

fn shifter(svg: &mut Svg) {
    let (left, right) = (SHIFTER.first_x - 18, SHIFTER.pin(7).0 + 18);
    svg.rect((left, MIDDLE_Y - 54), (right - left, 108), 4, "#32383f", INK);
    // The notch that marks the end with pin 1.
    svg.disc((left - 1, MIDDLE_Y), 11, PAPER);
    svg.text(((left + right) / 2, MIDDLE_Y + 7), "74AHCT125", NAME);
    for (number, name) in (1..).zip(SHIFTER_PINS) {
        let (x, y) = SHIFTER.pin(number);
        svg.rect((x - 10, y - 8), (20, 16), 2, METAL, "#6e7781");
        svg.text((x, y + 4), &number.to_string(), Font { size: 12, color: INK, ..PIN });
        svg.text((x, y + 4 - (y - MIDDLE_Y).signum() * 21), name, PIN);
    }
}

fn strip(svg: &mut Svg, circuit: &Circuit) {
    let (left, right) = (STRIP_X - 8, SIZE.0 - 14);
    svg.rect((left, MIDDLE_Y - 42), (right - left, 84), 2, "#32383f", INK);
    for ((x, y), name) in STRIP_PADS.into_iter().zip(["5V", "DIN", "GND"]) {
        svg.rect((x - 8, y - 8), (16, 16), 3, COPPER, COPPER);
        svg.text((x + 12, y + 4), name, Font { size: 12, anchor: "start", ..PIN });
    }
    for (x, color) in [(left + 69, "#ff5470"), (left + 106, "#2fc7f0")] {
        svg.rect((x - 14, MIDDLE_Y - 14), (28, 28), 2, WHITE, WHITE);
        svg.disc((x, MIDDLE_Y), 10, color);
    }
    let (x, y) = (right - 22, MIDDLE_Y + 28);
    svg.line(&[(x - 36, y), (x, y)], WHITE, 2);
    svg.line(&[(x - 7, y - 5), (x, y), (x - 7, y + 5)], WHITE, 2);

    let middle = (left + right) / 2;
    let name = format!("WS2812B strip\n{} LEDs", circuit.leds);
    svg.text((middle, MIDDLE_Y - 74), &name, Font { is_bold: true, ..LABEL });
    let advice = "Go by the labels\non your strip. Its\narrows point away\nfrom this end.";
    svg.text((middle, MIDDLE_Y + 66), advice, Font { size: 14, ..LABEL });
}

fn legend(svg: &mut Svg) {
    let text = "Wires join only at dots. The thick wires carry the strip's current.\n\
                The Pico and the 74AHCT125 are seen from above; the chip's notch is on the left.";
    svg.text((SIZE.0 / 2, GROUND_Y + 44), text, Font { color: "#57606a", ..LABEL });
}

#[cfg(test)]
mod tests {
    use super::super::stamp::testing::{ADVICE, shell};
    use super::*;

    #[test]
    fn the_diagram_shows_the_rig_of_its_page() {
        let circuit = Circuit::of_page(&shell().read_file(PAGE).unwrap()).unwrap();
        let committed = shell().read_file(PATH).unwrap();
        assert!(committed.lines().eq(draw(&circuit).lines()), "{PATH} is out of date; {ADVICE}");
    }
}
