// The report of a run.
import { chartCard } from "./charts.js";
import { card, element, facts, notice, table, tile } from "./dom.js";
import { counted, exact, number, reader } from "./format.js";
import { replayCard } from "./replay.js";

export const RUNGS = [
  ["paper", "f(M)", "the paper's formula"],
  ["scheduled", "Scheduled", "adds whole slots and this scheduler"],
  ["loaded", "Loaded", "adds that a visit may not clear the queue"],
  ["moving", "Moving", "adds stranded users and interruptions"],
  ["bound", "Bound", "the least that any scheduler can reach"],
  ["moving_bound", "Moving bound", "the bound, with stranded users and interruptions"],
];

export const LADDER_NOTE = "Each rung drops one assumption of f(M), and uses no measured delay.";

const LOAD_CHARTS = [
  ["cells", "Demand and supply by cell", "What each cell offers, and what its slots could carry"],
  ["satellites", "Load by satellite", "Every satellite that passes over the users"],
  [
    "sinr",
    "Link quality",
    "The gap between the lines is what other beams and the share of power do",
  ],
];

export function setupLine({ setup, duration_s, replications, seed }) {
  const replanning =
    setup.period_s === null ? "never re-planned" : `re-planned every ${exact(setup.period_s)} s`;
  return [
    setup.planner,
    `${setup.scheduler}, ${setup.service}`,
    setup.moving ? replanning : "stationary",
    `${exact(duration_s)} s${replications > 1 ? ` × ${counted(replications, "replication")}` : ""}`,
    `seed ${seed}`,
  ].join(" · ");
}

export function verdictTiles(summary) {
  const read = reader(summary);
  const withUnit = (path) => read.show(path, number, element("small", " ms"));
  const gap = (100 * summary.wait_ms.mean) / summary.analytic_ms?.paper - 100;
  const comparable =
    !read.unstable &&
    summary.analytic_ms?.paper > 0 &&
    summary.wait_ms.mean !== null &&
    Number.isFinite(gap);
  const interval =
    summary.wait_ms.mean === null ? "no packet was delivered" : "mean, 95 % interval";
  return element(
    "div.tiles",
    tile(
      "Measured wait",
      read.mean("wait_ms"),
      read.unstable ? "queues grow without limit" : interval,
    ),
    tile(
      "f(M) predicts",
      withUnit("analytic_ms.paper"),
      comparable &&
        (gap > 100
          ? `measured: ${number(1 + gap / 100)} times this`
          : `measured: ${gap < 0 ? "−" : "+"}${Math.abs(gap).toFixed(1)} %`),
    ),
    read.unstable
      ? tile("Busiest position", read.percent("busiest_utilisation"), "of what it can carry")
      : tile("99th percentile", withUnit("wait_ms.p99"), [
          Number.isFinite(summary.analytic_p99_ms) && [
            "predicted ",
            read.ms("analytic_p99_ms"),
            ", ",
          ],
          "longest ",
          read.ms("wait_ms.max"),
        ]),
    tile("Packet loss", read.show("loss", number, element("small", " %"), 100), [
      read.count("packets.dropped.total"),
      " of ",
      read.count("packets.offered"),
    ]),
    tile("Beam positions", read.show("beam_positions.mean"), [
      "from ",
      read.count("beam_positions.min"),
      " to ",
      read.count("beam_positions.max"),
    ]),
  );
}

export function ladderTable(summary) {
  const read = reader(summary);
  const rows = RUNGS.filter(([rung]) => rung in summary.analytic_ms).map(
    ([rung, name, meaning]) => [
      name,
      read.ms(`analytic_ms.${rung}`),
      read.unstable ? "–" : read.mean(`difference_ms.${rung}`),
      element("span.prose.soft", summary.analytic_reasons?.[rung] ?? meaning),
    ],
  );
  return table(
    ["Rung", "Mean wait", "Measured − rung", ""],
    [...rows, [element("b", "Measured"), read.mean("wait_ms"), "", ""]],
  );
}

function delayTable(read) {
  const row = (name, path) => [
    name,
    ...["p50", "p95", "p99", "p999", "max"].map((part) => read.show(`${path}.${part}`)),
  ];
  return table(
    ["ms", "50 %", "95 %", "99 %", "99.9 %", "Longest"],
    [row("Wait", "wait_ms"), row("Latency", "latency_ms")],
  );
}

function totals(read) {
  const packets = facts([
    ["Offered", read.count("packets.offered")],
    ["Delivered", read.count("packets.delivered")],
    ["Still queued at the end", read.count("packets.queued_at_end")],
    ["Dropped: queue full", read.count("packets.dropped.overflow")],
    ["Dropped: deadline passed", read.count("packets.dropped.deadline")],
    ["Dropped: user left coverage", read.count("packets.dropped.left_coverage")],
    ["Dropped: user switched off", read.count("packets.dropped.switched_off")],
    ["Offered traffic", read.show("offered_mbps", number, " Mbit/s")],
    ["Share of its bits delivered", read.percent("satisfaction")],
    ["Throughput", read.show("throughput_mbps", number, " Mbit/s")],
  ]);
  const system = facts([
    ["Users in view, on average", read.show("users.in_view")],
    ["Users stranded, on average", read.show("users.stranded")],
    ["Users in outage, on average", read.show("users.in_outage")],
    ["Availability", read.percent("availability")],
    ["Re-plans", read.count("replans")],
    ["Handovers", read.count("handovers")],
    ["Mean time between visits", read.ms("revisit_ms.mean")],
    ["Share of lit time in use", read.percent("utilisation")],
    ["Power radiated by a satellite", read.show("radiated_w", number, " W")],
    ["Load of the busiest position", read.percent("busiest_utilisation")],
  ]);
  return element("div.pair", card("Packets", "", packets), card("System", "", system));
}

export function runPage(data) {
  const { summary, charts } = data;
  const read = reader(summary);
  const first = summary.replications > 1 ? ", in the first replication" : "";
  const parts = facts([
    ["Wait", read.unstable ? read.mean("wait_ms") : read.ms("latency_parts_ms.wait")],
    ["Transmission", read.ms("latency_parts_ms.transmission")],
    ["Propagation", read.ms("latency_parts_ms.propagation")],
    ["Mean latency", read.mean("latency_ms")],
  ]);
  return {
    subtitle: setupLine(summary),
    sections: [
      verdictTiles(summary),
      notice("warnings", summary.warnings),
      notice(
        "thinning",
        data.thinning.length > 0 && [...data.thinning, "The headline numbers count everything."],
      ),
      replayCard(data),
      element(
        "div.pair",
        chartCard(
          "Wait over time",
          `The mean wait of the packets delivered in each interval${first}.`,
          charts.timeline,
        ),
        chartCard("Beam hopping", `Which positions each slot lights${first}.`, charts.hopping),
        chartCard(
          "Delay and its tail",
          "Wait ends when the last bit's slot starts; latency, when that bit arrives.",
          charts.delays,
          delayTable(read),
        ),
        chartCard("Where the latency goes", "f(M) predicts the wait alone.", charts.latency, parts),
        ...LOAD_CHARTS.filter(([id]) => id in charts).map(([id, title, text]) =>
          chartCard(title, `${text}${first}.`, charts[id]),
        ),
      ),
      card("From f(M) to the measurement", LADDER_NOTE, ladderTable(summary)),
      totals(read),
    ],
  };
}
