//! The link as a USB serial port. It is polled by interrupt, so a slow script cannot upset the host.

use alloc::boxed::Box;
use alloc::format;
use core::cell::RefCell;

use cortex_m::peripheral::NVIC;
use critical_section::Mutex;
use rhainbow_board::hardware::Port;
use rhainbow_board::link::USB_PRODUCT;
use rhainbow_hal_rp2350::Clock;
use rhainbow_hal_rp2350::hal::pac::{Interrupt, interrupt};
use rhainbow_hal_rp2350::hal::usb::UsbBus;
use usb_device::bus::UsbBusAllocator;
use usb_device::prelude::*;
use usbd_serial::{SerialPort, USB_CLASS_CDC};

use crate::queue::Queue;

/// The pair that pid.codes keeps for testing. The desktop knows a board by its product name.
const IDS: UsbVidPid = UsbVidPid(0x1209, 0x0001);

const PACKET_BYTES: u8 = 64;

/// A host that takes nothing for this long is not listening.
const PATIENCE_US: u64 = 100_000;

type Parts = (UsbDevice<'static, UsbBus>, SerialPort<'static, UsbBus>);

pub static RECEIVED: Queue = Queue::new();
static PARTS: Mutex<RefCell<Option<Parts>>> = Mutex::new(RefCell::new(None));

pub struct Usb(Clock);

impl Usb {
    pub fn new(bus: UsbBus, unique_id: u64, clock: Clock) -> Self {
        let bus = Box::leak(Box::new(UsbBusAllocator::new(bus)));
        let serial = SerialPort::new(bus);
        let strings = StringDescriptors::default()
            .manufacturer(USB_PRODUCT)
            .product(USB_PRODUCT)
            .serial_number(format!("{unique_id:016X}").leak());
        let device = UsbDeviceBuilder::new(bus, IDS)
            .strings(&[strings])
            .and_then(|builder| builder.max_packet_size_0(PACKET_BYTES))
            .expect("one language and 64 bytes are allowed")
            .device_class(USB_CLASS_CDC)
            .build();
        critical_section::with(|cs| PARTS.replace(cs, Some((device, serial))));
        // SAFETY: All that the handler shares is behind a lock.
        unsafe { NVIC::unmask(Interrupt::USBCTRL_IRQ) };
        Self(clock)
    }
}

fn with_parts<T>(work: impl FnOnce(&mut Parts) -> T) -> Option<T> {
    critical_section::with(|cs| PARTS.borrow_ref_mut(cs).as_mut().map(work))
}

impl Port for Usb {
    fn read(&mut self, buffer: &mut [u8]) -> usize {
        RECEIVED.read(buffer)
    }

    /// `usbd-serial` sends the empty packet that must follow a full last one.
    fn write(&mut self, mut bytes: &[u8]) {
        let mut deadline_us = self.0.now_us() + PATIENCE_US;
        while !bytes.is_empty() && self.0.now_us() < deadline_us {
            if let Some(Ok(count @ 1..)) = with_parts(|(_, serial)| serial.write(bytes)) {
                (bytes, deadline_us) = (&bytes[count..], self.0.now_us() + PATIENCE_US);
            }
        }
    }
}

#[interrupt]
fn USBCTRL_IRQ() {
    with_parts(|(device, serial)| {
        device.poll(&mut [serial]);
        // A packet that is left unread keeps the interrupt raised, so a flood has to be dropped.
        let mut packet = [0; PACKET_BYTES as usize];
        while let Ok(count @ 1..) = serial.read(&mut packet) {
            RECEIVED.write(&packet[..count]);
        }
    });
}
