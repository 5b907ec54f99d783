"""`pncan demo`, as a new user meets it."""

import re
import shutil
import tempfile
from pathlib import Path

from rig.build import PNCAN
from rig.capture import Capture, faulty_frames
from rig.network import Namespace
from rig.truck import TruckLog

ON_VETH = "PROFINET runs on raw sockets, over a veth pair"
WORKING = re.compile(r"the drive heard 201#.*\n.*speed +[1-9]\d* rpm, in frame [1-9].*\n.*temperature [2-9]\d\.\d")


def assert_demo_works(host: Namespace, link: str, *command: str | Path) -> None:
    output = host.run(*command, "demo", "--seconds", "3")
    assert link in output
    assert WORKING.search(output), output
    assert re.search(r"dbc-in-EEC1 .* EngineSpeed \[rpm\] = 1[45]\d\d.*\n.* Voltage \[V\] = [34]\d\d", output), output


def test_as_root_it_uses_namespaces(bench):
    assert_demo_works(bench.add_host(), ON_VETH, PNCAN)


def test_without_root_it_uses_namespaces_too(bench):
    # The build folder may be closed to other users.
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)
        nobody = "setpriv", "--reuid", "65534", "--regid", "65534", "--clear-groups"
        assert_demo_works(bench.add_host(), ON_VETH, *nobody, shutil.copy(PNCAN, folder))


def test_where_namespaces_are_forbidden_it_says_so_and_runs_in_memory(bench):
    # The limit belongs to the new user namespace, so the machine's own stays as it is.
    forbid = 'echo 0 >/proc/sys/user/max_net_namespaces && exec "$@"'
    restricted = "unshare", "--map-root-user", "sh", "-c", forbid, "sh"
    assert_demo_works(bench.add_host(), "in-memory link, since this host forbids", *restricted, PNCAN)


def test_a_replay_ends_with_the_logs_last_values_and_counts(bench, field_data):
    log = TruckLog(field_data)
    output = bench.add_host().run(PNCAN, "demo", "--replay", log.path)
    table = output.rpartition("value in the PLC")[2]
    assert f"{len(log.frames)} of {len(log.frames)} frames" in table
    rows = re.findall(r"(\w{8})  CAN -> PLC  ([0-9A-F ]+)  count (\d+)", table)
    shown = {int(id, 16): (bytes.fromhex(data), int(count)) for id, data, count in rows}
    assert f"The {len(shown)} most frequent ones fit" in output
    assert shown == {id: (log.last_data[id], log.counts[id]) for id in shown}
    assert max(count for id, count in log.counts.items() if id not in shown) <= min(log.counts[id] for id in shown)


def test_a_fragmented_start_up_decodes(bench, tmp_path):
    """profinet-py sends no RPC fragments, but the demo's PLC does when it has many modules."""
    log = tmp_path / "many.log"
    log.write_text("".join(f"({number}.000000) can0 {number:03X}#01\n" for number in range(200)))
    demo = bench.start(bench.add_host(), PNCAN, "demo", "--replay", log)
    demo.wait_for_log("and connected")
    # The first start-up is over before a capture can begin, so a dead cable brings about a second one.
    with Namespace(f"/proc/{demo.pid}/ns/net") as host, Capture(host, "pn-device", tmp_path / "demo.pcap") as capture:
        host.run("tc", "qdisc", "add", "dev", "pn-device", "root", "pfifo", "limit", "0")
        demo.wait_for_log("The connection has ended")
        host.run("tc", "qdisc", "delete", "dev", "pn-device", "root")
        demo.wait_for_log("and connected", count=2)
    assert faulty_frames(capture.path) == []
    reassembled = capture.decode("dcerpc.fragment.count > 1", "dcerpc.pkt_type", "pn_io.opnum")
    request, response, connect, write = "0", "2", "0", "3"
    assert {(request, connect), (request, write), (response, write)} <= set(map(tuple, reassembled))
