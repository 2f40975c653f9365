//! Finding and opening serial ports.

use std::io;
use std::time::{Duration, Instant};
use std::{env, thread};

use rhainbow_board::link::{BAUD_RATE, USB_PRODUCT};
use rhainbow_project::Report;
use serialport::{ErrorKind, SerialPort, SerialPortType};

/// Another `rhainbow` holds a port only while it talks, so it is worth waiting this long.
const BUSY_PATIENCE: Duration = Duration::from_secs(3);

/// Those in `RHAINBOW_PORTS`, or else the boards on USB. No other device is sent anything.
pub fn list() -> Vec<String> {
    if let Some(listed) = env::var_os("RHAINBOW_PORTS") {
        let ports = env::split_paths(&listed).map(|path| path.display().to_string());
        return ports.filter(|port| !port.is_empty()).collect();
    }
    let is_board = |kind: &SerialPortType| matches!(kind, SerialPortType::UsbPort(usb) if usb.product.as_deref() == Some(USB_PRODUCT));
    let boards = serialport::available_ports()
        .into_iter()
        .flatten()
        .filter(|port| is_board(&port.port_type));
    // macOS lists each device a second time, as a port for incoming calls.
    boards.map(|port| port.port_name).filter(|name| !name.starts_with("/dev/tty.")).collect()
}

/// The port that was asked for, or else the only board's.
pub fn choose(asked: Option<&str>) -> Result<String, Report> {
    match &asked.map_or_else(list, |port| vec![port.into()])[..] {
        [] => Err(none_found()),
        [only] => Ok(only.clone()),
        several => Err(Report::error(format!(
            "there are {} boards: {}",
            several.len(),
            several.join(", ")
        ))
        .hint("choose one with --port; `rhainbow board list` tells them apart")),
    }
}

pub fn none_found() -> Report {
    Report::error("no board was found").hint(
        "plug one in with a USB cable that carries data, or name a UART adapter with --port; \
         to try without one, start `rhainbow board virtual --flash FILE`",
    )
}

pub(super) fn open(port: &str, timeout: Duration) -> Result<Box<dyn SerialPort>, Report> {
    let started = Instant::now();
    loop {
        match serialport::new(port, BAUD_RATE).timeout(timeout).dtr_on_open(true).open() {
            Ok(open) => return Ok(open),
            Err(error)
                if error.kind == ErrorKind::NoDevice && started.elapsed() < BUSY_PATIENCE =>
            {
                thread::sleep(Duration::from_millis(5))
            }
            Err(error) => return Err(explain(port, &error)),
        }
    }
}

fn explain(port: &str, error: &serialport::Error) -> Report {
    let (cause, hint) = match error.kind {
        ErrorKind::NoDevice => {
            ("it is busy", "close the program that has it open, such as a serial monitor")
        }
        ErrorKind::Io(io::ErrorKind::PermissionDenied) => (
            "you have no permission to use it",
            "on Linux, run `sudo usermod -aG dialout $USER` (`uucp` on Arch), and log in again",
        ),
        ErrorKind::Io(io::ErrorKind::NotFound) => {
            ("there is no such port", "`rhainbow board list` shows the boards")
        }
        _ => (
            error.description.as_str(),
            "is it a serial port? `rhainbow board list` shows the boards",
        ),
    };
    Report::error(format!("cannot open {port}: {cause}")).hint(hint)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The superuser may open anything, so this cannot be brought about in every test run.
    #[test]
    fn missing_permission_names_the_group_to_join() {
        let report =
            explain("/dev/ttyACM0", &io::Error::from(io::ErrorKind::PermissionDenied).into());
        assert_eq!(report.message, "cannot open /dev/ttyACM0: you have no permission to use it");
        assert!(report.hint.unwrap().contains("dialout"));
    }
}
