"""A station that loads the PROFINET network: at set rates, or as fast as this machine can send."""

import ctypes
import socket
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import cycle, islice
from threading import Event, Thread

from rig.bench import DEVICE_ADDRESS, PLC_INTERFACE, Bench
from rig.network import libc
from rig.packets import STRANGER_ADDRESS, Traffic

FLOOD_SECONDS = 0.75
FLOOD_LIMIT = 1_000_000
LOAD_SECONDS_LIMIT = 60.0
BATCH = 256
TICK = 0.005
SOL_PACKET, PACKET_QDISC_BYPASS = 263, 20
IP_RECVERR = 11


class _Vector(ctypes.Structure):
    _fields_ = (("base", ctypes.c_char_p), ("length", ctypes.c_size_t))


class _Message(ctypes.Structure):
    """The kernel's mmsghdr, for a socket that knows its peer."""

    _fields_ = (
        ("name", ctypes.c_size_t * 2),
        ("vectors", ctypes.POINTER(_Vector)),
        ("vector_count", ctypes.c_size_t),
        ("control_flags_and_length", ctypes.c_size_t * 4),
    )


class _Sender:
    """One call sends a batch, which is several times faster than Python's `send`."""

    def __init__(self, channel: socket.socket, packets: list[bytes]) -> None:
        self._channel = channel
        self._vectors = [_Vector(packet, len(packet)) for packet in islice(cycle(packets), BATCH)]
        messages = (_Message(vectors=ctypes.pointer(vector), vector_count=1) for vector in self._vectors)
        self._messages = (_Message * BATCH)(*messages)
        self.sent = 0

    def send(self, count: int = BATCH) -> None:
        first = self.sent % BATCH
        start = ctypes.byref(self._messages, first * ctypes.sizeof(_Message))
        self.sent += max(0, libc.sendmmsg(self._channel.fileno(), start, min(count, BATCH - first), 0))


class Stranger:
    """It sends from the PLC's end of the cable, with an address of its own. It ends the capture, and reads nothing."""

    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        bench.capture.stop()
        bench.plc_host.ip(f"address add {STRANGER_ADDRESS}/24 dev {PLC_INTERFACE}")

    def _sender(self, traffic: Traffic) -> _Sender:
        with self._bench.plc_host.entered():
            if traffic.udp_port is None:
                channel = self._bench.enter_context(socket.socket(socket.AF_PACKET, socket.SOCK_RAW))
                channel.bind((PLC_INTERFACE, 0))
                # The PLC's sockets on the same interface get no copy.
                channel.setsockopt(SOL_PACKET, PACKET_QDISC_BYPASS, 1)
            else:
                channel = self._bench.enter_context(socket.socket(type=socket.SOCK_DGRAM))
                # A datagram that the cable drops then does not count as sent.
                channel.setsockopt(socket.SOL_IP, IP_RECVERR, 1)
                channel.bind((STRANGER_ADDRESS, 0))
                channel.connect((DEVICE_ADDRESS, traffic.udp_port))
        return _Sender(channel, traffic.packets)

    def flood(self, traffic: Traffic, seconds: float = FLOOD_SECONDS, limit: int = FLOOD_LIMIT) -> int:
        """Returns how many packets have left."""
        sender, end = self._sender(traffic), time.monotonic() + seconds
        while sender.sent < limit and time.monotonic() < end:
            sender.send(limit - sender.sent)
        return sender.sent

    @contextmanager
    def loading(self, rates: Mapping[str, tuple[Traffic, int]]) -> Iterator[dict[str, int]]:
        """Sends each kind at its rate per second. Afterwards the result has how many of each have left."""
        senders = [(name, self._sender(traffic), rate) for name, (traffic, rate) in rates.items()]
        sent: dict[str, int] = {}
        is_over, start = Event(), time.monotonic()

        def keep_rates() -> None:
            while not is_over.wait(TICK) and (elapsed := time.monotonic() - start) < LOAD_SECONDS_LIMIT:
                for name, sender, rate in senders:
                    sender.send(max(0, int(rate * elapsed) - sender.sent))
                    sent[name] = sender.sent

        thread = Thread(target=keep_rates)
        thread.start()
        try:
            yield sent
        finally:
            is_over.set()
            thread.join()
