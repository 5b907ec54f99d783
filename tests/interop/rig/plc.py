"""A PLC: unmodified profinet-py, configured from a GSDML file."""

import struct
from contextlib import ExitStack
from typing import NamedTuple, Self

from profinet.alarms import AlarmNotification
from profinet.cyclic import CyclicController
from profinet.dcp import DCPDeviceDescription
from profinet.rpc import IOCRSetup, RPCCon
from profinet.rt import build_iocr_configs
from profinet.util import s2mac

from rig.gsdml import Gsdml, Module
from rig.network import Namespace
from rig.waiting import PATIENCE, wait_for

SEND_CLOCK = 32
SUBSLOT = 1


class Alarm(NamedTuple):
    slot: int
    error: int
    appears: bool


class Plc:
    """It is in RUN once it is made. `modules` go by slot, and slot 0 is the access point.

    After 10 s without a call, profinet-py connects anew in `read` and `write`. `read_implicit` is safe at any time.
    """

    def __init__(
        self,
        namespace: Namespace,
        interface: str,
        station: DCPDeviceDescription,
        gsdml: Gsdml,
        modules: dict[int, Module],
        cycle_ms: int = 32,
        watchdog_ms: int = 8000,
    ) -> None:
        self._namespace = namespace
        self.notifications: list[AlarmNotification] = []
        plugged = {slot: module.name for slot, module in modules.items() if slot != 0}
        slots = gsdml.device.build_io_slots(plugged, dap_id=modules[0].name)
        records = {slot: gsdml.records(module) for slot, module in modules.items()}
        mac, factor = s2mac(namespace.mac(interface)), watchdog_ms // cycle_ms
        with namespace.entered(), ExitStack() as cleanup:
            self.rpc = RPCCon(station, timeout=PATIENCE)
            cleanup.callback(self.rpc.close)
            result = self.rpc.connect(mac, iocr_setup=IOCRSetup(slots, SEND_CLOCK, cycle_ms, factor, factor))
            listener = self.rpc.create_alarm_listener(interface)
            listener.add_callback(self.notifications.append)
            listener.start()
            cleanup.callback(listener.stop)
            frame_ids = result.input_frame_id, result.output_frame_id
            relations = build_iocr_configs(slots, *frame_ids, SEND_CLOCK, cycle_ms, factor)
            self.cyclic = CyclicController(interface, mac, s2mac(station.mac), *relations, max_consecutive_timeouts=0)
            self.cyclic.start()
            cleanup.callback(self.cyclic.stop)
            for slot, by_index in records.items():
                for index, data in by_index.items():
                    self.write(index, data, slot)
            self.rpc.prm_end()
            self.rpc.application_ready()
            self.wait_cycles(3)
            self._cleanup = cleanup.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.release()

    def release(self) -> None:
        self._cleanup.close()

    def stop(self) -> None:
        """Sends three frames in STOP, then none. The connection lasts until its watchdog expires."""
        self.cyclic.stop()

    def run(self) -> None:
        with self._namespace.entered():
            self.cyclic.start()

    def wait_cycles(self, count: int) -> None:
        """Waits for that many cyclic frames each way, so it fails if the connection has ended."""
        stats = self.cyclic.stats
        received, sent = stats.frames_received + count, stats.frames_sent + count
        wait_for(lambda: stats.frames_received >= received and stats.frames_sent >= sent, "cyclic frames")

    def inputs(self, slot: int) -> bytes | None:
        """None while their provider status is bad."""
        return self.cyclic.get_input_data(slot, SUBSLOT)

    def number(self, slot: int) -> int | None:
        data = self.inputs(slot)
        return None if data is None else int.from_bytes(data)

    def set_outputs(self, slot: int, data: bytes) -> None:
        self.cyclic.set_output_data(slot, SUBSLOT, data)

    def handshake(self, slot: int, counter: int, data: bytes = b"") -> bytes:
        """Sets the Out-Counter, and returns the inputs that follow the In-Counter once that is the same."""

        def answer() -> bytes | None:
            inputs = self.inputs(slot)
            return inputs if inputs and inputs[0] == counter else None

        self.set_outputs(slot, bytes([counter]) + data)
        return wait_for(answer, f"In-Counter {counter} in slot {slot}")[1:]

    def read(self, index: int, slot: int = 0, subslot: int = SUBSLOT) -> bytes:
        return self.rpc.read(0, slot, subslot, index).payload

    def read_implicit(self, index: int, slot: int = 0, subslot: int = SUBSLOT) -> bytes:
        return self.rpc.read_implicit(0, slot, subslot, index).payload

    def write(self, index: int, data: bytes, slot: int = 0, subslot: int = SUBSLOT) -> None:
        self.rpc.write(0, slot, subslot, index, data)

    def alarms(self) -> list[Alarm]:
        """The channel diagnoses that alarms have brought, in order."""
        return [
            Alarm(notification.slot_number, item.channel_error_type, item.channel_properties >> 11 & 3 == 1)
            for notification in list(self.notifications)
            for item in notification.items
        ]

    def diagnoses(self) -> set[tuple[int, int]]:
        """The slots and errors that have appeared by alarm, and not disappeared."""
        latest = {(alarm.slot, alarm.error): alarm.appears for alarm in self.alarms()}
        return {diagnosis for diagnosis, stands in latest.items() if stands}

    def counters(self, index: int) -> tuple[int, ...]:
        """A record of 32-bit numbers."""
        return tuple(number for (number,) in struct.iter_unpack(">I", self.read_implicit(index)))
