#![no_main]

use pncan::fuzzing::SNMP;

libfuzzer_sys::fuzz_target!(init: SNMP.write_seeds(), |input: &[u8]| SNMP.run(input));
