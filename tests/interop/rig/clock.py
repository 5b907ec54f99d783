"""A wall clock that can be stepped for one program alone."""

import subprocess
from pathlib import Path


class ShiftedClock:
    """A command that follows `prefix` sees it."""

    def __init__(self, folder: Path) -> None:
        library, self._link = folder / "shifted_clock.so", folder / "clock-shift"
        source = Path(__file__).with_name("shifted_clock.c")
        subprocess.run(["gcc", "-shared", "-fPIC", "-Wall", "-Werror", "-o", library, source], check=True, timeout=120)
        self.prefix = "env", f"LD_PRELOAD={library}", f"CLOCK_SHIFT={self._link}"

    def shift(self, seconds: int) -> None:
        new = self._link.with_suffix(".new")
        new.symlink_to(str(seconds))
        new.replace(self._link)
