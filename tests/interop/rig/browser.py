"""Debian's Chromium, headless, on one of the test's hosts."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Page, sync_playwright

from rig.network import Namespace
from rig.waiting import PATIENCE


@contextmanager
def open_page(host: Namespace) -> Iterator[Page]:
    """It fails on a script error, and on any request that leaves the page's own server."""
    program, faults = shutil.which("chromium"), []
    assert program, "chromium is not installed"
    with host.entered(), sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=program).new_page(viewport={"width": 1280, "height": 900})
        page.set_default_timeout(1000 * PATIENCE)
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith("http://127.0.0.1:") or faults.append(request.url))
        yield page
    assert faults == []
