"""Runs tests from guest/ in one boot of can-vm."""

import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from rig.build import BUILD
from rig.network import Namespace
from rig.process import Process

INTEROP = Path(__file__).parent.parent
TIME_LIMIT = 900


class GuestRun(Process):
    """`names` are pytest's, as in guest/test_frames.py::test_x."""

    def __init__(self, names: list[str], folder: Path) -> None:
        self._results = folder
        command = ["env", f"--chdir={INTEROP}", "CAN_VM_FD=1", f"CAN_VM_OUT={folder}", f"CAN_VM_TIMEOUT={TIME_LIMIT}"]
        command += ["./can-vm", "env", f"PNCAN_BUILD={BUILD}", sys.executable, "-m", "pytest", "--verbose"]
        command += ["--basetemp=/run/out/tests", "--junit-xml=/run/out/report.xml", *names]
        with Namespace() as own:
            super().__init__(own, command, folder / "can-vm.log")

    def problems(self, function: str) -> list[str]:
        """Waits for the guest's end, and returns a test's failures, errors and reasons for being skipped."""
        assert self.wait(2 * TIME_LIMIT) in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED), self.log()
        cases = ElementTree.parse(self._results / "report.xml").findall(f".//testcase[@name='{function}']")
        assert cases, f"the guest has not run {function}"
        return [f"{problem.tag}: {problem.text}" for case in cases for problem in case]

    def folder(self, function: str) -> Path:
        """It holds a test's logs and captures."""
        return self._results / "tests" / function
