"""Stand-ins for real converters, written from their manuals' bytes. Frames are in candump's notation."""

import re
import select
import socket
import struct
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Self

from rig.network import Namespace
from rig.wires import LOOPBACK, Terminal, Wire

PORT = 10001


def notation(identifier: int, is_extended: bool, data: bytes) -> str:
    return f"{identifier:0{8 if is_extended else 3}X}#{data.hex().upper()}"


def fields(frame: str) -> tuple[int, bool, bytes]:
    identifier, _, data = frame.partition("#")
    return int(identifier, 16), len(identifier) == 8, bytes.fromhex(data)


class Dialect:
    """One power-up of a converter."""

    def __init__(self, write: Callable[[bytes], None], bus: list[str]) -> None:
        self.write, self.bus = write, bus

    def greet(self) -> None:
        """A line has opened."""

    def tick(self) -> None:
        """Half a second has passed."""

    def take(self, data: bytes) -> int:
        """Returns the length of the message that it has dealt with, or 0."""
        raise NotImplementedError

    def deliver(self, frame: str) -> None:
        raise NotImplementedError


class Hd67644(Dialect):
    count = b""

    def take(self, data: bytes) -> int:
        start, length = len(self.count), len(self.count) + 13 * (data[0] if self.count else 1)
        if len(data) < length:
            return 0
        for number, payload, size in struct.iter_unpack(">I8sB", data[start:length]):
            self.bus.append(notation(number & 0x1FFF_FFFF, number >> 31 == 1, payload[:size]))
        return length

    def deliver(self, frame: str) -> None:
        identifier, is_extended, data = fields(frame)
        self.write(self.count + struct.pack(">I8sB", identifier | is_extended << 31, data, len(data)))


class Hd67644Multi(Hd67644):
    count = b"\x01"


class Mach(Dialect):
    def take(self, data: bytes) -> int:
        header = 8 if len(data) > 2 and data[2] & 1 else 6
        if len(data) < header or len(data) < (length := header + data[header - 1]):
            return 0
        assert data[:2] == (b"\x21\0" if length - header > 8 else b"\x20\0")
        self.bus.append(notation(int.from_bytes(data[3 : header - 1], "little"), header == 8, data[header:length]))
        self.write(data[:3] + bytes(8) + data[3:length])
        return length

    def deliver(self, frame: str) -> None:
        identifier, is_extended, data = fields(frame)
        layout = "<BBBQIB" if is_extended else "<BBBQHB"
        self.write(struct.pack(layout, 0x20 + (len(data) > 8), 0, is_extended, 1, identifier, len(data)) + data)


class Hd67390(Dialect):
    COMMAND = re.compile(
        rb"(?P<verb>EN|DIS)ABLE (?P<switch>CAN RXTX|INFO MESSAGE|\w+ MODE)|BAUDRATE_CAN=(?P<rate>\w{8})"
        rb"|(?P<map>MAPPA11(?==F{512})|MAPPA29(?==01000000))=\w+|SEND_PACKET=(?P<packet>\w{26})"
    )

    def __init__(self, write: Callable[[bytes], None], bus: list[str]) -> None:
        super().__init__(write, bus)
        self.settings: dict[bytes, int] = {}

    def tick(self) -> None:
        if self.settings.get(b"INFO MESSAGE"):
            self.write(b"PI=00000000 00000000 00000000 00000001 00000000\r\n")

    def take(self, data: bytes) -> int:
        if not (match := self.COMMAND.match(data)):
            return 0
        if switch := match["switch"]:
            self.settings[switch] = match["verb"] == b"EN"
            self.write(match["verb"] + b"ABLED " + switch.replace(b"CAN RXTX", b"DEVICE") + b"\r\n")
        elif match["rate"]:
            self.settings[b"rate"] = int(match["rate"], 16)
            self.write(b"BAUDRATE=%d\r\n" % self.settings[b"rate"])
        elif match["map"]:
            self.settings[match["map"]] = True
            self.write(match["map"] + b" IMPOSTATA\r\n")
        else:
            number, first, second, size = struct.unpack(">I4s4sB", bytes.fromhex(match["packet"].decode()))
            identifier = number & 0x1FFF_FFFF if number >> 29 else number >> 18
            self.bus.append(notation(identifier, number >> 29 == 1, (first[::-1] + second[::-1])[:size]))
            self.deliver(self.bus[-1])
        return match.end()

    def deliver(self, frame: str) -> None:
        assert all(self.settings.get(name) for name in (b"CAN RXTX", b"rate", b"MAPPA11", b"MAPPA29"))
        identifier, is_extended, data = fields(frame)
        if self.settings.get(b"BIN MODE"):
            head = bytes([1, is_extended << 6 | len(data)]) + identifier.to_bytes(4 if is_extended else 2)
            message = head + data[::-1] + bytes(4)
            self.write(message + sum(message).to_bytes(2))
        else:
            number, padded = identifier | 1 << 29 if is_extended else identifier << 18, data.ljust(8, b"\0")
            digits = (padded[3::-1] + padded[:3:-1]).hex().upper()
            self.write(f"PR={number:08X} {digits} 0{len(data)} 00000005\r\n".encode())


class Socketcand(Dialect):
    def greet(self) -> None:
        self.write(b"< hi >")

    def take(self, data: bytes) -> int:
        if not (match := re.match(rb"< (.*?) >", data)):
            return 0
        match match[1].decode().split():
            case ["open", "can7"] | ["rawmode"]:
                self.write(b"< ok >")
            case ["echo"]:
                self.write(b"< echo >")
            case ["send", identifier, length, *payload] if int(length) == len(payload):
                self.bus.append(f"{identifier}#{''.join(payload)}")
            case _:
                self.write(b"< error unknown command >")
        return match.end()

    def deliver(self, frame: str) -> None:
        self.write("< frame {} 1.000000 {} >".format(*frame.split("#")).encode())


class Converter(ExitStack):
    """It is on while it is entered. `carrier` is tcp, tcp-client, udp or serial. Its CAN frames land in `bus`."""

    def __init__(self, host: Namespace, kind: type[Dialect], carrier: str, terminal: Path) -> None:
        super().__init__()
        self._host, self._kind, self._carrier, self._terminal = host, kind, carrier, terminal
        self.bus: list[str] = []

    def __enter__(self) -> Self:
        self._is_on, self._wire, self._peer = True, None, None
        self.dialect = self._kind(self._write, self.bus)
        with self._host.entered():
            if self._carrier == "serial":
                self._wire = self.enter_context(Terminal(self._terminal))
            elif self._carrier == "tcp":
                self._socket = self.enter_context(socket.create_server((LOOPBACK, PORT)))
            elif self._carrier == "udp":
                self._socket = self.enter_context(socket.socket(type=socket.SOCK_DGRAM))
                self._socket.bind((LOOPBACK, PORT))
            thread = threading.Thread(target=self._run)
            thread.start()
        self.callback(thread.join)
        self.callback(setattr, self, "_is_on", False)
        return self

    def _write(self, data: bytes) -> None:
        if self._wire:
            self._wire.write(data)
        else:
            self._socket.sendto(data, self._peer)

    def _read(self, own: ExitStack) -> bytes:
        if self._wire:
            with suppress(ConnectionError):
                return self._wire.chunk(0.02) or b""
        elif self._carrier == "tcp-client":
            time.sleep(0.02)
            with suppress(ConnectionRefusedError):
                self._wire = own.enter_context(Wire(socket.create_connection((LOOPBACK, PORT)).detach()))
        elif select.select([self._socket], [], [], 0.02)[0]:
            if self._carrier == "udp":
                data, self._peer = self._socket.recvfrom(65536)
                return data
            self._wire = own.enter_context(Wire(self._socket.accept()[0].detach()))
            self.dialect.greet()
        return b""

    def _run(self) -> None:
        data, ticked = b"", time.monotonic()
        with ExitStack() as own:
            while self._is_on:
                data += self._read(own)
                while data and (length := self.dialect.take(data)):
                    data = data[length:]
                if time.monotonic() - ticked > 0.5:
                    ticked = time.monotonic()
                    self.dialect.tick()
