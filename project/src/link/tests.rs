//! The client, against a stand-in for a board whose clock the test owns.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use pollster::block_on;
use rhainbow_board::link::{Destination, Frame, Receiver, Request, Response};

use super::{ByteStream, Client, deploy};
use crate::{Computer, LoadOptions, MemoryFiles, Package, Project, Target};

/// `Identity` as the first release sends it: "0.1.0", chip 7, a pico2, and 16 KB in flash and in RAM.
const RELEASED_IDENTITY: &[u8] = b"\x02\x050.1.0\x07\x01\x00\x80\x80\x01\x80\x80\x01";

struct Board<'a> {
    /// What it adds to the end of [`RELEASED_IDENTITY`].
    newer_identity: &'a [u8],
    /// It misses this many requests before it answers one.
    deafness: usize,
    heard: &'a RefCell<Vec<Request>>,
    outbox: VecDeque<u8>,
    now: Duration,
}

impl<'a> Board<'a> {
    fn new(heard: &'a RefCell<Vec<Request>>) -> Self {
        Self {
            newer_identity: &[],
            deafness: 0,
            heard,
            outbox: VecDeque::new(),
            now: Duration::ZERO,
        }
    }
}

/// Bytes that are a message as they are, with no length before them.
struct Verbatim(Vec<u8>);

impl serde::Serialize for Verbatim {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeTuple;
        let mut tuple = serializer.serialize_tuple(self.0.len())?;
        self.0.iter().try_for_each(|byte| tuple.serialize_element(byte))?;
        tuple.end()
    }
}

impl ByteStream for Board<'_> {
    fn name(&self) -> &str {
        "the bench"
    }

    fn now(&self) -> Duration {
        self.now
    }

    async fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        let mut receiver = Receiver::default();
        let frame = bytes.iter().find_map(|&byte| receiver.push(byte)).unwrap();
        let request = frame.message().unwrap();
        let response = match request {
            Request::Identify => {
                let identity = Verbatim([RELEASED_IDENTITY, self.newer_identity].concat());
                Frame::encode(frame.sequence(), &identity)
            }
            _ => Frame::encode(frame.sequence(), &Response::Done),
        };
        self.heard.borrow_mut().push(request);
        if self.heard.borrow().len() > self.deafness {
            self.outbox.extend(response);
        }
        Ok(())
    }

    async fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.outbox.is_empty() {
            self.now += Duration::from_millis(100);
            return Err(ErrorKind::TimedOut.into());
        }
        self.outbox.read(buffer)
    }
}

struct StoppedClock;

impl Computer for StoppedClock {
    fn now(&self) -> Duration {
        Duration::ZERO
    }
}

/// For two boards, with this line at the top of the rig.
fn package_with(line: &str) -> Package {
    let output = "[[output]]\ndriver = 'pio'\nchip = 'ws2812b'\npin = 0\nlength = 2\n";
    let rig = format!("board = 'pico2'\n{line}\n{output}{output}board_id = 1");
    let files = Arc::new(MemoryFiles::from_iter([("rig.toml", rig)]));
    let target = Target::find(Path::new("plasma"), files).unwrap();
    let options = LoadOptions { rig: Some("rig.toml".into()), ..LoadOptions::default() };
    let project = Project::load(&target, &options, Arc::new(StoppedClock), &()).unwrap();
    Package::quickly(&project).unwrap()
}

fn package(additions: &[&str]) -> Package {
    let mut package = package_with("");
    package.additions = additions.iter().map(|&name| name.into()).collect();
    package
}

#[test]
fn a_request_is_sent_again_for_eight_seconds() {
    for (deafness, result) in [(19, Ok(())), (20, Err("nothing answers on the bench".into()))] {
        let heard = RefCell::default();
        let mut client = Client::new(Board { deafness, ..Board::new(&heard) }, 0);
        assert_eq!(block_on(client.tell(&Request::Save)).map_err(|it| it.message), result);
        assert_eq!(heard.take(), vec![Request::Save; 20]);
    }
}

/// Board 0 has one addition, and board 1 has `second_identity` after the first release's.
fn deploy_with(additions: &[&str], second_identity: &[u8]) -> (Result<(), String>, Vec<Request>) {
    let heard = RefCell::default();
    let mut clients = [b"\x01\x01\x05sound", second_identity]
        .map(|newer_identity| Client::new(Board { newer_identity, ..Board::new(&heard) }, 0));
    let result = block_on(deploy(&mut clients, &package(additions), Destination::Flash, |_| {}));
    (result.map_err(|report| report.to_string()), heard.take())
}

#[test]
fn a_show_goes_to_any_firmware_that_can_play_it() {
    for (additions, identity) in [(&[][..], &b""[..]), (&["sound"], b"\x01\x02\x01x\x05sound")] {
        let (result, heard) = deploy_with(additions, identity);
        assert_eq!(result, Ok(()));
        assert!(heard.ends_with(&[Request::Commit, Request::Commit]), "{heard:?}");
    }
}

#[test]
fn no_board_is_changed_if_the_firmware_of_one_is_too_old() {
    for identity in [&b""[..], b"\x01\x01\x01x"] {
        let (result, heard) = deploy_with(&["sound"], identity);
        let refusal = result.unwrap_err();
        let cause =
            "board 1 on the bench: this show needs sound, which the board's firmware 0.1.0 lacks";
        assert!(refusal.contains(cause) && refusal.contains("update the firmware"), "{refusal}");
        assert_eq!(heard, [Request::Identify, Request::Identify]);
    }
}

#[test]
fn a_uf2_file_warns_if_it_needs_newer_firmware() {
    assert_eq!(package(&[]).firmware_warning(), None);
    let warning = package(&["sound"]).firmware_warning().unwrap();
    assert_eq!(warning.message, "this show needs firmware that has sound");
}

#[test]
fn no_board_gets_the_share_of_another() {
    let (heard, ids) =
        (RefCell::default(), "sync.unique_ids = ['0000000000000007', '0000000000000008']");
    let mut clients = [(); 2].map(|()| Client::new(Board::new(&heard), 0));
    let result = block_on(deploy(&mut clients, &package_with(ids), Destination::Flash, |_| {}));
    let cause =
        "board 1 on the bench: the rig names 0000000000000008, and this is 0000000000000007";
    assert_eq!((result.unwrap_err().message, heard.take().len()), (cause.into(), 2));
}
