#![no_main]

use pncan::fuzzing::GATEWAY;

libfuzzer_sys::fuzz_target!(init: GATEWAY.write_seeds(), |input: &[u8]| GATEWAY.run(input));
