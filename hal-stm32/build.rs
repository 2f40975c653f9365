//! Links this package's programs for the STM32F405. Programs that use the library are not touched.

fn main() {
    println!("cargo::rerun-if-changed=link");
    if std::env::var_os("CARGO_FEATURE_RT").is_some() {
        let scripts = concat!("-L", env!("CARGO_MANIFEST_DIR"), "/link");
        // The last two save flash: they merge equal functions, and the ends of strings.
        for argument in [scripts, "-Tlink.x", "--nmagic", "--icf=all", "-O2"] {
            println!("cargo::rustc-link-arg={argument}");
        }
    }
}
