//! A conversation between a released program and a released board. Today's board must answer as that
//! board did, and today's program must get on with that board.
//!
//! In the record, `>` is a request's message in hex, and the `<` after it is the response's.

use std::io::{Read, Write};
use std::process::Stdio;
use std::time::Duration;

use rhainbow_board::checksum;
use rhainbow_board::link::Response;
use serialport::{SerialPort, TTYPort};

use super::record::Record;
use crate::support::{Running, eventually};

const RECORD: &str = "link.txt";

/// The first byte of the requests that change nothing: `Identify`, `Status`, `Log` and `Read`.
const QUESTIONS: [u8; 4] = [0, 1, 2, 6];

/// `Refused`, with an empty reason. It is how a board answers a request that it does not know.
const REFUSAL: [u8; 2] = [0, 0];

#[test]
fn the_program_gets_on_with_a_released_board() {
    for record in Record::of_each_release(RECORD) {
        let mut real_board = record.is_being_made().then(|| VirtualBoard::start(&record));
        record.hold(|entry| {
            let facts = run_against(&record, &entry.arguments, |request| match &mut real_board {
                Some(board) => board.ask(request),
                // A later program may ask more questions than the release did at this point.
                None => ([entry].into_iter().chain(&record.entries))
                    .flat_map(|entry| exchanges(&entry.facts))
                    .find(|(recorded, _)| recorded == request)
                    .map_or(REFUSAL.into(), |(_, response)| response),
            });
            if !record.is_being_made() {
                // The order matters too. Requests that the release did not know may come in between.
                let (mut now, was) = (changes(&facts), changes(&entry.facts));
                now.retain(|request| was.contains(request));
                assert_eq!(now, was, "{}", entry.arguments);
            }
            facts
        });
    }
}

#[test]
fn the_board_answers_a_released_program() {
    for record in Record::of_each_release(RECORD).iter().filter(|it| !it.is_being_made()) {
        let (mut board, mut count) = (VirtualBoard::start(record), 0);
        for (request, recorded) in record.entries.iter().flat_map(|entry| exchanges(&entry.facts)) {
            let mut response = Vec::new();
            // A change shows in the status only after the next frame, so a question may be repeated.
            eventually(|| {
                response = board.ask(&request);
                (agree(&response, &recorded) || !QUESTIONS.contains(&request[0])).then_some(())
            });
            let (now, was) = (lasting_part(&response), lasting_part(&recorded));
            assert!(agree(&response, &recorded), "{}\nwas {was}\nnow {now}", hex(&request));
            count += 1;
        }
        assert!(count > 20, "only {count} requests were recorded");
    }
}

fn agree(response: &[u8], recorded: &[u8]) -> bool {
    match [response, recorded].map(|message| postcard::from_bytes(message).unwrap()) {
        // On a slow machine the next scene may have begun, and printed more lines into the log.
        [Response::Bytes(0, now), Response::Bytes(0, was)] => now.starts_with(&was),
        _ => lasting_part(response) == lasting_part(recorded),
    }
}

/// The requests that change something, in hex and in their order.
fn changes(facts: &[String]) -> Vec<String> {
    let requests = exchanges(facts).map(|(request, _)| request);
    requests.filter(|request| !QUESTIONS.contains(&request[0])).map(|it| hex(&it)).collect()
}

/// A response without what depends on the moment, the machine or the wording.
fn lasting_part(message: &[u8]) -> String {
    match postcard::from_bytes(message).unwrap() {
        Response::Refused(_) => "refused".into(),
        Response::Identity(it) => format!("{:?}", (it.boards, it.flash_bytes)),
        Response::Status(it) => format!(
            "{:?}",
            (
                (it.mode, it.target_fps, it.brightness, it.scene, it.scene_count),
                (it.last_error, it.scripts, it.controls, it.sync)
            )
        ),
        other => format!("{other:?}"),
    }
}

/// Runs the program on a port where `answer` plays the board, and returns what happened as facts.
fn run_against(
    record: &Record,
    arguments: &str,
    mut answer: impl FnMut(&[u8]) -> Vec<u8>,
) -> Vec<String> {
    let (board_end, program_end) = TTYPort::pair().unwrap();
    let (mut wire, name) = (Wire::new(Box::new(board_end)), program_end.name().unwrap());
    let mut command = record.command(&format!("{arguments} --port {name}"));
    let mut program = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let (mut facts, mut last) = (Vec::new(), None);
    let status = eventually(|| {
        if let Some((sequence, request)) = wire.receive() {
            // On a busy machine the program may send a request again before it has the answer.
            if last.replace((sequence, request.clone())) != Some((sequence, request.clone())) {
                let response = answer(&request);
                wire.send(sequence, &response);
                facts.extend([format!("> {}", hex(&request)), format!("< {}", hex(&response))]);
            }
        }
        program.try_wait().unwrap()
    });
    let stdout = String::from_utf8(program.wait_with_output().unwrap().stdout).unwrap();
    facts.push(format!("exit {}", status.unwrap().code().unwrap()));
    if ["--json", "board logs", "board pull"].iter().any(|it| arguments.contains(it)) {
        // A key that is added after the last one gives that line a comma.
        facts.extend(stdout.lines().map(|line| format!("stdout {}", line.trim_end_matches(','))));
    }
    facts
}

fn exchanges(facts: &[String]) -> impl Iterator<Item = (Vec<u8>, Vec<u8>)> {
    let marked = |mark| facts.iter().filter_map(move |fact| fact.strip_prefix(mark));
    marked("> ").map(from_hex).zip(marked("< ").map(from_hex))
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn from_hex(text: &str) -> Vec<u8> {
    (0..text.len()).step_by(2).map(|at| u8::from_str_radix(&text[at..][..2], 16).unwrap()).collect()
}

struct VirtualBoard {
    wire: Wire,
    sequence: u16,
    _process: Running,
}

impl VirtualBoard {
    fn start(record: &Record) -> Self {
        let process = Running::start(&mut record.command("board virtual --flash flash.bin"));
        let name = eventually(|| process.output().lines().next().map(String::from)).unwrap();
        let wire = Wire::new(serialport::new(name, 115_200).open().unwrap());
        Self { wire, sequence: 0, _process: process }
    }

    fn ask(&mut self, request: &[u8]) -> Vec<u8> {
        self.sequence = self.sequence.wrapping_add(1);
        self.wire.send(self.sequence, request);
        let (sequence, response) = eventually(|| self.wire.receive()).expect("the board answers");
        assert_eq!(sequence, self.sequence);
        response
    }
}

/// Version 1 frames, as `docs/link.md` describes them. It shares no framing code with the product, so
/// a change to that cannot go unnoticed.
struct Wire {
    port: Box<dyn SerialPort>,
    arrived: Vec<u8>,
}

impl Wire {
    const VERSION: u8 = 1;

    fn new(mut port: Box<dyn SerialPort>) -> Self {
        port.set_timeout(Duration::from_secs(5)).unwrap();
        Self { port, arrived: Vec::new() }
    }

    fn send(&mut self, sequence: u16, message: &[u8]) {
        let mut plain = [&[Self::VERSION][..], &sequence.to_le_bytes(), message].concat();
        plain.extend(checksum(&plain).to_le_bytes());
        self.port.write_all(&[&[0][..], &cobs::encode_vec(&plain), &[0]].concat()).unwrap();
    }

    /// The next frame's sequence number and message, if all of it has arrived.
    fn receive(&mut self) -> Option<(u16, Vec<u8>)> {
        let mut new = vec![0; self.port.bytes_to_read().unwrap() as usize];
        self.port.read_exact(&mut new).unwrap();
        self.arrived.extend(new);
        let start = self.arrived.iter().position(|&byte| byte != 0)?;
        let end = start + self.arrived[start..].iter().position(|&byte| byte == 0)?;
        let frame = cobs::decode_vec(&self.arrived.drain(..end).as_slice()[start..]).unwrap();
        let (plain, sum) = frame.split_last_chunk().unwrap();
        assert_eq!((plain[0], checksum(plain)), (Self::VERSION, u32::from_le_bytes(*sum)));
        Some((u16::from_le_bytes([plain[1], plain[2]]), plain[3..].into()))
    }
}
