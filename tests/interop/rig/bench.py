"""A test's hosts and programs. Everything that is started here ends with the test."""

import json
from contextlib import ExitStack
from itertools import count
from pathlib import Path
from typing import IO, Any, Self

from rig.build import PNCAN
from rig.capture import Capture
from rig.gsdml import Gsdml, Module
from rig.network import Namespace, add_cable
from rig.plc import Plc
from rig.process import Process
from rig.served import PORT, Node
from rig.tool import Tool

DEVICE_INTERFACE = "pn0"
DEVICE_ADDRESS = "192.0.2.2"
PLC_INTERFACE = "plc0"
PLC_ADDRESS = "192.0.2.1"
STATION_NAME = "gateway-1"


class Bench(ExitStack):
    """Two hosts on one cable, which is captured at the PLC's end:

        plc_host: plc0, 192.0.2.1/24  ----  device_host: pn0, no address

    For another layout, add to it with `add_host`, `network.add_cable` and `add_capture`.
    """

    def __init__(self, folder: Path, gsdml: Gsdml, device_host: Namespace | None = None) -> None:
        super().__init__()
        self.folder, self.gsdml = folder, gsdml
        self.state_dir = folder / "state"
        self.captures: list[Capture] = []
        self._numbers = count(1)
        # They end last, since a cable ends with either of its hosts.
        self._hosts = self.enter_context(ExitStack())
        self.plc_host, self.device_host = self.add_host(), device_host or self.add_host()

    def __enter__(self) -> Self:
        add_cable(self.plc_host, PLC_INTERFACE, self.device_host, DEVICE_INTERFACE)
        self.callback(self.plc_host.ip, f"link delete {PLC_INTERFACE}")
        self.plc_host.ip(f"address add {PLC_ADDRESS}/24 dev {PLC_INTERFACE}")
        self.device_mac = self.device_host.mac(DEVICE_INTERFACE)
        self.capture = self.add_capture(self.plc_host, PLC_INTERFACE)
        self.tool = self.enter_context(Tool(self.plc_host, PLC_INTERFACE, PLC_ADDRESS))
        return self

    def add_host(self) -> Namespace:
        return self._hosts.enter_context(Namespace.create())

    def add_switch(self) -> Namespace:
        """Puts a switch between the hosts, with the ports to-plc and to-device, so that each link can fail alone."""
        switch = self.add_host()
        switch.ip("link add switch type bridge")
        self.device_host.ip(f"link set {DEVICE_INTERFACE} netns {switch.path} name to-plc")
        switch.ip("link set to-plc master switch up")
        switch.ip("link set switch up")
        self.plug_device_into(switch)
        return switch

    def plug_device_into(self, switch: Namespace) -> None:
        """Makes the device's interface anew, with another MAC address."""
        add_cable(switch, "to-device", self.device_host, DEVICE_INTERFACE)
        switch.ip("link set to-device master switch")
        self.device_mac = self.device_host.mac(DEVICE_INTERFACE)

    def add_capture(self, host: Namespace, interface: str) -> Capture:
        """The `bench` fixture fails a test in whose captures tshark finds fault."""
        self.captures.append(Capture(host, interface, self.folder / f"{next(self._numbers)}-{interface}.pcap"))
        return self.enter_context(self.captures[-1])

    def add_node(self, port: int = PORT) -> Node:
        """python-can, on a port that the gateway serves."""
        return self.enter_context(Node(self.device_host, port))

    def start(self, host: Namespace, *command: str | Path, stderr: IO[bytes] | None = None) -> Process:
        log = self.folder / f"{next(self._numbers)}-{Path(command[0]).name}.log"
        return self.enter_context(Process(host, command, log, stderr=stderr))

    def gateway_command(self, *flags: str, interface: str = DEVICE_INTERFACE, can: str = "virtual") -> list[str | Path]:
        return [PNCAN, "run", "--interface", interface, "--can", can, "--state-dir", self.state_dir, *flags]

    def start_gateway(self, *flags: str, interface: str = DEVICE_INTERFACE, can: str = "virtual") -> Process:
        """Runs `pncan run` on the device's host. Each start finds the state that the last one left."""
        gateway = self.start(self.device_host, *self.gateway_command(*flags, interface=interface, can=can))
        gateway.wait_for_log("start-up: waiting for")
        return gateway

    def status(self) -> dict[str, Any]:
        return json.loads(self.device_host.run(PNCAN, "status", "--json", "--state-dir", self.state_dir))

    def snmp_name(self) -> str:
        """sysName. It asks again until it is answered."""
        options = "-m", "", "-Oqv", "-v1", "-c", "public", "-r", "30"
        return self.plc_host.run("snmpget", *options, DEVICE_ADDRESS, ".1.3.6.1.2.1.1.5.0").strip('"\n')

    def commission(self) -> None:
        """Gives the device its usual name and address, for good."""
        self.tool.assign(STATION_NAME, DEVICE_ADDRESS)

    def connect(self, modules: dict[int, Module], gsdml: Gsdml | None = None, **timing: int) -> Plc:
        """Connects a PLC, and commissions the device first if it has no name. Slot 0 defaults to `gateway`."""
        if not self.tool.identify().name:
            self.commission()
        station, modules = self.tool.identify(), {0: Module("gateway"), **modules}
        return self.enter_context(Plc(self.plc_host, PLC_INTERFACE, station, gsdml or self.gsdml, modules, **timing))

    def logs(self) -> str:
        return "\n".join(f"--- {path.name}\n{path.read_text()[-8000:]}" for path in sorted(self.folder.glob("*.log")))
