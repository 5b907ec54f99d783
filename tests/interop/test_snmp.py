"""SNMP, as net-snmp sees it."""

import signal
import socket

import pytest

from rig.bench import DEVICE_ADDRESS, PLC_INTERFACE, STATION_NAME, Bench
from rig.gsdml import Module
from rig.lldpd import SWITCH_NAME, Lldpd
from rig.network import Namespace, add_cable
from rig.waiting import assert_becomes

SYSTEM, IF_ENTRY, LLDP = ".1.3.6.1.2.1.1", ".1.3.6.1.2.1.2.2.1", ".1.0.8802.1.1.2.1"
CONTACT, NAME, LOCATION = (f"{SYSTEM}.{column}.0" for column in (4, 5, 6))
# No MIB files, and numeric object identifiers.
PLAIN = "-m", "", "-On", "-Oq"


def walk(bench: Bench, root: str, *how: str, tool: str = "snmpwalk") -> dict[str, str]:
    lines = bench.plc_host.run(tool, *PLAIN, *(how or ("-v1", "-c", "public")), DEVICE_ADDRESS, root).splitlines()
    cells = (line.split(" ", 1) for line in lines if line.startswith(".") and "No more variables" not in line)
    return {name: value.strip('"') for name, value in cells}


def column(objects: dict[str, str], prefix: str) -> list[str]:
    return [value for name, value in objects.items() if name.startswith(f"{prefix}.")]


def answers(host: Namespace, address: str, community: str = "public") -> bool:
    return host.attempt("snmpget", *PLAIN, "-v1", "-c", community, "-r", "1", address, NAME).returncode == 0


def write(bench: Bench, community: str, *assignments: str) -> str:
    """What net-snmp has to complain about."""
    result = bench.plc_host.attempt("snmpset", *PLAIN, "-v2c", "-c", community, DEVICE_ADDRESS, *assignments)
    return result.stderr if result.returncode else ""


@pytest.mark.parametrize(("tool", "version"), [("snmpwalk", "-v1"), ("snmpwalk", "-v2c"), ("snmpbulkwalk", "-v2c")])
def test_net_snmp_walks_the_mibs(bench, gateway, tool, version):
    Lldpd(bench, bench.plc_host, PLC_INTERFACE)
    bench.commission()
    assert_becomes(lambda: column(walk(bench, f"{LLDP}.4.1.1.7"), LLDP), ["port-007"])
    objects = walk(bench, ".1", version, "-c", "public", tool=tool)
    assert len(column(objects, SYSTEM)) == 7
    assert objects[NAME] == STATION_NAME
    assert column(objects, f"{IF_ENTRY}.2") == ["PROFINET interface", "port-001"]
    assert column(objects, f"{IF_ENTRY}.8") == ["1", "1"], "up"
    assert column(objects, f"{LLDP}.3.7.1.3") == [f"port-001.{STATION_NAME}"]
    assert column(objects, f"{LLDP}.4.1.1.9") == [SWITCH_NAME]
    assert column(objects, f"{LLDP}.5.3791.1.2.1.1.6") == [STATION_NAME]
    assert column(objects, f"{LLDP}.5.4623.1.2.1.1.4") == ["54"]


def test_it_is_read_only_without_a_write_community(bench, gateway):
    bench.commission()
    assert "noAccess" in write(bench, "public", CONTACT, "s", "nobody")
    assert not answers(bench.plc_host, DEVICE_ADDRESS, "private")
    assert walk(bench, SYSTEM)[CONTACT] == ""


def test_the_three_texts_survive_a_kill_and_are_there_at_once(bench):
    gateway = bench.start_gateway("--snmp-write-community", "secret")
    bench.commission()
    assert write(bench, "secret", CONTACT, "s", "Shift lead", NAME, "s", "press-3", LOCATION, "s", "Hall <2>") == ""
    gateway.stop(signal.SIGKILL)
    bench.start_gateway()
    system = walk(bench, SYSTEM)
    assert [system[name] for name in (CONTACT, NAME, LOCATION)] == ["Shift lead", "press-3", "Hall <2>"]


def test_it_listens_on_the_profinet_interface_only(bench, gateway):
    office = bench.add_host()
    add_cable(office, "office0", bench.device_host, "office0")
    office.ip("address add 198.51.100.1/24 dev office0")
    office.ip("route add default via 198.51.100.2")
    bench.device_host.ip("address add 198.51.100.2/24 dev office0")
    bench.commission()
    assert answers(bench.plc_host, DEVICE_ADDRESS)
    assert not answers(office, "198.51.100.2")
    assert not answers(office, DEVICE_ADDRESS)


def test_it_can_be_turned_off(bench):
    bench.start_gateway("--no-snmp")
    bench.commission()
    assert not answers(bench.plc_host, DEVICE_ADDRESS)


def test_a_busy_port_is_reported_and_stops_nothing(bench):
    with bench.device_host.entered():
        bench.enter_context(socket.socket(type=socket.SOCK_DGRAM)).bind(("", 161))
    bench.start_gateway().wait_for_log("SNMP is off, as UDP port 161")
    assert bench.connect({1: Module("bus-status")}).number(1) == 0
