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
use core::sync::atomic::{AtomicBool, AtomicU32, fence};

use crate::black_box::{BlackBox, MAX_MESSAGE_BYTES, part_that_fits};

const WORDS: usize = size_of::<BlackBox>() / 4;

/// The message follows this word, and ends the box.
const MESSAGE_LENGTH_WORD: usize = core::mem::offset_of!(BlackBox, message_length) / 4;

const _: () = {
    assert!(align_of::<BlackBox>() == align_of::<u32>());
    assert!(size_of::<BlackBox>() == 4 * (MESSAGE_LENGTH_WORD + 1) + MAX_MESSAGE_BYTES);
};

/// The words of a [`BlackBox`]. Any bits are valid, and any core may use them at any time.
type KeptRam = [AtomicU32; WORDS];

/// Formats straight into the kept message, since a fault handler has little stack to spare.
struct MessageWriter<'a> {
    ram: &'a KeptRam,
    length: usize,
}

impl Write for MessageWriter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for &byte in part_that_fits(text, self.length) {
            let word = &self.ram[MESSAGE_LENGTH_WORD + 1 + self.length / 4];
            let mut bytes = word.load(Relaxed).to_ne_bytes();
            bytes[self.length % 4] = byte;
            word.store(u32::from_ne_bytes(bytes), Relaxed);
            self.length += 1;
        }
        self.ram[MESSAGE_LENGTH_WORD].store(self.length as u32, Relaxed);
        Ok(())
    }
}

/// Lends out a working copy of a [`KeptRam`]. A reset starts it afresh.
struct Keeper {
    is_lent: AtomicBool,
    is_loaded: AtomicBool,
    /// Whether the copy had a message when the current loan began.
    had_message: AtomicBool,
    has_crashed: AtomicBool,
    copy: UnsafeCell<[u32; WORDS]>,
}

// SAFETY: Only the one caller that has set `is_lent` touches `copy`.
unsafe impl Sync for Keeper {}

impl Keeper {
    const fn new() -> Self {
        Self {
            is_lent: AtomicBool::new(false),
            is_loaded: AtomicBool::new(false),
            had_message: AtomicBool::new(false),
            has_crashed: AtomicBool::new(false),
            copy: UnsafeCell::new([0; WORDS]),
        }
    }

    /// The two ends of a loan are not inlined, so that a firmware has their code only once.
    fn lend<T>(&self, ram: &KeptRam, work: impl FnOnce(&mut BlackBox) -> T) -> T {
        self.begin_loan(ram);
        // SAFETY: This caller has set `is_lent`. A `BlackBox` is `WORDS` words with no padding, and
        // is valid whatever they hold.
        let result = work(unsafe { &mut *self.copy.get().cast() });
        // SAFETY: The loan began above, and the borrow ended with `work`.
        unsafe { self.end_loan(ram) };
        result
    }

    #[inline(never)]
    fn begin_loan(&self, ram: &KeptRam) {
        assert!(!self.is_lent.swap(true, Acquire), "the black box is lent twice");
        // SAFETY: The flag was clear, so there is no other borrower.
        let copy = unsafe { &mut *self.copy.get() };
        if !self.is_loaded.load(Relaxed) {
            core::hint::cold_path();
            (0..WORDS).for_each(|index| copy[index] = ram[index].load(Relaxed));
            self.is_loaded.store(true, Relaxed);
        }
        self.had_message.store(copy[MESSAGE_LENGTH_WORD] != 0, Relaxed);
    }

    /// # Safety
    ///
    /// The caller must have begun the loan, and must no longer use the copy.
    #[inline(never)]
    unsafe fn end_loan(&self, ram: &KeptRam) {
        // SAFETY: The caller has promised it.
        let copy = unsafe { &*self.copy.get() };
        // If the other core has crashed, the record must stay as it was at that moment.
        if !self.has_crashed.load(Relaxed) {
            // The message is most of the box, and is empty except in the first loan after a reset.
            let has_message = self.had_message.load(Relaxed) || copy[MESSAGE_LENGTH_WORD] != 0;
            let count = if has_message { WORDS } else { MESSAGE_LENGTH_WORD };
            // Backwards, so that the magic number is written after the words that it vouches for.
            (0..count).rev().for_each(|index| ram[index].store(copy[index], Relaxed));
        }
        self.is_lent.store(false, Release);
    }

    /// Leaves the working copy alone, so it may be called during a loan.
    fn record(&self, ram: &KeptRam, cause: fmt::Arguments) {
        self.has_crashed.store(true, Relaxed);
        ram[MESSAGE_LENGTH_WORD].store(0, Relaxed);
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
    // that assembly defines simply holds some bits. `cortex-m-rt` puts the `.uninit` sections in
    // RAM, and does not clear them.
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
        /// Lends out the black box that this chip keeps through a reset. What `work` changes is
        /// kept from the moment that it returns.
        ///
        /// # Panics
        ///
        /// If it is lent out already.
        pub fn with_kept<T>(work: impl FnOnce(&mut Self) -> T) -> T {
            KEEPER.lend(&KEPT_RAM, work)
        }

        /// Like [`Self::record`], for the black box that this chip keeps. It works on any core,
        /// even if the crash came in the middle of [`Self::with_kept`].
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
        let ram = [const { AtomicU32::new(0xA5A5_A5A5) }; WORDS];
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
