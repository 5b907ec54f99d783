"""Real SocketCAN. The tests in guest/ run in one boot of can-vm, and each is reported here under its own name."""

import ast

import pytest

from rig.capture import decode, faulty_frames
from rig.guest import INTEROP

GUEST_TESTS = [
    f"guest/{file.name}::{node.name}"
    for file in sorted(INTEROP.glob("guest/test_*.py"))
    for node in ast.parse(file.read_text()).body
    if isinstance(node, ast.FunctionDef) and node.name.startswith("test_")
]


@pytest.mark.parametrize("guest_test", GUEST_TESTS, ids=lambda name: name.partition("::test_")[2])
def test_in_can_vm(guest_run, guest_test):
    function = guest_test.partition("::")[2]
    folder = guest_run.folder(function)
    if problems := guest_run.problems(function):
        pytest.fail("\n".join([*problems, f"Logs and captures are in {folder}"]), pytrace=False)
    (capture,) = folder.glob("*.pcap")
    assert faulty_frames(capture) == []
    assert decode(capture, "pn_io.control_command.applready == 1")
