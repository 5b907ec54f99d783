"""The gateway's records, frame structure and diagnoses, as a PLC program knows them."""

import struct
from typing import NamedTuple

from rig.plc import Plc

LINE_BREAK = 0x0006
ERROR = 0x0009
BIT_RATE_NOT_SET = 0x0110
FRAMES_NOT_SENT = 0x0111
FRAMES_NOT_RECEIVED = 0x0112
INPUT_TIMEOUT = 0x0120

EXTENDED = 1 << 29
FD = 0x80
DATA_LENGTHS = [*range(9), 12, 16, 20, 24, 32, 48, 64]


class Traffic(NamedTuple):
    """Record 0x30."""

    received: int = 0
    received_remote: int = 0
    received_fd: int = 0
    sent: int = 0
    sent_remote: int = 0
    sent_fd: int = 0
    controller_overruns: int = 0
    error_frames: int = 0


class Losses(NamedTuple):
    """Record 0x380."""

    controller_overruns: int = 0
    socket_overflow: int = 0
    fifo_missed: int = 0
    fifo_cleared: int = 0
    replaced: int = 0
    withdrawn: int = 0
    expired: int = 0
    unconfirmed: int = 0
    invalid: int = 0
    overtaken: int = 0


def traffic(plc: Plc) -> Traffic:
    return Traffic(*plc.counters(0x30))


def losses(plc: Plc) -> Losses:
    return Losses(*plc.counters(0x380))


def structure(frame: str, fd: bool = False) -> bytes:
    """The classic or FD structure for a data frame in candump's notation: 123#01, 00000123#01 or 123##101."""
    identifier, _, data = frame.partition("#")
    flags = 0
    if data.startswith("#"):
        flags, data = FD if int(data[1], 16) & 1 else FD | 0x10, data[2:]
    payload = bytes.fromhex(data)
    marked = int(identifier, 16) | (EXTENDED if len(identifier) == 8 else 0)
    header = struct.pack(">IBB", marked, flags | DATA_LENGTHS.index(len(payload)), len(payload))
    return header + payload.ljust(64 if fd else 8, b"\0")


def structures(frames: list[str], fd: bool = False) -> bytes:
    return b"".join(structure(frame, fd) for frame in frames)


def batch(frames: list[str], fd: bool = False) -> bytes:
    """What a TX-FIFO and the records for many frames take: a count, and the structures."""
    return bytes([len(frames)]) + structures(frames, fd)
