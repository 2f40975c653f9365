//! Checks that the functions which a linker script places by name are still there.
//!
//! The RP2350's `memory.x` gathers the code of a frame with patterns over mangled names. A linker says
//! nothing about a pattern that matches nothing, so a rename would quietly make the firmware slower.

use anyhow::{Context, Result, ensure};
use elf::ElfBytes;
use elf::abi::STT_FUNC;
use elf::endian::LittleEndian;

/// Each function is in an input section that is named by this and its symbol.
const FUNCTION_PREFIX: &str = ".text.";

/// A function in a linked program.
pub struct Function<'a> {
    section: &'a str,
    symbol: &'a str,
}

pub fn functions(elf: &[u8]) -> Result<Vec<Function<'_>>> {
    let file = ElfBytes::<LittleEndian>::minimal_parse(elf)?;
    let (symbols, names) = file.symbol_table()?.context("it has no symbols")?;
    let (headers, section_names) = file.section_headers_with_strtab()?;
    let (headers, section_names) = headers.zip(section_names).context("it has no sections")?;
    let mut functions = Vec::new();
    for symbol in symbols.iter().filter(|symbol| symbol.st_symtype() == STT_FUNC) {
        // A function at an absolute address is in no section.
        let Ok(header) = headers.get(symbol.st_shndx.into()) else { continue };
        let symbol = names.get(symbol.st_name as usize)?;
        // The linker names the stub for a far call after its target, but no pattern places it.
        if !symbol.contains("Thunk_") {
            functions
                .push(Function { section: section_names.get(header.sh_name as usize)?, symbol });
        }
    }
    Ok(functions)
}

/// Fails, naming the patterns, unless each has put a function in the output section that lists it.
pub fn check(script: &str, functions: &[Function]) -> Result<()> {
    let patterns = patterns(script);
    ensure!(!patterns.is_empty(), "it has no pattern that begins with {FUNCTION_PREFIX}");
    let mut dead = String::new();
    for (section, pattern) in patterns {
        if !functions.iter().any(|found| found.section == section && fits(pattern, found.symbol)) {
            dead += &format!("\n  {FUNCTION_PREFIX}{pattern} in {section}");
        }
    }
    ensure!(dead.is_empty(), "these match no function; was one renamed, or inlined?{dead}");
    Ok(())
}

/// Each output section, with a pattern for the symbols that it is to hold.
fn patterns(script: &str) -> Vec<(&str, &str)> {
    let code = script.split("*/").flat_map(|part| part.split("/*").next());
    let (mut patterns, mut section, mut last) = (Vec::new(), "", "");
    for word in code.flat_map(|code| code.split([' ', '\t', '\r', '\n', '(', ')'])) {
        match word.strip_prefix(FUNCTION_PREFIX) {
            Some(pattern) => patterns.push((section, pattern)),
            None if word == ":" => section = last,
            None => last = word,
        }
    }
    patterns
}

/// Whether a name fits a pattern, in which `*` stands for any text.
fn fits(pattern: &str, name: &str) -> bool {
    let Some((head, rest)) = pattern.split_once('*') else { return pattern == name };
    name.strip_prefix(head).is_some_and(|tail| {
        (0..=tail.len()).any(|skipped| tail.get(skipped..).is_some_and(|tail| fits(rest, tail)))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    const SCRIPT: &str = "/* Not .text.*this* one. */
        .hot : ALIGN(8) { *(.text.*Player*3run* .text.memcpy) } > FLASH
        .in_ram : { *(.text.*5shade*) } > RAM";

    #[test]
    fn a_function_that_is_renamed_or_elsewhere_is_named() {
        let linked = |run, shade_section| {
            let found = [(".hot", run), (".hot", "memcpy"), (shade_section, "_ZN5bands5shade17hE")];
            let functions = found.map(|(section, symbol)| Function { section, symbol });
            let error = check(SCRIPT, &functions).err().map(|error| error.to_string());
            error.map(|text| text.lines().skip(1).map(str::trim).collect::<Vec<_>>().join(", "))
        };
        assert_eq!(linked("_ZN6Player3run17hE", ".in_ram"), None);
        assert_eq!(
            linked("_ZN6Player4play17hE", ".text").unwrap(),
            ".text.*Player*3run* in .hot, .text.*5shade* in .in_ram"
        );
    }

    #[test]
    fn a_script_with_nothing_to_check_does_not_pass() {
        assert!(check(".hot : { *(.rodata) }", &[]).is_err());
    }
}
