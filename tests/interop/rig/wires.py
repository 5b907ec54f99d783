"""The far end of a converter's line: a socket or a pseudo-terminal."""

import os
import select
import socket
import tty
from pathlib import Path
from typing import Self

from rig.network import Namespace
from rig.waiting import PATIENCE

LOOPBACK = "127.0.0.1"


class Wire:
    def __init__(self, descriptor: int) -> None:
        self.descriptor, self._rest = descriptor, b""

    @classmethod
    def connect(cls, host: Namespace, port: int, kind: socket.SocketKind = socket.SOCK_STREAM) -> Self:
        with host.entered():
            client = socket.socket(type=kind)
        client.connect((LOOPBACK, port))
        if kind == socket.SOCK_STREAM:
            client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return cls(client.detach())

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        os.close(self.descriptor)

    def write(self, data: bytes) -> None:
        assert os.write(self.descriptor, data) == len(data)

    def chunk(self, patience: float = PATIENCE) -> bytes | None:
        """One datagram, or what a stream has. None if nothing comes."""
        return os.read(self.descriptor, 65536) if select.select([self.descriptor], [], [], patience)[0] else None

    def read(self, length: int) -> bytes:
        while len(self._rest) < length:
            chunk = self.chunk()
            assert chunk, f"{length} bytes were due, and these came: {self._rest!r}"
            self._rest += chunk
        data, self._rest = self._rest[:length], self._rest[length:]
        return data

    def line(self) -> bytes:
        line = b""
        while not line.endswith(b"\r\n"):
            line += self.read(1)
        return line[:-2]


class Terminal(Wire):
    """A pseudo-terminal. `path` leads to its other end while it exists, as to a USB adapter."""

    def __init__(self, path: Path) -> None:
        descriptor, self._other_end = os.openpty()
        tty.setraw(self._other_end)
        super().__init__(descriptor)
        self.path = path
        path.symlink_to(os.ttyname(self._other_end))

    def __exit__(self, *_: object) -> None:
        self.path.unlink()
        os.close(self._other_end)
        super().__exit__()
