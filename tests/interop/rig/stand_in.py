"""The commands that stand in for a PLC and its tool, run on the PLC's host."""

import subprocess
from pathlib import Path

from rig.bench import DEVICE_ADDRESS, PLC_INTERFACE, STATION_NAME, Bench
from rig.build import PNCAN

PROJECT = Path(__file__).parents[3]
RACKS = PROJECT / "examples/racks"


def tool(bench: Bench, *arguments: str | Path) -> subprocess.CompletedProcess[str]:
    return bench.plc_host.attempt(PNCAN, *arguments, "--interface", PLC_INTERFACE)


def plc_command(rack: Path, *flags: str | Path) -> list[str | Path]:
    station = "--name", STATION_NAME, "--address", f"{DEVICE_ADDRESS}/24"
    return [PNCAN, "plc", rack, "--interface", PLC_INTERFACE, *station, "--watchdog", "7000", *flags]


def script(bench: Bench, text: str) -> Path:
    path = bench.folder / "commands"
    path.write_text(text)
    return path
