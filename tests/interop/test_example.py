"""The library's example, against profinet-py."""

import subprocess

from rig.bench import DEVICE_INTERFACE
from rig.build import EXAMPLES
from rig.gsdml import Gsdml, Module
from rig.waiting import assert_becomes


def test_the_plain_device_multiplies(bench, tmp_path):
    program = EXAMPLES / "plain_device"
    gsdml = Gsdml(tmp_path / subprocess.check_output([program, "gsdml"], cwd=tmp_path, text=True).strip())
    device = bench.start(bench.device_host, program, DEVICE_INTERFACE)
    plc = bench.connect({0: Module("head"), 1: Module("multiplier"), 8: Module("multiplier", factor=1000)}, gsdml)
    plc.set_outputs(1, (21).to_bytes(2))
    plc.set_outputs(8, (65_535).to_bytes(2))
    assert_becomes(lambda: (plc.number(1), plc.number(8)), (21 * 2, 65_535 * 1000))
    assert device.stop() == 0
