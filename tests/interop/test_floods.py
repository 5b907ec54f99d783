"""Net load and floods. The rates of the normal load are the highest of net load class I."""

import re
import signal
import time

from rig import packets
from rig.bench import DEVICE_ADDRESS, PLC_INTERFACE, STATION_NAME, Bench
from rig.flow import BOTH_WAYS, assert_data_flows
from rig.gsdml import Module
from rig.load import Stranger
from rig.packets import DISCARD_PORT, RPC_PORT, SNMP_PORT, Traffic
from rig.plc import Plc
from rig.process import Process
from rig.waiting import assert_becomes, wait_for

IM0 = 0xAFF0
# The calls that are kept take 2 MiB at most. A leak of 16 bytes for each packet would take more.
MEMORY_MARGIN_KIB = 3072
LINES_PER_PERIOD, PERIOD = 30, 10


def assert_all_is_served(bench: Bench, plc: Plc) -> None:
    """Each asks again if it must, as the queues that a flood has filled take a moment to drain."""
    assert bench.tool.identify().name == STATION_NAME
    assert bench.snmp_name() == STATION_NAME
    assert bench.status()["step"] == "data-exchange"
    assert plc.read_implicit(IM0).startswith(b"\x00\x20")


def wait_until_all_is_read(bench: Bench) -> None:
    def queue_lengths() -> set[str]:
        return {line.split()[2] for line in bench.device_host.run("ss", "-Han", "--udp", "--packet").splitlines()}

    assert_becomes(queue_lengths, {"0"})


def drops(gateway: Process) -> dict[str, int]:
    """Stops the gateway, and returns its last count of what it has dropped."""
    assert gateway.stop() == 0
    counts = re.findall(r"PROFINET so far: .*dropped: (.*)", gateway.log())[-1]
    return {name: int(count) for count, name in re.findall(r"(\d+) ([^,]+)", counts)}


def left_out(gateway: Process) -> int:
    return sum(map(int, re.findall(r"(\d+) more lines", gateway.log())))


def test_under_normal_load_a_connection_starts_and_holds_and_alarms_flow(bench, gateway, node):
    bench.commission()
    mac = bench.device_mac
    rates = {
        "DCP": (packets.dcp_identify(), 70),
        "ARP": (packets.arp(), 50),
        "LLDP": (packets.lldp(), 8),
        "SNMP": (packets.snmp(), 10),
        "malformed": (packets.garbage(RPC_PORT), 10),
        "ping": (packets.ping(mac), 150),
        "UDP": (packets.garbage(DISCARD_PORT), 150),
        "alarms": (packets.aborts(mac), 150),
        "MRP": (packets.mrp(), 1500),
        "cyclic": (packets.cyclic(mac), 15_000),
    }
    with Stranger(bench).loading(rates) as sent:
        plc = bench.connect({**BOTH_WAYS, 3: Module("in-11-1", can_id=0x182, timeout=100)}, watchdog_ms=3200)
        for value in range(1, 11):
            assert_data_flows(plc, node, value)
            assert plc.read(IM0).startswith(b"\x00\x20")
            plc.wait_cycles(10)
        assert_becomes(lambda: {slot for slot, _ in plc.diagnoses()}, {3})
    assert all(sent[name] >= rate for name, (_, rate) in rates.items()), sent
    assert "connection ended" not in gateway.log()


def test_floods_cost_no_memory_no_connection_and_few_lines(bench, gateway, node):
    plc, stranger, mac = bench.connect(BOTH_WAYS), Stranger(bench), bench.device_mac
    floods: dict[str, Traffic] = {
        "RPC Connect": packets.rpc_connects(),
        "DCP Identify": packets.dcp_identify(),
        "DCP Get": packets.dcp_get(mac, bench.tool.mac),
        "DCP Set": packets.dcp_set(mac, {"other": "192.0.2.9"}, bench.tool.mac),
        "ARP": packets.arp(),
        "LLDP": packets.lldp(),
        "RPC reads": packets.rpc_reads(),
        "RPC fragments": packets.rpc_fragments(),
        "SNMP": packets.snmp(),
        "SNMP garbage": packets.garbage(SNMP_PORT),
        "cyclic": packets.cyclic(mac),
        "alarms": packets.aborts(mac),
    }
    assert_all_is_served(bench, plc)
    before, start = gateway.resident_kib(), time.monotonic()
    for value, (name, traffic) in enumerate(floods.items(), 1):
        began, used = time.monotonic(), gateway.cpu_seconds("real-time")
        sent = stranger.flood(traffic)
        share = (gateway.cpu_seconds("real-time") - used) / (time.monotonic() - began)
        print(f"{name}: {sent} packets, {share:.0%} of a core, from {before} to {gateway.resident_kib()} KiB")
        assert sent > 0
        assert_data_flows(plc, node, value)
        assert_all_is_served(bench, plc)
        assert gateway.resident_kib() - before < MEMORY_MARGIN_KIB, name
    assert "connection ended" not in gateway.log()
    # No other event has followed, and still the log tells what it has left out.
    gateway.wait_for_log("more lines")
    periods, noisy_kinds = (time.monotonic() - start) // PERIOD + 2, 3
    assert gateway.log().count("WARN") <= noisy_kinds * LINES_PER_PERIOD * periods


def test_every_packet_of_a_flood_is_counted(bench, gateway):
    bench.commission()
    stranger = Stranger(bench)
    # The kernel could drop datagrams that wait for ARP.
    bench.plc_host.ip(f"neighbour replace {DEVICE_ADDRESS} lladdr {bench.device_mac} dev {PLC_INTERFACE}")
    sent = stranger.flood(packets.cyclic(bench.device_mac), limit=50_000)
    sent += stranger.flood(packets.garbage(RPC_PORT), limit=50_000)
    sent += stranger.flood(packets.dcp_wrong_name(bench.device_mac, bench.tool.mac), limit=20_000)
    unanswered = stranger.flood(packets.snmp(b"wrong"), limit=20_000)
    wait_until_all_is_read(bench)
    counted = drops(gateway)
    assert gateway.log().count("refused") + left_out(gateway) + sum(counted.values()) == sent, counted
    assert int(re.findall(r"SNMP: (\d+) requests", gateway.log())[-1]) == unanswered


def test_foreign_frames_do_not_crowd_out_the_controllers(bench, gateway, node):
    plc, stranger = bench.connect({1: Module("static-11", can_id=0x702, on_stop=1)}), Stranger(bench)
    gateway.wait_for_log("the PLC is in RUN")
    gateway.send_signal(signal.SIGSTOP)
    try:
        stranger.flood(packets.cyclic(bench.device_mac), limit=20_000)
        # Its only frames in STOP come while the flood waits to be read.
        plc.stop()
    finally:
        gateway.send_signal(signal.SIGCONT)
    wait_for(lambda: re.search("in STOP|connection ended", gateway.log()), "the gateway to notice")
    assert "the PLC is in STOP" in gateway.log()
    assert node.receive() == ["702#"]
