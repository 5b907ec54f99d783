"""`pncan status`, the LEDs, `pncan reset`, and what a tool stores in the device."""

import json
import os
import signal
import subprocess
from pathlib import Path

import pytest
from profinet.rpc import RPCCon

from rig.bench import DEVICE_ADDRESS, DEVICE_INTERFACE, PLC_ADDRESS, STATION_NAME, Bench
from rig.build import MUSL_PNCAN, PNCAN
from rig.gsdml import Module
from rig.waiting import PATIENCE, assert_becomes, wait_for

IM1 = 0xAFF1
IM1_HEADER = bytes.fromhex("0021 0038 0100")
BLANK_TAG = b" " * 54


def reset(bench: Bench) -> tuple[int, str]:
    result = bench.device_host.attempt(PNCAN, "reset", "--state-dir", bench.state_dir)
    return result.returncode, result.stderr


def tool_connection(bench: Bench) -> RPCCon:
    station = bench.tool.identify()
    with bench.plc_host.entered():
        connection = RPCCon(station, timeout=PATIENCE)
    connection.connect(bench.tool.mac)
    return connection


def tag(bench: Bench) -> bytes:
    with tool_connection(bench) as tool:
        return tool.read(0, 0, 1, IM1).payload.removeprefix(IM1_HEADER)


def test_the_status_follows_the_start_up(bench, gateway):
    assert bench.status()["step"] == "unnamed"
    bench.commission()
    status = bench.status()
    assert (status["step"], status["name"], status["leds"]["con"]) == ("named", STATION_NAME, "off")
    with bench.connect({1: Module("bus-status")}):
        status = bench.status()
        text = bench.device_host.run(PNCAN, "status", "--state-dir", bench.state_dir)
    assert (status["step"], status["can"]["state"]) == ("data-exchange", "ok")
    assert status["leds"] == {"r": "on", "e": "off", "con": "on", "pwr": "on"}
    controller = status["controller"]
    assert (controller["address"], controller["run"], controller["cycle-us"]) == (PLC_ADDRESS, True, 32_000)
    assert status["real-time"]["safe-update-time-us"] > status["real-time"]["worst-lateness-us"] > 0
    assert sum(entry["frames"] for entry in status["real-time"]["lateness"]) >= 3
    assert f"at {PLC_ADDRESS}, in RUN" in text
    assert_becomes(lambda: bench.status()["controller"], None)
    assert "released" in bench.status()["last-ending"]


def test_the_status_has_the_slots_the_diagnoses_and_the_losses(bench, node):
    modules = {1: Module("in-11-2-counter", can_id=0x181), 2: Module("out-11-1", can_id=0x201), 7: Module("window-in")}
    plc = bench.connect({0: Module("gateway", bitrate=10_000), 3: Module("rx-fifo-1", all_29=1), **modules})
    plc.set_outputs(2, b"\x07")
    node.send("181#BEEF", *["00000001#"] * 256)
    assert wait_for(lambda: bench.status()["can"]["load-percent"], "a bus load") <= 100
    assert_becomes(lambda: bench.status()["losses"]["can"]["fifo-missed"], 1)
    status = bench.status()
    assert [(slot["slot"], slot["module"]) for slot in status["slots"]][:3] == [
        (0, "gateway"),
        (1, "in-11-2-counter"),
        (2, "out-11-1"),
    ]
    values = [{"name": "Frame counter", "value": 1}, {"name": "Data", "value": "BE EF"}]
    assert status["slots"][1]["inputs"] == {"valid": True, "hex": "00 01 BE EF", "values": values}
    assert [(diagnosis["slot"], diagnosis["error"]) for diagnosis in status["diagnoses"]] == [(7, 0x101)]
    text = bench.device_host.run(PNCAN, "status", "--state-dir", bench.state_dir)
    for words in [
        "can-id = 0x181",
        "outputs    Data = 07",
        "can: 1 fifo-missed",
        "lacks its other half",
        "10000 bit/s",
    ]:
        assert words in text


def test_watching_outlasts_a_restart(bench, gateway):
    watch = bench.start(bench.device_host, PNCAN, "status", "--watch", "--json", "--state-dir", bench.state_dir)
    watch.wait_for_log('"step":"unnamed"')
    gateway.stop()
    watch.wait_for_log("no gateway runs")
    bench.start_gateway()
    bench.commission()
    watch.wait_for_log('"step":"named"')
    assert all(json.loads(line) for line in watch.log().split("\n")[:-1])


def may_be_real_time() -> bool:
    return subprocess.run(["chrt", "--fifo", "45", "true"], capture_output=True, check=False).returncode == 0


@pytest.mark.parametrize("has_rights", [True, False], ids=["with rights", "without"])
@pytest.mark.parametrize("program", [PNCAN, MUSL_PNCAN], ids=["glibc", "musl"])
def test_the_real_time_set_up_is_read_back_from_the_kernel(bench, program, has_rights):
    if program is None:
        pytest.skip("the musl target is missing; see docs/testing.md")
    dropped = "-sys_nice,-ipc_lock"
    without = ["prlimit", "--rtprio=0", "--memlock=0", "setpriv", "--bounding-set", dropped, "--inh-caps", dropped]
    gateway = bench.start(bench.device_host, *([] if has_rights else without), program, *bench.gateway_command()[1:])
    gateway.wait_for_log("start-up: waiting for")
    # The answer comes from the real-time thread, which is thus set up.
    shown, process = bench.status()["real-time"], Path(f"/proc/{gateway.pid}")
    threads = [int(task.name) for task in (process / "task").iterdir()]
    priorities = [os.sched_getparam(t).sched_priority for t in threads if os.sched_getscheduler(t) == os.SCHED_FIFO]
    facts = dict(line.split(":\t", 1) for line in (process / "status").read_text().splitlines() if ":\t" in line)
    assert shown["fifo-priority"] == max(priorities, default=None)
    assert shown["memory-locked"] == (int(facts["VmLck"].split()[0]) > 0)
    assert shown["cpus"] == facts["Cpus_allowed_list"]
    assert (shown["fifo-priority"] == 45) == (has_rights and may_be_real_time())
    assert has_rights or (shown["fifo-priority"], shown["memory-locked"]) == (None, False)


def test_priority_cpu_and_locked_memory_are_settings(bench):
    cpu = str(max(os.sched_getaffinity(0)))
    bench.start_gateway("--priority", "0", "--cpu", cpu, "--no-lock-memory")
    shown = bench.status()["real-time"]
    assert (shown["fifo-priority"], shown["cpus"], shown["memory-locked"]) == (None, cpu, False)
    refusal = bench.device_host.attempt(*bench.gateway_command("--cpu", "1000")).stderr
    assert "cannot run on CPU 1000; give --cpu" in refusal


def test_led_devices_show_the_connection_and_the_signal(bench, tmp_path):
    led = tmp_path / "led"
    led.mkdir()
    (led / "max_brightness").write_text("255\n")
    (led / "brightness").write_text("7\n")

    def assert_brightness_becomes(value: str) -> None:
        assert_becomes(lambda: (led / "brightness").read_text().strip(), value)

    gateway = bench.start_gateway("--led", f"CON={led}")
    assert_brightness_becomes("0")
    assert bench.tool.pnio_dcp().blink(bench.device_mac)
    assert bench.status()["signal"]
    assert_brightness_becomes("255")
    assert_becomes(lambda: bench.status()["signal"], False)
    assert_brightness_becomes("0")
    bench.connect({})
    assert_brightness_becomes("255")
    gateway.stop()
    assert_brightness_becomes("0")


def test_a_tool_stores_a_tag_beside_the_plc_and_it_survives_a_kill(bench, gateway):
    written = b"=A1+press".ljust(32) + b"+hall \xe4".ljust(22)
    plc = bench.connect({1: Module("bus-status")})
    with tool_connection(bench) as tool:
        tool.write(0, 0, 1, IM1, IM1_HEADER + written)
    plc.wait_cycles(3)
    assert "connection ended" not in gateway.log()
    plc.release()
    gateway.stop(signal.SIGKILL)
    bench.start_gateway()
    assert tag(bench) == written


@pytest.mark.parametrize("gateway_is", ["running", "stopped", "damaged"])
def test_reset_restores_the_factory_state(bench, gateway, gateway_is):
    bench.commission()
    with tool_connection(bench) as tool:
        tool.write(0, 0, 1, IM1, IM1_HEADER + b"x" * 54)
    if gateway_is != "running":
        gateway.stop(signal.SIGKILL)
    if gateway_is == "damaged":
        (bench.state_dir / "station.toml").write_text("version = ")
    assert reset(bench) == (0, "")
    if gateway_is != "running":
        bench.start_gateway()
    assert (bench.tool.identify().name, bench.device_host.addresses(DEVICE_INTERFACE)) == ("", set())
    bench.commission()
    assert tag(bench) == BLANK_TAG


def test_reset_is_refused_while_a_plc_is_connected(bench, gateway):
    plc = bench.connect({})
    code, complaint = reset(bench)
    assert code == 1
    assert "refuses the reset" in complaint
    plc.wait_cycles(3)
    assert bench.device_host.addresses(DEVICE_INTERFACE) == {f"{DEVICE_ADDRESS}/24"}
