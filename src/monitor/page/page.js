// Names come from the network and from users' files, so all text goes in as textContent.

const PAUSE_MS = 250;
const PLOT_SECONDS = 120;
const KEPT_FRAMES = 20000;
const SHOWN_FRAMES = 100;
const SHOWN_VALUES = 64;

const byId = (id) => document.getElementById(id);
const hex = (number) => `0x${BigInt(number).toString(16).toUpperCase()}`;
const time = (us) => (us < 1000 ? `${Math.round(us)} µs` : `${+(us / 1000).toFixed(1)} ms`);
const rate = (bits) => (bits < 1e6 ? `${+(bits / 1e3).toFixed(1)} kbit/s` : `${bits / 1e6} Mbit/s`);
const age = (s) => (s < 120 ? `${s} s` : s < 7200 ? `${Math.floor(s / 60)} min` : `${Math.floor(s / 3600)} h`);

function setText(element, text) {
  if (element.textContent !== `${text}`) element.textContent = text;
}

// Each row is its class and its cells. Cells that stay are left alone, so that text can be selected.
function fill(id, rows) {
  const body = byId(id);
  while (body.rows.length > rows.length) body.deleteRow(-1);
  rows.forEach(([className, ...cells], index) => {
    const row = body.rows[index] ?? body.insertRow();
    row.className = className;
    cells.forEach((text, column) => setText(row.cells[column] ?? row.insertCell(), text));
  });
}

function showFacts(status) {
  const { controller, can, "real-time": realTime } = status;
  const rows = [
    ["", "Station", `${status.address ?? "no address"}, MAC ${status.mac}`],
    ["", "Program", `pncan ${status.version}, running for ${age(status["uptime-s"])}`],
    ["", "Start-up", status["step-text"]],
  ];
  if (controller) {
    const timing = `cycle ${time(controller["cycle-us"])}, watchdog ${time(controller["watchdog-us"])}`;
    rows.push(["", "Controller", `${controller.name} at ${controller.address}, in ${controller.run ? "RUN" : "STOP"}; ${timing}`]);
  }
  for (const { name, link, neighbour, "speed-mbit": speed } of status.ports) {
    const peer = neighbour ? `neighbour ${neighbour.station}, ${neighbour.port}` : "no neighbour";
    rows.push(link ? ["", name, `link${speed ? ` at ${speed} Mbit/s` : ""}; ${peer}`] : ["bad", name, "no link"]);
  }
  const rates = rate(can.bitrate) + (can["data-bitrate"] ? `, FD at ${rate(can["data-bitrate"])}` : "");
  rows.push([can.state === "ok" ? "" : "bad", "CAN bus", `${can.state}, ${rates}`]);
  rows.push(["", "Frames", `${can.received} received, ${can.sent} sent, ${can["error-frames"]} error frames`]);
  const losses = Object.entries(status.losses).flatMap(([side, counts]) =>
    Object.entries(counts).filter(([, count]) => count).map(([cause, count]) => `${side}: ${count} ${cause}`));
  rows.push(["", "Losses", losses.join(", ") || "none"]);
  const priority = realTime["fifo-priority"] ? `SCHED_FIFO ${realTime["fifo-priority"]}` : "normal priority";
  const safe = realTime["safe-update-time-us"] ? `; an update time of ${time(realTime["safe-update-time-us"])} is safe so far` : "";
  rows.push(["", "Real time", `${priority}, memory ${realTime["memory-locked"] ? "locked" : "not locked"}${safe}`]);
  fill("facts", rows);
}

function showTroubles({ diagnoses, setbacks }) {
  const rows = [
    ...diagnoses.map(({ slot, error, text }) => ["bad", `Slot ${slot}`, `${text} (${hex(error)})`]),
    ...setbacks.map((setback) => ["", `${age(setback["seconds-ago"])} ago`, setback.text]),
  ];
  fill("diagnoses", rows.length ? rows : [["faint", "None", ""]]);
}

function showSlots({ slots, diagnoses }) {
  const isTelling = (parameter) => parameter.value !== parameter.default || /^(can-id|bitrate)$/.test(parameter.name);
  const setting = ({ name, value }) => `${name} = ${/^(can-id|filter-mask|format|dlc-flags|byte-)/.test(name) ? hex(value) : value}`;
  const lines = (label, data) => {
    if (!data) return [];
    const values = data.values.slice(0, SHOWN_VALUES).map(({ name, value }) => `${label} ${name} = ${value}`);
    const more = data.values.length - values.length;
    return [...(data.valid ? [] : [`${label} not valid`]), ...values, ...(more ? [`${label} and ${more} more`] : [])];
  };
  const troubled = new Set(diagnoses.map(({ slot }) => slot));
  const rows = slots.map(({ slot, module, name, parameters, inputs, outputs }) => [
    troubled.has(slot) || !module ? "bad" : [inputs, outputs].some((data) => data?.valid === false) ? "faint" : "",
    slot,
    name,
    parameters.filter(isTelling).map(setting).join("\n"),
    [...lines("in:", inputs), ...lines("out:", outputs)].join("\n"),
  ]);
  fill("slots", rows.length ? rows : [["faint", "", "No PLC is connected.", "", ""]]);
}

function plot(id, samples, lines, ticks, share, label) {
  const [left, width, top, height] = [48, 466, 6, 80];
  const shape = (name, attributes, text = "") => {
    const element = document.createElementNS(byId(id).namespaceURI, name);
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
    element.textContent = text;
    return element;
  };
  const y = (value) => top + height * (1 - Math.min(1, Math.max(0, share(value))));
  const x = (sample) => left + width * (1 - (samples.at(-1).at - sample.at) / PLOT_SECONDS);
  const path = (line) => samples.map((sample, index) =>
    line(sample) === null ? "" : `${index && line(samples[index - 1]) !== null ? "L" : "M"}${x(sample)} ${y(line(sample))}`);
  byId(id).replaceChildren(
    ...ticks.flatMap((tick) => [
      shape("line", { x1: left, x2: left + width, y1: y(tick), y2: y(tick) }),
      shape("text", { x: left - 6, y: y(tick) + 4, "text-anchor": "end" }, label(tick)),
    ]),
    shape("text", { x: left, y: 101 }, `${PLOT_SECONDS} s ago`),
    shape("text", { x: left + width, y: 101, "text-anchor": "end" }, "now"),
    ...lines.map((line) => shape("path", { d: path(line).join("") })),
  );
}

let samples = [];

// The gateway keeps a histogram since its start. What has been added to it tells the lateness of the moment.
function showPlots({ can, "real-time": realTime }) {
  const [before, at] = [samples.at(-1)?.realTime ?? realTime, performance.now() / 1000];
  const added = realTime.lateness.map(({ frames }, index) => frames - before.lateness[index].frames);
  const count = added.reduce((sum, frames) => sum + frames);
  const bound = realTime.lateness[added.findLastIndex((frames) => frames > 0)]?.["below-us"] ?? Infinity;
  const mean = count > 0 ? (realTime["total-lateness-us"] - before["total-lateness-us"]) / count : null;
  const worst = count > 0 ? Math.min(bound, realTime["worst-lateness-us"]) : null;
  samples = [...samples.filter((sample) => at - sample.at < PLOT_SECONDS), { at, load: can["load-percent"], mean, worst, realTime }];
  const full = [10, 20, 50].find((top) => samples.every(({ load }) => load < top)) ?? 100;
  plot("load", samples, [(sample) => sample.load], [0, full / 2, full], (load) => load / full, (load) => `${load} %`);
  const decades = (us) => Math.log10(Math.max(us, 1) / 10) / 4;
  plot("lateness", samples, [(sample) => sample.mean, (sample) => sample.worst], [10, 100, 1e3, 1e4, 1e5], decades, time);
  setText(byId("load-now"), `${can["load-percent"]} %`);
  setText(byId("lateness-now"), mean === null ? "" : `mean ${time(mean)} (blue), at most ${time(worst)} (orange)`);
}

function showStatus(status) {
  document.title = `pncan ${status.name}`;
  setText(byId("name"), status.name);
  for (const [led, pattern] of Object.entries(status.leds)) Object.assign(byId(`led-${led}`), { className: pattern, title: pattern });
  [showFacts, showTroubles, showSlots, showPlots].forEach((show) => show(status));
}

// A term is an identifier, a range, or digits with x for any. After ! it hides. Returns null for a wrong filter.
function parseFilter(text) {
  const terms = text.replace(/\s*-\s*/g, "-").split(/[\s,]+/).filter(Boolean).map((term) => {
    const [, not, first, last] = /^(!?)(?:0x(?=[\da-f]))?([\da-fx]{1,8})(?:-(?:0x)?([\da-f]{1,8}))?$/i.exec(term) ?? [];
    if (!first || (last && /x/i.test(first))) return null;
    const pattern = new RegExp(`^${first.padStart(8, "0").replace(/x/gi, ".")}$`, "i");
    const isInRange = (id) => parseInt(first, 16) <= parseInt(id, 16) && parseInt(id, 16) <= parseInt(last, 16);
    return { hides: not === "!", matches: last ? isInRange : (id) => pattern.test(id.padStart(8, "0")) };
  });
  if (terms.includes(null)) return null;
  const [wanted, hidden] = [false, true].map((hides) => terms.filter((term) => term.hides === hides));
  return (id) => (!wanted.length || wanted.some((term) => term.matches(id))) && !hidden.some((term) => term.matches(id));
}

const trace = { frames: [], next: null, skipped: 0, held: null };

function traceRow({ time: seconds, sender, frame }) {
  const [, id, flags, remote, data] = /^(\w+)#(?:#(\w))?(R\d?)?([\dA-F]*)/.exec(frame);
  const date = new Date(seconds * 1000);
  const clock = `${date.toTimeString().slice(0, 8)}.${`${date.getMilliseconds()}`.padStart(3, "0")}`;
  const kind = remote ? "RTR" : flags === undefined ? "CAN" : flags === "1" ? "FD\u00A0BRS" : "FD";
  return [sender, clock, sender === "plc" ? "PLC" : sender, id, kind, data.replace(/(..)(?!$)/g, "$1 ")];
}

function showTrace() {
  const passes = parseFilter(byId("filter").value);
  byId("filter").setAttribute("aria-invalid", !passes);
  const frames = (trace.held ?? trace.frames).filter(({ frame }) => passes?.(frame.slice(0, frame.indexOf("#"))));
  fill("trace", frames.slice(-SHOWN_FRAMES).reverse().map(traceRow));
  const skipped = trace.skipped ? `; ${trace.skipped} came too fast for this page` : "";
  setText(byId("trace-note"), passes ? `newest first${skipped}` : "write hexadecimal identifiers, as in 181, 200-2FF");
}

// Numbers of 64 bits do not fit a double.
const exactly = (_, value, context) => (Math.abs(value) > 2 ** 53 && /^-?\d+$/.test(context?.source) ? BigInt(context.source) : value);

async function get(path) {
  const response = await fetch(path, { signal: AbortSignal.timeout(10000) });
  return JSON.parse(await response.text(), (key, value, context) => (typeof value === "number" ? exactly(key, value, context) : value));
}

async function refresh() {
  const answers = await Promise.all([get("status.json"), get(`trace.json?from=${trace.next ?? 0}`)]).catch(() => null);
  setTimeout(refresh, PAUSE_MS);
  byId("offline").hidden = answers !== null;
  if (!answers) return;
  const [status, { next, skipped, frames }] = answers;
  trace.skipped += trace.next === null ? 0 : skipped;
  Object.assign(trace, { next, frames: trace.frames.concat(frames).slice(-KEPT_FRAMES) });
  showStatus(status);
  showTrace();
}

byId("filter").addEventListener("input", showTrace);
byId("pause").addEventListener("click", ({ target }) => {
  trace.held = trace.held ? null : trace.frames;
  target.setAttribute("aria-pressed", trace.held !== null);
  setText(target, trace.held ? "Resume" : "Pause");
});
refresh();
