"""The station's name and address, and what they do to the host."""

import signal

import pytest
from profinet import dcp

from rig.bench import DEVICE_ADDRESS, DEVICE_INTERFACE, STATION_NAME, Bench
from rig.gsdml import Module
from rig.network import add_cable
from rig.tool import NETMASK, NO_ADDRESS
from rig.waiting import assert_becomes

OURS = f"{DEVICE_ADDRESS}/24"
ENDINGS = pytest.mark.parametrize("ending", [signal.SIGTERM, signal.SIGKILL], ids=["SIGTERM", "SIGKILL"])


def station(bench: Bench) -> tuple[str, str]:
    found = bench.tool.identify()
    return found.name, found.ip


def addresses(bench: Bench) -> set[str]:
    return bench.device_host.addresses(DEVICE_INTERFACE)


def test_pnio_dcp_finds_names_addresses_signals_and_resets(bench, gateway):
    client, mac = bench.tool.pnio_dcp(), bench.device_mac
    assert [device.MAC for device in client.identify_all(timeout=3)] == [mac]
    assert client.set_name_of_station(mac, "line-2.gateway")
    assert client.set_ip_address(mac, ["192.0.2.77", "255.255.255.128", "192.0.2.1"])
    assert (client.get_name_of_station(mac), client.get_ip_address(mac)) == ("line-2.gateway", "192.0.2.77")
    found = client.identify(mac)
    assert (found.IP, found.netmask, found.gateway) == ("192.0.2.77", "255.255.255.128", "192.0.2.1")
    assert addresses(bench) == {"192.0.2.77/25"}
    assert client.blink(mac)
    gateway.wait_for_log("signal:")
    assert client.reset_to_factory(mac)
    assert station(bench) == ("", NO_ADDRESS)


@ENDINGS
def test_a_permanent_set_survives_and_the_restart_may_follow_at_once(bench, gateway, ending):
    bench.commission()
    gateway.stop(ending)
    bench.start_gateway()
    assert (station(bench), addresses(bench)) == ((STATION_NAME, DEVICE_ADDRESS), {OURS})
    assert bench.connect({1: Module("bus-status")}).number(1) == 0


@ENDINGS
def test_a_temporary_set_applies_at_once_and_blanks_what_was_stored(bench, gateway, ending):
    bench.commission()
    bench.tool.assign("for-now", "192.0.2.3", permanent=False)
    assert (station(bench), addresses(bench)) == (("for-now", "192.0.2.3"), {"192.0.2.3/24"})
    gateway.stop(ending)
    bench.start_gateway()
    assert (station(bench), addresses(bench)) == (("", NO_ADDRESS), set())


def test_a_factory_reset_removes_the_address_for_good(bench, gateway):
    bench.commission()
    assert addresses(bench) == {OURS}
    # The standard's mode 2 stands in bits 1 to 15. profinet-py's own constant for it says mode 1.
    assert dcp.reset_to_factory(bench.tool.socket, bench.tool.mac, bench.device_mac, mode=2 << 1)
    assert (station(bench), addresses(bench)) == (("", NO_ADDRESS), set())
    gateway.stop(signal.SIGKILL)
    bench.start_gateway()
    assert (station(bench), addresses(bench)) == (("", NO_ADDRESS), set())


@pytest.mark.parametrize("host_is_first", [True, False], ids=["host first", "host later"])
def test_the_hosts_addresses_and_default_route_are_untouched(bench, gateway, host_is_first):
    host, client = bench.device_host, bench.tool.pnio_dcp()
    hosts = {"192.0.2.130/25", "192.0.2.50/24"}
    if not host_is_first:
        # Linux then makes the host's address in our subnet a secondary one, which would go with ours.
        bench.commission()
    for address in sorted(hosts):
        host.ip(f"address add {address} dev {DEVICE_INTERFACE}")
    host.ip("route add default via 192.0.2.129")
    route = host.ip("route show default")

    def assert_host_is_whole(*ours: str) -> None:
        assert (addresses(bench), host.ip("route show default")) == ({*hosts, *ours}, route)

    with bench.connect({1: Module("bus-status")}) as plc:
        assert plc.number(1) == 0
        assert_host_is_whole(OURS)
    gateway.wait_for_log("connection ended")
    assert client.set_ip_address(bench.device_mac, ["192.0.2.3", NETMASK, "192.0.2.1"])
    assert_host_is_whole("192.0.2.3/24")
    assert client.reset_to_factory(bench.device_mac)
    assert_host_is_whole()
    bench.commission()
    assert gateway.stop() == 0
    assert_host_is_whole()


def test_the_host_keeps_its_way_to_a_lan_with_the_same_subnet(bench, gateway):
    host = bench.device_host
    add_cable(host, "lan0", bench.add_host(), "lan0")
    host.ip("address add 192.0.2.50/24 dev lan0 metric 100")
    assert bench.connect({1: Module("bus-status")}).number(1) == 0
    assert host.ip("route get 192.0.2.77")[0]["dev"] == "lan0"


def test_an_address_that_is_removed_from_outside_comes_back(bench, gateway):
    bench.commission()
    bench.device_host.ip(f"address delete {OURS} dev {DEVICE_INTERFACE}")
    assert_becomes(lambda: addresses(bench), {OURS})
    gateway.wait_for_log("something removed the address")
    assert bench.connect({1: Module("bus-status")}).number(1) == 0


def test_keep_address_reports_the_hosts_address_and_never_changes_it(bench):
    bench.device_host.ip(f"address add {OURS} dev {DEVICE_INTERFACE}")
    gateway, client = bench.start_gateway("--keep-address"), bench.tool.pnio_dcp()
    assert station(bench) == ("", DEVICE_ADDRESS)
    assert not client.set_ip_address(bench.device_mac, ["192.0.2.3", NETMASK, NO_ADDRESS])
    gateway.wait_for_log("the address is left to the host")
    with bench.connect({1: Module("bus-status")}) as plc:
        assert plc.number(1) == 0
    gateway.wait_for_log("connection ended")
    assert client.reset_to_factory(bench.device_mac)
    assert gateway.stop() == 0
    assert addresses(bench) == {OURS}


def test_the_multicast_groups_are_joined(bench):
    def groups() -> set[str]:
        return {entry.get("link") for entry in bench.device_host.ip(f"maddress show {DEVICE_INTERFACE}")[0]["maddr"]}

    before = groups()
    bench.start_gateway()
    assert groups() - before == {"01:0e:cf:00:00:00", "01:80:c2:00:00:0e"}
