//! Cyclic data, its statuses and the watchdog.

use super::*;
use crate::testing::cable::losing;
use crate::testing::plant::ms;
use crate::wire::cyclic::CyclicFrame;

fn cyclic_frames(bench: &Bench, sender: Side) -> Vec<(Instant, CyclicFrame<'_>)> {
    let frames = bench.frames(sender).filter(|(_, _, id, _)| id.is_cyclic());
    frames.map(|(packet, .., rest)| (packet.time, CyclicFrame::parse(rest).unwrap())).collect()
}

#[test]
fn the_cycle_counter_steps_by_the_cycle_at_every_declared_update_time() {
    for (send_clock, ratio) in [8, 16, 32].into_iter().flat_map(|clock| (0..10).map(move |power| (clock, 1 << power))) {
        let mut bench = bench_with(Project { send_clock, reduction_ratio: ratio, ..usual_project() });
        bench.connect();
        // Long enough for the counter to wrap.
        bench.run(ms(2100));
        for pair in cyclic_frames(&bench, Side::Device).windows(2) {
            assert_eq!(
                (pair[1].0 - pair[0].0, pair[1].1.counter.wrapping_sub(pair[0].1.counter)),
                (ms(ratio.into()) * send_clock.into() / 32, send_clock * ratio)
            );
        }
        assert_eq!(bench.endings(), []);
    }
}

#[test]
fn a_stall_is_measured_and_followed_by_no_burst() {
    let mut bench = bench_with(Project { watchdog_factor: 100, ..usual_project() });
    bench.connect();
    bench.cable.log.clear();
    let before = bench.device.next_deadline().unwrap();
    bench.now = before + ms(7);
    bench.run(ms(2));
    let times: Vec<_> = cyclic_frames(&bench, Side::Device).iter().map(|(time, _)| *time - before).collect();
    assert_eq!((times, bench.device.counters().lateness.worst), (vec![ms(7), ms(8), ms(9)], ms(7)));
}

#[test]
fn a_disk_that_stalls_for_a_second_costs_no_cyclic_frame() {
    let mut bench = connected();
    bench.host_answer = None;
    let date = [&[0, 0x22, 0, 0x12, 1, 0][..], &[b'1'; 16]].concat();
    bench.plc.write(bench.now, crate::wire::location::Location::module(Slot(0)), 0xAFF2, &date).unwrap();
    bench.cable.log.clear();
    bench.run(ms(1000));
    assert_eq!((bench.changes.len(), cyclic_frames(&bench, Side::Device).len()), (1, 1000));
}

#[test]
fn frames_always_carry_the_negotiated_tag() {
    let mut bench = connected();
    bench.probe().diagnoses.push((1, 9, true));
    bench.run(ms(5));
    let tags: std::collections::BTreeSet<_> = bench
        .frames(Side::Device)
        .filter(|(_, _, id, _)| !id.is_dcp())
        .map(|(_, header, id, _)| (id.0, header.tag))
        .collect();
    assert_eq!(Vec::from_iter(tags), [(0x8000, Some(0xC000)), (0xFE01, Some(0xA000))]);
}

#[test]
fn all_statuses_are_good_before_application_ready_whatever_the_plc_sends() {
    let mut bench = bench_with(usual_project());
    bench.plc.set_mode(Mode::Stop);
    bench.connect();
    let ready = bench
        .cable
        .log
        .iter()
        .find(|packet| matches!(packet.route, crate::device::outbox::Route::Call(_)) && packet.sender == Side::Device)
        .unwrap()
        .time;
    // Slot 0 has three submodules, slot 1 no data, slot 2 inputs, slot 3 outputs, and slot 4 both.
    let good = [0x80, 0x80, 0x80, 0x80, 0, 0, 0x80, 0x80, 0, 0x80, 0x80];
    for (time, frame) in cyclic_frames(&bench, Side::Device) {
        assert_eq!((&frame.data[..11], frame.status.bits()), (if time >= ready { &good[..] } else { &[0; 11] }, 0x35));
    }
    assert_eq!((bench.probe().mode, bench.probe().outputs.len()), (Some(Mode::Stop), 0));
}

#[test]
fn all_kinds_of_module_work_in_any_order_at_the_offsets_that_the_controller_chose() {
    for shift in 0..RACK.len() {
        let mut project = usual_project();
        project.modules.rotate_left(shift);
        project.modules[..2].reverse();
        let mut bench = bench_with(project);
        bench.connect();
        bench.set_outputs(3, &[3, 3]);
        bench.set_outputs(4, &[4, 4]);
        bench.probe().inputs.extend([(2, vec![2, 2]), (4, vec![5])]);
        bench.run(ms(3));
        assert_eq!(bench.probe().outputs, HashMap::from([(3, vec![3, 3]), (4, vec![4, 4])]));
        assert_eq!([1, 2, 4].map(|slot| bench.inputs(slot)), [Some(vec![]), Some(vec![2, 2]), Some(vec![5])]);
    }
}

#[test]
fn stop_and_a_bad_provider_status_withdraw_outputs_within_a_cycle_and_keep_the_connection() {
    let mut bench = connected();
    let valid_after_a_cycle = |bench: &mut Bench| {
        bench.run(ms(1) + std::time::Duration::from_micros(50));
        [3, 4].map(|slot| bench.probe().outputs.contains_key(&slot))
    };
    bench.plc.image().set_outputs_valid(Slot(3), false);
    assert_eq!(valid_after_a_cycle(&mut bench), [false, true]);
    bench.plc.set_mode(Mode::Stop);
    assert_eq!((valid_after_a_cycle(&mut bench), bench.probe().mode), ([false; 2], Some(Mode::Stop)));
    bench.plc.image().set_outputs_valid(Slot(3), true);
    bench.plc.set_mode(Mode::Run);
    assert_eq!((valid_after_a_cycle(&mut bench), bench.endings()), ([true; 2], vec![]));
}

#[test]
fn after_a_cable_pull_three_frames_leave_and_then_the_abort() {
    let mut bench = connected();
    bench.cable.fate = losing(|_| true);
    bench.run_until(|bench| !bench.endings().is_empty());
    let last_heard = cyclic_frames(&bench, Side::Plc)
        .into_iter()
        .map(|(time, _)| time)
        .rfind(|&time| time + ms(3) < bench.now)
        .unwrap();
    let since = cyclic_frames(&bench, Side::Device).into_iter().filter(|&(time, _)| time > last_heard).count();
    assert_eq!(
        (since, bench.aborts(), bench.endings()),
        (3, vec!["CF 81 FD 05".into()], vec![Ending::Watchdog(ms(3))])
    );
    assert!(bench.probe().outputs.is_empty());
}

#[test]
fn only_a_new_whole_frame_of_the_controller_counts_with_or_without_its_tag() {
    let mut bench = connected();
    let (packet, ..) = bench.frames(Side::Plc).next_back().unwrap();
    let (mut fresh, end) = (packet.bytes.clone(), packet.bytes.len());
    // Slot 3's data follows the header and five consumer statuses.
    (fresh[25], fresh[end - 4]) = (0xEE, fresh[end - 4] + 1);
    let changed = |position: usize, value| [&fresh[..position], &[value], &fresh[position + 1..]].concat();
    let (other_sender, own_frame) = (changed(11, 0x77), [&fresh[..6], &fresh[..6], &fresh[12..]].concat());
    let (invalid, damaged, longer, old) =
        (changed(end - 2, 0x31), changed(end - 1, 1), [&fresh[..30], &fresh[29..]].concat(), changed(end - 4, 0xFF));
    for frame in [other_sender, own_frame, changed(19, 0x55), invalid, damaged, longer, old] {
        bench.device.handle_frame(bench.now, 0, &frame);
        assert_eq!(bench.probe().outputs[&3], [0, 0]);
    }
    let counters = bench.device.counters();
    assert_eq!((counters.foreign_frames, counters.invalid_frames, counters.old_frames), (2, 3, 1));
    bench.device.handle_frame(bench.now, 0, &[&fresh[..12], &fresh[16..]].concat());
    assert_eq!(bench.probe().outputs[&3], [0xEE, 0]);
}
