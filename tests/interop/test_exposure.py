"""What the gateway opens, and to whom."""

import socket

import pytest

from rig import packets
from rig.bench import DEVICE_ADDRESS, DEVICE_INTERFACE
from rig.network import Namespace, add_cable
from rig.packets import RPC_PORT
from rig.waiting import PATIENCE


def test_by_default_no_port_is_open_on_another_interface(bench):
    bench.start_gateway().wait_for_log("SNMP on")
    bench.commission()
    sockets = [line.split() for line in bench.device_host.run("ss", "-Hlntu").splitlines()]
    assert {(protocol, local.rpartition(":")[0]) for protocol, _, _, _, local, _ in sockets} == {
        ("udp", f"0.0.0.0%{DEVICE_INTERFACE}")
    }


def test_rpc_is_heard_on_the_profinet_interface_only(bench, gateway):
    office = bench.add_host()
    add_cable(office, "office0", bench.device_host, "office0")
    office.ip("address add 198.51.100.1/24 dev office0")
    office.ip("route add default via 198.51.100.2")
    bench.device_host.ip("address add 198.51.100.2/24 dev office0")
    bench.commission()

    def call(host: Namespace, address: str) -> bytes:
        with host.entered(), socket.socket(type=socket.SOCK_DGRAM) as caller:
            caller.settimeout(PATIENCE)
            caller.connect((address, RPC_PORT))
            caller.send(packets.rpc_reads().packets[0])
            return caller.recv(2048)

    assert call(bench.plc_host, DEVICE_ADDRESS)[:2] == b"\x04\x02", "a response"
    for host, address in ((office, "198.51.100.2"), (office, DEVICE_ADDRESS), (bench.device_host, "127.0.0.1")):
        with pytest.raises(ConnectionRefusedError):
            call(host, address)
