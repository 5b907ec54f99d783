#![no_main]

use pncan::fuzzing::WIRE;

libfuzzer_sys::fuzz_target!(init: WIRE.write_seeds(), |input: &[u8]| WIRE.run(input));
