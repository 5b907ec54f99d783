"""What other stations send on a busy network. Each kind varies, so that no cache in the device hides its cost."""

import socket
import struct
import uuid
from typing import NamedTuple

from rig.bench import DEVICE_ADDRESS

STRANGER_ADDRESS = "192.0.2.77"
RPC_PORT, SNMP_PORT, DISCARD_PORT = 34964, 161, 9
PROFINET, LLDP, ARP, MRP, IP = 0x8892, 0x88CC, 0x0806, 0x88E3, 0x0800
DEVICE_INTERFACE_UUID = uuid.UUID("dea00001-6c97-11d1-8271-00a02442df7d")
VARIANTS = range(256)


class Traffic(NamedTuple):
    """Ethernet frames, or datagrams for a port of the device."""

    packets: list[bytes]
    udp_port: int | None = None


def stranger_mac(number: int = 0) -> bytes:
    return bytes([2, 0, 0, 0, 0x77, number])


def frame(destination: str, source: bytes, ethertype: int, payload: bytes) -> bytes:
    return bytes.fromhex(destination.replace(":", "")) + source + ethertype.to_bytes(2) + payload.ljust(46, b"\0")


def _dcp_block(option: int, suboption: int, value: bytes) -> bytes:
    return struct.pack(">BBH", option, suboption, len(value)) + value + bytes(len(value) % 2)


def _dcp(frame_id: int, service: int, xid: int, delay_factor: int, blocks: bytes) -> bytes:
    return struct.pack(">HBBIHH", frame_id, service, 0, xid, delay_factor, len(blocks)) + blocks


def dcp_identify() -> Traffic:
    """Half of them want their answer at once."""
    requests = (_dcp(0xFEFE, 5, n, n % 2 * 100, _dcp_block(0xFF, 0xFF, b"")) for n in VARIANTS)
    return Traffic([frame("010ecf000000", stranger_mac(n), PROFINET, request) for n, request in enumerate(requests)])


def dcp_get(device_mac: str, source: bytes) -> Traffic:
    """As much as one answer holds."""
    return Traffic([frame(device_mac, source, PROFINET, _dcp(0xFEFD, 3, 1, 0, b"\xff\xff" * 16))])


def dcp_set(device_mac: str, stations: dict[str, str], source: bytes) -> Traffic:
    """Each request sets a name and its address together, for good."""

    def request(name: str, address: str) -> bytes:
        suite = socket.inet_aton(address) + socket.inet_aton("255.255.255.0") + bytes(4)
        return _dcp(0xFEFD, 4, 1, 0, _dcp_block(2, 2, b"\0\1" + name.encode()) + _dcp_block(1, 2, b"\0\1" + suite))

    return Traffic([frame(device_mac, source, PROFINET, request(*station)) for station in stations.items()])


def dcp_wrong_name(device_mac: str, source: bytes) -> Traffic:
    """Each is refused, which the log tells."""
    return Traffic([frame(device_mac, source, PROFINET, _dcp(0xFEFD, 4, 1, 0, _dcp_block(2, 2, b"\0\1_")))])


def arp() -> Traffic:
    def request(n: int) -> bytes:
        sender = stranger_mac(n) + bytes([192, 0, 2, 100 + n % 128])
        return struct.pack(">HHBBH", 1, IP, 6, 4, 1) + sender + bytes(6) + socket.inet_aton(DEVICE_ADDRESS)

    return Traffic([frame("ffffffffffff", stranger_mac(n), ARP, request(n)) for n in VARIANTS])


def lldp() -> Traffic:
    def advertisement(n: int) -> bytes:
        fields = {1: f"\7switch-{n}".encode(), 2: b"\7port-001", 3: b"\0\x14", 0: b""}
        return b"".join((kind << 9 | len(value)).to_bytes(2) + value for kind, value in fields.items())

    return Traffic([frame("0180c200000e", stranger_mac(n), LLDP, advertisement(n)) for n in VARIANTS])


def mrp() -> Traffic:
    return Traffic([frame("01154e000001", stranger_mac(), MRP, b"\0\1\2\x12")])


def cyclic(device_mac: str) -> Traffic:
    """Valid outputs in RUN, under the frame IDs that controllers use."""

    def payload(n: int) -> bytes:
        return (0x8000 + n % 4).to_bytes(2) + b"\x80" * 40 + struct.pack(">HBB", n * 256, 0x35, 0)

    return Traffic([frame(device_mac, stranger_mac(n), PROFINET, payload(n)) for n in VARIANTS])


def aborts(device_mac: str) -> Traffic:
    """Alarm frames that would end the connection, if they came from its controller."""
    pdus = (
        struct.pack(">HHHBBHHHI", 0xFE01, n % 4, n // 4 % 4, 0x14, 1, 0xFFFE, 0xFFFE, 4, 0xCF81FD05) for n in VARIANTS
    )
    return Traffic([frame(device_mac, stranger_mac(), PROFINET, pdu) for pdu in pdus])


def ping(device_mac: str) -> Traffic:
    def with_checksum(data: bytes, position: int) -> bytes:
        return data[:position] + (-int.from_bytes(data) % 0xFFFF).to_bytes(2) + data[position + 2 :]

    addresses = socket.inet_aton(STRANGER_ADDRESS) + socket.inet_aton(DEVICE_ADDRESS)
    header = with_checksum(struct.pack(">BBHIBBH", 0x45, 0, 28, 0, 64, 1, 0) + addresses, 10)
    return Traffic([frame(device_mac, stranger_mac(), IP, header + with_checksum(b"\x08" + bytes(7), 2))])


def _call(activity: int, operation: int, body: bytes, flags: int = 0x20, fragment: int = 0) -> bytes:
    identifiers = bytes(16) + DEVICE_INTERFACE_UUID.bytes + (activity + 1).to_bytes(16)
    numbers = struct.pack(">IIIHHHHHH", 0, 1, 0, operation, 0xFFFF, 0xFFFF, len(body), fragment, 0)
    return bytes([4, 0, flags, 0, 0, 0, 0, 0]) + identifiers + numbers + body


def _arguments(blocks: bytes) -> bytes:
    return struct.pack(">5I", 4096, len(blocks), 4096, 0, len(blocks)) + blocks


def rpc_reads() -> Traffic:
    """Implicit reads of I&M0, each from another caller."""
    block = struct.pack(">HHHH16xIHHHHI24x", 9, 60, 0x0100, 0, 0, 0, 1, 0, 0xAFF0, 4000)
    return Traffic([_call(n, 5, _arguments(block)) for n in VARIANTS], RPC_PORT)


def rpc_connects() -> Traffic:
    """Each is refused, which the log tells."""
    return Traffic([_call(n, 0, _arguments(bytes(8))) for n in VARIANTS], RPC_PORT)


def rpc_fragments() -> Traffic:
    """Calls whose first fragment never comes."""
    return Traffic([_call(n % 16, 0, bytes(1300), flags=0x24, fragment=1 + n // 16) for n in VARIANTS], RPC_PORT)


def snmp(community: bytes = b"public") -> Traffic:
    """GetBulk for 100 objects."""
    pdu = bytes.fromhex("a514 020101 020100 020164 3009 3007 06032b0601 0500")
    message = b"\x02\x01\x01\x04" + bytes([len(community)]) + community + pdu
    return Traffic([b"\x30" + bytes([len(message)]) + message], SNMP_PORT)


def garbage(port: int) -> Traffic:
    return Traffic([bytes([n]) * (n + 1) for n in VARIANTS], port)
