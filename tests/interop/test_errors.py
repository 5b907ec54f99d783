"""A start that cannot succeed ends with one line: the cause, a semicolon and the remedy."""

import socket
from pathlib import Path

import pytest

from rig.bench import DEVICE_INTERFACE, Bench
from rig.served import PORT, URL


def assert_refused(bench: Bench, command: list[str | Path], cause: str, remedy: str) -> None:
    result = bench.device_host.attempt(*command)
    assert (result.returncode, result.stdout) == (1, "")
    (line,) = result.stderr.splitlines()
    told_cause, _, told_remedy = line.partition("; ")
    assert cause in told_cause
    assert remedy in told_remedy


def test_a_missing_interface(bench):
    assert_refused(bench, bench.gateway_command(interface="absent0"), '"absent0" does not exist', DEVICE_INTERFACE)


def test_a_can_interface_that_is_none(bench):
    assert_refused(bench, bench.gateway_command(can=DEVICE_INTERFACE), "not a CAN interface", "--can virtual")


@pytest.mark.parametrize("capability", ["net_raw", "net_admin"])
def test_a_missing_capability(bench, capability):
    without = ["setpriv", "--bounding-set", f"-{capability}", "--inh-caps", f"-{capability}"]
    assert_refused(bench, [*without, *bench.gateway_command()], f"CAP_{capability.upper()}", "setcap")


def test_a_busy_udp_port(bench):
    with bench.device_host.entered(), socket.socket(type=socket.SOCK_DGRAM) as other:
        other.bind(("", 34964))
        assert_refused(bench, bench.gateway_command(), "UDP port 34964", "stop the other PROFINET program")


def test_a_busy_served_port(bench):
    with bench.device_host.entered(), socket.create_server(("127.0.0.1", PORT)):
        assert_refused(bench, bench.gateway_command("--serve", URL), f"{URL}: the port is in use", "another port")


def test_a_damaged_state_file_which_is_left_as_it_is(bench, gateway):
    bench.commission()
    gateway.stop()
    file = bench.state_dir / "station.toml"
    damaged = file.read_bytes()[:25]
    file.write_bytes(damaged)
    assert_refused(bench, bench.gateway_command(), f"{file} is damaged", "pncan reset")
    assert file.read_bytes() == damaged
