"""The state folder on a disk that is full, read-only or slow, and saves that are cut short."""

import fcntl
import signal
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from rig import packets
from rig.bench import DEVICE_ADDRESS, DEVICE_INTERFACE, STATION_NAME
from rig.disk import Disk
from rig.gsdml import Module
from rig.load import Stranger
from rig.waiting import PATIENCE, assert_becomes

STATE_FILE, UNFINISHED_FILE = "station.toml", "station.toml.new"
IM1, IM1_HEADER = 0xAFF1, bytes.fromhex("0021 0038 0100")
KILLS_IN_A_SAVE, KILL_LIMIT = 30, 300


@pytest.mark.parametrize("fault", [Disk.fill, Disk.make_read_only], ids=["full", "read-only"])
def test_a_disk_that_takes_no_save_refuses_changes_and_stops_nothing(bench, fault):
    disk = Disk(bench)
    bench.state_dir = disk.path / "state"
    gateway = bench.start_gateway()
    bench.commission()
    stored, client = (bench.state_dir / STATE_FILE).read_bytes(), bench.tool.pnio_dcp()
    fault(disk)
    assert not client.set_name_of_station(bench.device_mac, "other", True)
    assert not client.set_ip_address(bench.device_mac, ["192.0.2.9", "255.255.255.0", "0.0.0.0"], True)
    gateway.wait_for_log("cannot save")
    assert bench.status()["name"] == STATION_NAME
    assert bench.device_host.addresses(DEVICE_INTERFACE) == {f"{DEVICE_ADDRESS}/24"}
    assert (bench.state_dir / STATE_FILE).read_bytes() == stored
    assert not (bench.state_dir / UNFINISHED_FILE).exists()

    gateway.stop(signal.SIGKILL)
    bench.start_gateway()
    assert bench.tool.identify().name == STATION_NAME
    with bench.connect({1: Module("bus-status")}) as plc:
        assert plc.number(1) == 0
    disk.repair()
    assert bench.tool.pnio_dcp().set_name_of_station(bench.device_mac, "other", True)
    assert '"other"' in (bench.state_dir / STATE_FILE).read_text()


def test_saves_that_keep_failing_do_not_flood_the_log(bench):
    disk = Disk(bench)
    bench.state_dir = disk.path / "state"
    gateway, start = bench.start_gateway(), time.monotonic()
    disk.fill()
    sets = packets.dcp_set(bench.device_mac, {"other": DEVICE_ADDRESS}, packets.stranger_mac())
    with Stranger(bench).loading({"Set": (sets, 500)}):
        gateway.wait_for_log("cannot save", 30)
        time.sleep(1)
    assert gateway.stop() == 0
    assert gateway.log().count("cannot save") <= 30 * ((time.monotonic() - start) // 10 + 1)


def test_cyclic_frames_go_on_while_a_save_stalls(bench, gateway):
    plc, tag = bench.connect({1: Module("bus-status")}), b"written slowly".ljust(54)
    unfinished = bench.state_dir / UNFINISHED_FILE
    unfinished.touch()
    with ThreadPoolExecutor() as pool, unfinished.open() as lease:
        # A lease makes the gateway's `open` wait. The signal that tells of it is one that does nothing.
        fcntl.fcntl(lease, fcntl.F_SETSIG, signal.SIGURG)
        fcntl.fcntl(lease, fcntl.F_SETLEASE, fcntl.F_RDLCK)
        write = pool.submit(plc.write, IM1, IM1_HEADER + tag)
        assert_becomes(lambda: fcntl.fcntl(lease, fcntl.F_GETLEASE), fcntl.F_UNLCK)
        plc.wait_cycles(40)
        assert bench.status()["step"] == "data-exchange"
        assert not write.done(), "the answer waits for the disk"
    write.result()
    assert "written slowly" in (bench.state_dir / STATE_FILE).read_text()


def test_a_kill_during_a_save_leaves_the_old_settings_or_the_new(bench, gateway):
    stations = {STATION_NAME: DEVICE_ADDRESS, "b": "192.0.2.3", "c" * 60: "192.0.2.104"}
    bench.commission()
    sets, unfinished = packets.dcp_set(bench.device_mac, stations, bench.tool.mac), bench.state_dir / UNFINISHED_FILE
    stranger, interrupted = Stranger(bench), 0
    for kills in range(KILL_LIMIT):
        with stranger.loading({"Set": (sets, 2000)}):
            time.sleep(kills % 10 * 0.002)
            deadline = time.monotonic() + PATIENCE
            while not unfinished.exists():
                assert time.monotonic() < deadline, "no save began"
            gateway.stop(signal.SIGKILL)
        interrupted += unfinished.exists()
        gateway = bench.start_gateway()
        status = bench.status()
        assert status["address"].startswith(f"{stations[status['name']]}/24")
        assert bench.device_host.addresses(DEVICE_INTERFACE) == {f"{stations[status['name']]}/24"}
        unfinished.unlink(missing_ok=True)
        if interrupted == KILLS_IN_A_SAVE:
            break
    print(f"{interrupted} of {kills + 1} kills came in the middle of a save")
    assert interrupted == KILLS_IN_A_SAVE
