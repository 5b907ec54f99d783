"""A module's signals as a PLC sees them, from the GSDML alone, and what cantools expects of them."""

import math
import random
import struct
from typing import NamedTuple

from cantools.database import DecodeError, Error, Message, Signal

from rig.gsdml import Gsdml

FORMATS = {"Unsigned8": "B", "Unsigned16": "H", "Unsigned32": "I", "Unsigned64": "Q", "Float32": "f", "Float64": "d"}
FORMATS |= {"Integer8": "b", "Integer16": "h", "Integer32": "i", "Integer64": "q"}

Values = dict[str, float]


class Tag(NamedTuple):
    text: str
    offset: int
    format: str
    bit: int | None = None

    def held(self, value: float) -> float:
        """A value as near as the tag's type holds it."""
        if self.bit is not None:
            return int(value != 0)
        return struct.unpack(self.format, struct.pack(self.format, value))[0]


class Tags(dict[str, Tag]):
    """By signal name."""

    def __init__(self, gsdml: Gsdml, module: str) -> None:
        self.size = 0
        for item in gsdml.item(module).iterfind(".//{*}DataItem"):
            kind = ">" + FORMATS[item.attrib["DataType"]]
            bits = [(bit, int(bit.attrib["BitOffset"])) for bit in item] or [(item, None)]
            for element, bit in bits:
                if (text := gsdml.text(element)) != "(padding)":
                    self[text.split()[0]] = Tag(text, self.size, kind, bit)
            self.size += struct.calcsize(kind)

    def unpack(self, data: bytes) -> Values:
        numbers = {name: (tag.bit, struct.unpack_from(tag.format, data, tag.offset)[0]) for name, tag in self.items()}
        return {name: number if bit is None else number >> bit & 1 for name, (bit, number) in numbers.items()}

    def pack(self, values: Values) -> bytes:
        data = bytearray(self.size)
        for name, value in values.items():
            tag = self[name]
            if tag.bit is None:
                struct.pack_into(tag.format, data, tag.offset, value)
            else:
                data[tag.offset] |= tag.held(value) << tag.bit
        return bytes(data)


def candump(message: Message, data: bytes) -> str:
    return f"{message.frame_id:0{8 if message.is_extended_frame else 3}X}#{data.hex().upper()}"


def alone(message: Message, signal: Signal) -> Message:
    """cantools misreads signals that overlap, but not when it gets them one at a time."""
    return Message(message.frame_id, message.name, message.length, [signal], message.is_extended_frame, strict=False)


def parts(message: Message) -> list[Message]:
    try:
        message.refresh(strict=True)
    except Error as error:
        if "overlapping" not in str(error) or message.is_multiplexed():
            raise
        return [alone(message, signal) for signal in message.signals]
    return [message]


def decode(message: Message, data: bytes) -> Values:
    return {name: value for part in parts(message) for name, value in part.decode(data, decode_choices=False).items()}


def encode(message: Message, values: Values) -> bytes:
    frame = 0
    for part in parts(message):
        frame |= int.from_bytes(part.encode(part.gather_signals(values), strict=False))
    return frame.to_bytes(message.length)


def random_payload(message: Message, generator: random.Random) -> tuple[bytes, Values]:
    """A payload whose selectors name pages and whose floats are finite, and its values by cantools."""
    while True:
        data = generator.randbytes(message.length)
        try:
            values = decode(message, data)
        except DecodeError:
            continue
        if all(math.isfinite(value) for value in values.values()):
            return data, values


def clamped(signal: Signal, value: float) -> float:
    """cantools refuses a value outside the range, where the gateway takes the nearest one inside."""
    if signal.minimum is None:
        return value
    low, high = signal.minimum, signal.maximum
    if not signal.is_float:
        # Limits that lie between two steps move inwards, unless the file has only rounded them.
        step = abs(signal.scale)
        low = signal.offset + step * math.ceil((low - signal.offset) / step - 0.05)
        high = signal.offset + step * math.floor((high - signal.offset) / step + 0.05)
    return min(max(value, low), high)
