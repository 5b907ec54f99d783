"""`--can URL`: profinet-py exchanges data through stand-ins for the converters."""

import socket

import pytest

from rig.bench import Bench
from rig.converters import PORT, Converter, Dialect, Hd67390, Hd67644, Hd67644Multi, Mach, Socketcand
from rig.gsdml import Module
from rig.network import add_cable
from rig.records import BIT_RATE_NOT_SET, FRAMES_NOT_SENT, LINE_BREAK, losses, traffic
from rig.waiting import assert_becomes, wait_for
from rig.wires import Wire

PLACE = f"127.0.0.1:{PORT}"
MODULES = {
    0: Module("gateway", bitrate=250_000),
    1: Module("in-11-2", can_id=0x181),
    2: Module("out-29-8", can_id=0x18CA_FE88),
    3: Module("in-29-8", can_id=0x18CA_FE88),
}


def converter_on(bench: Bench, kind: type[Dialect], carrier: str) -> Converter:
    return bench.enter_context(Converter(bench.device_host, kind, carrier, bench.folder / "tty"))


@pytest.mark.parametrize(
    ("url", "kind", "carrier"),
    [
        (f"hd67644+tcp://{PLACE}?bitrate=250000", Hd67644, "tcp"),
        (f"hd67644+tcp://{PLACE}?bitrate=250000&listen&multi-frame", Hd67644Multi, "tcp-client"),
        (f"hd67644+udp://{PLACE}?bitrate=250000", Hd67644, "udp"),
        (f"hd67390+udp://{PLACE}", Hd67390, "udp"),
        ("hd67390+serial://TTY?binary", Hd67390, "serial"),
        (f"mach+tcp://{PLACE}?bitrate=250000", Mach, "tcp"),
        (f"mach+udp://{PLACE}?bitrate=250000", Mach, "udp"),
        ("mach+serial://TTY?bitrate=250000", Mach, "serial"),
        (f"socketcand://{PLACE}/can7?bitrate=250000", Socketcand, "tcp"),
    ],
)
def test_a_plc_exchanges_data_sees_the_loss_and_goes_on(bench, url, kind, carrier):
    converter = converter_on(bench, kind, carrier)
    gateway = bench.start_gateway(can=url.replace("TTY", str(bench.folder / "tty")))
    gateway.wait_for_log("the interface is up")
    plc = bench.connect(MODULES)
    converter.dialect.deliver("181#0102")
    assert_becomes(lambda: plc.inputs(1), b"\x01\x02")
    plc.set_outputs(2, bytes(range(1, 9)))
    assert_becomes(lambda: traffic(plc).sent, 1)
    assert_becomes(lambda: converter.bus, ["18CAFE88#0102030405060708"])
    assert plc.diagnoses() == set()

    converter.close()
    assert_becomes(plc.diagnoses, {(0, LINE_BREAK)})
    assert_becomes(lambda: plc.inputs(1), None)
    for stale_then_fresh in (b"\x0a" * 8, b"\x0b" * 8):
        plc.set_outputs(2, stale_then_fresh)
        plc.wait_cycles(3)

    with converter:
        assert_becomes(plc.diagnoses, set())
        assert_becomes(lambda: converter.bus, ["18CAFE88#0102030405060708", "18CAFE88#0B0B0B0B0B0B0B0B"])
        converter.dialect.deliver("181#0304")
        assert_becomes(lambda: plc.inputs(1), b"\x03\x04")
        # An echo is not a received frame.
        assert_becomes(lambda: traffic(plc).sent, 2)
        assert (traffic(plc).received, losses(plc).unconfirmed) == (2, 0)
        if kind is Hd67390:
            assert converter.dialect.settings[b"rate"] == 250_000


@pytest.mark.parametrize(("scheme", "kind"), [("hd67644+tcp", Hd67644), ("mach+tcp", Mach)])
def test_after_stop_only_the_static_frames_reach_the_converter(bench, scheme, kind):
    converter = converter_on(bench, kind, "tcp")
    gateway = bench.start_gateway(can=f"{scheme}://{PLACE}")
    gateway.wait_for_log("is up")
    modules = {
        0: Module("gateway", bitrate=0),
        1: Module("out-11-1", can_id=0x201, cycle=1),
        2: Module("static-11", can_id=0x702, on_stop=1),
        3: Module("static-11", can_id=0x703, on_disconnect=1),
    }
    plc = bench.connect(modules)
    wait_for(lambda: len(converter.bus) > 20, "cyclic frames")
    plc.stop()
    wait_for(lambda: "702#" in converter.bus, "the frame on STOP")
    assert gateway.stop() == 0
    assert_becomes(lambda: converter.bus[converter.bus.index("702#") :], ["702#", "703#"])


def test_fd_frames_cross_a_mach_gateway(bench):
    converter = converter_on(bench, Mach, "tcp")
    bench.start_gateway(can=f"mach+tcp://{PLACE}?bitrate=500000&data-bitrate=2000000").wait_for_log("is up")
    access_point = Module("gateway", bitrate=500_000, fd=1, data_bitrate=2_000_000)
    plc = bench.connect({0: access_point, 1: Module("in-11-64", can_id=0x181), 2: Module("out-11-12", can_id=0x201)})
    converter.dialect.deliver(f"181#{bytes(range(64)).hex()}")
    assert_becomes(lambda: plc.inputs(1), bytes(range(64)))
    plc.set_outputs(2, b"\x07" * 12)
    assert_becomes(lambda: converter.bus, [f"201#{'07' * 12}"])


def test_what_the_protocol_cannot_carry_is_a_diagnosis(bench):
    converter = converter_on(bench, Hd67644, "tcp")
    gateway = bench.start_gateway(can=f"hd67644+tcp://{PLACE}")
    gateway.wait_for_log("is up")
    for access_point, words in [
        (Module("gateway", bitrate=0, fd=1), "cannot carry CAN FD"),
        (Module("gateway", bitrate=250_000), "bitrate=250000"),
    ]:
        plc = bench.connect({**MODULES, 0: access_point})
        plc.set_outputs(2, b"\x01" * 8)
        assert_becomes(plc.diagnoses, {(0, BIT_RATE_NOT_SET)})
        gateway.wait_for_log(words)
        plc.release()
    plc = bench.connect({**MODULES, 0: Module("gateway", bitrate=0)})
    plc.set_outputs(2, b"\x02" * 8)
    assert_becomes(lambda: converter.bus, ["18CAFE88#0202020202020202"])


def test_a_frame_for_a_pulled_cable_is_reported_and_never_arrives(bench):
    far = bench.add_host()
    add_cable(bench.device_host, "near0", far, "far0")
    bench.device_host.ip("address add 192.0.2.129/30 dev near0")
    far.ip("address add 192.0.2.130/30 dev far0")
    with far.entered():
        server = bench.enter_context(socket.create_server(("192.0.2.130", PORT)))
    server.settimeout(30)
    bench.start_gateway(can="hd67644+tcp://192.0.2.130?bitrate=250000").wait_for_log("is up")
    old = bench.enter_context(Wire(server.accept()[0].detach()))
    plc = bench.connect(MODULES)

    far.ip("address flush dev far0")
    plc.set_outputs(2, b"\x01" * 8)
    wait_for(lambda: any(alarm.error == FRAMES_NOT_SENT for alarm in plc.alarms()), "the diagnosis")
    far.ip("address add 192.0.2.130/30 dev far0")
    new = bench.enter_context(Wire(server.accept()[0].detach()))
    assert_becomes(plc.diagnoses, set())
    plc.set_outputs(2, b"\x02" * 8)
    assert new.read(13) == bytes.fromhex("98CAFE88 0202020202020202 08")
    assert (old.chunk(0.5), losses(plc).unconfirmed) == (None, 1)
