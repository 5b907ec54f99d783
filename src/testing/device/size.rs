//! The largest racks.

use std::time::Duration;

use super::*;
use crate::controller::Dialect;
use crate::device::layout::Layout;
use crate::gateway::Gateway;
use crate::testing::plant::{Surroundings, ms};
use crate::wire::rpc::{ByteOrder, FRAGMENT_SIZE};

/// 512 modules with parameters, which fill both frames to the last byte.
pub(super) fn fullest_rack() -> Project {
    let ids: Vec<[(&str, u64); 1]> = (0..=512).map(|slot| [("can-id", slot)]).collect();
    let module = |slot: usize| match slot {
        0 => ("gateway", &[][..]),
        1..=99 => ("in-11-4", &ids[slot][..]),
        100..=256 => (if slot < 115 { "in-11-3" } else { "in-11-4" }, &ids[slot][..]),
        _ => (if slot < 272 { "out-11-3" } else { "out-11-4" }, &ids[slot][..]),
    };
    let mut modules: Vec<Plug> = (0..=512).map(module).collect();
    // 925 data bytes each way, beside 515 status bytes.
    for offset in 0..84 {
        (modules[1 + offset].0, modules[300 + offset].0) = ("in-11-3", "out-11-3");
    }
    Project { reduction_ratio: 32, watchdog_factor: 100, ..project(&CATALOGUE, &modules) }
}

/// Loses one datagram and repeats another, counted over both directions.
fn with_mishaps(bench: &mut Bench, lost: usize, repeated: usize) {
    let mut count = 0;
    bench.cable.fate = Box::new(move |packet| {
        count += usize::from(packet.is_datagram());
        let copies =
            if !packet.is_datagram() { 1 } else { usize::from(count != lost) + usize::from(count == repeated) };
        vec![Duration::ZERO; copies]
    });
}

#[track_caller]
fn assert_all_run(bench: &mut Bench) {
    assert!(bench.probe().plugged.iter().skip(1).copied().eq((1..=512).map(|slot| (slot, Some(slot.into())))));
    bench.set_outputs(512, &[1, 2, 3, 4]);
    bench.probe().inputs.push((256, vec![5, 6, 7, 8]));
    bench.run(ms(100));
    assert_eq!((bench.probe().outputs[&512].clone(), bench.inputs(256)), (vec![1, 2, 3, 4], Some(vec![5, 6, 7, 8])));
    assert_eq!(bench.endings(), []);
}

#[test]
fn the_fullest_rack_starts_with_fragments_of_any_size() {
    let project = fullest_rack();
    let layout = Layout::of(&project.modules);
    assert_eq!((layout.input.length, layout.output.length), (1440, 1440));
    for (index, fragment_size) in [1, 7, 64, 1000, 1383, 1384, 1385, 8000, 65_000].into_iter().enumerate() {
        let order = if index % 2 == 0 { ByteOrder::Little } else { ByteOrder::Big };
        let mut bench =
            bench_with(Project { dialect: Dialect { fragment_size, order, ..Dialect::default() }, ..project.clone() });
        with_mishaps(&mut bench, 3 + index, 5 + index);
        bench.connect();
        assert_all_run(&mut bench);
    }
}

#[test]
fn the_fullest_rack_starts_whichever_datagram_is_lost_or_repeated() {
    let project = fullest_rack();
    let mut bench = bench_with(project.clone());
    bench.connect();
    let count = bench.cable.log.iter().filter(|packet| packet.is_datagram()).count();
    assert!(count > 100);
    for lost in 1..=count {
        let mut bench = bench_with(project.clone());
        with_mishaps(&mut bench, lost, count + 1 - lost);
        bench.connect();
        assert_all_run(&mut bench);
    }
}

#[test]
fn application_ready_and_reads_are_fragmented_too_and_survive_a_loss() {
    let mut project = fullest_rack();
    project.modules.iter_mut().skip(1).for_each(|module| module.submodules[0].ident = 2);
    let start = |lost| {
        let mut bench = bench_with(project.clone());
        with_mishaps(&mut bench, lost, lost + 1);
        bench.connect();
        let differences = bench.read(0, 0xE002, 32_768).unwrap();
        assert!(differences.len() > 6 * FRAGMENT_SIZE);
        assert!(
            matches!(&bench.plc_events[..], [crate::controller::Event::Connected(differences)] if differences.len() == 512)
        );
        bench.cable.log.iter().filter(|packet| packet.is_datagram()).count()
    };
    let count = start(0);
    for lost in count - 32..count {
        start(lost);
    }
}

/// A bus on which nothing happens.
struct QuietBus(crate::can::VirtualBus);

impl Surroundings<Gateway> for QuietBus {
    fn transmit(&mut self, now: Instant, gateway: &mut Gateway) {
        gateway.transmit(now, &mut self.0);
        gateway.receive(now, &mut self.0);
    }
}

/// The real gateway, with as many inputs as outputs.
fn gateway_with(modules: usize) -> Plant<Gateway, QuietBus> {
    let ids: Vec<[(&str, u64); 1]> = (0..modules as u64).map(|id| [("can-id", id)]).collect();
    let rack = ids.iter().enumerate().map(|(index, id)| (["in-11-3", "out-11-3"][index % 2], &id[..]));
    let project = project(&CATALOGUE, &std::iter::once(("gateway", &[][..])).chain(rack).collect::<Vec<_>>());
    Plant::new(
        config(CATALOGUE.clone()),
        commissioned(),
        Gateway::new(Instant::default()),
        QuietBus(Default::default()),
        project,
    )
}

/// Doubling the modules must add no more than twice what the doubling before it added, with some slack.
#[test]
fn the_packets_allocations_and_memory_of_a_start_up_grow_linearly() {
    let [small, middle, large] = [128, 256, 512].map(|modules| {
        let mut plant = gateway_with(modules);
        let memory = allocation_counter::measure(|| plant.connect());
        [
            plant.cable.log.iter().filter(|packet| packet.is_datagram()).count() as u64,
            memory.count_total,
            memory.bytes_total,
            memory.bytes_max,
        ]
    });
    for measure in 0..4 {
        let (first, second) = (middle[measure] - small[measure], large[measure] - middle[measure]);
        assert!(second * 10 <= first * 23, "{small:?} {middle:?} {large:?}");
    }
}

#[test]
#[ignore = "a benchmark: run it with --release and --nocapture"]
fn benchmark_start_up() {
    let median = |modules| {
        let mut times: Vec<_> = (0..21)
            .map(|_| {
                let (mut plant, start) = (gateway_with(modules), std::time::Instant::now());
                plant.connect();
                start.elapsed()
            })
            .collect();
        times.sort();
        times[times.len() / 2]
    };
    let times = [64, 128, 256, 512].map(|modules| (modules, median(modules)));
    for (modules, time) in times {
        println!(
            "{modules:3} modules: {time:9.3?} of CPU for both sides, {:.2} times that of 64",
            time.div_duration_f64(times[0].1)
        );
    }
}
