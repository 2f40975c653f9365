//! What a release did, this program must still do. `docs/compatibility.md` describes the records in
//! `releases/`, and how one is made.

mod additions;
mod commands;
#[cfg(unix)]
mod link;
mod record;
