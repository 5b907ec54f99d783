"""An engineering tool: it finds, names and addresses a station."""

from typing import Self

import pnio_dcp
from profinet import dcp
from profinet.util import ethernet_socket, s2mac

from rig.network import Namespace
from rig.waiting import wait_for

NETMASK = "255.255.255.0"
NO_ADDRESS = "0.0.0.0"


class Tool:
    """`socket` and `mac` are the first two arguments of profinet-py's DCP functions."""

    def __init__(self, namespace: Namespace, interface: str, address: str) -> None:
        self._namespace, self._address = namespace, address
        self.mac = s2mac(namespace.mac(interface))
        with namespace.entered():
            self.socket = ethernet_socket(interface, 0x8892)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.socket.close()

    def scan(self) -> dict[str, dcp.DCPDeviceDescription]:
        """All stations that answer Identify All within a second, by MAC address."""
        xid = dcp.send_discover(self.socket, self.mac, response_delay=1)
        answers = dcp.read_response(self.socket, self.mac, 1, expected_xid=xid, strict_xid=True)
        return {station.mac: station for station in (dcp.DCPDeviceDescription(*item) for item in answers.items())}

    def identify(self) -> dcp.DCPDeviceDescription:
        """The first station that answers Identify All. It asks again until one does."""

        def ask() -> dict[bytes, dict]:
            xid = dcp.send_discover(self.socket, self.mac, response_delay=1)
            return dcp.read_response(self.socket, self.mac, 1, once=True, expected_xid=xid, strict_xid=True)

        return dcp.DCPDeviceDescription(*wait_for(ask, "an answer to Identify").popitem())

    def pnio_dcp(self) -> pnio_dcp.DCP:
        """The second DCP client. Unlike profinet-py, it does not sleep after a Set."""
        with self._namespace.entered():
            return pnio_dcp.DCP(self._address)

    def assign(self, name: str, address: str, permanent: bool = True, mac: str | None = None) -> None:
        station, client = mac or self.identify().mac, self.pnio_dcp()
        assert client.set_name_of_station(station, name, permanent)
        assert client.set_ip_address(station, [address, NETMASK, NO_ADDRESS], permanent)
