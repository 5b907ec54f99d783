"""A CAN bus that fails. Each test has one PROFINET connection, which must last through the fault."""

import signal
import time
from collections.abc import Iterator
from pathlib import Path

import pytest
from profinet.protocol import PNAlarmCRBlockReq

from rig.bench import Bench
from rig.gsdml import Module
from rig.records import FRAMES_NOT_RECEIVED, FRAMES_NOT_SENT, LINE_BREAK, Losses, batch, losses, traffic
from rig.waiting import assert_becomes, wait_for

STATUS, INPUT, OUTPUT, TX_FIFO = 1, 2, 3, 4
MODULES = {
    STATUS: Module("bus-status"),
    INPUT: Module("in-11-1", can_id=0x181),
    OUTPUT: Module("out-11-1", can_id=0x201),
    TX_FIFO: Module("tx-fifo-100"),
}
BROKEN = {(0, LINE_BREAK)}
# Error frames, as linux/can/error.h lays them out.
WARNING = "20000004#0008000000000000"
PASSIVE = "20000004#0020000000000000"
ACTIVE = "20000004#0040000000000000"
BUS_OFF = "20000040#0000000000000000"
OVERRUN = "20000004#0001000000000000"
FEW = 8


@pytest.fixture(autouse=True)
def _the_connection_lasts(bench: Bench) -> Iterator[None]:
    yield
    assert bench.logs().count("Connect from") == 1
    assert "connection ended" not in bench.logs()


@pytest.fixture(autouse=True)
def _alarms_may_wait(monkeypatch: pytest.MonkeyPatch) -> None:
    """profinet-py asks for 100 ms to acknowledge an alarm, which an emulated machine may miss, and has no setting."""
    monkeypatch.setattr(PNAlarmCRBlockReq, "DEFAULT_RTA_TIMEOUT_FACTOR", 20)


def numbered(count: int) -> list[str]:
    """The identifiers fall, so that sorting by priority would show."""
    return [f"{0x7FF - number:03X}#{number:04X}" for number in range(count)]


def test_a_burst_against_enobufs_arrives_whole_and_in_order(bench, can, vcan):
    bench.start_gateway(can=vcan)
    heard, frames, plc = can.dump(vcan), numbered(300), bench.connect(MODULES)
    can.tc(f"qdisc add dev {vcan} root tbf rate 12kbit burst 32 limit 32")
    start = time.monotonic()
    for step in range(3):
        plc.handshake(TX_FIFO, step + 1, batch(frames[100 * step :][:100]))
    assert_becomes(heard, frames)
    assert_becomes(lambda: traffic(plc).sent, len(frames))
    assert losses(plc) == Losses()
    # Each drop is one ENOBUFS. The gateway may try again after a millisecond or a confirmation, but must not spin.
    assert 0 < can.queue(vcan)["drops"] <= 1000 * (time.monotonic() - start) + len(frames)


def test_no_stale_frame_leaves_after_stop_on_a_stalled_bus(bench, can):
    bench.start_gateway(can="can0")
    heard, frames, plc = can.dump("can1"), numbered(100), bench.connect(MODULES, watchdog_ms=60_000)
    can.stall("can0")
    plc.handshake(TX_FIFO, 1, batch(frames))
    assert 0 < wait_for(lambda: can.queue("can0")["qlen"], "frames in the kernel") <= FEW
    plc.stop()
    assert_becomes(lambda: losses(plc).withdrawn + losses(plc).expired, len(frames))
    can.resume("can0")
    can.send("can0", "001#")
    assert_becomes(heard, ["001#"])
    assert traffic(plc).sent == 0


def test_few_stale_frames_wait_in_a_driver_that_confirms_nothing(bench, can, vcan):
    """vcan, like slcan, lets the kernel confirm a frame when it is queued."""
    bench.start_gateway(can=vcan)
    frames, plc = numbered(100), bench.connect(MODULES, watchdog_ms=60_000)
    can.stall(vcan)
    plc.handshake(TX_FIFO, 1, batch(frames))
    plc.stop()
    assert_becomes(lambda: sum(losses(plc)) + traffic(plc).sent, len(frames))
    assert can.queue(vcan)["qlen"] == traffic(plc).sent <= FEW


def test_a_stalled_bus_is_a_diagnosis_and_loses_no_frame(bench, can):
    bench.start_gateway(can="can0")
    heard = can.dump("can1")
    plc = bench.connect({**MODULES, 5: Module("out-11-1-controlled", can_id=0x202)})
    can.stall("can0")
    plc.set_outputs(5, b"\x01\xaa")
    assert_becomes(lambda: (plc.number(STATUS), plc.diagnoses()), (0x80, BROKEN))
    # The gateway takes a frame that is stuck back from the kernel, and offers it again.
    bench.start(bench.device_host, "candump", "-D", "can0").wait_for_log("interface down")
    assert plc.inputs(5) == b"\x00"
    can.resume("can0")
    assert_becomes(lambda: (plc.inputs(5), plc.number(STATUS), plc.diagnoses()), (b"\x01", 0, set()))
    plc.set_outputs(OUTPUT, b"\x01")
    assert_becomes(heard, ["202#AA", "201#01"])


def test_error_states_show_and_the_gateway_recovers_from_bus_off(bench, can, vcan):
    gateway, heard = bench.start_gateway(can=vcan), can.dump(vcan)
    plc = bench.connect(MODULES)
    for frame, state, diagnoses in [(WARNING, 0x40, set()), (PASSIVE, 0x80, BROKEN), (ACTIVE, 0, set())]:
        can.send(vcan, frame)
        assert_becomes(lambda: (plc.number(STATUS), plc.diagnoses()), (state, diagnoses))

    # Bus-off passes by itself, so every cycle's state is recorded.
    states = set()
    plc.cyclic.on_input(lambda slot, _, data: slot == STATUS and states.add(data[0]))
    can.send(vcan, BUS_OFF)
    gateway.wait_for_log("the bus state is bus off")
    plc.set_outputs(OUTPUT, b"\x01")
    assert_becomes(lambda: [alarm.appears for alarm in plc.alarms()], [True, False, True, False])
    assert_becomes(lambda: (plc.number(STATUS), heard()), (0, ["201#01"]))
    assert 0xC0 in states
    assert traffic(plc).error_frames == 4


def test_the_interface_may_be_missing_go_down_and_be_unplugged(bench, can):
    host, gateway = bench.device_host, bench.start_gateway(can="vcan9")
    gateway.wait_for_log("does not exist")
    plc = bench.connect(MODULES)
    plug, unplug = "link add vcan9 up type vcan", "link delete vcan9"
    bench.callback(host.ip, unplug)

    def assert_lost() -> None:
        assert_becomes(lambda: (plc.number(STATUS), plc.inputs(INPUT), plc.diagnoses()), (0xC0, None, BROKEN))

    def assert_works(value: int) -> None:
        assert_becomes(lambda: (plc.number(STATUS), plc.diagnoses()), (0, set()))
        heard = can.dump("vcan9")
        can.send("vcan9", f"181#{value:02X}")
        assert_becomes(lambda: plc.number(INPUT), value)
        plc.set_outputs(OUTPUT, bytes([value]))
        assert_becomes(heard, [f"181#{value:02X}", f"201#{value:02X}"])

    rounds = [(None, plug), ("link set vcan9 down", "link set vcan9 up"), (unplug, plug)]
    for value, (fault, repair) in enumerate(rounds, start=1):
        if fault:
            host.ip(fault)
        assert_lost()
        host.ip(repair)
        assert_works(value)
    assert (traffic(plc).sent, losses(plc)) == (3, Losses())


def test_a_burst_that_an_outage_cuts_is_sent_at_most_once_or_counted(bench, can):
    bench.start_gateway(can="can0")
    heard, frames, plc = can.dump("can1"), numbered(100), bench.connect(MODULES)
    can.stall("can0")
    plc.handshake(TX_FIFO, 1, batch(frames))
    wait_for(lambda: can.queue("can0")["qlen"], "frames in the kernel")
    bench.device_host.ip("link set can0 down")
    can.resume("can0")
    bench.device_host.ip("link set can0 up")
    assert_becomes(lambda: traffic(plc).sent + sum(losses(plc)), len(frames))
    assert_becomes(lambda: len(heard()), traffic(plc).sent)
    assert 0 < sum(losses(plc)) == len(frames) - len(heard())
    assert heard() == frames[sum(losses(plc)) :]
    assert_becomes(lambda: (0, FRAMES_NOT_SENT, True) in plc.alarms(), True)


def test_a_controller_that_is_plugged_in_again_gets_its_bit_rate_again(bench, can):
    device = Path("/sys/class/net/can0/device").resolve()
    driver = (device / "driver").resolve()
    bench.start_gateway(can="can0")
    heard = can.dump("can1")
    plc = bench.connect({0: Module("gateway", bitrate=250_000), **MODULES})
    (driver / "unbind").write_text(device.name)
    try:
        assert_becomes(lambda: (plc.number(STATUS), plc.diagnoses()), (0xC0, BROKEN))
        plc.set_outputs(OUTPUT, b"\x01")
    finally:
        (driver / "bind").write_text(device.name)
    assert_becomes(lambda: (plc.number(STATUS), plc.diagnoses(), heard()), (0, set(), ["201#01"]))
    assert can.settings("can0")["bittiming"]["bitrate"] == 250_000


def test_controller_socket_and_fifo_losses_are_counted_apart(bench, can, vcan):
    flood = 10_000
    gateway = bench.start_gateway(can=vcan)
    plc = bench.connect({**MODULES, 5: Module("rx-fifo-50", all_11=1)}, watchdog_ms=60_000)
    can.send(vcan, OVERRUN)
    assert_becomes(lambda: losses(plc), Losses(controller_overruns=1))
    assert_becomes(lambda: plc.alarms(), [(0, FRAMES_NOT_RECEIVED, True), (0, FRAMES_NOT_RECEIVED, False)])

    # A host that is too slow.
    gateway.send_signal(signal.SIGSTOP)
    try:
        can.flood(vcan, "100", flood)
    finally:
        gateway.send_signal(signal.SIGCONT)
    assert_becomes(lambda: traffic(plc).received + losses(plc).socket_overflow, flood)
    assert_becomes(lambda: len(plc.alarms()), 4)

    delivered = []
    for counter in range(1, 255):
        inputs = plc.handshake(5, counter)
        delivered += [int.from_bytes(inputs[9 + 14 * index :][:4], "little") for index in range(inputs[0])]
        if inputs[1] == 0:
            break
    lost = losses(plc)
    assert lost == Losses(controller_overruns=1, socket_overflow=lost.socket_overflow, fifo_missed=lost.fifo_missed)
    assert min(lost.socket_overflow, len(delivered)) > 0
    assert len(delivered) + lost.socket_overflow + lost.fifo_missed == flood
    assert delivered == sorted(set(delivered))

    plc.set_outputs(OUTPUT, b"\x01")
    assert_becomes(lambda: traffic(plc).sent, 1)
