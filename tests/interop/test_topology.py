"""LLDP with lldpd, the alias name, and two ports on a Linux bridge."""

import struct

import pytest
from profinet import dcp

from rig.bench import DEVICE_ADDRESS, DEVICE_INTERFACE, PLC_INTERFACE, STATION_NAME, Bench
from rig.build import PNCAN
from rig.gsdml import Module
from rig.lldpd import SWITCH_NAME, Lldpd
from rig.network import Namespace, add_cable
from rig.plc import Plc
from rig.waiting import assert_becomes, wait_for

BRIDGE, BRIDGE_MAC, SECOND_PORT = "br0", "02:00:00:00:00:b0", "pn1"
FAR_NAME, FAR_ADDRESS = "gateway-2", "192.0.2.3"
PORT_1, PORT_2 = 0x8001, 0x8002
PORT_ADJUST, PD_REAL_DATA = 0x802F, 0xF841
MAU_10G_BASE_T = 54


def neighbours(bench: Bench) -> list[tuple[str, str] | None]:
    heard = (port["neighbour"] for port in bench.status()["ports"])
    return [neighbour and (neighbour["station"], neighbour["port"]) for neighbour in heard]


def test_lldpd_and_the_gateway_see_each_other(bench, gateway):
    switch = Lldpd(bench, bench.plc_host, PLC_INTERFACE)
    plc = bench.connect({})

    def seen_by_switch() -> list[tuple[str, list[str]]]:
        return [
            (
                entry["port"][0]["id"][0]["value"],
                [address["value"] for address in entry["chassis"][0].get("mgmt-ip", [])],
            )
            for entry in switch.neighbours()
        ]

    assert_becomes(seen_by_switch, [(f"port-001.{STATION_NAME}", [DEVICE_ADDRESS])])
    assert_becomes(lambda: neighbours(bench), [(SWITCH_NAME, "port-007")])
    plc.read_implicit(PD_REAL_DATA)
    switch.process.stop()
    assert_becomes(lambda: neighbours(bench), [None])
    fields = "pn_io.peer_chassis_id", "pn_io.peer_port_id", "pn_io.mau_type"
    ((station, port, mau_type),) = bench.capture.decode("pn_io.peer_port_id", *fields)
    assert (station, port, int(mau_type, 0)) == (SWITCH_NAME, "port-007", MAU_10G_BASE_T)
    assert "another program sends LLDP" not in gateway.log()


def test_a_spare_without_a_name_answers_to_the_alias_of_its_place(bench, gateway):
    Lldpd(bench, bench.plc_host, PLC_INTERFACE)
    assert_becomes(lambda: neighbours(bench), [(SWITCH_NAME, "port-007")])

    def answers(alias: str) -> int:
        block = struct.pack(">BBH", 2, 6, len(alias)) + alias.encode() + bytes(len(alias) % 2)
        header = struct.pack(">HHBBIHH", 0x8892, 0xFEFE, 5, 0, 0x1234, 1, len(block))
        bench.tool.socket.send((bytes.fromhex("010ecf000000") + bench.tool.mac + header + block).ljust(60, b"\0"))
        return len(dcp.read_response(bench.tool.socket, bench.tool.mac, 1, expected_xid=0x1234, strict_xid=True))

    assert answers(f"port-008.{SWITCH_NAME}") == 0
    assert_becomes(lambda: answers(f"port-007.{SWITCH_NAME}"), 1)


def test_another_lldp_sender_on_the_box_is_reported(bench, gateway):
    Lldpd(bench, bench.device_host, DEVICE_INTERFACE)
    gateway.wait_for_log(f"another program sends LLDP on {DEVICE_INTERFACE}")


@pytest.fixture
def far_host(bench: Bench) -> Namespace:
    """A line: the PLC, a two-port gateway, and a second gateway behind it. Both are commissioned."""
    near, far = bench.device_host, bench.add_host()
    add_cable(near, SECOND_PORT, far, DEVICE_INTERFACE)
    near.ip(f"link add {BRIDGE} address {BRIDGE_MAC} type bridge")
    near.ip(f"link set {BRIDGE} addrgenmode none")
    for port in (DEVICE_INTERFACE, SECOND_PORT):
        near.ip(f"link set {port} master {BRIDGE}")
    bench.add_capture(far, DEVICE_INTERFACE)
    bench.start_gateway(interface=BRIDGE)
    command = [PNCAN, "run", "--interface", DEVICE_INTERFACE, "--can", "virtual", "--state-dir", bench.folder / "far"]
    bench.start(far, *command).wait_for_log("start-up: waiting for")
    assert_becomes(lambda: set(bench.tool.scan()), {BRIDGE_MAC, far.mac(DEVICE_INTERFACE)})
    bench.tool.assign(STATION_NAME, DEVICE_ADDRESS, mac=BRIDGE_MAC)
    bench.tool.assign(FAR_NAME, FAR_ADDRESS, mac=far.mac(DEVICE_INTERFACE))
    return far


def connect(bench: Bench, mac: str, access_point: str) -> Plc:
    station = wait_for(lambda: bench.tool.scan().get(mac), f"an answer from {mac}")
    modules = {0: Module(access_point), 1: Module("bus-status")}
    return bench.enter_context(Plc(bench.plc_host, PLC_INTERFACE, station, bench.gsdml, modules))


def test_a_controller_reaches_a_second_gateway_through_a_two_port_one(bench, far_host):
    near = connect(bench, BRIDGE_MAC, "gateway-2-port")
    assert near.number(1) == 0
    near.release()
    far = connect(bench, far_host.mac(DEVICE_INTERFACE), "gateway")
    assert far.number(1) == 0
    assert_becomes(lambda: neighbours(bench), [None, (FAR_NAME, "port-001")])
    assert_becomes(lambda: f"port-002.{STATION_NAME}".encode() in far.read_implicit(PD_REAL_DATA), False)
    assert_becomes(lambda: STATION_NAME.encode() in far.read_implicit(PD_REAL_DATA), True)

    def senders(capture: int) -> set[str]:
        frames = bench.captures[capture].decode("lldp.time_to_live > 0", "lldp.port.id")
        return {port for (port,) in frames if "gateway" in port}

    assert senders(0) == {f"port-001.{STATION_NAME}"}, "LLDP does not pass the bridge"
    assert senders(1) == {f"port-002.{STATION_NAME}", f"port-001.{FAR_NAME}"}


def test_each_port_has_its_own_link(bench, far_host):
    plc = connect(bench, BRIDGE_MAC, "gateway-2-port")
    far_host.ip(f"link set {DEVICE_INTERFACE} down")
    assert_becomes(lambda: [port["link"] for port in bench.status()["ports"]], [True, False])
    plc.wait_cycles(3)
    far_host.ip(f"link set {DEVICE_INTERFACE} up")
    assert_becomes(lambda: [port["link"] for port in bench.status()["ports"]], [True, True])


def test_a_dcp_boundary_ends_the_scan_at_its_port(bench, far_host):
    def set_boundary(is_set: bool) -> None:
        boundary = struct.pack(">HHHHIH", 0x0225, 12, 0x0100, 0, is_set, 0) + bytes(2)
        record = struct.pack(">HHHHHH", 0x0202, 8 + len(boundary), 0x0100, 0, 0, PORT_2) + boundary
        plc.write(PORT_ADJUST, record, 0, PORT_2)

    plc = connect(bench, BRIDGE_MAC, "gateway-2-port")
    set_boundary(True)
    assert_becomes(lambda: set(bench.tool.scan()), {BRIDGE_MAC})
    set_boundary(False)
    assert_becomes(lambda: set(bench.tool.scan()), {BRIDGE_MAC, far_host.mac(DEVICE_INTERFACE)})
