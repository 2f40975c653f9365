//! Follows a board's log.

use rhainbow_board::link::{CHUNK_BYTES, Request};

use super::client::{ByteStream, Client};
use crate::report::Report;

/// Twice what a board's log holds, so that a script which prints without end cannot keep one call
/// going for ever.
const MAX_CHUNKS: usize = 8;

/// Remembers how far a board's log has been read. After the board has restarted, use a new one.
#[derive(Debug, Default)]
pub struct LogReader {
    offset: u32,
    unfinished_line: Vec<u8>,
}

impl LogReader {
    /// The whole lines that have been added since the last call, with control characters as spaces.
    pub async fn read(
        &mut self,
        client: &mut Client<impl ByteStream>,
    ) -> Result<Vec<String>, Report> {
        let mut lines = Vec::new();
        for _ in 0..MAX_CHUNKS {
            let (offset, bytes) = client.bytes(&Request::Log(self.offset)).await?;
            // The board has dropped lines that were not read in time.
            if offset != self.offset {
                self.unfinished_line.clear();
            }
            self.offset = offset.wrapping_add(bytes.len() as u32);
            for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
                self.unfinished_line.extend(piece);
                if self.unfinished_line.pop_if(|byte| *byte == b'\n').is_some() {
                    let line = String::from_utf8_lossy(&self.unfinished_line);
                    lines.push(line.replace(char::is_control, " "));
                    self.unfinished_line.clear();
                }
            }
            if bytes.len() < CHUNK_BYTES {
                break;
            }
        }
        Ok(lines)
    }
}
