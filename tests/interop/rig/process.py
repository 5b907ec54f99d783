"""A program that runs beside a test."""

import os
import signal
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import IO, Self

from rig.network import Namespace
from rig.waiting import PATIENCE, wait_for


class Process:
    """Its output goes to the file `log`, unless `stdout` or `stderr` names another place."""

    def __init__(
        self,
        namespace: Namespace,
        command: Sequence[str | Path],
        log: Path,
        stdout: IO[bytes] | None = None,
        stderr: IO[bytes] | None = None,
    ) -> None:
        self._log = log
        with namespace.entered(), log.open("wb") as file:
            self._child = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=stdout or file, stderr=stderr or file
            )
        self.pid = self._child.pid

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def log(self) -> str:
        return self._log.read_text(errors="replace")

    def is_running(self) -> bool:
        return self._child.poll() is None

    def resident_kib(self) -> int:
        return int(Path(f"/proc/{self.pid}/status").read_text().partition("VmRSS:")[2].split()[0])

    def cpu_seconds(self, thread: str) -> float:
        (task,) = (
            task for task in Path(f"/proc/{self.pid}/task").iterdir() if (task / "comm").read_text() == f"{thread}\n"
        )
        user, system = (task / "stat").read_text().split()[13:15]
        return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")

    def wait_for_log(self, words: str, count: int = 1) -> None:
        def is_logged() -> bool:
            was_running = self.is_running()
            is_there = self.log().count(words) >= count
            assert is_there or was_running, f"it ended before it logged {words!r}:\n{self.log()}"
            return is_there

        wait_for(is_logged, f"{words!r} in {self._log.name}")

    def send_signal(self, number: signal.Signals) -> None:
        self._child.send_signal(number)

    def wait(self, patience: float = PATIENCE) -> int:
        """Returns the exit code. A program that does not end in time is killed, and that fails the test."""
        try:
            return self._child.wait(patience)
        finally:
            self._child.kill()

    def stop(self, number: signal.Signals = signal.SIGTERM) -> int:
        self.send_signal(number)
        return self.wait()
