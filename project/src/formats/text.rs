//! Text as editors save it.

use anyhow::{Result, bail};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes UTF-8, UTF-16 or Windows-1252, with any line ends, into text with `\n`.
pub fn decode(bytes: &[u8]) -> Result<String> {
    let (encoding, mark_length) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark_length..]);
    // Old Windows editors end a file with Ctrl-Z, and some tools add a second mark.
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}');
    if is_damaged || text.contains('\0') {
        bail!("it is not text in UTF-8, UTF-16 or Windows-1252");
    }
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// All that we read begins with an ASCII character, which in UTF-16 has a zero byte.
fn guess(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [0, 1..=255, ..] => UTF_16BE,
        [1..=255, 0, ..] => UTF_16LE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_saved_form_gives_the_same_text() {
        let (saved, marked) = ("a\r\né€\r", "\u{FEFF}a\r\né€\r");
        let utf16 =
            |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        let forms: [Vec<u8>; 7] = [
            saved.into(),
            marked.into(),
            b"a\r\n\xE9\x80\r\x1A".into(),
            utf16(saved, u16::to_le_bytes),
            utf16(saved, u16::to_be_bytes),
            utf16(marked, u16::to_le_bytes),
            utf16(marked, u16::to_be_bytes),
        ];
        for bytes in forms {
            assert_eq!(decode(&bytes).unwrap(), "a\né€\n", "{bytes:?}");
        }
    }

    #[test]
    fn binary_data_is_refused() {
        assert!(decode(b"\x89PNG\r\n\x1a\n\0\0\0").is_err());
    }
}
