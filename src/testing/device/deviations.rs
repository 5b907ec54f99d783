//! Where our answers differ from those of the real devices in the captures, and why.

pub(super) struct Deviation<'a> {
    pub reason: &'static str,
    /// The capture, the frame (0 if the real device sent none), the real answer and ours.
    pub cases: &'a [(&'a str, usize, &'a str, &'a str)],
}

const TESTER_ALARM: &str = "pi-tester-alarm";
const TESTER_LEGACY: &str = "pi-tester-legacy-startup-reads";
const ET_200SP: &str = "s7-1500-et200sp-startup";
/// The options in an answer to Identify: those that all devices send, and ours.
const USUAL_OPTIONS: &str = "1/2 2/1 2/2 2/3 2/4 2/5";
const OUR_OPTIONS: &str = "1/2 2/1 2/2 2/3 2/4 2/5 2/7";

pub(super) const DEVIATIONS: &[Deviation] = &[
    Deviation {
        reason: "We name the instance (2/7) in every answer to Identify, as the Siemens stations do.",
        cases: &[
            ("codesys-connect", 2, "2/2", OUR_OPTIONS),
            ("dcp-set-ip-scalance", 2, USUAL_OPTIONS, OUR_OPTIONS),
            (TESTER_LEGACY, 94, USUAL_OPTIONS, OUR_OPTIONS),
        ],
    },
    Deviation {
        reason: "We have no fast start-up, and so no DeviceInitiative option (6/1).",
        cases: &[
            ("hilscher-dcp-lldp", 6, "1/2 2/1 2/2 2/3 2/4 2/5 2/7 6/1", OUR_OPTIONS),
            ("hilscher-dcp-lldp", 11, "1/2 2/1 2/2 2/3 2/4 2/5 2/7 6/1", OUR_OPTIONS),
        ],
    },
    Deviation {
        reason: "We have no I&M5, and I&M0 says so.",
        cases: &[
            (TESTER_LEGACY, 181, "OK 8009 0025", "DE 80 B0 00 8009"),
            (TESTER_LEGACY, 2184, "OK 8009 0025", "DE 80 B0 00 8009"),
        ],
    },
    Deviation {
        reason: "We have no MRP and refuse its two records. Our GSDML declares none, so no PLC writes them.",
        cases: &[(ET_200SP, 65, "OK 8008x16", "OK 8008 8008 8008(DF 80 B0 00) 8008(DF 80 B0 00) 8008x12")],
    },
    Deviation {
        reason: "The real station had substitutes in two slots. Ours has just the modules that the PLC asks for.",
        cases: &[
            (ET_200SP, 29, "OK 8101 8102 8102 8103 8104 8106", "OK 8101 8102 8102 8103 8106"),
            (ET_200SP, 76, "0112 8104", "0112"),
        ],
    },
    Deviation {
        reason: "We are no shared device. A second connection is refused, where the real device gave it no submodule.",
        cases: &[
            (TESTER_LEGACY, 2112, "OK 8101 8102 8102 8103 8104 8106", "DB 81 40 04"),
            (TESTER_LEGACY, 2114, "OK 8110", "DD 81 40 05"),
            (TESTER_LEGACY, 2115, "0112 8104", "nothing"),
            (TESTER_LEGACY, 2192, "CF 81 FD 0F", "nothing"),
            (TESTER_LEGACY, 2193, "OK 8114", "DC 81 40 05"),
        ],
    },
    Deviation {
        reason: "We answer alarms that come back to back, and do not abort. The watchdog ends that connection later.",
        cases: &[(TESTER_ALARM, 91, "CF 81 FD 12", "nothing"), (TESTER_ALARM, 0, "nothing", "CF 81 FD 05")],
    },
    Deviation {
        reason: "The Identify request before this answer comes from another recording, and asks for another name.",
        cases: &[
            ("s7-1500-pnet-startup", 2, USUAL_OPTIONS, "nothing"),
            ("s7-1500-pnet-alarms-im", 2, USUAL_OPTIONS, "nothing"),
        ],
    },
];
