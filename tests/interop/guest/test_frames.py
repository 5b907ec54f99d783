"""Frames and bit rates on real SocketCAN interfaces, against can-utils."""

from rig.gsdml import Module
from rig.records import BIT_RATE_NOT_SET, Losses, Traffic, batch, losses, structures, traffic
from rig.served import URL
from rig.waiting import assert_becomes

DATA = bytes(range(1, 65)).hex().upper()


def test_vcan_carries_classic_remote_and_fd_frames(bench, can, vcan):
    bench.start_gateway("--serve", URL, can=vcan)
    heard = can.dump(vcan)
    plc = bench.connect(
        {
            0: Module("gateway", fd=1),
            1: Module("in-29-64", can_id=0x123),
            2: Module("in-11-2-counter", can_id=0x123, rtr_at_start=1),
            3: Module("rx-fifo-fd-5", all_11=1, all_29=1),
            4: Module("tx-fifo-fd-5"),
            5: Module("rx-counter"),
        }
    )
    assert_becomes(heard, ["123#R2"])
    frames = [f"00000123##1{DATA}", "123#0102", f"7FF##0{DATA[:24]}", "1FFFFFFF#"]
    can.send(vcan, *frames)
    assert_becomes(lambda: plc.number(5), 4)
    assert (plc.inputs(1), plc.inputs(2)) == (bytes.fromhex(DATA), b"\x00\x01\x01\x02")
    assert plc.handshake(3, 1) == bytes([4, 0, 0]) + structures(frames, fd=True) + bytes(70)

    plc.handshake(4, 1, batch(frames, fd=True))
    assert_becomes(heard, ["123#R2", *frames, *frames])
    assert_becomes(lambda: traffic(plc), Traffic(received=4, received_fd=2, sent=5, sent_remote=1, sent_fd=2))

    node = bench.add_node()
    node.send("123#0304")
    assert_becomes(lambda: (heard()[-1], plc.inputs(2)), ("123#0304", b"\x00\x02\x03\x04"))
    can.send(vcan, "456#05")
    assert node.receive() == ["456#05"]
    assert (losses(plc), plc.alarms()) == (Losses(), [])


def test_the_plc_sets_the_bit_rate_of_a_controller_that_is_down(bench, can):
    bench.device_host.ip("link set can0 down")
    bench.start_gateway(can="can0")
    heard = can.dump("can1")
    modules = {1: Module("in-11-2", can_id=0x181), 2: Module("tx-fifo-50")}
    expected = []
    for bitrate in (250_000, 1_000_000):
        with bench.connect({0: Module("gateway", bitrate=bitrate), **modules}) as plc:
            assert_becomes(lambda: plc.inputs(1), bytes(2))
            assert can.settings("can0")["bittiming"]["bitrate"] == bitrate
            can.send("can1", "181#0102")
            assert_becomes(lambda: plc.inputs(1), b"\x01\x02")
            frames = [f"{0x700 - number:03X}#{number:02X}" for number in range(50)]
            plc.handshake(2, 1, batch(frames))
            expected += ["181#0102", *frames]
            assert_becomes(heard, expected)
            assert (losses(plc), plc.diagnoses()) == (Losses(), set())


def test_bit_rate_0_leaves_the_interface_as_it_is(bench, can):
    bench.device_host.ip("link set can0 down")
    bench.device_host.ip("link set can0 up type can bitrate 125000")
    gateway = bench.start_gateway(can="can0")
    plc = bench.connect({0: Module("gateway", bitrate=0), 1: Module("in-11-1", can_id=0x181)})
    can.send("can1", "181#01")
    assert_becomes(lambda: plc.inputs(1), b"\x01")
    assert can.settings("can0")["bittiming"]["bitrate"] == 125_000
    gateway.wait_for_log("up at 125000 bit/s")


def test_the_plc_sets_both_rates_of_an_fd_controller(bench, can):
    bench.device_host.ip("link set can2 down")
    bench.device_host.ip("link set can2 up type can bitrate 125000 fd off")
    bench.start_gateway(can="can2")
    heard = can.dump("can3")
    plc = bench.connect(
        {
            0: Module("gateway", bitrate=1_000_000, fd=1, data_bitrate=4_000_000),
            1: Module("in-11-64", can_id=0x181),
            2: Module("out-29-64", can_id=0x201),
        }
    )
    assert_becomes(lambda: plc.inputs(1), bytes(64))
    settings = can.settings("can2")
    assert "FD" in settings["ctrlmode"]
    assert (settings["bittiming"]["bitrate"], settings["data_bittiming"]["bitrate"]) == (1_000_000, 4_000_000)
    can.send("can3", f"181##1{DATA}")
    assert_becomes(lambda: plc.inputs(1), bytes.fromhex(DATA))
    plc.set_outputs(2, bytes.fromhex(DATA))
    assert_becomes(heard, [f"181##1{DATA}", f"00000201##1{DATA}"])
    assert_becomes(lambda: traffic(plc).sent_fd, 1)
    assert (losses(plc), plc.diagnoses()) == (Losses(), set())


def test_rates_that_cannot_be_set_are_a_diagnosis(bench, can):
    gateway = bench.start_gateway(can="can0")
    heard = can.dump("can1")
    modules = {1: Module("bus-status"), 2: Module("out-11-1", can_id=0x201)}
    # This controller has no CAN FD.
    with bench.connect({0: Module("gateway", fd=1, data_bitrate=2_000_000), **modules}) as plc:
        assert_becomes(plc.diagnoses, {(0, BIT_RATE_NOT_SET)})
        gateway.wait_for_log("cannot run with")
        plc.set_outputs(2, b"\x01")
        plc.wait_cycles(10)
        assert plc.number(1) == 0xC0

    plc = bench.connect(modules)
    plc.set_outputs(2, b"\x02")
    assert_becomes(heard, ["201#02"])
    assert (plc.number(1), plc.diagnoses()) == (0, set())
