//! From raster to wire, through the public API.

mod harness;
mod light;
mod routes;
mod wire;
