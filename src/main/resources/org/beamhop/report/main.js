// Lays out the page for whichever command made the results.
import { card, element, notice } from "./dom.js";
import { counted } from "./format.js";
import { runPage } from "./run.js";
import { planPage } from "./plan.js";
import { studyPage } from "./study.js";
import { passesPage } from "./passes.js";

const PAGES = {
  run: runPage,
  plan: planPage,
  validate: studyPage,
  replan: studyPage,
  sweep: studyPage,
  passes: passesPage,
};

function repeatCard({ summary, repeat, scenario }) {
  const unusable = summary.unusable_sets ?? [];
  return card(
    "Repeat this result",
    scenario === null ? "From the folder that holds the users file:" : "From inside this folder:",
    element("pre.command", repeat),
    scenario !== null &&
      element(
        "details",
        element("summary", "The resolved scenario"),
        element("pre.scenario", scenario),
      ),
    unusable.length > 0 &&
      element(
        "details",
        element("summary", `${counted(unusable.length, "element set")} left out`),
        notice("warnings", unusable),
      ),
  );
}

function layOut(data) {
  const { command, name, version } = data.summary;
  const { subtitle, sections } = PAGES[command](data);
  document.title = `${name} · beamhop ${command}`;
  document.body.append(
    element(
      "header",
      element("p.kind", `beamhop ${command}`),
      element("h1", name),
      element("p.soft", subtitle),
    ),
    element("main", sections, repeatCard(data)),
    element(
      "footer.soft",
      `Results of beamhop ${version}. Charts by Apache ECharts${data.land ? "; coastlines from Natural Earth" : ""}.`,
    ),
  );
}

layOut(JSON.parse(document.getElementById("data").textContent));
