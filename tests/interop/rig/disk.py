"""A small disk that can fill up or turn read-only."""

import errno
from pathlib import Path

import pytest

from rig.bench import Bench

LIFE_SECONDS = 600
SIZE = 64 * 1024


class Disk:
    """A tmpfs in a mount namespace of its own. Other processes reach it at `path`."""

    def __init__(self, bench: Bench) -> None:
        self._host, self._mount_point = bench.device_host, bench.folder / "disk"
        self._mount_point.mkdir()
        script = f'mount -t tmpfs -o size={SIZE} disk "$0" && echo mounted && exec sleep {LIFE_SECONDS}'
        self._holder = bench.start(self._host, "unshare", "--mount", "sh", "-c", script, self._mount_point)
        self._holder.wait_for_log("mounted")
        self.path = Path(f"/proc/{self._holder.pid}/root{self._mount_point}")

    def fill(self) -> None:
        with pytest.raises(OSError, match=f"Errno {errno.ENOSPC}"):
            (self.path / "filler").write_bytes(bytes(2 * SIZE))

    def make_read_only(self) -> None:
        self._remount("ro")

    def repair(self) -> None:
        self._remount("rw")
        (self.path / "filler").unlink(missing_ok=True)

    def _remount(self, mode: str) -> None:
        inside = "nsenter", "--mount", "--target", str(self._holder.pid)
        self._host.run(*inside, "mount", "-o", f"remount,{mode}", self._mount_point)
