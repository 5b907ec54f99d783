"""The settings file, and `pncan validate`."""

import socket
from pathlib import Path

from rig.bench import DEVICE_INTERFACE, PLC_INTERFACE, Bench
from rig.build import PNCAN
from rig.lldpd import Lldpd
from rig.waiting import wait_for


def settings(bench: Bench, more: str = "") -> Path:
    """As Notepad saves it."""
    path = bench.folder / "gateway.toml"
    text = f'interface = "{DEVICE_INTERFACE}" \ncan = "virtual"\nstate-dir = "state"\n{more}'
    path.write_text(text, encoding="utf-16", newline="\r\n")
    return path


def validate(bench: Bench, path: Path, *flags: str, before: tuple[str, ...] = ()) -> tuple[int, str]:
    result = bench.device_host.attempt(*before, PNCAN, "validate", "--config", path, *flags)
    return result.returncode, result.stdout + result.stderr


def test_a_gateway_runs_from_a_file_that_flags_override(bench):
    path = settings(bench, "vendor-id = 0x1234\ndevice-id = 0x10\npriority = 0\n")
    code, report = validate(bench, path)
    assert (code, report.splitlines()[-1]) == (0, "The gateway can start.")
    assert not bench.state_dir.exists()
    bench.start(bench.device_host, PNCAN, "run", "--config", path, "--device-id", "7").wait_for_log("waiting for")
    station = bench.tool.identify()
    assert (station.vendor_id, station.device_id) == (0x1234, 7)
    assert "normal priority" in bench.device_host.run(PNCAN, "status", "--config", path)
    code, report = validate(bench, path)
    assert (code, "a gateway runs with this state folder" in report) == (0, True)


def test_an_unknown_key_gets_its_line_and_the_nearest_right_one(bench):
    path = settings(bench, "keep_adress = true\n")
    assert validate(bench, path) == (
        1,
        f'pncan: {path}, line 4: there is no key "keep_adress"; did you mean "keep-address"?\n',
    )


def test_validate_lists_every_fault_of_the_host(bench):
    dropped = "-net_raw,-net_admin,-sys_nice,-ipc_lock"
    without = "prlimit", "--rtprio=0", "--memlock=0", "setpriv", "--bounding-set", dropped, "--inh-caps", dropped
    path = settings(bench, 'serve = ["http://127.0.0.1:8080"]\nled = ["CON=absent"]\ncapture = "absent/a.pcapng"\n')
    with bench.device_host.entered(), socket.create_server(("127.0.0.1", 8080)):
        code, report = validate(bench, path, "--interface", "eth9", "--can", DEVICE_INTERFACE, before=without)
    errors = ["CAP_NET_RAW", "CAP_NET_ADMIN", "the LED", '"eth9" does not exist', "not a CAN", "in use", "the capture"]
    assert code == 1
    for kind, causes in [("error", errors), ("warning", ["real-time priority", "cannot be locked"])]:
        lines = [line for line in report.splitlines() if line.startswith(kind)]
        assert all(cause in line and "; " in line for cause, line in zip(causes, lines, strict=True)), report


def test_validate_finds_lldpd_only_on_the_profinet_interface(bench):
    path = settings(bench)
    Lldpd(bench, bench.plc_host, PLC_INTERFACE)
    assert "send LLDP" not in validate(bench, path)[1]
    Lldpd(bench, bench.device_host, DEVICE_INTERFACE)
    wait_for(lambda: f"warning  lldpd may send LLDP on {DEVICE_INTERFACE}" in validate(bench, path)[1], "the warning")
