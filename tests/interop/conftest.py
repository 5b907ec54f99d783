import os
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path

import pytest

pytest.register_assert_rewrite("rig")

from rig.bench import Bench  # noqa: E402
from rig.capture import faulty_frames  # noqa: E402
from rig.gsdml import Gsdml  # noqa: E402
from rig.guest import GuestRun  # noqa: E402
from rig.network import Namespace  # noqa: E402
from rig.process import Process  # noqa: E402
from rig.served import URL, Node  # noqa: E402


def pytest_sessionstart() -> None:
    with Namespace() as own:
        links = own.ip("link show")
    if any("UP" in link["flags"] and link["link_type"] not in ("loopback", "can") for link in links):
        pytest.exit("this namespace has a network; start the tests with tests/interop/run")


def pytest_collection_modifyitems(items: list[pytest.Function]) -> None:
    """The guest works while the other tests run, so its results are fetched last."""
    items.sort(key=lambda item: "guest_test" in item.fixturenames)


@pytest.fixture(scope="session", autouse=True)
def guest_run(request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory) -> Iterator[GuestRun | None]:
    names = [item.callspec.params["guest_test"] for item in request.session.items if "guest_test" in item.fixturenames]
    with GuestRun(names, tmp_path_factory.mktemp("can-vm")) if names else nullcontext() as run:
        yield run


@pytest.fixture(scope="session")
def field_data() -> Path:
    if "PNCAN_FIELD_DATA" not in os.environ:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("PNCAN_FIELD_DATA is not set")
    return Path(os.environ["PNCAN_FIELD_DATA"])


@pytest.fixture(scope="session")
def gsdml(tmp_path_factory: pytest.TempPathFactory) -> Gsdml:
    return Gsdml.generate(tmp_path_factory.mktemp("gsdml"))


@pytest.fixture
def bench(tmp_path: Path, gsdml: Gsdml) -> Iterator[Bench]:
    with Bench(tmp_path, gsdml) as bench:
        yield bench
    print(bench.logs())
    for capture in bench.captures:
        assert faulty_frames(capture.path) == [], capture.path


@pytest.fixture
def gateway(bench: Bench) -> Process:
    """A factory-new gateway that serves its virtual bus."""
    return bench.start_gateway("--serve", URL)


@pytest.fixture
def node(bench: Bench, gateway: Process) -> Node:
    return bench.add_node()
