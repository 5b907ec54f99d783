"""The web page in Chromium, its downloads, and the metrics."""

import http.client
import json
import socket
from contextlib import ExitStack

import can
from playwright.sync_api import expect
from prometheus_client.parser import text_string_to_metric_families

from rig.bench import PLC_INTERFACE, STATION_NAME, Bench
from rig.browser import open_page
from rig.gsdml import Module
from rig.served import URL
from rig.waiting import PATIENCE, assert_becomes, wait_for

WEB = "http://127.0.0.1:8080"
MODULES = {
    0: Module("gateway", fd=1),
    1: Module("in-11-2-counter", can_id=0x181),
    2: Module("out-11-1", can_id=0x201),
    3: Module("in-11-1", can_id=0x182, timeout=1),
}
expect.set_options(timeout=1000 * PATIENCE)


def request(bench: Bench, path: str, method: str = "GET") -> tuple[int, str]:
    with bench.device_host.entered(), ExitStack() as cleanup:
        connection = http.client.HTTPConnection("127.0.0.1", 8080, timeout=PATIENCE)
        cleanup.callback(connection.close)
        connection.request(method, path)
        response = connection.getresponse()
        return response.status, response.read().decode()


def test_the_page_follows_the_gateway(bench, gsdml):
    gateway, node = bench.start_gateway("--serve", WEB, "--serve", URL), bench.add_node()
    with open_page(bench.device_host) as page:
        page.goto(WEB)
        expect(page.locator("#facts")).to_contain_text("waiting for a station name")
        expect(page.locator("#led-con")).to_have_class("off")

        plc = bench.connect(MODULES)
        plc.set_outputs(2, b"\x07")
        assert node.receive() == ["201#07"]
        node.send("181#BEEF", "18FEF100#" + "A5" * 12)
        expect(page.locator("h1")).to_contain_text(STATION_NAME)
        expect(page.locator("#led-con")).to_have_class("on")
        slots, trace = page.locator("#slots tr"), page.locator("#trace tr")
        expect(slots).to_contain_text(["bitrate = 500000", "in: Data = BE EF", "out: Data = 07", "in: not valid"])
        expect(page.locator("#diagnoses")).to_contain_text("Slot 3No CAN frame within the timeout")
        expect(trace).to_contain_text(["client18FEF100FD BRSA5 A5", "client181CANBE EF", "PLC201CAN07"])
        for plot in ("#load", "#lateness"):
            wait_for(
                lambda plot=plot: "L" in page.locator(f"{plot} path").first.get_attribute("d"), f"a line in {plot}"
            )

        for text, identifiers in [
            ("0x181", ["181"]),
            ("18fef1xx, 200 - 2ff", ["18FEF100", "201"]),
            ("!1xx !201", ["18FEF100"]),
        ]:
            page.fill("#filter", text)
            expect(page.locator("#trace td:nth-child(3)")).to_have_text(identifiers)
        page.fill("#filter", "<b>")
        expect(page.locator("#filter")).to_have_attribute("aria-invalid", "true")
        page.fill("#filter", "")
        page.click("#pause")
        node.send("181#0102")
        expect(slots.nth(1)).to_contain_text("01 02")
        expect(trace).to_have_count(3)
        page.click("#pause")
        expect(trace).to_have_count(4)

        with page.expect_download() as file:
            page.click("text=Download GSDML")
        assert (file.value.suggested_filename, file.value.path().read_bytes()) == (
            gsdml.path.name,
            gsdml.path.read_bytes(),
        )
        with page.expect_download() as file:
            page.click("text=Download candump log")
        with can.CanutilsLogReader(file.value.path()) as log:
            frames = [(message.arbitration_id, message.is_fd, message.dlc) for message in log]
        assert frames == [(0x201, False, 1), (0x181, False, 2), (0x18FEF100, True, 12), (0x181, False, 2)]

        plc.release()
        expect(page.locator("#diagnoses")).to_contain_text("the controller released it")
        gateway.stop()
        expect(page.locator("#offline")).to_be_visible()


def test_a_neighbours_name_stays_text(bench):
    name = b'<img src=x onerror="throw 1">'
    bench.start_gateway("--serve", WEB)
    lldp = bytes.fromhex("0180c200000e 020000000009 88cc")
    lldp += bytes([2, len(name) + 1, 7]) + name + b"\x04\x09\x07port-001" + bytes.fromhex("0602 0078 0000")
    with bench.plc_host.entered(), socket.socket(socket.AF_PACKET, socket.SOCK_RAW) as sender:
        sender.sendto(lldp, (PLC_INTERFACE, 0))
    with open_page(bench.device_host) as page:
        page.goto(WEB)
        expect(page.locator("#facts")).to_contain_text("neighbour <img src=x onerror=")
        assert page.locator("img").count() == 0


def test_prometheus_reads_the_metrics(bench):
    bench.start_gateway("--serve", WEB, "--serve", URL)
    plc = bench.connect(MODULES)
    bench.add_node().send("181#01", "181#02")
    assert_becomes(lambda: plc.inputs(1), b"\0\2\2\0")
    families = list(text_string_to_metric_families(request(bench, "/metrics")[1]))
    assert all(family.name.startswith("pncan_") and family.type != "unknown" for family in families)
    samples = {(sample.name, *sample.labels.values()): sample.value for family in families for sample in family.samples}
    assert samples["pncan_connected",] == samples["pncan_plc_run",] == samples["pncan_diagnoses",] == 1
    assert (samples["pncan_can_frames_total", "received"], samples["pncan_can_state", "ok"]) == (2, 1)
    assert samples["pncan_cycle_lateness_seconds_bucket", "+Inf"] == samples["pncan_cycle_lateness_seconds_count",] > 0
    losses = json.loads(request(bench, "/status.json")[1])["losses"]
    assert {key[1:] for key in samples if key[0] == "pncan_losses_total"} == {
        (side, cause) for side, causes in losses.items() for cause in causes
    }


def test_it_is_read_only_and_its_clients_are_limited(bench):
    bench.start_gateway("--serve", WEB)
    for method, path, status in [
        ("POST", "/", 405),
        ("GET", "/../Cargo.toml", 404),
        ("GET", "/trace.json?from=x", 400),
    ]:
        assert request(bench, path, method)[0] == status
    with bench.device_host.entered(), ExitStack() as silent:
        for _ in range(40):
            silent.enter_context(socket.create_connection(("127.0.0.1", 8080)))
        wait_for(lambda: bench.status()["losses"]["served"]["web-connections-refused"] >= 8, "refusals")
    bench.status()
    assert request(bench, "/")[0] == 200
