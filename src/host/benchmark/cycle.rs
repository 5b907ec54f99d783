//! CPU time, send jitter, missed cycles and memory in data exchange.

use std::time::Duration;

use super::lab::{Lab, Process, become_punctual, on_plc};
use super::pump::Pump;
use super::readers::Readers;
use super::{median, microseconds, quantile, racks};

const ROUNDS: usize = 7;
const RUN_TIME: Duration = Duration::from_secs(2);
const SOAK_MINUTES: u32 = 2;

#[derive(Clone, Copy)]
enum Device {
    BareLoop,
    Pnio,
    Pncan { modules: usize },
}

#[derive(Clone, Copy)]
struct Case {
    name: &'static str,
    device: Device,
    cycle: Duration,
    /// An output changes in every cycle, so a CAN frame leaves.
    sends: bool,
    has_readers: bool,
}

const fn case(name: &'static str, device: Device) -> Case {
    Case { name, device, cycle: Duration::from_millis(1), sends: false, has_readers: false }
}

const SMALL: Device = Device::Pncan { modules: 16 };
const FULL: Device = Device::Pncan { modules: 512 };
const SHORTEST: Duration = Duration::from_micros(250);
/// Each with the case that it is compared with.
const CASES: [(Case, usize); 9] = [
    (case("bare loop", Device::BareLoop), 0),
    (case("pnio", Device::Pnio), 0),
    (case("pncan, 16 modules", SMALL), 0),
    (Case { has_readers: true, ..case("pncan, 16, with readers", SMALL) }, 0),
    (case("pncan, 512 modules", FULL), 2),
    (Case { sends: true, ..case("pncan, 16, sending", SMALL) }, 2),
    (Case { sends: true, ..case("pncan, 512, sending", FULL) }, 5),
    (Case { cycle: SHORTEST, ..case("bare loop, 250 µs", Device::BareLoop) }, 7),
    (Case { cycle: SHORTEST, ..case("pncan, 16, 250 µs", SMALL) }, 7),
];

struct Run {
    /// Per cycle, in microseconds.
    cpu: f64,
    /// How far the time between two frames is from the cycle, in microseconds.
    jitter_median: f64,
    jitter_p99: f64,
    missed_cycles: f64,
    megabytes: f64,
}

struct Exchange {
    case: Case,
    process: Process,
    readers: Option<Readers>,
    pump: Pump,
}

impl Exchange {
    fn start(lab: &Lab, case: Case) -> Self {
        let (process, project) = match case.device {
            Device::BareLoop => (lab.start_bare_loop(case.cycle, None), None),
            Device::Pnio => (lab.start_pnio(), Some(racks::pnio(case.cycle))),
            Device::Pncan { modules } => {
                (lab.start_pncan(&["--can", "virtual"]), Some(racks::outputs_and_inputs(case.cycle, modules)))
            }
        };
        let readers = case.has_readers.then(|| Readers::start(lab.state_dir()));
        become_punctual();
        let pump = match project {
            Some(project) => Pump::connected(lab, project, case.cycle),
            None => Pump::unconnected(lab, case.cycle),
        };
        Self { case, process, readers, pump }
    }

    fn measure(&mut self, time: Duration) -> Run {
        let (cycle, cycles) = (microseconds(self.case.cycle), time.div_duration_f64(self.case.cycle) as u32);
        let mut times = Vec::with_capacity(2 * cycles as usize);
        let cpu_before = self.process.cpu_time();
        self.pump.step(None, |_, _| {});
        for count in 0..cycles {
            self.pump.step(self.case.sends.then_some(count), |time, _| times.push(time));
        }
        let cpu = microseconds(self.process.cpu_time() - cpu_before) / times.len() as f64;
        assert!(times.len() > cycles as usize / 2, "{}: the connection has ended", self.case.name);
        let intervals: Vec<_> = times.windows(2).map(|pair| microseconds(pair[1].saturating_sub(pair[0]))).collect();
        let jitters: Vec<_> = intervals.iter().map(|interval| (interval - cycle).abs()).collect();
        Run {
            cpu,
            jitter_median: quantile(&jitters, 0.5),
            jitter_p99: quantile(&jitters, 0.99),
            missed_cycles: (intervals.iter().sum::<f64>() / cycle - intervals.len() as f64).round().max(0.0),
            megabytes: self.process.resident_megabytes(),
        }
    }
}

#[test]
#[ignore = "a benchmark: run it with benches/run"]
fn benchmark_cycle() {
    let run = |case| {
        on_plc(|lab| {
            let mut exchange = Exchange::start(&lab, case);
            let run = exchange.measure(RUN_TIME);
            exchange.readers.map(Readers::finish);
            run
        })
    };
    let rounds: Vec<_> = (0..ROUNDS).map(|_| CASES.map(|(case, _)| run(case))).collect();
    // A ratio is taken within each round, since the machine's pace drifts.
    let ratio = |index: usize, base: usize, figure: fn(&Run) -> f64| {
        median(rounds.iter().map(|round| figure(&round[index]) / figure(&round[base])))
    };
    println!("Medians of {ROUNDS} rounds of {RUN_TIME:?}; missed cycles are their sum.\n");
    println!("| Case | Against | CPU per cycle | Jitter, median | Jitter, p99 | Missed cycles | Memory |");
    println!("|---|---|---|---|---|---|---|");
    for (index, (case, base)) in CASES.into_iter().enumerate() {
        let runs = || rounds.iter().map(|round| &round[index]);
        let cell = |figure: fn(&Run) -> f64| {
            let against = if base == index { String::new() } else { format!(" ({:.2})", ratio(index, base, figure)) };
            format!("{:.1} µs{against}", median(runs().map(figure)))
        };
        println!(
            "| {} | {} | {} | {} | {} | {} | {:.1} MB |",
            case.name,
            if base == index { "" } else { CASES[base].0.name },
            cell(|run| run.cpu),
            cell(|run| run.jitter_median),
            cell(|run| run.jitter_p99),
            runs().map(|run| run.missed_cycles).sum::<f64>(),
            median(runs().map(|run| run.megabytes)),
        );
    }
    println!("\nCPU of pncan with 16 modules against pnio: {:.2}", ratio(2, 1, |run| run.cpu));
}

#[test]
#[ignore = "a benchmark: run it with benches/run"]
fn benchmark_soak() {
    on_plc(|lab| {
        let mut exchange = Exchange::start(&lab, Case { sends: true, has_readers: true, ..case("soak", FULL) });
        println!("512 modules at 1 ms, sending, with readers:");
        for part in 1..=3 * SOAK_MINUTES {
            println!("after {:3} s: {:.2} MB resident", 20 * part, exchange.measure(Duration::from_secs(20)).megabytes);
        }
        println!("{} rounds of reads", exchange.readers.map_or(0, Readers::finish));
    });
}
