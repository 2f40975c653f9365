//! A rig file's `[sync]` table.

use crate::formats::toml_table::{Result, Table};

/// Each board's own number, in the order of `board_id`. Empty if the rig does not give them.
pub fn unique_ids(table: &Table, board_count: u8) -> Result<Vec<u64>> {
    let Some(written) = table.get::<Vec<String>>("unique_ids")? else { return Ok(Vec::new()) };
    let fault = |message: String| {
        let hint = "list the ids that `rhainbow board list` shows, beginning with board 0's";
        Err(table.fault("unique_ids", message).hint(hint))
    };
    let mut ids = Vec::new();
    for text in &written {
        let digits = text.trim();
        let is_id = digits.len() == 16 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
        match u64::from_str_radix(digits, 16).ok().filter(|_| is_id) {
            None => return fault(format!("\"{text}\" is no board's id, which has 16 hex digits")),
            Some(id) if ids.contains(&id) => return fault(format!("{digits} is listed twice")),
            Some(id) => ids.push(id),
        }
    }
    if ids.len() != usize::from(board_count) {
        let count = ids.len();
        return fault(format!("this needs an id for each board: {board_count}, not {count}"));
    }
    Ok(ids)
}
