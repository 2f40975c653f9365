//! Packing a project into a bundle for each of its boards, and getting its files back out of one.

mod contents;
mod pack;
mod unpack;

pub use pack::Package;
pub use unpack::unpack;
