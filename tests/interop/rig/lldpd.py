"""lldpd, as the switch next to the gateway."""

import json
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from rig.bench import Bench
from rig.network import Namespace
from rig.waiting import wait_for

SWITCH_NAME = "switch-1"


class Lldpd:
    """It sends each second, with the port ID `port-007` and the chassis ID `switch-1`."""

    def __init__(self, bench: Bench, host: Namespace, interface: str) -> None:
        self._host = host
        # lldpcli runs as a user of its own, who cannot enter the test's folder.
        folder = Path(bench.enter_context(TemporaryDirectory()))
        folder.chmod(0o755)
        self._socket, settings = folder / "lldpd.socket", folder / "lldpd.conf"
        settings.write_text(
            "configure lldp tx-interval 1\n"
            f"configure system hostname {SWITCH_NAME}\n"
            f"configure system chassisid {SWITCH_NAME}\n"
            f"configure ports {interface} lldp portidsubtype local port-007\n"
        )
        self.process = bench.start(host, "lldpd", "-d", "-u", self._socket, "-O", settings, "-I", interface)
        wait_for(self._socket.exists, "lldpd's socket")

    def neighbours(self) -> list[dict[str, Any]]:
        shown = self._host.run("lldpcli", "-u", self._socket, "-f", "json0", "show", "neighbors", "details")
        return json.loads(shown)["lldp"][0].get("interface", [])
