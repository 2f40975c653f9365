//! The thread that sends frames, repeats them while none come, and blacks the LEDs out at the end.

use std::mem;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use rhainbow_project::Report;
use rhainbow_project::network::Endpoint;

use super::outbox::{self, Outbox};
use super::packets::{self, Packet};
use super::socket::Socket;
use crate::desktop::interrupt;

/// What E1.31 and Art-Net ask for. WLED goes back to its own effects after 2.5 s of silence.
const KEEP_ALIVE_INTERVAL: Duration = Duration::from_millis(800);

/// How soon to try again when a socket is full.
const RETRY_INTERVAL: Duration = Duration::from_millis(1);

/// E1.31 wants its termination three times (section 6.2.6). A black frame can get lost as well.
const PARTING_REPEATS: usize = 3;

/// A controller may be deaf while it writes a frame to its LEDs.
const PARTING_INTERVAL: Duration = Duration::from_millis(25);

/// The longest that a full socket can delay each step of the final blackout.
const PARTING_PATIENCE: Duration = Duration::from_millis(200);

#[derive(Clone, Default)]
pub struct NetworkFrame {
    /// Where it goes. An endpoint that had the frame before, and is not among these, is blacked out.
    pub endpoints: Arc<[Endpoint]>,
    /// The channels of each output of the rig.
    pub outputs: Vec<Vec<u8>>,
}

/// Dropping it blacks the LEDs out.
pub struct Sender {
    running: Option<(SyncSender<NetworkFrame>, JoinHandle<()>)>,
    troubles: Arc<Mutex<Vec<Report>>>,
}

impl Sender {
    pub fn start() -> Self {
        let ((frames, inbox), troubles) = (mpsc::sync_channel(2), Arc::default());
        let worker =
            SenderThread { outboxes: Vec::new(), frames_sent: 0, troubles: Arc::clone(&troubles) };
        Self { running: Some((frames, thread::spawn(move || worker.run(&inbox)))), troubles }
    }

    pub fn send(&self, frame: NetworkFrame) {
        self.running.as_ref().and_then(|(frames, _)| frames.send(frame).ok());
    }

    /// A warning for each host that cannot be reached now.
    pub fn troubles(&self) -> Vec<Report> {
        self.troubles.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// Returns once every frame has been sent, and then black.
    pub fn stop(&mut self) {
        if let Some((frames, worker)) = self.running.take() {
            drop(frames);
            worker.join().ok();
        }
    }
}

impl Drop for Sender {
    fn drop(&mut self) {
        self.stop();
    }
}

struct SenderThread {
    outboxes: Vec<Outbox<Socket>>,
    /// The count goes on through a change of rig, since receivers drop what is out of sequence.
    frames_sent: u64,
    troubles: Arc<Mutex<Vec<Report>>>,
}

impl SenderThread {
    fn run(mut self, inbox: &Receiver<NetworkFrame>) {
        let (mut frame, mut sent_at) = (NetworkFrame::default(), Instant::now());
        // Heeding Ctrl-C here gets the LEDs dark even if the main thread is stuck.
        while !interrupt::has_come() {
            let wait = match self.outboxes.iter().any(Outbox::is_busy) {
                true => RETRY_INTERVAL,
                false => KEEP_ALIVE_INTERVAL.saturating_sub(sent_at.elapsed()),
            };
            let is_due = match inbox.recv_timeout(wait) {
                Ok(next) => {
                    frame = next;
                    self.switch_to(&frame.endpoints);
                    true
                }
                Err(RecvTimeoutError::Timeout) => sent_at.elapsed() >= KEEP_ALIVE_INTERVAL,
                Err(RecvTimeoutError::Disconnected) => break,
            };
            if is_due {
                self.offer(|endpoint, number| packets::frame(endpoint, &frame.outputs, number));
                sent_at = Instant::now();
            }
            outbox::flush(&mut self.outboxes, Instant::now());
            self.publish_troubles();
        }
        self.part();
        self.publish_troubles();
    }

    fn switch_to(&mut self, endpoints: &[Endpoint]) {
        let (mut staying, leaving): (Vec<_>, _) = mem::take(&mut self.outboxes)
            .into_iter()
            .partition(|outbox| endpoints.contains(&outbox.endpoint));
        self.outboxes = leaving;
        self.part();
        for endpoint in endpoints {
            if !staying.iter().any(|outbox| outbox.endpoint == *endpoint) {
                staying.push(Outbox::new(endpoint.clone(), Instant::now()));
            }
        }
        self.outboxes = staying;
    }

    fn offer(&mut self, packets: impl Fn(&Endpoint, u64) -> Vec<Packet>) {
        for outbox in &mut self.outboxes {
            outbox.offer(|endpoint| packets(endpoint, self.frames_sent), Instant::now());
        }
        self.frames_sent += 1;
    }

    /// Blacks out the controllers of all outboxes, and ends their streams.
    fn part(&mut self) {
        if self.outboxes.is_empty() {
            return;
        }
        self.drain();
        for _ in 0..PARTING_REPEATS {
            self.offer(packets::black_frame);
            self.drain();
            thread::sleep(PARTING_INTERVAL);
        }
        for _ in 0..PARTING_REPEATS {
            self.offer(packets::parting);
            self.drain();
        }
    }

    /// Waits until all has been sent, but not for a host that cannot be reached.
    fn drain(&mut self) {
        let started = Instant::now();
        outbox::flush(&mut self.outboxes, started);
        let is_awaited = |outbox: &Outbox<_>| outbox.is_busy() && outbox.trouble(started).is_none();
        while self.outboxes.iter().any(is_awaited) && started.elapsed() < PARTING_PATIENCE {
            thread::sleep(RETRY_INTERVAL);
            outbox::flush(&mut self.outboxes, Instant::now());
        }
    }

    fn publish_troubles(&self) {
        let troubles = self.outboxes.iter().filter_map(|outbox| outbox.trouble(Instant::now()));
        *self.troubles.lock().unwrap_or_else(PoisonError::into_inner) = troubles.cloned().collect();
    }
}
