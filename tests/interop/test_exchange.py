"""profinet-py and python-can exchange data through the gateway's modules."""

from profinet import dcp
from profinet.rpc import get_station_info

from rig.bench import DEVICE_ADDRESS, STATION_NAME
from rig.gsdml import Module
from rig.records import EXTENDED, Losses, batch, losses, structures
from rig.served import PORT
from rig.tool import NETMASK, NO_ADDRESS
from rig.waiting import assert_becomes


def test_profinet_py_takes_a_new_gateway_to_data_exchange(bench, gateway, node):
    client, found = (bench.tool.socket, bench.tool.mac), bench.tool.identify()
    assert (found.mac, found.name, found.ip) == (bench.device_mac, "", NO_ADDRESS)
    assert (found.vendor_id, found.device_id) == bench.gsdml.identity()

    assert dcp.set_param(*client, found.mac, "name", STATION_NAME)
    assert dcp.set_ip(*client, found.mac, DEVICE_ADDRESS, NETMASK, NO_ADDRESS)
    assert dcp.get_param(*client, found.mac, "name", strict_xid=True) == STATION_NAME.encode()
    assert get_station_info(*client, STATION_NAME, strict_xid=True).ip == DEVICE_ADDRESS
    assert dcp.signal_device(*client, found.mac)
    gateway.wait_for_log("signal:")

    plc = bench.connect({1: Module("in-11-8", can_id=0x181), 2: Module("out-11-8", can_id=0x201)})
    node.send("181#0102030405060708")
    assert_becomes(lambda: plc.inputs(1), bytes.fromhex("0102030405060708"))
    plc.set_outputs(2, bytes.fromhex("1122334455667788"))
    assert node.receive() == ["201#1122334455667788"]

    plc.release()
    gateway.wait_for_log("the controller released it")
    steps = ["Connect from", "PrmEnd", "ApplicationReady", "data exchange is running", "connection ended"]
    positions = [gateway.log().index(step) for step in steps]
    assert positions == sorted(positions)


def test_identifiers_of_11_and_29_bits_are_different_keys(bench, node):
    plc = bench.connect(
        {
            1: Module("in-11-1", can_id=0x123),
            2: Module("in-29-1", can_id=0x123),
            3: Module("out-29-3", can_id=0x1FFF_FFFF),
            512: Module("out-29-1", can_id=0x123),
        }
    )
    node.send("123#11", "00000123#29")
    assert_becomes(lambda: (plc.inputs(1), plc.inputs(2)), (b"\x11", b"\x29"))
    plc.set_outputs(3, b"\x01\x02\x03")
    assert node.receive() == ["1FFFFFFF#010203"]
    plc.set_outputs(512, b"\x07")
    assert node.receive() == ["00000123#07"]


def test_fd_frames_go_both_ways(bench, node):
    plc = bench.connect(
        {
            0: Module("gateway", fd=1, data_bitrate=2_000_000),
            1: Module("in-29-64", can_id=0x18FF_0001),
            2: Module("out-11-12", can_id=0x300),
        }
    )
    data = bytes(range(1, 65))
    node.send(f"18FF0001#{data.hex()}")
    assert_becomes(lambda: plc.inputs(1), data)
    plc.set_outputs(2, data[:12])
    assert node.receive() == [f"300#{data[:12].hex().upper()}"]


def test_the_format_swaps_bytes_both_ways(bench, node):
    word_then_double_word = 0b1011_1000
    plc = bench.connect(
        {
            1: Module("in-11-8", can_id=0x181, format=word_then_double_word),
            2: Module("out-11-8", can_id=0x201, format=word_then_double_word),
        }
    )
    node.send("181#0102030405060708")
    assert_becomes(lambda: plc.inputs(1), bytes.fromhex("0201 06050403 07 08"))
    plc.set_outputs(2, bytes.fromhex("1112 13141516 17 18"))
    assert node.receive() == ["201#1211161514131718"]


def test_a_counter_counts_the_frames_that_pass_its_filter(bench, node):
    plc = bench.connect(
        {1: Module("in-11-1-counter", can_id=0x180, filter=1, filter_mask=0x7F0), 2: Module("rx-counter")}
    )
    node.send(*["181#01"] * 299, "18F#02", "190#03")
    assert_becomes(lambda: plc.number(2), 301)
    assert plc.inputs(1) == (300).to_bytes(2) + b"\x02"


def test_a_controlled_output_sends_once_for_each_counter_step(bench, node):
    plc = bench.connect({1: Module("out-11-1-controlled", can_id=0x201), 2: Module("tx-counter")})
    plc.set_outputs(1, b"\x00\x55")
    plc.wait_cycles(5)
    for counter, data in [(1, b"\xaa"), (2, b"\xaa"), (255, b"\xbb")]:
        plc.handshake(1, counter, data)
    assert node.receive(3) == ["201#AA", "201#AA", "201#BB"]
    plc.wait_cycles(5)
    assert plc.number(2) == 3


def test_the_fifos_move_frames_whole_and_in_order(bench, node):
    plc = bench.connect(
        {
            1: Module("rx-fifo-10", all_11=1, enable_1=1, can_id_1=EXTENDED | 0x100),
            2: Module("tx-fifo-10"),
            3: Module("rx-counter"),
        }
    )
    frames = [f"{0x700 - number:03X}#" + f"{number:02X}" * (number % 9) for number in range(29)] + ["00000100#FF"]
    node.send("00000101#EE", *frames)
    assert_becomes(lambda: plc.number(3), 31)
    for step in range(3):
        part = frames[10 * step :][:10]
        assert plc.handshake(1, step + 1) == bytes([10, 20 - 10 * step, 0]) + structures(part)
        plc.handshake(2, step + 1, batch(part))
    assert node.receive(30) == frames
    assert losses(plc) == Losses()


def test_the_fd_fifos_move_fd_frames(bench, node):
    plc = bench.connect(
        {
            0: Module("gateway", fd=1),
            1: Module("rx-fifo-fd-1", all_11=1),
            2: Module("tx-fifo-fd-1"),
            3: Module("rx-counter"),
        }
    )
    data = bytes(range(48)).hex().upper()
    node.send(f"123#{data}")
    assert_becomes(lambda: plc.number(3), 1)
    assert plc.handshake(1, 1) == bytes([1, 0, 0]) + structures([f"123##1{data}"], fd=True)
    plc.handshake(2, 1, batch([f"321##1{data}"], fd=True))
    assert node.receive() == [f"321#{data}"]


def test_two_clients_hear_each_other_and_not_themselves(bench, node):
    other = bench.add_node()
    node.send("001#01")
    assert other.receive() == ["001#01"]
    other.send("002#02")
    assert node.receive() == ["002#02"]
    node.send("003#03")
    assert other.receive() == ["003#03"]


def test_a_read_only_client_hears_all_and_sends_nothing(bench):
    urls = f"socketcand://127.0.0.1:{PORT}", f"socketcand://127.0.0.1:{PORT + 1}?read-only"
    bench.start_gateway("--serve", urls[0], "--serve", urls[1])
    node, watcher = (bench.add_node(port) for port in (PORT, PORT + 1))
    plc = bench.connect({1: Module("in-11-1-counter", can_id=0x181), 2: Module("out-11-1", can_id=0x201)})
    watcher.send("181#BB")
    plc.set_outputs(2, b"\x01")
    assert node.receive() == watcher.receive() == ["201#01"]
    node.send("181#AA")
    assert watcher.receive() == ["181#AA"]
    assert_becomes(lambda: plc.inputs(1), b"\x00\x01\xaa")
