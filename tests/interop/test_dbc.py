"""Modules from DBC files, between profinet-py and python-can. cantools says what the values must be."""

import math
import random
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path

import cantools
import pytest
from cantools.database import Message
from playwright.sync_api import expect

from rig.bench import DEVICE_ADDRESS, PLC_INTERFACE, STATION_NAME, Bench
from rig.browser import open_page
from rig.build import PNCAN
from rig.gsdml import Gsdml, Module, schema_errors
from rig.served import URL, Node
from rig.signals import Tags, candump, clamped, encode, random_payload
from rig.waiting import PATIENCE, assert_becomes

GENSET = Path(__file__).parents[2] / "examples/dbc/genset.dbc"
AWKWARD = Path(__file__).with_name("awkward.dbc")
FIELD_FILES = [
    "abs",
    "cp1252",
    "foobar",
    "gwm_haval_h6_phev_2024",
    "j1939",
    "multiplex_2",
    "toyota_prius_2010_pt",
    "vehicle",
]
WEB = "http://127.0.0.1:8080"
NOT_A_NUMBER = 0x0121


@pytest.fixture(params=[*FIELD_FILES, "genset", "awkward"])
def dbc(request) -> Path:
    own = {"genset": GENSET, "awkward": AWKWARD}
    return own.get(request.param) or request.getfixturevalue("field_data") / "dbc" / f"{request.param}.dbc"


def start(bench: Bench, dbc: Path, *flags: str) -> tuple[Gsdml, Node]:
    bench.start_gateway("--serve", URL, "--dbc", dbc, *flags)
    return Gsdml.generate(bench.folder, "--dbc", dbc), bench.add_node()


def messages_with_signals(dbc: Path) -> list[Message]:
    database = cantools.database.load_file(dbc, strict=False, encoding="utf-8" if dbc == GENSET else "cp1252")
    return [message for message in database.messages if message.signals]


def racks(messages: list[Message], tags: dict[str, Tags]) -> Iterator[list[Message]]:
    """As many messages at a time as a cyclic frame holds."""
    rack, room = [], 1400
    for message in messages:
        if (room := room - tags[message.name].size - 2) < 0:
            yield rack
            rack, room = [], 1400 - tags[message.name].size - 2
        rack.append(message)
    yield rack


def test_no_field_file_is_left_out(field_data):
    assert sorted(path.stem for path in (field_data / "dbc").glob("*.dbc")) == FIELD_FILES


def test_every_message_decodes_and_encodes_as_cantools_does(bench, dbc):
    (gsdml, node), messages, generator = start(bench, dbc), messages_with_signals(dbc), random.Random(7)
    tags = {message.name: Tags(gsdml, f"dbc-in-{message.name}") for message in messages}
    for rack in racks(messages, tags):
        modules = {0: Module("gateway", bitrate=1_000_000, fd=1, data_bitrate=8_000_000)}
        for index, message in enumerate(rack):
            modules[2 * index + 1] = Module(f"dbc-in-{message.name}")
            modules[2 * index + 2] = Module(f"dbc-out-{message.name}", cycle=0)
        plc = bench.connect(modules, gsdml, cycle_ms=8, watchdog_ms=1920)
        inputs = {message.name: dict.fromkeys(tags[message.name], 0) for message in rack}
        last_sent, unseen = {}, {(message.name, signal.name) for message in rack for signal in message.signals}
        for turn in range(400):
            if turn >= 12 and not unseen:
                break
            due = []
            for index, message in enumerate(rack):
                name, (data, values) = message.name, random_payload(message, generator)
                node.send(candump(message, data))
                held = {signal: tags[name][signal].held(value) for signal, value in values.items()}
                unseen -= {(name, signal) for signal in held}
                # Signals of other pages keep their values, on the way in and in the PLC's outputs.
                inputs[name] |= held
                outputs = tags[name].pack(inputs[name])
                plc.set_outputs(2 * index + 2, outputs)
                # From cantools' own values, so that a tag with too little resolution shows.
                limited = {key: clamped(message.get_signal_by_name(key), value) for key, value in values.items()}
                frame = candump(message, encode(message, limited))
                if frame != last_sent.get(name) and (name in last_sent or any(outputs)):
                    due.append(frame)
                    last_sent[name] = frame
            assert sorted(node.receive(len(due))) == sorted(due)
            for index, message in enumerate(rack):
                own, slot = tags[message.name], 2 * index + 1
                assert_becomes(lambda own=own, slot=slot, plc=plc: own.unpack(plc.inputs(slot)), inputs[message.name])
        assert not unseen
        plc.release()


def test_the_gsdml_passes_the_schema_and_names_and_aligns_every_signal(field_data, tmp_path, dbc):
    """`pncan gsdml` writes no file that its lint finds fault with."""
    gsdml = Gsdml.generate(tmp_path, "--dbc", dbc)
    assert schema_errors(field_data, gsdml.path) == ""
    for message in messages_with_signals(dbc):
        tags = Tags(gsdml, f"dbc-out-{message.name}")
        assert tags == Tags(gsdml, f"dbc-in-{message.name}")
        labels = {signal.name: signal.name + (f" [{signal.unit}]" if signal.unit else "") for signal in message.signals}
        assert {name: tag.text for name, tag in tags.items()} == labels
        assert tags.size % 2 == 0
        assert all(tag.offset % 2 == 0 for tag in tags.values() if tag.format not in (">B", ">b"))
        cycle = gsdml.item(f"dbc-out-{message.name}").find(".//{*}Ref[@ID='cycle']")
        assert int(cycle.get("DefaultValue")) == (message.cycle_time or 0)


def test_an_s7_lays_each_data_type_out_as_its_module(tmp_path, dbc):
    paths = subprocess.check_output([PNCAN, "gsdml", "--out", tmp_path, "--dbc", dbc, "--scl"], text=True).split()
    gsdml, source = Gsdml(Path(paths[0])), Path(paths[1]).read_text(encoding="utf-8-sig")
    formats = dict(
        zip(
            ["USInt", "UInt", "UDInt", "ULInt", "SInt", "Int", "DInt", "LInt", "Real", "LReal"],
            "BHIQbhiqfd",
            strict=True,
        )
    )
    types = re.findall(r'^TYPE "dbc_(in|out)_(\w+)"\n.*\n   STRUCT\n((?:      .*\n)+)   END_STRUCT;', source, re.M)
    assert len(types) == 2 * len(messages_with_signals(dbc))
    for direction, name, body in types:
        bit, places, names = 0, [], set()
        for line in body.splitlines():
            member, kind = re.fullmatch(r' +"(\w{1,125})" : (\w+);(?: +//.*)?', line, re.ASCII).groups()
            size = 1 if kind == "Bool" else 8 * {"b": 1, "h": 2, "i": 4, "f": 4}.get(formats[kind].lower(), 8)
            bit += -bit % min(size, 16)
            places.append((bit // 8, ">B", bit % 8) if kind == "Bool" else (bit // 8, ">" + formats[kind], None))
            bit += size
            names.add(member.lower())
        tags = Tags(gsdml, f"dbc-{direction}-{name}")
        assert (places, len(names), (bit + 15) // 16 * 2) == ([tag[1:] for tag in tags.values()], len(tags), tags.size)


def test_the_manuals_example_runs(bench):
    gsdml, node = start(bench, GENSET)
    names = {1: "dbc-in-EEC1", 2: "dbc-out-Command"}
    plc = bench.connect({slot: Module(name) for slot, name in names.items()}, gsdml)
    engine, command = (Tags(gsdml, name) for name in names.values())
    node.send("0CF00400#FFFF9BE02EFFFFFF")
    assert_becomes(lambda: engine.unpack(plc.inputs(1)), {"EngineTorque": 30, "EngineSpeed": 1500})
    for power, frame in [(123.46, "210#0504D300"), (1000, "210#050FA000")]:
        plc.set_outputs(2, command.pack({"Power": power, "Mode": 1, "Run": 1}))
        assert_becomes(node.receive, [frame])
    plc.set_outputs(2, command.pack({"Power": math.nan}))
    assert_becomes(node.receive, ["210#000FA000"])
    assert_becomes(plc.diagnoses, {(2, NOT_A_NUMBER)})


def test_the_status_the_page_and_pncan_plc_show_signals_by_name(bench, tmp_path):
    _, node = start(bench, GENSET, "--serve", WEB)
    bench.commission()
    rack, script = tmp_path / "rack.toml", tmp_path / "script"
    slots = enumerate(["gateway", "dbc-in-EEC1", "dbc-out-Command"])
    rack.write_text(f"dbc = '{GENSET}'\n" + "".join(f"[slot.{slot}]\nmodule = '{name}'\n" for slot, name in slots))
    script.write_text("set 2 Power=123.46 Run=1\nrun\nexpect 1 EngineSpeed=1500\nshow 1\nwait 60000\n")
    station = "--interface", PLC_INTERFACE, "--name", STATION_NAME, "--address", f"{DEVICE_ADDRESS}/24"
    plc = bench.start(bench.plc_host, PNCAN, "plc", rack, *station, "--watchdog", "7000", "--script", script)
    assert_becomes(node.receive, ["210#0104D300"])
    node.send("0CF00400#FFFF9BE02EFFFFFF")
    plc.wait_for_log("EngineSpeed [rpm] = 1500")
    status = bench.device_host.run(PNCAN, "status", "--state-dir", bench.state_dir)
    assert "EngineSpeed [rpm] = 1500" in status
    assert "Power [kW] = 123.46, Mode = 0, Run = 1" in status
    with open_page(bench.device_host) as page:
        page.goto(WEB)
        expect(page.locator("#slots")).to_contain_text("EngineSpeed [rpm] = 1500", timeout=1000 * PATIENCE)


def test_a_message_that_has_changed_faults_its_slot_alone(bench, tmp_path):
    changed = tmp_path / "changed.dbc"
    changed.write_bytes(GENSET.read_bytes().replace(b"(0.125,0)", b"(0.25,0)"))
    gateway, gsdml = bench.start_gateway("--serve", URL, "--dbc", changed), Gsdml.generate(tmp_path, "--dbc", GENSET)
    # A PLC writes no parameters to a submodule that is reported as wrong, and profinet-py would.
    gsdml.item("dbc-in-EEC1").find(".//{*}RecordDataList").clear()
    plc = bench.connect({1: Module("dbc-in-EEC1"), 2: Module("dbc-in-Readings")}, gsdml)
    bench.add_node().send("0CF00400#FFFF9BE02EFFFFFF", "190#00A00F00")
    assert_becomes(lambda: Tags(gsdml, "dbc-in-Readings").unpack(plc.inputs(2))["Voltage"], 400)
    assert plc.inputs(1) is None
    gateway.wait_for_log("slot 1: the controller expects a module that this device does not have in that layout")


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--dbc", "missing.dbc"], "cannot read missing.dbc: No such"),
        (["--dbc", Path(__file__).with_name("pytest.ini")], "line 1: it holds no DBC statement"),
        (["--dbc", GENSET, "--dbc-node", "Pump"], 'a node "Pump"; give --dbc-node'),
        (["--dbc-message", "EEC1"], 'no message "EEC1"; give --dbc-message'),
    ],
)
def test_a_wrong_flag_gives_one_line_and_no_file(tmp_path, flags, words):
    result = subprocess.run([PNCAN, "gsdml", *flags], cwd=tmp_path, capture_output=True, text=True)
    assert (result.returncode, result.stderr.count("\n"), list(tmp_path.iterdir())) == (1, 1, [])
    assert words in result.stderr
