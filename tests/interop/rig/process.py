"""A program that runs beside a test."""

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
