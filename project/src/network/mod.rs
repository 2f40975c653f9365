//! Where a rig's network outputs go. Making and sending the packets is the caller's job.
//!
//! Each is a [`NetworkOutput`]: a host, and a [`Feed`] that says where on that host its bytes belong.
//! An [`AddressBook`] finds the hosts, and gathers the feeds by [`Endpoint`].

mod address_book;
mod feed;
mod host;
mod output;

pub use address_book::{AddressBook, Endpoint};
pub use feed::{Feed, UdpProtocol};
pub(crate) use host::Host;
pub use output::NetworkOutput;
