"""The generated GSDML files against the schema."""

import subprocess

import pytest

from rig.build import EXAMPLES
from rig.gsdml import Gsdml, schema_errors


@pytest.mark.parametrize("vendor", ["pncan", "Müller & Söhne <\"CAN\"> 'A/B' ../工厂", "-", "x" * 100])
def test_the_file_passes_the_schema_whatever_the_vendor_is_called(field_data, tmp_path, vendor):
    gsdml = Gsdml.generate(tmp_path, f"--vendor-name={vendor}")
    assert gsdml.path.parent == tmp_path
    assert schema_errors(field_data, gsdml.path) == ""
    assert gsdml.root.find(".//{*}DeviceIdentity/{*}VendorName").get("Value") == vendor


def test_the_examples_file_passes_the_schema(field_data, tmp_path):
    name = subprocess.check_output([EXAMPLES / "plain_device", "gsdml"], cwd=tmp_path, text=True).strip()
    assert schema_errors(field_data, tmp_path / name) == ""


def test_the_schema_check_notices_a_wrong_file(field_data, tmp_path, gsdml):
    wrong = tmp_path / "wrong.xml"
    wrong.write_bytes(gsdml.path.read_bytes().replace(b"ModuleIdentNumber", b"Number", 1))
    assert "ModuleIdentNumber" in schema_errors(field_data, wrong)
