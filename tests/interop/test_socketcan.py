"""Real SocketCAN. The tests in guest/ run in one boot of can-vm, and each is reported here under its own name."""

import ast
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from rig.build import BUILD
from rig.capture import decode, faulty_frames

HERE = Path(__file__).parent
GUEST_TESTS = [
    f"guest/{file.name}::{node.name}"
    for file in sorted(HERE.glob("guest/test_*.py"))
    for node in ast.parse(file.read_text()).body
    if isinstance(node, ast.FunctionDef) and node.name.startswith("test_")
]


@pytest.fixture(scope="module")
def results(request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory) -> Path:
    """Runs the guest's tests that are selected, and returns the folder with their report, logs and captures."""
    chosen = [item.callspec.params["name"] for item in request.session.items if item.module is request.module]
    folder = tmp_path_factory.mktemp("can-vm")
    command = [HERE / "can-vm", "env", f"PNCAN_BUILD={BUILD}", sys.executable, "-m", "pytest", "--verbose"]
    command += ["--basetemp=/run/out/tests", "--junit-xml=/run/out/report.xml", *chosen]
    settings = {"CAN_VM_FD": "1", "CAN_VM_OUT": str(folder), "CAN_VM_TIMEOUT": "900"}
    guest = subprocess.run(command, cwd=HERE, env=os.environ | settings, capture_output=True, text=True)
    assert guest.returncode in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED), guest.stdout + guest.stderr
    return folder


@pytest.mark.parametrize("name", GUEST_TESTS, ids=lambda name: name.partition("::test_")[2])
def test_in_can_vm(results, name):
    function = name.partition("::")[2]
    folder = results / "tests" / function
    cases = ElementTree.parse(results / "report.xml").findall(f".//testcase[@name='{function}']")
    assert cases, "the guest has not run it"
    if problems := [problem.text for case in cases for problem in case]:
        pytest.fail("\n".join([*problems, f"Logs and captures are in {folder}"]), pytrace=False)
    (capture,) = folder.glob("*.pcap")
    assert faulty_frames(capture) == []
    assert decode(capture, "pn_io.control_command.applready == 1")
