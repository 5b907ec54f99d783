"""Reads a GSDML file as an engineering tool does. The tests know no ident number and no record layout."""

import subprocess
from pathlib import Path
from typing import Self
from xml.etree import ElementTree

from profinet.gsdml import load_gsdml

from rig.build import PNCAN


class Module:
    """A module's ID in the GSDML, and its parameters, with `_` for the `-` in their IDs."""

    def __init__(self, name: str, **parameters: int) -> None:
        self.name = name
        self.parameters = {key.replace("_", "-"): value for key, value in parameters.items()}


def _is_allowed(value: int, allowed: str) -> bool:
    ranges = (part.split("..") for part in allowed.split())
    return any(int(bounds[0]) <= value <= int(bounds[-1]) for bounds in ranges)


def _encode(record: ElementTree.Element, values: dict[str, int]) -> bytes:
    data = bytearray(int(record.attrib["Length"]))
    for reference in (element.attrib for element in record.iterfind("{*}Ref")):
        value = values.pop(reference["ID"], int(reference["DefaultValue"]))
        assert _is_allowed(value, reference.get("AllowedValues", str(value))), f"{reference['ID']} = {value}"
        offset = int(reference["ByteOffset"])
        if reference["DataType"] == "Bit":
            data[offset] |= value << int(reference["BitOffset"])
        else:
            length = int(reference["DataType"].removeprefix("Unsigned")) // 8
            data[offset : offset + length] = value.to_bytes(length)
    return bytes(data)


def schema_errors(field_data: Path, file: Path) -> str:
    schema = field_data / "gsdml-schema" / "GSDML-DeviceProfile-v2.35.xsd"
    result = subprocess.run(["xmllint", "--nonet", "--noout", "--schema", schema, file], capture_output=True, text=True)
    return result.stderr if result.returncode else ""


class Gsdml:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.device = load_gsdml(path)
        self.root = ElementTree.parse(path).getroot()
        kinds = ("DeviceAccessPointItem", "ModuleItem")
        self._items = {item.get("ID"): item for kind in kinds for item in self.root.iterfind(f".//{{*}}{kind}")}
        self._texts = {text.get("TextId"): text.get("Value") for text in self.root.iterfind(".//{*}Text")}

    @classmethod
    def generate(cls, folder: Path, *flags: str | Path) -> Self:
        """Runs `pncan gsdml`."""
        return cls(Path(subprocess.check_output([PNCAN, "gsdml", "--out", folder, *flags], text=True).strip()))

    def item(self, module: str) -> ElementTree.Element:
        return self._items[module]

    def text(self, element: ElementTree.Element) -> str:
        return self._texts[element.attrib["TextId"]]

    def identity(self) -> tuple[int, int]:
        """The vendor ID and the device ID."""
        identity = self.root.find(".//{*}DeviceIdentity").attrib
        return int(identity["VendorID"], 16), int(identity["DeviceID"], 16)

    def records(self, module: Module) -> dict[int, bytes]:
        """A module's parameter records by index, with the file's defaults for what it does not set."""
        values = dict(module.parameters)
        records = self._items[module.name].iterfind(".//{*}ParameterRecordDataItem")
        encoded = {int(record.attrib["Index"]): _encode(record, values) for record in records}
        assert not values, f"{module.name} has no parameters {list(values)}"
        return encoded
