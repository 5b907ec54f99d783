"""What a gateway leaves behind in a CAN interface when it is told to end."""

from rig.gsdml import Module
from rig.waiting import assert_becomes, wait_for

MODULES = {
    1: Module("static-11", can_id=0x701, dlc_flags=1, byte_0=1, on_disconnect=1),
    2: Module("out-11-1", can_id=0x201),
}


def test_the_disconnect_frame_reaches_the_bus(bench, can):
    gateway, heard = bench.start_gateway(can="can0"), can.dump("can1")
    bench.connect(MODULES)
    assert gateway.stop() == 0
    assert_becomes(heard, ["701#01"])


def test_no_frame_outlives_the_gateway_on_a_stalled_bus(bench, can):
    gateway, heard = bench.start_gateway(can="can0"), can.dump("can1")
    plc = bench.connect(MODULES)
    can.stall("can0")
    plc.set_outputs(2, b"\x01")
    wait_for(lambda: can.queue("can0")["qlen"], "a frame in the kernel")
    assert gateway.stop() == 0
    can.resume("can0")
    can.send("can0", "001#")
    assert_becomes(heard, ["001#"])
