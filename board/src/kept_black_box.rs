//! The chip's one black box, in RAM that a reset does not clear.
//!
//! A fault handler may record a crash at any moment, on either core, even while the main loop holds
//! a `&mut BlackBox`. So the two never share that value. The kept RAM is a [`KeptRam`], which is
//! all atomics, and the handler writes only there. The main loop borrows a working copy in ordinary
//! RAM, which the [`Keeper`] loads once after a reset and saves after each loan.
#![expect(
    unsafe_code,
    reason = "a fault handler can neither wait for a lock nor be given a borrow"
)]

use core::cell::UnsafeCell;
use core::fmt::{self, Write};
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release, SeqCst};
use core::sync::atomic::{AtomicBool, AtomicU8, AtomicU32, fence};

use crate::black_box::{BlackBox, MAX_CULPRITS, MAX_MESSAGE_BYTES, part_that_fits};

/// The fields of a [`BlackBox`] as atomics. Any bits are valid, and any core may use it at any time.
#[repr(C)]
struct KeptRam {
    magic: AtomicU32,
    crashes: AtomicU32,
    suspect: AtomicU32,
    culprits: [AtomicU32; MAX_CULPRITS],
    message_length: AtomicU32,
    message: [AtomicU8; MAX_MESSAGE_BYTES],
}

impl KeptRam {
    fn load(&self, copy: &mut BlackBox) {
        let BlackBox { magic, crashes, suspect, culprits, message_length, message } = copy;
        *magic = self.magic.load(Relaxed);
        *crashes = self.crashes.load(Relaxed);
        *suspect = self.suspect.load(Relaxed);
        *culprits = self.culprits.each_ref().map(|culprit| culprit.load(Relaxed));
        *message_length = self.message_length.load(Relaxed);
        message.iter_mut().zip(&self.message).for_each(|(byte, kept)| *byte = kept.load(Relaxed));
    }

    fn save_all_but_message(&self, copy: &BlackBox) {
        self.crashes.store(copy.crashes, Relaxed);
        self.suspect.store(copy.suspect, Relaxed);
        for (kept, &culprit) in self.culprits.iter().zip(&copy.culprits) {
            kept.store(culprit, Relaxed);
        }
        // It goes last, because it vouches for the rest.
        self.magic.store(copy.magic, Release);
    }

    /// Stores `bytes` in the message from `start` on, and then its new length.
    fn save_message(&self, start: usize, bytes: &[u8], length: u32) {
        for (kept, &byte) in self.message.iter().skip(start).zip(bytes) {
            kept.store(byte, Relaxed);
        }
        self.message_length.store(length, Release);
    }
}

/// Formats straight into the kept message, since a fault handler has little stack to spare.
struct MessageWriter<'a> {
    ram: &'a KeptRam,
    length: usize,
}

impl Write for MessageWriter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let (start, bytes) = (self.length, part_that_fits(text, self.length));
        self.length += bytes.len();
        self.ram.save_message(start, bytes, self.length as u32);
        Ok(())
    }
}

/// Lends out a working copy of a [`KeptRam`]. A reset starts it afresh.
struct Keeper {
    is_lent: AtomicBool,
    is_loaded: AtomicBool,
    has_crashed: AtomicBool,
    copy: UnsafeCell<BlackBox>,
}

// SAFETY: Only the one caller that has set `is_lent` touches `copy`.
unsafe impl Sync for Keeper {}

impl Keeper {
    /// All zeros, so that it takes no flash.
    const fn new() -> Self {
        Self {
            is_lent: AtomicBool::new(false),
            is_loaded: AtomicBool::new(false),
            has_crashed: AtomicBool::new(false),
            copy: UnsafeCell::new(BlackBox { magic: 0, ..BlackBox::EMPTY }),
        }
    }

    #[inline(always)]
    fn lend<T>(&self, ram: &KeptRam, work: impl FnOnce(&mut BlackBox) -> T) -> T {
        let copy = self.begin_loan(ram);
        let had_message = copy.message_length != 0;
        let result = work(copy);
        self.save(ram, copy, had_message);
        self.is_lent.store(false, Release);
        result
    }

    /// The borrow must end before `is_lent` is cleared. Like [`Self::save`], this is kept out of
    /// line so that a firmware has it once, and not once for each caller.
    #[inline(never)]
    #[expect(clippy::mut_from_ref, reason = "`is_lent` is a lock")]
    fn begin_loan(&self, ram: &KeptRam) -> &mut BlackBox {
        assert!(!self.is_lent.swap(true, Acquire), "the black box is lent twice");
        // SAFETY: The flag was clear, so there is no other borrower.
        let copy = unsafe { &mut *self.copy.get() };
        if !self.is_loaded.load(Relaxed) {
            core::hint::cold_path();
            ram.load(copy);
            self.is_loaded.store(true, Relaxed);
        }
        copy
    }

    #[inline(never)]
    fn save(&self, ram: &KeptRam, copy: &BlackBox, had_message: bool) {
        // If the other core has crashed, the record must stay as it was at that moment.
        if self.has_crashed.load(Relaxed) {
            return;
        }
        // The message is most of the box, and is empty in all loans but the first after a reset.
        if had_message || copy.message_length != 0 {
            core::hint::cold_path();
            ram.save_message(0, &copy.message, copy.message_length);
        }
        ram.save_all_but_message(copy);
    }

    /// Leaves the working copy alone, so it may be called during a loan.
    fn record(&self, ram: &KeptRam, cause: fmt::Arguments) {
        self.has_crashed.store(true, Relaxed);
        ram.message_length.store(0, Relaxed);
        // Running out of room only cuts the message short.
        MessageWriter { ram, length: 0 }.write_fmt(cause).ok();
        // The stores must reach the RAM before the reset.
        fence(SeqCst);
    }
}

#[cfg(target_os = "none")]
mod on_chip {
    use super::*;

    /// It has the version in it, so that a program can link two versions of this crate.
    macro_rules! symbol {
        () => {
            concat!(
                "rhainbow_black_box_",
                env!("CARGO_PKG_VERSION_MAJOR"),
                "_",
                env!("CARGO_PKG_VERSION_MINOR")
            )
        };
    }

    // A Rust static with no initial value would be uninitialised, and so undefined to read. Memory
    // that assembly defines simply holds some bits. `cortex-m-rt` puts the `.uninit` sections in RAM,
    // and does not clear them.
    core::arch::global_asm!(
        ".pushsection .uninit.BLACK_BOX, \"aw\", %nobits",
        ".balign {alignment}",
        concat!(".global ", symbol!()),
        concat!(symbol!(), ": .space {bytes}"),
        ".popsection",
        alignment = const align_of::<KeptRam>(),
        bytes = const size_of::<KeptRam>(),
    );

    // SAFETY: The symbol above is writable, and has this type's size and alignment. The type is
    // valid whatever its bits, and allows only atomic access.
    unsafe extern "C" {
        #[link_name = symbol!()]
        safe static KEPT_RAM: KeptRam;
    }

    static KEEPER: Keeper = Keeper::new();

    impl BlackBox {
        /// Lends out the black box that this chip keeps through a reset. What `work` changes is kept
        /// from the moment that it returns.
        ///
        /// # Panics
        ///
        /// If it is lent out already.
        pub fn with_kept<T>(work: impl FnOnce(&mut Self) -> T) -> T {
            KEEPER.lend(&KEPT_RAM, work)
        }

        /// Like [`Self::record`], for the black box that this chip keeps. It works on any core, even
        /// if the crash came in the middle of [`Self::with_kept`].
        ///
        /// # Safety
        ///
        /// Interrupts must be off, and the chip must be reset next. Until that reset, `with_kept`
        /// neither sees the message nor keeps any more changes.
        pub unsafe fn record_in_kept(cause: fmt::Arguments) {
            KEEPER.record(&KEPT_RAM, cause);
        }
    }
}

#[cfg(test)]
mod tests {
    use alloc::string::String;
    use std::thread;

    use super::*;

    /// A chip's RAM after power-on, and after the first start has taken stock of it.
    fn started() -> (KeptRam, Keeper) {
        let noise = || AtomicU32::new(0xA5A5_A5A5);
        let ram = KeptRam {
            magic: noise(),
            crashes: noise(),
            suspect: noise(),
            culprits: core::array::from_fn(|_| noise()),
            message_length: noise(),
            message: core::array::from_fn(|_| AtomicU8::new(0xA5)),
        };
        let (keeper, cause) = restart(&ram);
        assert_eq!(cause, None);
        (ram, keeper)
    }

    fn restart(ram: &KeptRam) -> (Keeper, Option<String>) {
        let keeper = Keeper::new();
        let cause = keeper.lend(ram, |black_box| black_box.begin(false));
        (keeper, cause)
    }

    #[test]
    fn a_crash_during_a_loan_leaves_the_message_and_the_suspect() {
        let (ram, keeper) = started();
        keeper.lend(&ram, |black_box| black_box.set_suspect(Some("fire")));
        keeper.lend(&ram, |black_box| {
            // The other core crashes, and this one runs on until the reset.
            thread::scope(|cores| _ = cores.spawn(|| keeper.record(&ram, format_args!("ouch"))));
            *black_box = BlackBox::EMPTY;
        });
        let (keeper, cause) = restart(&ram);
        assert_eq!(cause.as_deref(), Some("ouch"));
        assert!(keeper.lend(&ram, |black_box| black_box.is_culprit("fire")));
    }

    #[test]
    fn a_crash_is_reported_once_and_its_culprit_is_remembered() {
        let (ram, keeper) = started();
        keeper.lend(&ram, |black_box| black_box.set_suspect(Some("fire")));
        keeper.record(&ram, format_args!("ouch"));
        assert!(restart(&ram).1.is_some());
        let (keeper, cause) = restart(&ram);
        assert_eq!(cause, None);
        assert!(keeper.lend(&ram, |black_box| black_box.is_culprit("fire")));
    }

    #[test]
    fn crashes_with_no_suspect_add_up_across_resets() {
        let (ram, mut keeper) = started();
        let verdicts = [(); 3].map(|()| {
            keeper.record(&ram, format_args!("ouch"));
            keeper = restart(&ram).0;
            keeper.lend(&ram, |black_box| black_box.calls_for_safe_mode())
        });
        assert_eq!(verdicts, [false, false, true]);
    }

    #[test]
    fn a_long_message_is_cut_between_characters_whoever_records_it() {
        let (ram, keeper) = started();
        let (long, expected) = ("é".repeat(100), std::format!("a{}", "é".repeat(79)));
        keeper.lend(&ram, |black_box| black_box.record(format_args!("a{long}")));
        assert_eq!(restart(&ram).1.as_ref(), Some(&expected));
        keeper.record(&ram, format_args!("a{long}"));
        assert_eq!(restart(&ram).1, Some(expected));
    }

    #[test]
    #[should_panic = "lent twice"]
    fn a_second_loan_at_once_is_refused() {
        let (ram, keeper) = started();
        keeper.lend(&ram, |_| keeper.lend(&ram, |_| ()));
    }
}
