"""These tests run inside can-vm. The gateway lives in the guest's own namespace, where the CAN interfaces are."""

from collections.abc import Iterator

import pytest

from rig.bench import Bench
from rig.can_utils import CanUtils
from rig.gsdml import Gsdml
from rig.network import Namespace


@pytest.fixture
def bench(request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory, gsdml: Gsdml) -> Iterator[Bench]:
    """tshark is slow here, so test_socketcan.py checks the captures, which it finds by the test's name."""
    folder = tmp_path_factory.mktemp(request.node.name, numbered=False)
    with Namespace() as guest, Bench(folder, gsdml, guest) as bench:
        yield bench
    print(bench.logs())


@pytest.fixture
def can(bench: Bench) -> CanUtils:
    return CanUtils(bench)


@pytest.fixture
def vcan(bench: Bench) -> str:
    """A new vcan0 with CAN FD, whatever the last test did to it."""
    bench.device_host.attempt("ip", "link", "delete", "vcan0")
    bench.device_host.ip("link add vcan0 mtu 72 up type vcan")
    return "vcan0"
