#![no_main]

use pncan::fuzzing::TEXT;

libfuzzer_sys::fuzz_target!(init: TEXT.write_seeds(), |input: &[u8]| TEXT.run(input));
