"""`--serve URL` without PROFINET: the manuals' bytes on one side, and python-can on the other."""

import json
import re
import select
import socket
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

import pytest
from pymodbus.client import ModbusSerialClient
from pymodbus.server import ServerStop, StartSerialServer
from pymodbus.simulator import DataType, SimData, SimDevice

from rig.build import PNCAN
from rig.converters import PORT
from rig.gsdml import Module
from rig.network import Namespace, add_cable
from rig.process import Process
from rig.served import URL, Node
from rig.waiting import PATIENCE, assert_becomes, wait_for
from rig.wires import LOOPBACK, Terminal, Wire

PLACE = f"{LOOPBACK}:{PORT}"
WEB_PORT = 8080
NO_CAPABILITY = ["setpriv", "--bounding-set", "-all", "--inh-caps", "-all"]
KINDS = {"tcp": socket.SOCK_STREAM, "udp": socket.SOCK_DGRAM}
RECORD = bytes.fromhex("81FECA02 0123456789AB0000 06")
RECORD_FRAME = "01FECA02#0123456789AB"


class Box(ExitStack):
    """A host on which pncan only serves its bus."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self.folder, self.host = folder, self.enter_context(Namespace.create())

    def start(self, *urls: str, can: str = "virtual") -> Node:
        flags = [word for url in (*urls, URL, f"http://{LOOPBACK}:{WEB_PORT}") for word in ("--serve", url)]
        command = [*NO_CAPABILITY, PNCAN, "run", "--can", can, *flags]
        self.gateway = self.enter_context(Process(self.host, command, self.folder / "pncan.log"))
        self.gateway.wait_for_log("serving", len(urls) + 2)
        return self.enter_context(Node(self.host))

    def terminal(self, name: str = "tty") -> Terminal:
        return self.enter_context(Terminal(self.folder / name))

    def connect(self, carrier: str) -> Wire:
        return self.enter_context(Wire.connect(self.host, PORT, KINDS[carrier]))

    def serve(self, scheme: str, query: str = "") -> tuple[Wire, Node]:
        if (carrier := scheme.partition("+")[2]) == "serial":
            terminal = self.terminal()
            return terminal, self.start(f"{scheme}://{terminal.path}?{query}")
        node = self.start(f"{scheme}://{PLACE}?{query}")
        return self.connect(carrier), node

    def count(self, name: str) -> int:
        with Wire.connect(self.host, WEB_PORT) as web:
            web.write(f"GET /status.json HTTP/1.0\r\nHost: {LOOPBACK}\r\n\r\n".encode())
            return json.loads(b"".join(iter(web.chunk, b"")).partition(b"\r\n\r\n")[2])["losses"]["served"][name]


@pytest.fixture
def box(tmp_path: Path) -> Iterator[Box]:
    with Box(tmp_path) as box:
        yield box
    print(box.gateway.log())


@pytest.mark.parametrize("carrier", KINDS)
@pytest.mark.parametrize(("query", "count"), [("", b""), ("multi-frame", b"\x01")])
def test_hd67644_transparent(box, carrier, query, count):
    wire, node = box.serve(f"hd67644+{carrier}", query)
    wire.write(b"\xff\xfe")
    wire.write(count + RECORD)
    assert node.receive() == [RECORD_FRAME]
    node.send("201#11")
    assert wire.read(len(count) + 13) == count + bytes.fromhex("00000201 1100000000000000 01")
    assert box.count("noise-bytes") == 2


def test_a_stream_may_be_split_and_joined_and_ends_with_all_its_frames(box):
    node = box.start(f"hd67644+tcp://{PLACE}")
    with Wire.connect(box.host, PORT) as wire:
        for byte in RECORD:
            wire.write(bytes([byte]))
            time.sleep(0.002)
        wire.write(b"".join(bytes.fromhex(f"00000123 {number:04X}000000000000 02") for number in range(1000)))
        wire.write(RECORD[:5])
    assert node.receive(1001) == [RECORD_FRAME, *(f"123#{number:04X}" for number in range(1000))]
    assert_becomes(lambda: box.count("noise-bytes"), 5)


def test_hd67644_as_a_tcp_client_connects_again(box):
    node = box.start(f"hd67644+tcp://{PLACE}?connect")
    with box.host.entered(), socket.create_server((LOOPBACK, PORT)) as server:
        server.settimeout(PATIENCE)
        for _ in range(2):
            with Wire(server.accept()[0].detach()) as wire:
                wire.write(RECORD)
                assert node.receive() == [RECORD_FRAME]
                node.send(RECORD_FRAME)
                assert wire.read(13) == RECORD


def test_a_broadcast_reaches_the_peer_and_does_not_come_back_to_the_bus(box):
    far = box.enter_context(Namespace.create())
    add_cable(box.host, "near0", far, "far0")
    box.host.ip("address add 192.0.2.1/24 dev near0")
    far.ip("address add 192.0.2.2/24 dev far0")
    with far.entered():
        peer = box.enter_context(socket.socket(type=socket.SOCK_DGRAM))
    peer.bind(("", PORT))
    peer.settimeout(PATIENCE)
    node = box.start("hd67644+udp://0.0.0.0?peer=192.0.2.255&broadcast")
    node.send(RECORD_FRAME)
    data, sender = peer.recvfrom(100)
    peer.sendto(bytes.fromhex("00000201 1100000000000000 01"), sender)
    assert (data, node.receive()) == (RECORD, ["201#11"])


@pytest.mark.parametrize("place", ["0.0.0.0", "[::]"])
def test_a_udp_port_answers_from_the_address_that_was_asked(box, place):
    box.start(f"hd67644-server+udp://{place}")
    with box.host.entered(), socket.socket(type=socket.SOCK_DGRAM) as client:
        client.settimeout(PATIENCE)
        for address in ("127.0.0.2", "127.0.0.3"):
            client.sendto(bytes.fromhex("02 00"), (address, PORT))
            assert client.recvfrom(10) == (b"\x01", (address, PORT))


@pytest.mark.parametrize(("peer", "cause"), [(LOOPBACK, "this port itself"), ("127.255.255.255", "add broadcast")])
def test_a_peer_that_cannot_work_is_refused(box, peer, cause):
    command = [PNCAN, "run", "--can", "virtual", "--serve", f"mach+udp://0.0.0.0?peer={peer}"]
    box.gateway = box.enter_context(Process(box.host, command, box.folder / "pncan.log"))
    wait_for(lambda: cause in box.gateway.log(), "the refusal")


@pytest.mark.parametrize("carrier", KINDS)
def test_hd67644_server(box, carrier):
    wire, node = box.serve(f"hd67644-server+{carrier}", "map=181:6,18FECA01")

    def ask(request: str, length: int) -> str:
        wire.write(bytes.fromhex(request))
        return wire.read(length).hex()

    assert ask("02 02 0000018A 08 0102030405060708 800413CB 06 1122334455660000", 1) == "00"
    assert node.receive(2) == ["18A#0102030405060708", "000413CB#112233445566"]
    node.send("181#010203040506", "18FECA01#1122334455667788")
    assert_becomes(lambda: ask("01 0000 000E", 15), "000102030405061122334455667788")
    assert [ask("01 0002 0001", 1), ask("01 0001 0009", 1), ask("02 00", 1)] == ["01", "02", "01"]


def tell(wire: Wire, command: str) -> str:
    wire.write(command.encode())
    return wire.line().decode()


@pytest.mark.parametrize("carrier", ["udp", "serial"])
def test_hd67390(box, carrier):
    wire, node = box.serve(f"hd67390+{carrier}")
    assert tell(wire, "GO TO BOOT\r\nREADSTATUS") == "CAN-ANALYZER VER P.901.02"
    box.gateway.wait_for_log("is refused the boot mode")
    assert tell(wire, "BAUDRATE_CAN=0001E848") == "BAUDRATE=125000"
    box.gateway.wait_for_log("up at 125000 bit/s")
    assert tell(wire, "MAPPA11=0201") == "MAPPA11 IMPOSTATA"
    assert tell(wire, "MAPPA29=01FFFFFF01FECA00") == "MAPPA29 IMPOSTATA"
    assert tell(wire, "ENABLE CAN RXTX") == "ENABLED DEVICE"
    assert tell(wire, "SEND_PACKET=00E80000483726150000000004").startswith("PR=00E80000 4837261500000000 04 ")
    assert node.receive() == ["03A#15263748"]
    node.send("002#", "01FECA01#", "008#11")
    assert wire.line().startswith(b"PR=00200000 0000001100000000 01 ")
    assert tell(wire, "ENABLE BIN MODE").startswith("ENABLED BIN MODE ")
    node.send("01FECA00#0102")
    message = wire.read(14)
    assert (message[:8].hex(), int.from_bytes(message[12:])) == ("014201feca000201", sum(message[:12]))
    assert tell(wire, "ENABLE INFO MESSAGE") == "ENABLED INFO MESSAGE "
    assert wire.read(21)[:18] == bytes.fromhex("0120 00000004 00000002 00000000 00000001")


def test_a_client_cannot_change_the_bit_rate_of_a_plc(bench):
    gateway = bench.start_gateway("--serve", f"hd67390+udp://{PLACE}")
    plc = bench.connect({0: Module("gateway", bitrate=250_000)})
    with Wire.connect(bench.device_host, PORT, socket.SOCK_DGRAM) as wire:
        assert tell(wire, "BAUDRATE_CAN=0001E848") == "BAUDRATE=250000"
        gateway.wait_for_log("a PLC owns the bus")
        plc.release()
        assert_becomes(lambda: tell(wire, "BAUDRATE_CAN=0001E848"), "BAUDRATE=125000")


def test_a_bit_rate_that_the_interface_cannot_take_leaves_the_bus_as_it_was(box):
    with box.host.entered(), socket.create_server((LOOPBACK, PORT)) as server:
        node = box.start(f"hd67390+udp://{PLACE}", can=f"hd67644+tcp://{PLACE}?bitrate=250000")
        converter = box.enter_context(Wire(server.accept()[0].detach()))
    assert tell(box.connect("udp"), "BAUDRATE_CAN=0001E848") == "BAUDRATE=250000"
    node.send(RECORD_FRAME)
    assert converter.read(13) == RECORD
    assert "cannot be set" not in box.gateway.log()


@pytest.mark.parametrize("carrier", [*KINDS, "serial"])
def test_mach(box, carrier):
    wire, node = box.serve(f"mach+{carrier}", "filter=181,18FECA01")
    wire.write(bytes.fromhex("20 00 00 FF01 07 05045006060814 FE  21 00 14 FF01 07 05045006060814 12"))
    assert node.receive(2) == ["1FF#05045006060814"] * 2
    node.send("182#01", f"18FECA01#{'AB' * 12}")
    messages = [wire.read(21), wire.read(21), wire.read(28)]
    assert [(message[:3].hex(), message[11:].hex()) for message in messages] == [
        ("200000", "ff010705045006060814"),
        ("210004", "ff010705045006060814"),
        ("210005", "01cafe180c" + "ab" * 12),
    ]
    times = [int.from_bytes(message[3:11], "little") for message in messages]
    assert 0 < times[0] <= times[1] < times[2]
    assert box.count("noise-bytes") == 0


def test_an_error_frame_of_the_interface_reaches_a_mach_client(box):
    with box.host.entered(), socket.create_server((LOOPBACK, PORT)) as server:
        box.start(f"mach+udp://{PLACE}", can=f"mach+tcp://{PLACE}")
        converter, client = box.enter_context(Wire(server.accept()[0].detach())), box.connect("udp")
    client.write(bytes.fromhex("20 00 02 FF01 03"))
    assert converter.read(6) == bytes.fromhex("20 00 02 FF01 03")
    converter.write(bytes.fromhex("30 00 02 F78EDF2600000000"))
    assert client.read(11)[:3] == bytes.fromhex("30 00 02")


def test_options_may_stand_in_the_settings_file(box):
    terminal, settings = box.terminal(), box.folder / "gateway.toml"
    settings.write_text(f"""
        can = {{ url = "hd67644+tcp://{PLACE}", listen = true, bitrate = 250000, multi-frame = true }}
        serve = [{{ url = "mach+serial://{terminal.path}", filter = ["181", "01FECA02"] }}]
    """)
    assert "can start" in box.host.run(PNCAN, "validate", "--config", settings)
    box.gateway = box.enter_context(Process(box.host, [PNCAN, "run", "--config", settings], box.folder / "pncan.log"))
    box.gateway.wait_for_log("serving")
    wait_for(lambda: box.host.run("ss", "-Hltn"), "the port for the converter")
    box.connect("tcp").write(b"\x02" + bytes(13) + RECORD)
    assert terminal.read(22)[11:] == bytes.fromhex("02CAFE01 06 0123456789AB")


def test_ut2505_transparent_also_after_its_port_was_unplugged(box):
    with Terminal(box.folder / "tty") as terminal:
        node = box.start(f"ut2505+serial://{terminal.path}?id=60&frame-info&frame-id")
        terminal.write(bytes(range(1, 14)))
        assert node.receive(2) == ["060#0102030405060708", "060#090A0B0C0D"]
    box.gateway.wait_for_log("is not open")
    node.send("123#01", "123#02")
    assert_becomes(lambda: box.count("frames-missed"), 2)
    terminal = box.terminal()
    box.gateway.wait_for_log("is open")
    node.send("123#0102")
    assert terminal.read(5) == bytes.fromhex("02 0123 0102")


def test_ut2505_with_identifier(box):
    wire, node = box.serve("ut2505+serial", "mode=identifier&extended&id-offset=2&id-length=2&filter=10300000")
    wire.write(bytes(range(1, 15)))
    assert node.receive(2) == ["03040000#010205060708090A", "03040000#0B0C0D0E"]
    node.send("10310000#FF", "10300000#010203")
    assert wire.read(5) == bytes.fromhex("0102 1030 03")


def test_pymodbus_talks_to_a_slave_through_two_ut2505_ports(box):
    ends = {name: (box.terminal(name), box.terminal(f"{name}-converter")) for name in ("master", "slave")}
    other_end = {one.descriptor: other for pair in ends.values() for one, other in (pair, pair[::-1])}
    is_done = threading.Event()

    def null_modem_cables() -> None:
        while not is_done.is_set():
            for descriptor in select.select(other_end, [], [], 0.05)[0]:
                other_end[descriptor].write(Wire(descriptor).chunk())

    node = box.start(*(f"ut2505+serial://{port.path}?mode=modbus&baud=115200" for _, port in ends.values()))
    device = SimDevice(8, [SimData(0, values=list(range(200)), datatype=DataType.REGISTERS)])
    is_open = threading.Event()
    settings = {"port": str(ends["slave"][0].path), "baudrate": 115200, "trace_connect": lambda _: is_open.set()}
    cables = threading.Thread(target=null_modem_cables)
    slave = threading.Thread(target=StartSerialServer, args=[device], kwargs=settings, daemon=True)
    cables.start()
    box.callback(cables.join)
    box.callback(is_done.set)
    slave.start()
    assert is_open.wait(PATIENCE)
    box.callback(ServerStop)

    with ModbusSerialClient(str(ends["master"][0].path), baudrate=115200, timeout=PATIENCE, retries=0) as master:
        assert master.read_holding_registers(1, count=3, device_id=8).registers == [1, 2, 3]
        assert node.receive(3) == ["008#000300010003", "008#8103060001000200", "008#C203"]
        longest = list(range(1000, 1123))
        assert not master.write_registers(0, longest, device_id=8).isError()
        assert master.read_holding_registers(0, count=125, device_id=8).registers == [*longest, 123, 124]
        assert master.read_holding_registers(5000, device_id=8).exception_code == 2


def test_clients_are_limited_and_a_slow_one_alone_loses_frames(box):
    terminal = box.terminal()
    box.start(f"mach+serial://{terminal.path}", f"hd67644+tcp://{PLACE}")
    sender, listener = box.connect("tcp"), box.connect("tcp")
    with ExitStack() as others:
        for _ in range(30):
            others.enter_context(Wire.connect(box.host, PORT))
        assert (box.connect("tcp").chunk(), box.count("clients-refused")) == (b"", 1)
    for batch in range(12):
        records = b"".join(bytes.fromhex(f"00000123 {batch:02X}{number:04X}0000000000 03") for number in range(1000))
        sender.write(records)
        assert listener.read(len(records)) == records
    wait_for(lambda: box.count("frames-missed"), "the terminal's losses")
    assert box.gateway.log().count("does not keep up") == box.gateway.log().count("tty does not keep up") == 1


def test_a_read_only_port_sends_nothing(box):
    wire, node = box.serve("hd67644+tcp", "read-only")
    wire.write(RECORD)
    assert_becomes(lambda: box.count("frames-refused"), 1)
    box.enter_context(Node(box.host)).send("201#11")
    assert (node.receive(), wire.read(13)[:5].hex()) == (["201#11"], "0000020111")


def test_without_an_interface_the_log_sums_up_can_alone(box):
    box.start()
    assert box.gateway.stop() == 0
    assert re.findall(r"(\w+) so far:", box.gateway.log()) == ["CAN"]
