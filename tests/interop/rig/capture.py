"""Records an interface with dumpcap, and asks tshark about the file."""

import socket
import subprocess
from pathlib import Path
from typing import Self

from rig.network import Namespace
from rig.process import Process
from rig.waiting import wait_for

FAULTY = "_ws.malformed || _ws.expert.severity >= error"
# To a link-local group, with the ethertype for experiments.
MARKER_HEADER = bytes.fromhex("0180c200000f 020000000000 88b5")


def decode(path: Path, display_filter: str, *fields: str) -> list[list[str]]:
    """The fields of each frame that passes the filter."""
    command = ["tshark", "-n", "-r", path, "-Y", display_filter, "-T", "fields"]
    # Its heuristic takes some RPC calls for WireGuard.
    command += ["--disable-protocol", "wg"]
    command += [argument for field in fields or ["frame.number"] for argument in ("-e", field)]
    result = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert result.returncode == 0, result.stderr
    return [line.split("\t") for line in result.stdout.splitlines()]


def faulty_frames(path: Path) -> list[list[str]]:
    return decode(path, FAULTY, "frame.number", "eth.src", "_ws.col.Info", "_ws.expert.message")


class Capture:
    """It records from the moment that it is made."""

    def __init__(self, namespace: Namespace, interface: str, path: Path) -> None:
        self.path = path
        self._namespace, self._interface = namespace, interface
        command = ["dumpcap", "-q", "-P", "-p", "-i", interface, "-w", "-"]
        with path.open("wb") as file:
            self._dumpcap = Process(namespace, command, path.with_suffix(".dumpcap"), stdout=file)
        self._dumpcap.wait_for_log("File:")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def stop(self) -> None:
        """dumpcap drops what it has buffered when it ends, so a last frame is awaited in the file."""
        if not self._dumpcap.is_running():
            return
        marker = MARKER_HEADER + b"the end of the capture".ljust(46)
        with self._dumpcap, self._namespace.entered(), socket.socket(socket.AF_PACKET, socket.SOCK_RAW) as sender:

            def is_marked() -> bool:
                sender.sendto(marker, (self._interface, 0))
                return marker in self.path.read_bytes()

            wait_for(is_marked, "the end of the capture")

    def decode(self, display_filter: str, *fields: str) -> list[list[str]]:
        """Ends the capture, and returns the fields of each frame that passes the filter."""
        self.stop()
        return decode(self.path, display_filter, *fields)
