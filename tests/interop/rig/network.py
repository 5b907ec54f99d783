"""Network namespaces and the cables between them."""

import ctypes
import json
import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Self

CLONE_NEWNET = 0x4000_0000
OWN_NAMESPACE = "/proc/thread-self/ns/net"
libc = ctypes.CDLL(None, use_errno=True)


def _check(result: int) -> None:
    if result != 0:
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))


class Namespace:
    """A host of its own. It has no name, so it vanishes with its last user even if the tests are killed."""

    def __init__(self, path: str = OWN_NAMESPACE) -> None:
        """Refers to a namespace that exists. `create` makes a new one."""
        self._descriptor = os.open(path, os.O_RDONLY)
        self.path = f"/proc/{os.getpid()}/fd/{self._descriptor}"

    @classmethod
    def create(cls) -> Self:
        with cls() as origin, origin.entered():
            _check(libc.unshare(CLONE_NEWNET))
            namespace = cls()
        namespace.ip("link set lo up")
        return namespace

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        os.close(self._descriptor)

    @contextmanager
    def entered(self) -> Iterator[None]:
        """Sockets, threads and processes that are made inside belong to this namespace for good."""
        with Namespace() as origin:
            _check(libc.setns(self._descriptor, CLONE_NEWNET))
            try:
                yield
            finally:
                _check(libc.setns(origin._descriptor, CLONE_NEWNET))

    def attempt(self, *command: str | Path) -> subprocess.CompletedProcess[str]:
        """Runs a command to its end, which may be a failure."""
        with self.entered():
            return subprocess.run(command, capture_output=True, text=True, timeout=120, stdin=subprocess.DEVNULL)

    def run(self, *command: str | Path) -> str:
        """Runs a command that must succeed, and returns its output."""
        result = self.attempt(*command)
        assert result.returncode == 0, f"{command}: {result.stderr}"
        return result.stdout

    def ip(self, arguments: str) -> list[dict[str, Any]]:
        """Runs `ip`, and returns what it shows."""
        return json.loads(self.run("ip", "-json", "-details", *arguments.split()).strip() or "[]")

    def mac(self, interface: str) -> str:
        return self.ip(f"link show {interface}")[0]["address"]

    def addresses(self, interface: str) -> set[str]:
        """The IPv4 addresses, as in 192.0.2.1/24."""
        links = self.ip(f"-4 address show {interface}")
        return {f"{entry['local']}/{entry['prefixlen']}" for link in links for entry in link["addr_info"]}


def add_cable(one: Namespace, one_interface: str, other: Namespace, other_interface: str) -> None:
    """Joins two namespaces with a veth pair that is up and has no addresses."""
    one.ip(f"link add {one_interface} type veth peer name {other_interface} netns {other.path}")
    for namespace, interface in ((one, one_interface), (other, other_interface)):
        namespace.ip(f"link set {interface} addrgenmode none")
        namespace.ip(f"link set {interface} up")
