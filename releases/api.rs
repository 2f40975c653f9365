//! Uses every public item of every release, so it compiles only while none of them is broken.
//! `cargo xtask test` checks it for a chip, since parts of the API exist only there.
#![cfg(target_os = "none")]
#![no_std]
#![allow(unused, clippy::all, reason = "the uses are generated, and are never run")]

#[cfg(feature = "alloc")]
extern crate alloc;

#[rustfmt::skip]
#[path = "0.1.0/api"]
mod v0_1_0 {
    mod no_heap;
    #[cfg(feature = "alloc")]
    mod with_alloc;
    #[cfg(feature = "script")]
    mod with_script;
}
