"""A pulled cable, an interface that vanishes, a clock that steps, and a served client that stalls."""

import socket

from rig.bench import DEVICE_ADDRESS, DEVICE_INTERFACE, STATION_NAME
from rig.clock import ShiftedClock
from rig.flow import BOTH_WAYS, assert_data_flows
from rig.gsdml import Module
from rig.served import PORT, URL
from rig.waiting import PATIENCE, assert_becomes

ON_DISCONNECT = "703#"
MODULES = {**BOTH_WAYS, 3: Module("static-11", can_id=0x703, on_disconnect=1)}
YEAR = 365 * 24 * 3600


def test_a_short_cable_pull_keeps_the_connection_and_a_long_one_ends_it(bench):
    switch, gateway, node = bench.add_switch(), bench.start_gateway("--serve", URL), bench.add_node()
    plc = bench.connect(MODULES, watchdog_ms=4800)
    switch.ip("link set to-device down")
    gateway.wait_for_log("pn0 has no link")
    switch.ip("link set to-device up")
    gateway.wait_for_log("pn0 has a link")
    assert_data_flows(plc, node, 1)
    assert "connection ended" not in gateway.log()

    switch.ip("link set to-device down")
    gateway.wait_for_log("connection ended: the watchdog expired")
    assert node.receive() == [ON_DISCONNECT]
    switch.ip("link set to-device up")
    assert bench.tool.identify().name == STATION_NAME
    plc.release()
    assert_data_flows(bench.connect(MODULES), node, 2)


def test_an_interface_that_vanishes_and_returns_is_served_again(bench):
    switch, gateway, node = bench.add_switch(), bench.start_gateway("--serve", URL), bench.add_node()
    plc = bench.connect(MODULES, watchdog_ms=3200)
    bench.device_host.ip(f"link delete {DEVICE_INTERFACE}")
    gateway.wait_for_log("pn0 is gone")
    assert node.receive() == [ON_DISCONNECT]
    assert bench.status()["controller"] is None

    bench.plug_device_into(switch)
    gateway.wait_for_log("pn0 is back")
    new_mac = bench.device_host.mac(DEVICE_INTERFACE)
    station = bench.tool.identify()
    assert (station.name, station.mac, bench.status()["mac"]) == (STATION_NAME, new_mac, new_mac)
    assert_becomes(lambda: bench.device_host.addresses(DEVICE_INTERFACE), {f"{DEVICE_ADDRESS}/24"})
    bench.plc_host.ip("neighbour flush all")
    assert bench.snmp_name() == STATION_NAME
    plc.release()
    assert_data_flows(bench.connect(MODULES), node, 1)


def test_a_step_of_the_wall_clock_moves_no_timer(bench):
    clock = ShiftedClock(bench.folder)
    gateway = bench.start(bench.device_host, *clock.prefix, *bench.gateway_command("--serve", URL))
    gateway.wait_for_log("serving")
    plc, node = bench.connect({**MODULES, 4: Module("in-11-1", can_id=0x182, timeout=60_000)}), bench.add_node()
    # The third is before 1970.
    for value, shift in enumerate((20 * YEAR, -20 * YEAR, -100 * YEAR, 0), 1):
        clock.shift(shift)
        plc.wait_cycles(5)
        assert_data_flows(plc, node, value)
        assert bench.tool.pnio_dcp().blink(bench.device_mac)
        gateway.wait_for_log("signal:", value)
    years = {line[:4] for line in gateway.log().splitlines() if "signal:" in line}
    assert len(years) == 4, "the gateway has seen each step"
    assert plc.alarms() == []


def test_a_stalled_client_loses_its_own_frames_and_delays_no_one(bench, gateway):
    # Small buffers fill in a second.
    bench.device_host.run("sh", "-c", "echo 4096 4096 4096 >/proc/sys/net/ipv4/tcp_wmem")
    with bench.device_host.entered():
        stalled, sender = bench.enter_context(socket.socket()), bench.enter_context(socket.socket())
    stalled.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
    for client in (stalled, sender):
        client.settimeout(PATIENCE)
        client.connect(("127.0.0.1", PORT))
    plc = bench.connect({0: Module("gateway", bitrate=1_000_000), **MODULES, 4: Module("in-11-1", can_id=0x7FF)})
    stalled.sendall(b"< open can0 >< rawmode >")
    sender.sendall(b"< open can0 >" + b"< send 100 0 >" * 10_000 + b"< send 7FF 1 2A >")
    assert_becomes(lambda: plc.number(4), 0x2A)
    gateway.wait_for_log("does not keep up")
    assert_data_flows(plc, bench.add_node(), 1)
    assert gateway.stop() == 0
    assert "has missed" in gateway.log()
