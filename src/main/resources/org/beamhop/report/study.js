// The reports of sweep, validate and replan.
import { chartCard, chartView } from "./charts.js";
import { card, choice, element, notice, table, tile, withAttributes } from "./dom.js";
import { capital, counted, exact, number, reader } from "./format.js";
import { LADDER_NOTE, RUNGS, ladderTable, setupLine, verdictTiles } from "./run.js";

const MOST_NOTICES = 3;

const WAIT_TITLES = {
  sweep: "Measured wait beside f(M)",
  validate: "The ladder against measurement",
  replan: "Wait against re-planning period",
};

const restsOnBound = ({ points }) => points.some((point) => point.summary?.law_is_bound);

/** The wait, and beside it a metric of the reader's choice. */
function studyCharts({ summary, panels, metrics }) {
  const [wait, other] = [chartView(), chartView()];
  const others = metrics.slice(1);
  let [panel, metric] = [0, 0];
  const show = () => {
    wait.show(panels[panel].charts.wait);
    other.show(panels[panel].charts[others[metric].id]);
  };
  show();
  const metricChoice = choice(
    "Metric",
    others.map(({ label }) => label),
    0,
    (index) => {
      metric = index;
      show();
    },
  );
  const panelChoice = choice(
    "Panel",
    panels.map(({ title }) => title),
    0,
    (index) => {
      panel = index;
      show();
    },
  );
  return [
    panels.length > 1 && element("label.controls", `${panels.length} panels. Show:`, panelChoice),
    element(
      "div.pair.beside",
      card(
        WAIT_TITLES[summary.command],
        "Bands and whiskers are 95 % confidence intervals.",
        wait.node,
      ),
      element("section.card", metricChoice, other.node),
    ),
  ];
}

function pointsTable({ summary, varied, pointWords }) {
  const predictions = {
    sweep: [["f(M)", "analytic_ms.paper"]],
    validate: RUNGS.map(([rung, name]) => [name, `analytic_ms.${rung}`]),
    replan: [[restsOnBound(summary) ? "Law, or bound" : "Law", "law_ms"]],
  }[summary.command];
  const columns = [
    ["Measured wait", (read) => read.mean("wait_ms")],
    ...predictions.map(([name, path]) => [name, (read) => read.ms(path)]),
    ["p99 wait", (read) => (read.unstable ? "–" : read.ms("wait_ms.p99"))],
    ["Loss", (read) => read.percent("loss")],
    ["Undelivered", (read) => read.percent("undelivered")],
    ["M", (read) => read.show("beam_positions.mean")],
    summary.command === "validate"
      ? ["Verdict", (read) => element("span.prose.soft", read.value("validation.verdict"))]
      : ["Stranded users", (read) => read.show("users.stranded")],
  ];
  const rows = summary.points.map((point, i) => {
    const read = reader(summary, `points.${i}.summary.`);
    const failure = [element("span.prose.bad", `Failed: ${point.error}`)];
    return [
      ...pointWords[i].cells,
      ...(point.summary ? columns.map(([, cell]) => cell(read)) : failure),
    ];
  });
  const keys = varied.map((noun, i) =>
    withAttributes(element("span", capital(noun)), { title: summary.varied[i] }),
  );
  return card(
    "Every point",
    "sweep.csv has these and all other fields.",
    table([...keys, ...columns.map(([name]) => name)], rows),
  );
}

function pointNotices({ summary: { points }, pointWords }) {
  const sentences = points.flatMap(({ summary, error }, i) =>
    (summary ? (summary.warnings ?? []) : [`Failed: ${error}`]).map((text) => [
      pointWords[i].label,
      text,
    ]),
  );
  const places = new Map();
  sentences.forEach(([name, text]) => places.set(text, [...(places.get(text) ?? []), name]));
  const lines = [...places].map(([text, names]) => {
    if (names.length === points.length) return text;
    return `${names.length === 1 ? names[0] : `At ${counted(names.length, "point")}`}: ${text}`;
  });
  if (lines.length <= MOST_NOTICES) return notice("warnings", lines);
  return element(
    "details",
    element("summary", counted(lines.length, "warning")),
    notice("warnings", lines),
  );
}

function recommendation(summary, name, index) {
  const advice = summary.recommendations[index];
  const read = reader(summary, `recommendations.${index}.`);
  const seconds = (path, format = exact) => read.show(path, format, element("small", " s"));
  // Where packets expire, the best period goes by loss, and no range of waits comes with it.
  const judgedBy = advice.as_good_s ? "wait" : "loss";
  const tiles = [
    advice.best_period_s &&
      tile("Best period", seconds("best_period_s"), `lowest measured ${judgedBy}`),
    advice.predicted_best_period_s &&
      tile(
        "The law predicts",
        seconds("predicted_best_period_s", number),
        restsOnBound(summary) ? "from the bound on the wait" : "from no measured delay",
      ),
    advice.as_good_s?.[0] &&
      tile(
        "Statistically as good",
        [
          read.show("as_good_s.0", exact),
          " to ",
          advice.as_good_s[1] ? seconds("as_good_s.1") : "never",
        ],
        "paired test, 95 %",
      ),
    advice.target_period_s &&
      tile("Meets the target", seconds("target_period_s"), "longest that does"),
  ].filter(Boolean);
  return [
    summary.recommendations.length === 1 && tiles.length > 0 && element("div.tiles", tiles),
    card(
      name ? `Recommendation: ${name}` : "Recommendation",
      "",
      advice.advice.map((text) => element("p", text)),
    ),
  ];
}

export function studyPage(data) {
  const { summary } = data;
  const single = summary.varied.length === 0 && summary.points[0].summary;
  const ladder = single && summary.command === "validate";
  const advice = data.adviceLabels.map((name, index) => recommendation(summary, name, index));
  const subtitle = [
    counted(data.count, "point") +
      (summary.varied.length > 0 ? ` over ${data.varied.join(" × ")}` : ""),
    data.unstable > 0 && `${data.unstable} unstable`,
    data.failed > 0 && `${data.failed} failed`,
    summary.seed !== null && `seed ${summary.seed}`,
  ];
  return {
    subtitle: single ? setupLine(summary) : subtitle.filter(Boolean).join(" · "),
    sections: [
      single && verdictTiles(summary),
      ladder && element("p.lead", summary.validation?.verdict),
      advice.length === 1 ? advice : advice.length === 2 && element("div.pair", advice),
      pointNotices(data),
      notice("thinning", data.thinning),
      ladder
        ? chartCard(
            WAIT_TITLES.validate,
            LADDER_NOTE,
            data.panels[0].charts.wait,
            ladderTable(summary),
          )
        : studyCharts(data),
      advice.length > 2 && element("div.pair", advice),
      !ladder && pointsTable(data),
    ],
  };
}
