"""What the gateway puts on the cable, as tshark reads it. The `bench` fixture checks every capture for faults."""

import socket
from itertools import pairwise

import pytest

from rig.bench import DEVICE_ADDRESS, PLC_INTERFACE, STATION_NAME
from rig.capture import Capture, faulty_frames
from rig.gsdml import Module
from rig.waiting import assert_becomes, wait_for


def test_a_whole_run_decodes_with_its_protocols_priorities_and_ports(bench, gateway):
    plc = bench.connect({1: Module("in-11-1", can_id=1, timeout=100), 2: Module("out-11-1", can_id=2)})
    plc.rpc.read_im0()
    plc.read_implicit(0x30)
    assert_becomes(lambda: len(plc.alarms()), 1)
    plc.wait_cycles(3)
    plc.release()
    gateway.wait_for_log("connection ended")

    def ours(display_filter: str, *fields: str) -> set[tuple[int, ...]]:
        frames = bench.capture.decode(f"eth.src == {bench.device_mac} && ({display_filter})", *fields)
        return {tuple(int(value, 0) for value in frame) for frame in frames}

    dcp_set, identify = 4, 5
    assert ours("pn_dcp", "pn_dcp.service_id") == {(dcp_set,), (identify,)}
    connect_to_implicit_read = {(operation,) for operation in range(6)}
    assert ours("dcerpc.pkt_type == 2", "pn_io.opnum") == connect_to_implicit_read
    (call,) = ours("pn_io.control_command.applready == 1", "udp.srcport")
    assert call[0] >= 0xC000
    assert ours("lldp")

    tag = "vlan.priority", "vlan.dei", "vlan.id"
    assert ours("pn_rt.cycle_counter", *tag) == {(6, 0, 0)}, "0xC000"
    assert ours("pn_rt.frame_id == 0xfe01", *tag) == {(5, 0, 0)}, "0xA000"
    assert ours("pn_io.alarm_type", "pn_io.alarm_type", "pn_io.channel_number") == {(1, 0x8000)}


@pytest.mark.parametrize("cycle_ms", [16, 32])
def test_the_cycle_counter_steps_by_the_cycle_also_over_its_wrap(bench, gateway, cycle_ms):
    step = 32 * cycle_ms
    bench.connect({}, cycle_ms=cycle_ms, watchdog_ms=4000).wait_cycles(0x1_0000 // step + 5)
    frames = bench.capture.decode(f"eth.src == {bench.device_mac} && pn_rt.cycle_counter", "pn_rt.cycle_counter")
    counters = [int(counter) for (counter,) in frames]
    steps = [(later - earlier) % 0x1_0000 for earlier, later in pairwise(counters)]
    assert counters != sorted(counters), "it has wrapped"
    # A host that stalls skips whole cycles.
    assert min(steps) == step
    assert {other % step for other in steps} == {0}


def test_lldp_tells_the_station_and_repeats(bench, gateway):
    bench.commission()
    with bench.plc_host.entered(), socket.socket(socket.AF_PACKET, socket.SOCK_RAW) as neighbour:
        neighbour.bind((PLC_INTERFACE, 0x88CC))
        neighbour.settimeout(30)
        wait_for(lambda: neighbour.recv(1518) == neighbour.recv(1518), "the same LLDP frame twice")
    fields = "eth.dst", "lldp.port.id", "lldp.time_to_live", "lldp.mgn.addr.ip4", "lldp.profinet.cm_mac_add"
    last = bench.capture.decode("lldp", *fields)[-1]
    assert last == ["01:80:c2:00:00:0e", f"port-001.{STATION_NAME}", "20", DEVICE_ADDRESS, bench.device_mac]


def test_the_check_of_captures_notices_a_damaged_frame(bench, tmp_path):
    dcp_with_its_block_cut_off = bytes.fromhex("010ecf000000 020000000001 8892 fefe 0500 00000001 0001 0020 0202 001c")
    host = bench.add_host()
    with Capture(host, "lo", tmp_path / "damaged.pcap") as capture, host.entered():
        sender = bench.enter_context(socket.socket(socket.AF_PACKET, socket.SOCK_RAW))
        sender.sendto(dcp_with_its_block_cut_off, ("lo", 0))
    assert len(faulty_frames(capture.path)) == 1
