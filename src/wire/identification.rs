//! Records that tell what a device is and which modules it has.

use super::block::{put_block, put_versioned_block};
use super::codec::{Parsed, Put, Reader};
use super::connect::ExpectedModule;
use super::location::Slot;

pub(crate) const MODULE_DIFF_BLOCK: u16 = 0x8104;

/// ModuleState.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ModuleState(pub u16);

impl ModuleState {
    pub const MISSING: Self = Self(0);
    pub const WRONG: Self = Self(1);
    pub const PROPER: Self = Self(2);
}

/// SubmoduleState, in the format that bit 15 selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SubmoduleState(pub u16);

impl SubmoduleState {
    pub const FAULT: Self = Self(0x8040);
    pub const WRONG: Self = Self(0x9000);
    pub const MISSING: Self = Self(0x9800);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SubmoduleDiff {
    pub subslot: u16,
    pub ident: u32,
    pub state: SubmoduleState,
}

/// A slot of a ModuleDiffBlock. The ident numbers are those of what is really there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ModuleDiff {
    pub api: u32,
    pub slot: Slot,
    pub ident: u32,
    pub state: ModuleState,
    pub submodules: Vec<SubmoduleDiff>,
}

pub(crate) fn parse_module_diff(body: &mut Reader) -> Parsed<Vec<ModuleDiff>> {
    let submodule = |reader: &mut Reader| {
        Ok(SubmoduleDiff { subslot: reader.u16()?, ident: reader.u32()?, state: SubmoduleState(reader.u16()?) })
    };
    let apis = body.list(|reader| {
        let api = reader.u32()?;
        reader.list(|reader| {
            Ok(ModuleDiff {
                api,
                slot: Slot(reader.u16()?),
                ident: reader.u32()?,
                state: ModuleState(reader.u16()?),
                submodules: reader.list(submodule)?,
            })
        })
    })?;
    Ok(apis.concat())
}

/// Writes a ModuleDiffBlock, or nothing if nothing differs.
pub(crate) fn emit_module_diff(out: &mut Vec<u8>, modules: &[ModuleDiff]) {
    if modules.is_empty() {
        return;
    }
    put_block(out, MODULE_DIFF_BLOCK, |out| {
        put_by_api(
            out,
            modules,
            |module| module.api,
            |out, module| {
                out.put_u16(module.slot.0);
                out.put_u32(module.ident);
                out.put_u16(module.state.0);
                out.put_count(module.submodules.len());
                for submodule in &module.submodules {
                    out.put_u16(submodule.subslot);
                    out.put_u32(submodule.ident);
                    out.put_u16(submodule.state.0);
                }
            },
        );
    });
}

/// Writes a list of APIs, each with its modules. They must be sorted by API.
fn put_by_api<T>(out: &mut Vec<u8>, modules: &[T], api: fn(&T) -> u32, emit: fn(&mut Vec<u8>, &T)) {
    let groups = modules.chunk_by(|left, right| api(left) == api(right));
    out.put_count(groups.clone().count());
    for group in groups {
        out.put_u32(api(&group[0]));
        out.put_count(group.len());
        group.iter().for_each(|module| emit(out, module));
    }
}

/// The block type of a list of modules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ModuleList {
    Expected = 0x0012,
    Real = 0x0013,
}

/// Writes ExpectedIdentificationData or RealIdentificationData.
pub(crate) fn emit_identification(out: &mut Vec<u8>, list: ModuleList, modules: &[ExpectedModule]) {
    put_versioned_block(out, list as u16, 1, |out| put_modules(out, modules));
}

pub(super) fn put_modules(out: &mut Vec<u8>, modules: &[ExpectedModule]) {
    put_by_api(
        out,
        modules,
        |module| module.api,
        |out, module| {
            out.put_u16(module.slot.0);
            out.put_u32(module.ident);
            out.put_count(module.submodules.len());
            for submodule in &module.submodules {
                out.put_u16(submodule.subslot);
                out.put_u32(submodule.ident);
            }
        },
    );
}

/// Writes APIData for a device that has API 0 alone.
pub(crate) fn emit_api_list(out: &mut Vec<u8>) {
    put_block(out, 0x001A, |out| {
        out.put_count(1);
        out.put_u32(0);
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::codec::{emitted, hex};

    #[test]
    fn a_module_with_a_fault() {
        let bytes = hex("8104 001c 0100 0001 00000000 0001 0005 00001234 0002 0001 0001 00000001 8040");
        let submodules = vec![SubmoduleDiff { subslot: 1, ident: 1, state: SubmoduleState::FAULT }];
        let modules = [ModuleDiff { api: 0, slot: Slot(5), ident: 0x1234, state: ModuleState::PROPER, submodules }];
        assert_eq!(emitted(|out| emit_module_diff(out, &modules)), bytes);
        assert_eq!(parse_module_diff(&mut Reader::new(&bytes[6..])).unwrap(), modules);
    }
}
