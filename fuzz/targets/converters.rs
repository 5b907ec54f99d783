#![no_main]

use pncan::fuzzing::CONVERTERS;

libfuzzer_sys::fuzz_target!(init: CONVERTERS.write_seeds(), |input: &[u8]| CONVERTERS.run(input));
