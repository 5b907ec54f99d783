"""The other nodes of a SocketCAN bus: can-utils, and the faults that `tc` can cause."""

import json
import re
from collections.abc import Callable
from pathlib import Path

from rig.bench import Bench
from rig.waiting import wait_for

RECEIVERS = Path("/proc/net/can/rcvlist_all")


def _without_fd_flag(frame: str) -> str:
    """The kernel sets bit 2 in the flags of every FD frame, which `##` says already."""
    return re.sub(r"##(\d)", lambda flags: f"##{int(flags[1]) & ~4}", frame)


class CanUtils:
    """Frames are in candump's notation."""

    def __init__(self, bench: Bench) -> None:
        self._bench, self._host = bench, bench.device_host

    def send(self, interface: str, *frames: str) -> None:
        for frame in frames:
            self._host.run("cansend", interface, frame)

    def flood(self, interface: str, identifier: str, count: int) -> None:
        """Sends frames of 4 bytes that count up from 0, low byte first, as fast as they go."""
        self._host.run("cangen", interface, "-g", "0", "-I", identifier, "-L", "4", "-D", "i", "-n", str(count))

    def dump(self, interface: str) -> Callable[[], list[str]]:
        """Starts candump. The result gives all frames so far."""

        def receivers() -> int:
            return sum(line.split()[:1] == [interface] for line in RECEIVERS.read_text().splitlines())

        before = receivers()
        candump = self._bench.start(self._host, "candump", "-L", "-D", "-r", "4000000", interface)
        wait_for(lambda: receivers() > before, "candump to listen")

        def frames() -> list[str]:
            whole_lines = candump.log().split("\n")[:-1]
            return [_without_fd_flag(line.split()[2]) for line in whole_lines if line.startswith("(")]

        return frames

    def settings(self, interface: str) -> dict:
        return self._host.ip(f"link show {interface}")[0]["linkinfo"]["info_data"]

    def stall(self, interface: str) -> None:
        """Frames wait in the kernel from now on, as they do when no node acknowledges them."""
        self.tc(f"qdisc replace dev {interface} root plug limit 100000")
        self._bench.callback(self.tc, f"qdisc delete dev {interface} root")

    def resume(self, interface: str) -> None:
        self.tc(f"qdisc change dev {interface} root plug release_indefinite")

    def queue(self, interface: str) -> dict:
        """The statistics of the kernel's queue, with `drops` and `qlen`."""
        return json.loads(self.tc(f"-json -statistics qdisc show dev {interface}"))[0]

    def tc(self, arguments: str) -> str:
        return self._host.run("tc", *arguments.split())
