"""A CAN node: python-can on a port that the gateway serves. Frames are in candump's notation."""

from typing import Self

import can

from rig.network import Namespace
from rig.waiting import PATIENCE

PORT = 29536
URL = f"socketcand://127.0.0.1:{PORT}"


class Node:
    def __init__(self, host: Namespace, port: int = PORT) -> None:
        with host.entered():
            self._bus = can.Bus(interface="socketcand", host="127.0.0.1", port=port, channel="can0")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._bus.shutdown()

    def send(self, *frames: str) -> None:
        """python-can's socketcand has no FD flag, so a frame of more than 8 bytes stands for one."""
        for identifier, _, data in (frame.partition("#") for frame in frames):
            payload, is_extended = bytes.fromhex(data), len(identifier) == 8
            self._bus.send(can.Message(arbitration_id=int(identifier, 16), is_extended_id=is_extended, data=payload))

    def receive(self, count: int = 1) -> list[str]:
        frames = []
        for _ in range(count):
            message = self._bus.recv(PATIENCE)
            assert message is not None, f"{count} frames were due, and these came: {frames}"
            width = 8 if message.is_extended_id else 3
            frames.append(f"{message.arbitration_id:0{width}X}#{message.data.hex().upper()}")
        return frames
