"""`--capture`, as Wireshark reads it."""

from rig.bench import DEVICE_INTERFACE
from rig.capture import decode, faulty_frames
from rig.gsdml import Module
from rig.served import URL
from rig.waiting import assert_becomes, wait_for


def test_both_sides_are_in_one_file_in_the_order_of_events(bench):
    path = bench.folder / "both.pcapng"
    gateway, node = bench.start_gateway("--capture", str(path), "--serve", URL), bench.add_node()
    modules = {0: Module("gateway", fd=1), 1: Module("out-11-2", can_id=0x201), 2: Module("in-29-12", can_id=0x181)}
    plc = bench.connect(modules)
    plc.set_outputs(1, b"\xca\xfe")
    assert node.receive() == ["201#CAFE"]
    node.send("00000181#" + "A5" * 12)
    assert_becomes(lambda: plc.inputs(2), b"\xa5" * 12)
    assert bench.status()["losses"]["served"]["capture-dropped"] == 0
    assert gateway.stop() == 0

    assert faulty_frames(path) == []
    marked = "can.id || frame contains ca:fe:80 || frame contains a5:a5:a5:a5"
    fields = "frame.interface_name", "frame.packet_flags_direction", "vlan.priority", "can.id", "can.len"
    seen = list(dict.fromkeys(map(tuple, decode(path, marked, *fields))))
    incoming, outgoing = "0x00000001", "0x00000002"
    assert seen == [
        (DEVICE_INTERFACE, incoming, "6", "", ""),
        ("CAN", outgoing, "", str(0x201), "2"),
        ("CAN", incoming, "", str(0x181), "12"),
        (DEVICE_INTERFACE, outgoing, "6", "", ""),
    ]
    calls = "pn_dcp || dcerpc"
    assert len(decode(path, calls)) == len(bench.capture.decode(calls)) > 10


def test_it_stays_within_its_size_and_outlasts_the_interface(bench):
    path = bench.folder / "ring.pcapng"
    switch, gateway = bench.add_switch(), bench.start_gateway("--capture", str(path), "--capture-size", "1")
    with bench.connect({1: Module("rx-fifo-100")}, cycle_ms=8):
        wait_for(path.with_suffix(".pcapng.1").exists, "the second file")
    switch.ip("link delete to-device")
    gateway.wait_for_log("is gone")
    bench.plug_device_into(switch)
    gateway.wait_for_log("is back")
    mac = bytes.fromhex(bench.device_mac.replace(":", ""))
    wait_for(lambda: bench.tool.identify() and mac in path.read_bytes(), "frames of the new interface")
    gateway.stop()
    files = list(bench.folder.glob("ring.*"))
    assert sum(file.stat().st_size for file in files) <= 1_000_000
    assert [faulty_frames(file) for file in files] == [[], []]
