//! Tells the linker how this package's programs are laid out in the chip's memory.

fn main() {
    println!("cargo::rerun-if-changed=link");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "none") {
        // Arguments, unlike search paths, do not reach programs that use the library.
        println!("cargo::rustc-link-arg=-L{}/link", env!("CARGO_MANIFEST_DIR"));
        println!("cargo::rustc-link-arg=--nmagic");
        println!("cargo::rustc-link-arg=-Tlink.x");
    }
}
