//! How the time of `pncan gsdml --dbc` grows with the file.

use std::process::{Command, Stdio};
use std::time::Instant;

use super::median;
use crate::testing::field_data;
use crate::text::decode_with_cp1252;

/// A copy in which each message has another identifier, and each message and signal another name.
fn renamed(text: &str, copy: u32) -> String {
    let line = |line: &str| {
        let mut words: Vec<_> = line.split(' ').map(String::from).collect();
        let id_at = words.iter().position(|word| word.parse::<u32>().is_ok_and(|id| id >= 1 << 31));
        let name_at = match &words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            ["BO_" | "VAL_", ..] | ["", "SG_", ..] => Some(2),
            ["CM_", "SG_", ..] => Some(3),
            _ => None,
        };
        if let Some(at) = id_at.filter(|_| !line.starts_with(' ')) {
            words[at] = (words[at].parse::<u32>().unwrap() ^ copy << 24).to_string();
        }
        name_at.into_iter().for_each(|at| words[at].insert_str(0, &format!("C{copy}_")));
        words.join(" ") + "\n"
    };
    text.lines().map(line).collect()
}

#[test]
#[ignore = "a benchmark; see benches/run"]
fn benchmark_dbc() {
    let (folder, program) = (tempfile::tempdir().unwrap(), format!("{}/pncan", std::env::var("PNCAN_BUILD").unwrap()));
    let largest = decode_with_cp1252(&std::fs::read(field_data("dbc/vehicle.dbc")).unwrap()).unwrap();
    let files = [0, 1, 10].map(|copies| {
        let text: String = (0..copies).map(|copy| renamed(&largest, copy)).collect();
        let path = folder.path().join(format!("{copies}.dbc"));
        std::fs::write(&path, format!("VERSION \"\"\n{text}")).unwrap();
        (path, crate::signals::read("", &text).map_or(0, |(messages, _)| messages.len()))
    });
    assert_eq!(files[2].1, 10 * files[1].1);
    let time = |(path, _): &(std::path::PathBuf, usize)| {
        let (mut command, start) = (Command::new(&program), Instant::now());
        command.args(["gsdml", "--scl", "--dbc"]).arg(path).arg("--out").arg(folder.path());
        assert!(command.stdout(Stdio::null()).stderr(Stdio::null()).status().unwrap().success());
        start.elapsed().as_secs_f64() * 1e3
    };
    let rounds: Vec<_> = (0..9).map(|_| files.each_ref().map(time)).collect();
    let [none, one, ten] = [0, 1, 2].map(|file| median(rounds.iter().map(|round| round[file])));
    println!("no message: {none:.0} ms; {} messages: {one:.0} ms; {} messages: {ten:.0} ms", files[1].1, files[2].1);
    println!(
        "ten times the file: {:.1} times as long, or {:.1} without the standard modules",
        ten / one,
        (ten - none) / (one - none)
    );
}
