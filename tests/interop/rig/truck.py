"""The truck's log from the field data, and what it must leave in input modules."""

from collections import Counter
from pathlib import Path


class TruckLog:
    def __init__(self, field_data: Path) -> None:
        self.path = field_data / "can-logs" / "j1939-truck-engine-on.log"
        self.frames = [line.split()[2] for line in self.path.read_text().splitlines()]
        parsed = [(int(frame[:8], 16), bytes.fromhex(frame[9:])) for frame in self.frames]
        assert all(frame[8] == "#" for frame in self.frames), "J1939 has 29-bit identifiers alone"
        self.counts = Counter(identifier for identifier, _ in parsed)
        # A short frame overwrites only the first bytes.
        self.last_data: dict[int, bytes] = {}
        for identifier, data in parsed:
            self.last_data[identifier] = data + self.last_data.get(identifier, b"")[len(data) :]
