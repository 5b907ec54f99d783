use proptest::prelude::*;

use super::signal::Tag;
use super::*;
use crate::testing::seeded;
use crate::text::decode_with_cp1252;
use crate::wire::codec::hex;

fn messages(text: &str) -> Vec<Arc<Message>> {
    let (messages, warnings) = read("a.dbc", text).unwrap();
    assert_eq!(warnings, [""; 0]);
    messages
}

/// A message of eight bytes with one signal.
fn with_signal(signal: &str, more: &str) -> Arc<Message> {
    messages(&format!("BO_ 1 M: 8 N\n SG_ S : {signal} \"\" N\n{more}")).remove(0)
}

/// All that reaches the engineer.
fn summary(text: &str) -> Vec<String> {
    let of = |message: &Arc<Message>| {
        format!("{:?} {:?} {} {}", message.header, message.layout.items(), message.help(), message.fingerprint)
    };
    messages(text).iter().map(of).collect()
}

#[test]
fn a_signal_gets_the_smallest_type_that_loses_nothing() {
    for (signal, more, tag) in [
        ("0|1@1+ (1,0)", "", Tag::Bit),
        ("0|1@1+ (2,0)", "", Tag::Float(4)),
        ("0|8@1+ (1.0,-0)", "", Tag::Unsigned(1)),
        ("0|9@1- (1,0)", "", Tag::Signed(2)),
        ("0|17@1+ (1,0)", "", Tag::Unsigned(4)),
        ("0|33@1- (1,0)", "", Tag::Signed(8)),
        ("0|23@1+ (0.1,0)", "", Tag::Float(4)),
        ("0|24@1+ (0.1,0)", "", Tag::Float(8)),
        ("0|8@1+ (0.01,1e6)", "", Tag::Float(8)),
        ("0|8@1+ (1E-60,0)", "", Tag::Float(8)),
        ("0|32@1- (1,0)", "SIG_VALTYPE_ 1 S : 1;", Tag::Float(4)),
        ("0|32@1- (1,5)", "SIG_VALTYPE_ 1 S : 1;", Tag::Float(8)),
    ] {
        assert_eq!(with_signal(&format!("{signal} [0|0]"), more).layout.fields[0].tag, tag, "{signal}");
    }
}

#[test]
fn outputs_round_to_nearest_and_clamp() {
    let real = |value: f32| value.to_be_bytes().to_vec();
    for (signal, more, outputs, frame) in [
        ("0|8@1+ (0.5,0) [0|0]", "", real(1.3), "03"),
        ("0|8@1+ (0.5,0) [0|0]", "", real(1.2), "02"),
        ("0|8@1- (0.5,0) [0|0]", "", real(-1.3), "FD"),
        ("0|8@1+ (0.5,0) [0|0]", "", real(-7.0), "00"),
        ("0|8@1- (0.5,0) [0|0]", "", real(f32::NEG_INFINITY), "80"),
        ("0|8@1+ (0.5,0) [1|9]", "", real(f32::INFINITY), "12"),
        ("0|8@1+ (-1,0) [-9|-2]", "", real(0.0), "02"),
        ("0|8@1+ (4,0) [0|14]", "", real(100.0), "03"),
        ("0|8@1+ (0.4,0) [0|99.9]", "", real(200.0), "F9"),
        ("0|8@1+ (2,0) [5|100]", "", real(0.0), "03"),
        ("0|16@1+ (0.00390625,0) [0|250.996]", "", real(300.0), "FFFA"),
        ("0|8@1+ (-1,0) [0|-100]", "", real(-200.0), "64"),
        ("0|1@1+ (1,0) [1|1]", "", vec![0, 0], "01"),
        ("0|4@1+ (1,0) [0|0]", "", vec![200, 0], "0F"),
        ("0|8@1- (1,0) [-3|3]", "", vec![0x80, 0], "FD"),
        ("0|8@1+ (1,0) [9|1]", "", vec![200, 0], "C8"),
        ("0|64@1+ (1,0) [0|1.84467440737096E+019]", "", hex("FFFFFFFFFFFFFFFE"), "FEFFFFFFFFFFFFFF"),
        ("7|32@0- (1,0) [0|0]", "SIG_VALTYPE_ 1 S : 1;", real(f32::INFINITY), "7F7FFFFF"),
    ] {
        let encoded = with_signal(signal, more).layout.encode(&outputs, false);
        assert_eq!(encoded[..frame.len() / 2], hex(frame), "{signal}");
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_raw_value_survives_the_plcs_tag(
        (start, length, order, sign) in (0..64, 1..=40, 0..2, "[+-]"),
        (factor, offset) in (prop::sample::select(&[1.0, 0.1, -0.003, 7.5][..]), prop::sample::select(&[0.0, -273.15, 1e4][..])),
        frame: [u8; 16],
    ) {
        let text = format!("BO_ 1 M: 16 N\n SG_ S : {start}|{length}@{order}{sign} ({factor},{offset}) [0|0] \"\" N");
        let layout = &messages(&text)[0].layout;
        let (mut data, bits) = (vec![0; layout.size], &layout.signals[0].bits);
        layout.decode(&frame, &mut data);
        prop_assert_eq!(bits.read(&layout.encode(&data, false)), bits.read(&frame));
    }
}

#[test]
fn files_as_people_have_them_give_the_same_as_a_clean_one() {
    let clean = summary(EXAMPLE);
    let pseudo = "BO_ 3221225472 VECTOR__INDEPENDENT_SIG_MSG: 0 Vector__XXX\n SG_ Lost : 0|8@1+ (1,0) [0|0] \"\" X\n";
    let (declarations, references) = EXAMPLE.split_at(EXAMPLE.find("CM_").unwrap());
    let cp1252: Vec<u8> = EXAMPLE.chars().map(|character| character as u8).collect();
    for text in [
        decode_with_cp1252(&cp1252).unwrap(),
        decode_with_cp1252(format!("\u{FEFF}{}\u{1A}", EXAMPLE.replace('\n', "\r\n")).as_bytes()).unwrap(),
        EXAMPLE.replace(' ', " \t\u{A0}").replace('|', " | ").replace('@', " @ ").replace(",0", " , 0"),
        EXAMPLE.replace(" : ", ":").replace(" (", "(").replace(" [", "[").replace("\n ", "\n").replace("\n\n", "\n"),
        EXAMPLE.replace(';', "").replace('\n', " // note\n"),
        EXAMPLE.replace("CM_ ", "CM_\n").replace(" 1 \"Par", "\n 1 \"Par").replace(";\nBA_", "; BA_"),
        EXAMPLE[EXAMPLE.find("BO_").unwrap()..].trim_end().into(),
        EXAMPLE.replace("NS_ :", "NS_ :\n\tCM_\n\tBA_\n\tSIG_VALTYPE_\n\tNEW_").replace("BS_:", ""),
        EXAMPLE.replace("2364540158", "217056510").replace("(0.125,0)", "(+1.25E-001,0.0)"),
        format!("{pseudo}{EXAMPLE}CM_ SG_ 3221225472 Lost \"C:\\\";\nVAL_ Variable 0 \"Off\";"),
        format!("{references}{declarations}"),
    ] {
        assert_eq!(summary(&text), clean, "{text}");
    }
}

#[test]
fn a_message_that_cannot_be_mapped_is_skipped_with_line_and_cause() {
    let plain = "0|8@1+ (1,0) [0|0] \"\" N";
    let signal = |from: &str, to: &str| format!("BO_ 9 Bad: 8 N\n SG_ S : {}", plain.replace(from, to));
    let many = |count| (0..count).map(|n| format!("\n SG_ S{n} : 0|64@1+ (1,0) [0|0] \"\" N")).collect::<String>();
    for (text, line, cause) in [
        (signal("0|8", "60|8"), 2, "S does not fit into the message's 8 bytes"),
        (signal("0|8", "0|65"), 2, "expected a length of 1 to 64 bits, but found `65`"),
        (signal("(1,0)", "(0,5,0)"), 2, "expected `)`, but found `,`"),
        (signal("(1,0)", "(0,0)"), 2, "factor other than 0"),
        (signal("(1,0)", "(NaN,0)"), 2, "finite factor"),
        (signal("\"\"", "\"rpm"), 2, "without its closing quote"),
        (signal(" N", &format!(" N\nB0_ 8 Typo: 8 N\n SG_ T : {plain}")), 3, "but found `:`"),
        (signal(" N", &format!(" N\n SG_ S : {plain}")), 3, "two signals named S"),
        (signal(" N", " N\nSIG_VALTYPE_ 9 S : 1;"), 2, "neither 32 nor 64 bits"),
        (signal(" N", " N\nSIG_VALTYPE_ 9 T : 1;"), 3, "one of the message's signals"),
        (signal(" N", " N\nSG_MUL_VAL_ 9 S S 1-1;"), 2, "form a circle"),
        (signal(" N", " N\nSG_MUL_VAL_ 9 S S 3-1;"), 2, "runs backwards"),
        (format!("BO_ 9 Bad: 8 N\n SG_ S m1 : {plain}"), 2, "no signal is marked M"),
        (format!("BO_ 9 Bad: 1785 N\n SG_ S : {plain}"), 1, "need a transport protocol"),
        (format!("BO_ 4294967295 Bad: 8 N\n SG_ S : {plain}"), 1, "more than 29 bits"),
        (format!("BO_ 0x9 Bad: 8 N\n SG_ S : {plain}"), 1, "identifier in decimal"),
        ("BO_ 9 Bad: 8 N".into(), 1, "it has no signals"),
        (format!("BO_ 9 Bad: 8 N{}", many(180)), 1, "take 1440 bytes"),
        (format!("BO_ 9 Bad: 8 N{}", many(4097)), 4098, "more than 4096 signals"),
    ] {
        let (messages, warnings) = read("a.dbc", format!("{text}\n{EXAMPLE}")).unwrap();
        let [warning] = &warnings[..] else { panic!("{text}: {warnings:?}") };
        assert!(warning.starts_with(&format!("a.dbc, line {line}: ")), "{warning}");
        assert!(warning.contains("is skipped") && warning.contains(cause), "{warning}");
        assert_eq!(messages.len(), 3);
    }
}

#[test]
fn a_fault_that_changes_no_value_costs_no_message() {
    for (text, cause) in [
        ("A title", "no DBC keyword"),
        ("SG_ S : 0|8@1+ (1,0) [0|0] \"\" N", "follows no BO_"),
        ("CM_ BO_ 400 \"a 5\" display\";", "this CM_ is ignored"),
        ("CM_ BO_ 400 \"never closed;", "without its closing quote"),
        ("BA_ \"GenMsgCycleTime\" BO_ 400 3600001;", "a cycle time is from 0"),
    ] {
        let (messages, warnings) = read("a.dbc", format!("{text}\n{EXAMPLE}")).unwrap();
        assert!(matches!(&warnings[..], [only] if only.contains("line 1: ") && only.contains(cause)), "{warnings:?}");
        assert_eq!(messages.len(), 3);
    }
    let (messages, warnings) = read("a.dbc", EXAMPLE.replace("Mode : 2|2", "Mode : 1|2")).unwrap();
    assert!(warnings[0].contains("line 16: CloseBreaker and Mode overlap in Command"), "{warnings:?}");
    assert_eq!((messages.len(), warnings.len()), (3, 1));
}

#[test]
fn another_code_page_is_not_garbled_silently() {
    let warnings =
        |comment: &[u8]| read("a.dbc", [b"\nCM_ \"", comment, b"\";\n", EXAMPLE.as_bytes()].concat()).unwrap().1;
    assert_eq!(warnings(b"Gr\xF6\xDFe"), [""; 0]);
    for gbk in [&b"\xCE\xC2\xB6\xC8"[..], b"\xA1\xE3C"] {
        assert!(warnings(gbk)[0].contains("line 2: this is read as code page 1252"));
    }
}

#[test]
fn a_file_that_cannot_be_trusted_is_refused_and_warnings_have_an_end() {
    let many: String = (0..=MESSAGE_LIMIT).map(|id| format!("BO_ {id} M{id}: 8 N\n")).collect();
    for (text, line) in [("", 1), ("<xml/>", 1), ("VERSION \"\"\nSIG_VALTYPE_ S : 1;", 2), (&many, MESSAGE_LIMIT + 1)] {
        assert_eq!(read("a.dbc", text).unwrap_err().line, line);
    }
    let warnings = read("a.dbc", &many[..many.find("BO_ 130 ").unwrap()]).unwrap().1;
    assert_eq!(warnings[WARNING_LIMIT..], ["30 more warnings on DBC files are not shown"]);
}

#[test]
fn files_may_share_a_message_but_not_just_its_name_or_identifier() {
    let mut database = Database::default();
    database.add("a.dbc", EXAMPLE.as_bytes()).unwrap();
    database.add("b.dbc", EXAMPLE.replace("Readings", "Values").replace("528", "529").as_bytes()).unwrap();
    let (messages, warnings) = database.finish();
    assert_eq!(messages.len(), 3);
    assert_eq!(
        warnings,
        [
            "b.dbc, line 13: Command is skipped: a.dbc, line 13 has the same name; rename one",
            "b.dbc, line 19: Values is skipped: a.dbc, line 19 has the same identifier; change one",
        ]
    );
}

#[test]
fn a_selection_narrows_the_messages_and_their_warnings() {
    let select = |nodes: &[&str], messages: &[&str]| {
        let [nodes, messages] =
            [nodes, messages].map(|names| names.iter().map(|&name| name.into()).collect::<Vec<_>>());
        let mut database = Database::new(Selection { nodes: &nodes, messages: &messages });
        database.add("a.dbc", format!("{EXAMPLE}BO_ 9 Empty: 8 Other").as_bytes()).unwrap();
        let unmatched = database.unmatched().is_some();
        let (messages, warnings) = database.finish();
        let names: Vec<_> = messages.iter().map(|message| &message.header.name[..]).collect();
        (names.join(" "), warnings.len(), unmatched)
    };
    assert_eq!(select(&[], &[]), ("EEC1 Command Readings".into(), 1, false));
    assert_eq!(select(&["Generator"], &[]), ("Command Readings".into(), 0, false));
    assert_eq!(select(&["Engine"], &["Readings"]), ("EEC1 Readings".into(), 0, false));
    assert_eq!(select(&["EEC1"], &[]), (String::new(), 0, true));
}

#[test]
fn the_fingerprint_follows_the_layout_alone() {
    let readings = |text: &str| read("a.dbc", text).unwrap().0[2].fingerprint;
    for (from, to) in [
        ("m0 : 8|16@1+", "m0 : 9|16@1+"),
        ("m0 : 8|16@1+", "m0 : 8|15@1+"),
        ("m0 : 8|16@1+", "m0 : 15|16@0+"),
        ("m0 : 8|16@1+", "m0 : 8|16@1-"),
        ("(0.1,0) [0|600]", "(0.2,0) [0|600]"),
        ("(1,-40)", "(1,-41)"),
        (" m1 ", " m2 "),
        ("Voltage", "Current"),
        ("Readings: 4", "Readings: 5"),
    ] {
        assert_ne!(readings(&EXAMPLE.replace(from, to)), readings(EXAMPLE), "{to}");
    }
    let mut lines: Vec<_> = EXAMPLE.lines().collect();
    lines[19..23].reverse();
    let texts = EXAMPLE.replace("[0|600] \"V\"", "[0|500] \"Volt\"").replace("Readings", "Values");
    for text in [lines.join("\n"), texts, format!("{EXAMPLE}SG_MUL_VAL_ 400 Voltage Page 0-0;")] {
        assert_eq!(readings(&text), readings(EXAMPLE), "{text}");
    }
}

#[test]
fn the_manual_shows_the_examples_real_type_and_help() {
    let (messages, manual) = (messages(EXAMPLE), include_str!("../../docs/dbc.md"));
    let source = scl::data_types(&messages[1..2]).replace('\r', "");
    let output_type = source[source.rfind("TYPE \"").unwrap()..].trim_end();
    assert!(manual.contains(output_type), "{output_type}");
    assert!(manual.replace("\n> ", " ").contains(&messages[0].help()), "{}", messages[0].help());
}
