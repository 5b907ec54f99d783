//! Each target on its seeds, on mutations of them, and on the inputs that once found a fault.

use std::fs;
use std::panic::catch_unwind;
use std::path::Path;

use proptest::prelude::Rng;
use proptest::test_runner::TestRng;

use super::{CONVERTERS, GATEWAY, SNMP, TEXT, TOOLS, Target, WIRE};
use crate::testing::cable::random;

fn mutated(seed: &[u8], random: &mut TestRng) -> Vec<u8> {
    let mut below = |limit: usize| random.next_u32() as usize % limit;
    let mut input = seed.to_vec();
    for _ in 0..=below(3) {
        let at = below(input.len() + 1);
        match (below(6), input.get_mut(at)) {
            (0, _) => input.truncate(at),
            (1, Some(_)) => drop(input.remove(at)),
            (2, Some(byte)) => *byte ^= 1 << below(8),
            (3, Some(byte)) => *byte = [0, 0x7F, 0x80, 0xFF][below(4)],
            (4, Some(byte)) => *byte = below(256) as u8,
            _ => input.insert(at, below(256) as u8),
        }
    }
    input
}

fn exercise(target: &Target, mutations_per_seed: usize) {
    let mut random = random(1);
    for seed in (target.seeds)() {
        let mutations: Vec<_> = (0..mutations_per_seed).map(|_| mutated(&seed, &mut random)).collect();
        for input in std::iter::once(seed).chain(mutations) {
            assert!(catch_unwind(|| target.run(&input)).is_ok(), "the input was b\"{}\"", input.escape_ascii());
        }
    }
}

#[test]
fn wire_survives_its_seeds_and_their_mutations() {
    exercise(&WIRE, 40);
}

#[test]
fn snmp_survives_its_seeds_and_their_mutations() {
    exercise(&SNMP, 40);
}

#[test]
fn text_survives_its_seeds_and_their_mutations() {
    exercise(&TEXT, 40);
}

#[test]
fn tools_survive_their_seeds_and_their_mutations() {
    exercise(&TOOLS, 40);
}

#[test]
fn converters_survive_their_seeds_and_their_mutations() {
    exercise(&CONVERTERS, 40);
}

#[test]
fn gateway_survives_its_seeds_and_their_mutations() {
    exercise(&GATEWAY, 1);
}

#[test]
fn inputs_that_once_found_a_fault_pass() {
    for file in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src/fuzzing/found")).unwrap() {
        let file = file.unwrap();
        let (name, input) = (file.file_name().into_string().unwrap(), fs::read(file.path()).unwrap());
        let target =
            [WIRE, SNMP, TEXT, TOOLS, CONVERTERS, GATEWAY].into_iter().find(|target| name.starts_with(target.name));
        let target = target.expect("a file's name starts with its target's");
        assert!(catch_unwind(|| target.run(&input)).is_ok(), "{name} fails again");
    }
}
