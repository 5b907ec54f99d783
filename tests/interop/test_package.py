"""The Debian package."""

import socket
import subprocess
from pathlib import Path

from rig.bench import DEVICE_INTERFACE, STATION_NAME
from rig.gsdml import Module
from rig.stand_in import PROJECT
from rig.waiting import PATIENCE

# The package goes onto layers that end with the namespace, so this machine stays as it is.
PRIVATE_SYSTEM = """
mount -t tmpfs tmpfs "$0"
for folder in etc usr var; do
    mkdir "$0/$folder" "$0/$folder.work"
    mount -t overlay overlay -o "lowerdir=/$folder,upperdir=$0/$folder,workdir=$0/$folder.work" "/$folder"
done
mount -t tmpfs tmpfs /run
echo ready
exec sleep infinity
"""


def as_systemd_would(unit: str) -> list[str]:
    """The unit's command, with its user and its capabilities."""
    keys = dict(line.split("=", 1) for line in unit.replace("%i", "gateway").splitlines() if "=" in line)
    capabilities = "-all," + keys["AmbientCapabilities"].lower().replace("cap_", "+").replace(" ", ",")
    rights = [f"--{kind}={capabilities}" for kind in ("bounding-set", "inh-caps", "ambient-caps")]
    user = f"--reuid={keys['User']}", f"--regid={keys['User']}", f"--groups={keys['SupplementaryGroups']}"
    return ["setpriv", *user, *rights, "--no-new-privs", *keys["ExecStart"].split()]


def test_the_debian_package_from_install_to_purge(bench, gsdml, tmp_path):
    package, layers = subprocess.check_output([PROJECT / "packaging/build-deb"], text=True).strip(), tmp_path / "layers"
    layers.mkdir()
    system = bench.start(bench.device_host, "unshare", "--mount", "sh", "-ec", PRIVATE_SYSTEM, layers)
    system.wait_for_log("ready")
    inside, root = ("nsenter", f"--target={system.pid}", "--mount"), Path(f"/proc/{system.pid}/root")

    def run(command: str) -> str:
        return bench.device_host.run(*inside, "sh", "-ec", command)

    assert "systemctl enable --now pncan@gateway" in run(
        f"dpkg --force-unsafe-io --path-include='*' --install {package}"
    )
    assert run("systemd-analyze verify --man=no pncan@gateway.service 2>&1") == ""
    assert (root / "usr/share/pncan" / gsdml.path.name).read_bytes() == gsdml.path.read_bytes()
    assert "capture" in run("zcat /usr/share/man/man1/pncan-run.1.gz")
    complete = (
        ". /usr/share/bash-completion/completions/pncan; COMP_WORDS=(pncan val) COMP_CWORD=1; _pncan pncan val pncan"
    )
    assert run(f"bash -c '{complete}; echo $COMPREPLY'") == "validate\n"

    run(f"""sed -i 's/"eth1"/"{DEVICE_INTERFACE}"/; s/"can0"/"virtual"/' /etc/pncan/gateway.toml""")
    assert "can start" in run("pncan validate --config /etc/pncan/gateway.toml")
    run("install -d -o pncan -g pncan /var/lib/pncan/gateway")
    with bench.device_host.entered():
        manager = bench.enter_context(socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM))
    manager.bind("\0manager")
    manager.settimeout(PATIENCE)
    service = as_systemd_would(run("cat /lib/systemd/system/pncan@.service"))
    gateway = bench.start(bench.device_host, *inside, "env", "NOTIFY_SOCKET=@manager", "WATCHDOG_USEC=400000", *service)
    assert manager.recv(999).startswith(b"READY=1\nWATCHDOG=1\nSTATUS=waiting for a station name")
    plc = bench.connect({1: Module("bus-status")})
    while b"WATCHDOG=1\nSTATUS=data exchange" not in manager.recv(999):
        pass
    assert bench.snmp_name() == STATION_NAME

    assert "keep their version" in run(f"dpkg --force-unsafe-io --install {package}")
    plc.wait_cycles(3)
    assert "data exchange" in run("pncan status")
    assert "a gateway runs" in run("pncan validate --config /etc/pncan/gateway.toml")
    run("cd /etc/pncan; cp gateway.toml second.toml; ! pncan reset --config second.toml")
    report = run("cd /etc/pncan; pncan validate --config gateway.toml --capture /var/tmp/a; rm second.toml")
    assert "the service cannot write /var/tmp/a" in report
    assert DEVICE_INTERFACE in run("cat /etc/pncan/gateway.toml")
    assert gateway.stop() == 0
    run("dpkg --remove pncan; grep -q gateway-1 /var/lib/pncan/gateway/station.toml")
    run("dpkg --purge pncan; test ! -e /var/lib/pncan -a ! -e /etc/pncan -a ! -e /usr/bin/pncan")
