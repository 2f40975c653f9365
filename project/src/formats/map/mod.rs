//! Other tools' LED maps. The kind is told from the contents.

mod geometry;
mod pixelblaze;
mod wled;
mod xlights;

use anyhow::{Result, bail};
use rhainbow_engine::rig::Layout;
use serde_json::Value;

pub use geometry::{Wishes, typical_spacing};

use super::json;

pub fn parse(text: &str, wishes: &Wishes) -> Result<Layout> {
    if text.trim_start().starts_with('<') {
        return xlights::parse(text.trim_start(), wishes);
    }
    let code = || text.lines().filter_map(|line| line.split("//").next());
    match json::parse(text) {
        Ok(Value::Array(points)) if !points.first().is_some_and(Value::is_number) => {
            pixelblaze::parse(&points, wishes)
        }
        Ok(document) => wled::parse(&document, wishes),
        Err(_) if code().any(|line| line.contains("function") || line.contains("=>")) => bail!(
            "it is a JavaScript function, not a list of points. Run it in a browser's console as \
             `copy(JSON.stringify((THE FUNCTION)(LED COUNT)))`, and paste the result into the file"
        ),
        Err(error) => Err(error),
    }
}
