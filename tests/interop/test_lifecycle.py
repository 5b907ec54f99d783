"""STOP, a lost PLC, shutdown, and a log that nobody reads."""

import fcntl
import os
import signal
import time

import pytest

from rig.bench import Bench
from rig.gsdml import Module
from rig.served import URL
from rig.waiting import assert_becomes

ON_RUN, ON_STOP, ON_DISCONNECT = "701#01", "702#02", "703#03"
MODULES = {
    1: Module("static-11", can_id=0x701, dlc_flags=1, byte_0=1, on_run=1),
    2: Module("static-11", can_id=0x702, dlc_flags=1, byte_0=2, on_stop=1),
    3: Module("static-11", can_id=0x703, dlc_flags=1, byte_0=3, on_disconnect=1),
    4: Module("out-11-1", can_id=0x201),
}


def abort_codes(bench: Bench) -> list[int]:
    aborts = f"eth.src == {bench.device_mac} && pn_io.pdu_type.type == 4 && pn_io.error_code1 == 0xfd"
    return [int(code, 0) for (code,) in bench.capture.decode(aborts, "pn_io.error_code2")]


def test_only_the_stop_frame_is_sent_in_stop(bench, gateway, node):
    plc = bench.connect({**MODULES, 5: Module("out-11-1", can_id=0x202, cycle=10)})
    plc.stop()
    gateway.wait_for_log("the PLC is in STOP")
    before = set()
    while (frame := node.receive()[0]) != ON_STOP:
        before.add(frame)
    assert before == {ON_RUN, "202#00"}
    time.sleep(0.3)
    bench.add_node().send("001#")
    assert node.receive() == ["001#"]
    plc.run()
    assert set(node.receive(2)) == {ON_RUN, "202#00"}


def test_a_silent_plc_is_dropped_by_the_watchdog_and_may_come_back(bench, gateway, node):
    plc = bench.connect(MODULES, watchdog_ms=3200)
    plc.stop()
    gateway.wait_for_log("connection ended: the watchdog expired, with no output frame for 3.2s; check the cable")
    assert node.receive(3) == [ON_RUN, ON_STOP, ON_DISCONNECT]
    plc.release()
    bench.connect(MODULES).set_outputs(4, b"\x01")
    assert node.receive(2) == [ON_RUN, "201#01"]
    assert abort_codes(bench) == [0x05]


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP], ids=["SIGTERM", "SIGHUP"])
def test_a_signal_sends_the_abort_alarm_and_the_disconnect_frame(bench, number):
    gateway = bench.start(bench.device_host, "env", "--default-signal=HUP", *bench.gateway_command("--serve", URL))
    gateway.wait_for_log("serving")
    node = bench.add_node()
    bench.connect(MODULES)
    assert node.receive() == [ON_RUN]
    assert gateway.stop(number) == 0
    assert node.receive() == [ON_DISCONNECT]
    assert "connection ended: the device is shutting down" in gateway.log()
    assert len(abort_codes(bench)) == 1


def test_under_nohup_a_hangup_is_ignored(bench):
    gateway = bench.start(bench.device_host, "nohup", *bench.gateway_command())
    gateway.wait_for_log("start-up: waiting for")
    gateway.send_signal(signal.SIGHUP)
    bench.connect({})
    assert gateway.is_running()


def test_a_blocked_log_costs_no_connection(bench):
    reading, writing = os.pipe()
    with open(reading, "rb") as unread, open(writing, "wb", buffering=0) as pipe:
        pipe.write(bytes(fcntl.fcntl(pipe, fcntl.F_GETPIPE_SZ)))
        gateway = bench.start(bench.device_host, *bench.gateway_command("--serve", URL), stderr=pipe)
        plc = bench.connect({1: Module("in-11-1", can_id=0x181)}, watchdog_ms=3200)
        plc.wait_cycles(120)
        bench.add_node().send("181#01")
        assert_becomes(lambda: plc.inputs(1), b"\x01")
        assert gateway.stop() == 0
        pipe.close()
        assert not any(unread.read()), "no line has passed"
