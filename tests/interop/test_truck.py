"""Real traffic: python-can replays a truck's J1939 bus."""

import pytest

from rig.gsdml import Module
from rig.records import Losses, losses
from rig.truck import TruckLog
from rig.waiting import assert_becomes

RX_COUNTER = 512


@pytest.mark.parametrize("half", [0, 1])
def test_the_log_leaves_its_last_values_and_counts(bench, node, field_data, half):
    """Its 140 identifiers do not fit one cyclic frame, so each of two connections watches every other one."""
    log = TruckLog(field_data)
    watched = dict(enumerate(sorted(log.counts)[half::2], start=1))
    modules = {slot: Module(f"in-29-{len(log.last_data[id])}-counter", can_id=id) for slot, id in watched.items()}
    plc = bench.connect({0: Module("gateway", bitrate=1_000_000), **modules, RX_COUNTER: Module("rx-counter")})
    node.send(*log.frames)
    assert_becomes(lambda: plc.number(RX_COUNTER), len(log.frames))
    expected = {id: log.counts[id].to_bytes(2) + log.last_data[id] for id in watched.values()}
    assert {id: plc.inputs(slot) for slot, id in watched.items()} == expected
    assert losses(plc) == Losses()
