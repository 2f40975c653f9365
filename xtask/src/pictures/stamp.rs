//! Lets a test tell whether a committed picture is out of date.

/// A short checksum of what a picture was made from. It goes into the picture's file as a comment,
/// where a test can look for it.
pub fn stamp(source: &str) -> String {
    // This is FNV-1a, since the standard library's hash may change between releases.
    let bytes = source.bytes().filter(|&byte| byte != b'\r');
    let hash =
        bytes.fold(0x811C_9DC5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    format!("made from {hash:08x}")
}

#[cfg(test)]
pub mod testing {
    use xshell::Shell;

    use super::stamp;

    pub const ADVICE: &str = "run `cargo xtask pictures`";

    /// A shell in the root of the repository.
    pub fn shell() -> Shell {
        let shell = Shell::new().unwrap();
        shell.change_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
        shell
    }

    pub fn has_stamp(path: &str, source: &str) -> bool {
        let (file, stamp) = (shell().read_binary_file(path).unwrap(), stamp(source));
        file.windows(stamp.len()).any(|bytes| bytes == stamp.as_bytes())
    }
}
