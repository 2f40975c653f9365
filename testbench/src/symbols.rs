//! The names in an ELF file, and cycles counted against them.

use std::collections::HashMap;

use elf::ElfBytes;
use elf::abi::STT_FUNC;
use elf::endian::LittleEndian;

use crate::BadImage;

struct Symbol {
    address: u32,
    bytes: u32,
    /// Few names are ever needed, and demangling them all would take longer than many a test.
    mangled: String,
}

impl Symbol {
    fn name(&self) -> String {
        format!("{:#}", rustc_demangle::demangle(&self.mangled))
    }
}

#[derive(Default)]
pub(crate) struct Symbols {
    /// In order of address.
    functions: Vec<Symbol>,
    others: Vec<Symbol>,
}

impl Symbols {
    pub fn from_elf(file: &[u8]) -> Result<Self, BadImage> {
        let bad = |error| BadImage(format!("the ELF file cannot be read: {error}"));
        let file = ElfBytes::<LittleEndian>::minimal_parse(file).map_err(bad)?;
        let (table, names) = file
            .symbol_table()
            .map_err(bad)?
            .ok_or_else(|| BadImage("the ELF file has no symbols: it was stripped".into()))?;
        let mut symbols = Self::default();
        for entry in table {
            let mangled = names.get(entry.st_name as usize).map_err(bad)?.to_owned();
            let (address, bytes) = (entry.st_value as u32, entry.st_size as u32);
            if entry.st_symtype() == STT_FUNC {
                // The low bit only says that it is Thumb code.
                symbols.functions.push(Symbol { address: address & !1, bytes, mangled });
            } else {
                symbols.others.push(Symbol { address, bytes, mangled });
            }
        }
        symbols.functions.sort_by_key(|function| (function.address, function.bytes));
        Ok(symbols)
    }

    pub fn address_of(&self, name: &str) -> Option<u32> {
        let mut all = self.functions.iter().chain(&self.others);
        // The newer of Rust's two manglings writes a method as `<Type>::method`.
        all.find(|symbol| symbol.name().replace(['<', '>'], "") == name)
            .map(|symbol| symbol.address)
    }

    pub fn function_at(&self, address: u32) -> Option<String> {
        let after = self.functions.partition_point(|function| function.address <= address);
        let function = self.functions[..after].last()?;
        (address - function.address < function.bytes).then(|| function.name())
    }

    /// Sums counts by the function that holds each address, the highest first.
    pub fn attribute(&self, cycles_by_pc: &HashMap<u32, u64>) -> Vec<(String, u64)> {
        let mut totals = HashMap::<String, u64>::new();
        for (&pc, cycles) in cycles_by_pc {
            *totals
                .entry(self.function_at(pc).unwrap_or("(generated code, or the ROM)".into()))
                .or_default() += cycles;
        }
        let mut totals: Vec<_> = totals.into_iter().collect();
        totals.sort_by(|a, b| b.1.cmp(&a.1).then_with(|| a.0.cmp(&b.0)));
        totals
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cycles_go_to_the_function_that_holds_their_address() {
        let function = |address, name: &str| Symbol { address, bytes: 8, mangled: name.into() };
        let symbols =
            Symbols { functions: vec![function(16, "a"), function(24, "b")], others: vec![] };
        let totals = symbols.attribute(&[(16, 1), (22, 2), (24, 9), (32, 1)].into());
        assert_eq!(
            totals,
            [("b".into(), 9), ("a".into(), 3), ("(generated code, or the ROM)".into(), 1)]
        );
    }
}
