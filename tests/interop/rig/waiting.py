"""Waiting by polling. The deadlines are generous, so that a slow machine fails no test."""

import time
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")
PATIENCE = 30.0
POLL_INTERVAL = 0.02


def wait_for(probe: Callable[[], T | None], what: str, patience: float = PATIENCE) -> T:
    """Returns the first true value that `probe` gives."""
    deadline = time.monotonic() + patience
    while not (value := probe()):
        assert time.monotonic() < deadline, f"waited {patience} s for {what}"
        time.sleep(POLL_INTERVAL)
    return value


def assert_becomes(probe: Callable[[], T], expected: T, patience: float = PATIENCE) -> None:
    deadline = time.monotonic() + patience
    while (value := probe()) != expected and time.monotonic() < deadline:
        time.sleep(POLL_INTERVAL)
    assert value == expected
