//! A bundle back into the user's files.

use anyhow::Context;
use rhainbow_board::bundle::{Bundle, Role};

use crate::files::plain_path;
use crate::report::Report;

/// The files of a bundle as the user wrote them, with the rig and its maps.
///
/// Anyone may have deployed to the board that a bundle comes from, so it fails if a path could lead
/// out of the folder that the files are put in. The paths have `/` between their parts.
pub fn unpack(bundle: &[u8]) -> Result<Vec<(String, &[u8])>, Report> {
    let Bundle { index, spans, .. } = Bundle::from_bytes(bundle).map_err(anyhow::Error::from)?;
    let files = index.files.iter().zip(spans);
    let originals = files.filter(|(entry, _)| !matches!(entry.role, Role::Converted(_)));
    originals.map(|(entry, span)| Ok((safe_path(&entry.path)?, &bundle[span]))).collect()
}

fn safe_path(name: &str) -> anyhow::Result<String> {
    plain_path(name).ok().filter(|plain| !plain.is_empty()).with_context(|| {
        format!(
            "nothing was pulled, because the board's file {name:?} would lie outside the folder"
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_name_leads_outside_the_folder() {
        for name in ["../a", "a/../../b", "/a", "\\a", "..\\a", "C:a", "", "."] {
            assert!(safe_path(name).is_err(), "{name}");
        }
        assert_eq!(safe_path("lib\\./a.rhai").unwrap(), "lib/a.rhai");
    }
}
