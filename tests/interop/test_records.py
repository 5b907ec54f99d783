"""profinet-py reads and writes records, and receives alarms."""

import struct

import pytest
from profinet.exceptions import PNIOError

from rig.gsdml import Gsdml, Module
from rig.plc import Alarm
from rig.records import ERROR, INPUT_TIMEOUT, Traffic, batch, structure, structures, traffic
from rig.waiting import assert_becomes

FD_DATA = bytes(range(16)).hex().upper()


def ids(mode: int, first: int = 0, second: int = 0) -> bytes:
    return struct.pack(">BII", mode, first, second)


def test_im0_and_dcp_tell_the_identity_of_the_gsdml(bench, tmp_path):
    flags = "--vendor-id", "0xFEDC", "--device-id", "4660"
    gsdml = Gsdml.generate(tmp_path, *flags)
    gateway = bench.start_gateway(*flags)
    im0, station = bench.connect({}, gsdml).rpc.read_im0(), bench.tool.identify()
    assert (station.vendor_id, station.device_id) == gsdml.identity() == (0xFEDC, 4660)
    assert (im0.vendor_id_high, im0.vendor_id_low) == (0xFE, 0xDC)

    info = gsdml.root.find(".//{*}DeviceAccessPointItem/{*}ModuleInfo")
    version = im0.im_sw_revision_functional_enhancement, im0.im_sw_revision_bug_fix, im0.im_sw_revision_internal_change
    assert chr(im0.sw_revision_prefix) + ".".join(map(str, version)) == info.find("{*}SoftwareRelease").get("Value")
    assert im0.order_id.decode().strip() == info.find("{*}OrderNumber").get("Value")
    assert "another vendor" not in gateway.log()


def test_records_send_frames_and_count_them(bench, node):
    plc = bench.connect({0: Module("gateway", fd=1)})
    plc.write(0x101, structure("101#01"))
    plc.write(0x102, batch(["102#02", "00000102#"]))
    plc.write(0x103, structure(f"103##1{FD_DATA}", fd=True))
    plc.write(0x104, batch([f"104##0{FD_DATA}", "104#04"], fd=True))
    assert node.receive(6) == ["101#01", "102#02", "00000102#", f"103#{FD_DATA}", f"104#{FD_DATA}", "104#04"]

    assert plc.read(0x30) == plc.read(0x31) == struct.pack(">8I", *Traffic(sent=6, sent_fd=2))
    assert traffic(plc) == Traffic()
    node.send("001#")
    assert_becomes(lambda: traffic(plc), Traffic(received=1))
    plc.write(0x10, b"\x00")
    assert traffic(plc) == Traffic()

    before = int.from_bytes(plc.read(0x305))
    plc.wait_cycles(2)
    assert int.from_bytes(plc.read(0x305)) > before


def test_records_choose_and_fetch_received_frames(bench, node):
    plc = bench.connect({0: Module("gateway", fd=1)})
    plc.write(0x107, ids(4, 0x100, 8))
    plc.write(0x108, ids(0, 0x103))
    node.send("0FF#00", "108#08", "103#03", "100#00", "101#01", "102#02")
    assert_becomes(lambda: plc.read(0x300), b"\x03")
    assert plc.read(0x301)[1:] == bytes([1, 2, 0]) + structure("100#00")
    assert plc.read(0x302)[1:] == bytes([2, 0, 0]) + structures(["101#01", "102#02"])

    node.send(f"104#{FD_DATA}", "105#05", f"106#{FD_DATA}")
    assert_becomes(lambda: plc.read(0x300), b"\x03")
    assert plc.read(0x303)[1:] == bytes([1, 2, 0]) + structure(f"104##1{FD_DATA}", fd=True)
    assert plc.read(0x304)[1:] == bytes([2, 0, 0]) + structures(["105#05", f"106##1{FD_DATA}"], fd=True)

    node.send("107#07")
    assert_becomes(lambda: plc.read(0x300), b"\x01")
    plc.write(0x109, b"\x00")
    assert plc.read(0x300) == b"\x00"


def test_records_choose_what_the_rx_fifo_takes(bench, node):
    plc = bench.connect({1: Module("rx-fifo-5"), 2: Module("rx-counter")})
    plc.write(0x20, ids(3, 0x100, 0x7F0), slot=1)
    plc.write(0x21, ids(0, 0x101), slot=1)
    node.send("100#00", "101#01", "110#10", "10F#0F")
    assert_becomes(lambda: plc.number(2), 4)
    assert plc.handshake(1, 1) == bytes([2, 0, 0]) + structures(["100#00", "10F#0F"]) + bytes(3 * 14)


def test_a_wrong_record_is_refused_and_changes_nothing(bench, node):
    plc = bench.connect({})
    refusals = [
        (0x777, b"\x00", 0xB0),
        (0x101, structure("101#01")[:-1], 0xB1),
        (0x103, structure(f"103##1{FD_DATA}", fd=True), 0xB5),
        (0x107, ids(9), 0xB8),
    ]
    for index, data, _ in refusals:
        with pytest.raises(PNIOError):
            plc.write(index, data)
    plc.write(0x101, structure("001#"))
    assert node.receive() == ["001#"]
    # profinet-py reads a status as little-endian whatever the call's byte order, so tshark is asked.
    statuses = bench.capture.decode("pn_io.error_code == 0xdf", "pn_io.error_code1")
    assert [{int(code) for code in codes.split(",")} for (codes,) in statuses] == [{code} for *_, code in refusals]


def test_a_timeout_is_an_alarm_that_disappears_with_the_next_frame(bench, node):
    plc = bench.connect({7: Module("in-11-1", can_id=0x181, timeout=2000)})
    assert_becomes(lambda: (plc.alarms(), plc.inputs(7)), ([Alarm(7, INPUT_TIMEOUT, True)], None))
    # The record for all of the device's diagnoses ends with the channel and the error.
    assert plc.read_implicit(0xF80C)[-6:-4] + plc.read_implicit(0xF80C)[-2:] == struct.pack(
        ">HH", 0x8000, INPUT_TIMEOUT
    )

    def feed() -> tuple[list[Alarm], bytes | None, bytes]:
        node.send("181#01")
        return plc.alarms()[1:2], plc.inputs(7), plc.read_implicit(0xF80C)

    assert_becomes(feed, ([Alarm(7, INPUT_TIMEOUT, False)], b"\x01", b""))
    assert all(notification.is_low_priority for notification in plc.notifications)
    statuses = bench.capture.decode(f"eth.src == {bench.device_mac} && pn_rt.ds", "pn_rt.ds")
    assert {int(status, 16) for (status,) in statuses} >= {0x15, 0x35}, "the problem bit follows the diagnosis"


def test_a_full_fifo_is_an_alarm_that_disappears_with_its_reset(bench, node):
    plc = bench.connect({1: Module("rx-fifo-1", all_11=1, alarm=1), 2: Module("rx-counter")})
    node.send(*["100#"] * 260)
    assert_becomes(lambda: (plc.number(2), plc.diagnoses()), (260, {(1, ERROR)}))
    assert plc.handshake(1, 1)[:3] == bytes([1, 254, 5])
    plc.handshake(1, 0xFF)
    assert_becomes(plc.alarms, [Alarm(1, ERROR, True), Alarm(1, ERROR, False)])
