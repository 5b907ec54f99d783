#![no_main]

use pncan::fuzzing::TOOLS;

libfuzzer_sys::fuzz_target!(init: TOOLS.write_seeds(), |input: &[u8]| TOOLS.run(input));
