//! Keeps a board playing, from its RAM, what the desktop plays.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use anyhow::Result;
use indicatif::ProgressBar;
use rhainbow_board::link::{Destination, Request, Status};
use rhainbow_engine::script::ControlValue;
use rhainbow_engine::show::Show;

use super::client::{Client, LogReader};
use crate::cli::Stage;
use crate::package::Package;
use crate::project::{Project, Silence, Target};
use crate::report::Report;

const POLL_INTERVAL: Duration = Duration::from_millis(300);

/// Few, since someone is waiting to see the change, and nothing is stored.
const TRIAL_FRAMES: u64 = 3;

/// What has happened on the link.
pub enum News {
    Sent { bytes: usize },
    Logged(String),
    Status(Status),
    Failed(Report),
}

/// The show as it is now, and the control whose move is all that has changed.
type Change = (Show, Option<Request>);

/// The talking is done on a thread of its own, so a slow or missing board holds nothing up.
pub struct Mirror {
    pub port: String,
    changes: Sender<Change>,
    news: Receiver<News>,
}

impl Mirror {
    /// Fails if the board cannot be given this first show.
    pub fn attach(port: String, target: Target, stage: Stage, show: Show) -> Result<Self> {
        let ((changes, changed), (tell, news)) = (mpsc::channel(), mpsc::channel());
        let mut worker = Worker {
            port: port.clone(),
            target,
            stage,
            show,
            unsent: None,
            log: LogReader::default(),
            uptime_seconds: 0,
            tell,
        };
        worker.pack()?;
        // What was logged before is not about this show.
        worker.log.read(&mut Client::open(Some(&port))?)?;
        worker.talk(&[])?;
        thread::spawn(move || worker.run(&changed));
        Ok(Self { port, changes, news })
    }

    /// Sends the files as they are now, to play this show.
    pub fn play(&self, show: Show) {
        self.changes.send((show, None)).ok();
    }

    /// `show` has the new value too, in case the board has to start afresh.
    pub fn set_control(&self, show: Show, layer: usize, name: &str, value: &ControlValue) {
        let request = Request::SetControl {
            layer: Some(layer as u8),
            name: name.into(),
            value: value.clone(),
        };
        self.changes.send((show, Some(request))).ok();
    }

    pub fn news(&self) -> impl Iterator<Item = News> {
        self.news.try_iter()
    }
}

struct Worker {
    port: String,
    target: Target,
    stage: Stage,
    show: Show,
    unsent: Option<Package>,
    log: LogReader,
    uptime_seconds: u32,
    tell: Sender<News>,
}

impl Worker {
    fn run(mut self, changed: &Receiver<Change>) {
        loop {
            let first = match changed.recv_timeout(POLL_INTERVAL) {
                Err(RecvTimeoutError::Disconnected) => return,
                received => received.ok(),
            };
            if let Err(error) = self.follow(first.into_iter().chain(changed.try_iter())) {
                self.tell.send(News::Failed(Report::from_error(&error))).ok();
            }
        }
    }

    fn follow(&mut self, changes: impl Iterator<Item = Change>) -> Result<()> {
        let (mut controls, mut has_new_files) = (Vec::new(), false);
        for (show, control) in changes {
            self.show = show;
            match control {
                Some(control) => {
                    controls.retain(|earlier| !is_same_control(earlier, &control));
                    controls.push(control);
                }
                None => (controls, has_new_files) = (Vec::new(), true),
            }
        }
        if has_new_files {
            self.pack()?;
        }
        self.talk(&controls)
    }

    fn pack(&mut self) -> Result<()> {
        let mut project = Project::load(&self.target, &self.stage, &Silence)?;
        project.show = self.show.clone();
        self.unsent = Some(Package::of(&project, TRIAL_FRAMES)?);
        Ok(())
    }

    /// The port is free between these talks, for `rhainbow board` to use.
    fn talk(&mut self, controls: &[Request]) -> Result<()> {
        let mut client = Client::open(Some(&self.port))?;
        if let Some(package) = &self.unsent {
            client.deploy(package, Destination::Ram, &ProgressBar::hidden())?;
            self.tell.send(News::Sent { bytes: package.bundle.len() }).ok();
            (self.unsent, self.uptime_seconds) = (None, 0);
        }
        controls.iter().try_for_each(|control| client.tell(control))?;

        let status = client.status()?;
        let has_restarted = status.uptime_seconds < self.uptime_seconds;
        // A script that crashed the board would only do so again.
        let has_lost_power = has_restarted && status.last_error.is_none();
        self.uptime_seconds = status.uptime_seconds;
        if has_restarted {
            self.log = LogReader::default();
        }
        let lines = self.log.read(&mut client)?.into_iter().map(News::Logged);
        lines.chain([News::Status(status)]).for_each(|news| _ = self.tell.send(news));
        if has_lost_power { self.pack() } else { Ok(()) }
    }
}

fn is_same_control(a: &Request, b: &Request) -> bool {
    matches!((a, b), (Request::SetControl { layer, name, .. }, Request::SetControl { layer: other_layer, name: other_name, .. }) if (layer, name) == (other_layer, other_name))
}
