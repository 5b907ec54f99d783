"""An input and an output module that show whether data flows both ways."""

from rig.gsdml import Module
from rig.plc import Plc
from rig.served import Node
from rig.waiting import assert_becomes

BOTH_WAYS = {1: Module("in-11-1", can_id=0x181), 2: Module("out-11-1", can_id=0x201)}


def assert_data_flows(plc: Plc, node: Node, value: int) -> None:
    """`value` must differ from the last one."""
    node.send(f"181#{value:02X}")
    assert_becomes(lambda: plc.number(1), value)
    plc.set_outputs(2, bytes([value]))
    assert node.receive() == [f"201#{value:02X}"], "and nothing before it"
