// The report of a search for passes.
import { chartCard } from "./charts.js";
import { card, notice, table } from "./dom.js";
import { counted, exact, fixed, reader } from "./format.js";

const utc = (time) => time.replace("T", " ").replace(/(\.\d+)?Z$/, "");

export function passesPage({ summary, count, chart, thinning }) {
  const rows = summary.passes.map((pass, i) => {
    const read = reader(summary, `passes.${i}.`);
    return [
      pass.satellite,
      utc(pass.start),
      utc(pass.end),
      read.count("duration_s"),
      read.count("users_at_peak"),
      read.show("max_elevation_deg", (value) => fixed(value, 1)),
    ];
  });
  const headings = [
    "Satellite",
    "Start (UTC)",
    "End (UTC)",
    "Lasts (s)",
    "Most users",
    "Highest (deg)",
  ];
  return {
    subtitle: `${counted(count, "pass", "passes")} in the ${exact(summary.span_s / 3600)} h from ${utc(summary.start)} UTC`,
    sections: [
      notice("warnings", summary.warnings),
      notice("thinning", thinning),
      count > 0
        ? [
            chartCard(
              "When satellites cover the users",
              "A dot for each pass, at its peak.",
              chart,
            ),
            card("Passes", "", table(headings, rows)),
          ]
        : card(
            "No passes",
            "No satellite covers a user in this time. Look further with --span 30d.",
          ),
    ],
  };
}
