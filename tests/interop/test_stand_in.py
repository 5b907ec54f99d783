"""`pncan scan`, `assign` and `plc`, with the racks of examples/."""

import json
import os
import pty
import select
import subprocess
from itertools import groupby

import pyte

from rig.bench import DEVICE_ADDRESS, PLC_INTERFACE, STATION_NAME
from rig.build import PNCAN
from rig.network import add_cable
from rig.stand_in import RACKS, plc_command, script, tool
from rig.truck import TruckLog
from rig.waiting import assert_becomes, wait_for

DRIVE, ENGINE = RACKS / "canopen-drive.toml", RACKS / "j1939-engine.toml"


def test_scan_and_assign_commission_a_new_gateway(bench, gateway):
    assert f"{bench.device_mac}  -     -        FFFF:0CA1      device  pncan" in tool(bench, "scan").stdout
    settings = "--name", "press-4", "--address", f"{DEVICE_ADDRESS}/24", "--router", "192.0.2.9"
    assert tool(bench, "assign", bench.device_mac.upper().replace(":", "-"), *settings).returncode == 0
    seen = bench.tool.identify()
    assert (seen.name, seen.ip, seen.gateway) == ("press-4", DEVICE_ADDRESS, "192.0.2.9")
    assert 'name = "press-4"' in (bench.state_dir / "station.toml").read_text()
    (found,) = json.loads(tool(bench, "scan", "--json").stdout)
    assert (found["name"], found["address"], found["prefix-length"]) == ("press-4", DEVICE_ADDRESS, 24)
    assert tool(bench, "assign", "press-4", "--blink").stdout.endswith("blinks.\n")
    gateway.wait_for_log("signal")
    assert 'no station "press-5" answers' in tool(bench, "assign", "press-5", "--blink").stderr


def test_assign_gives_no_name_twice_and_tells_a_refusal_in_words(bench):
    switch, other = bench.add_switch(), bench.add_host()
    add_cable(switch, "to-other", other, "pn0")
    switch.ip("link set to-other master switch")
    second = bench.start(
        other, PNCAN, "run", "--interface", "pn0", "--can", "virtual", "--state-dir", bench.folder / "2"
    )
    second.wait_for_log("start-up: waiting for")
    bench.start_gateway("--keep-address")
    assert tool(bench, "assign", other.mac("pn0"), "--name", "taken", "--temporary").returncode == 0
    assert (
        f"{other.mac('pn0')} has that name already" in tool(bench, "assign", bench.device_mac, "--name", "taken").stderr
    )
    assert "--keep-address" in tool(bench, "assign", bench.device_mac, "--address", "192.0.2.7/24").stderr


def test_the_example_script_runs_a_canopen_drive(bench, node):
    bench.commission()
    plc = bench.start(bench.plc_host, *plc_command(DRIVE, "--script", DRIVE.with_suffix(".script")))
    heard = []
    while heard[-1:] != ["000#8001"]:
        heard += node.receive()
        answers = {"000#0101": "701#05", "601#4000100000000000": "581#4300100092010200", "201#0F002C01": "181#37022C01"}
        node.send(*(answer for frame, answer in answers.items() if frame == heard[-1]))
    assert plc.wait() == 0, plc.log()
    control_words = [word for word, _ in groupby(frame[4:8] for frame in heard if frame.startswith("201#"))]
    assert (heard[0], control_words[-4:]) == ("000#0101", ["0600", "0700", "0F00", "0600"])
    assert "Frame counter = 1, Data = 43 00 10 00 92 01 02 00" in plc.log()
    assert "Data = 02 37 01 2C" in plc.log()
    assert "released" in bench.status()["last-ending"]


def test_the_engine_rack_follows_a_trucks_frames_and_reads_records(bench, node, field_data):
    data = bytearray(TruckLog(field_data).last_data[0x0CF00400])
    frame, data[3], data[4] = f"0CF00400#{data.hex()}", data[4], data[3]
    bench.commission()
    commands = script(bench, f"expect 1 Data={data.hex()}\nread 0 0x30 4\nread 0 0x7777\nshow\n")
    plc = bench.start(bench.plc_host, *plc_command(ENGINE, "--script", commands))
    plc.wait_for_log("Connected.")
    node.send(frame)
    assert plc.wait() == 1
    assert "\n00 00 00 01\n" in plc.log()
    assert "pncan: line 3: the device has refused the record: there is no such record (DE 80 B0 00)" in plc.log()
    assert "bus-load" not in plc.log()


def test_a_faulty_script_or_host_stops_it_before_anything_is_sent(bench):
    refusal = bench.plc_host.attempt(*plc_command(DRIVE, "--script", script(bench, "run\n\nset 3 Dta=01"))).stderr
    assert 'commands, line 3: there is no value "Dta"; did you mean "Data"?' in refusal
    refusal = tool(bench, "plc", DRIVE).stderr
    assert f"sudo ip address add 192.168.0.1/24 dev {PLC_INTERFACE}" in refusal
    assert bench.capture.decode("pn_dcp") == []


def test_by_hand_the_inputs_are_live_above_the_prompt(bench, node):
    bench.commission()
    (keyboard, terminal), screen = pty.openpty(), pyte.Screen(80, 24)
    with bench.plc_host.entered():
        plc = subprocess.Popen(plc_command(DRIVE), stdin=terminal, stdout=terminal, stderr=terminal)
    bench.callback(plc.kill)
    for descriptor in (keyboard, terminal):
        bench.callback(os.close, descriptor)
    stream = pyte.ByteStream(screen)

    def see(words: str) -> None:
        def shows() -> bool:
            while select.select([keyboard], [], [], 0)[0]:
                stream.feed(os.read(keyboard, 65536))
            return any(words in line for line in screen.display)

        wait_for(shows, words)

    see("Type `run`")
    os.write(keyboard, b"rnu\nrun\n")
    see('did you mean "run"?')
    see(f"{STATION_NAME} at {DEVICE_ADDRESS}/24: RUN")
    assert node.receive() == ["000#0101"]
    node.send("181#01020304")
    see("  4 in  in-11-4            Data = 02 01 04 03")
    print("\n".join(screen.display))
    os.write(keyboard, b"quit\n")
    assert_becomes(plc.poll, 0)


def test_runs_follow_each_other_at_once_and_a_script_that_is_cut_short_fails(bench, gateway):
    bench.commission()
    for _ in range(4):
        assert bench.plc_host.attempt(*plc_command(ENGINE)).stderr.startswith("Connected.")
    plc = bench.start(bench.plc_host, *plc_command(ENGINE, "--script", script(bench, "wait 600000")))
    plc.wait_for_log("Connected.")
    assert plc.stop() == 1

    with bench.plc_host.entered():
        piped = subprocess.Popen(plc_command(ENGINE), stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    with piped:
        piped.stdin.write(b"show 5\n")
        piped.stdin.flush()
        assert b"bus-load" in piped.stdout.readline()
        gateway.stop()
        assert_becomes(piped.poll, 1)
