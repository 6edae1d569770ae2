// The reports that are checked: the arguments that make each, and the charts that it must draw.
import { writeFileSync } from "node:fs";
import { join } from "node:path";

export const MARKUP = "</script><b>x";
export const FORMULA = "=1+1";

const RUN_CHARTS = ["timeline", "hopping", "delays", "latency"];
const set = (...settings) => settings.flatMap((setting) => ["--set", setting]);
const vary = (...axes) => axes.flatMap((axis) => ["--vary", axis]);

export function cases(scratch) {
  const file = (name, text) => {
    writeFileSync(join(scratch, name), text);
    return join(scratch, name);
  };
  const odd = file("odd names.csv", `id,lat,lon\n${MARKUP},-33.5,-70.5\n${FORMULA},-35.5,-71.5\n`);
  const planar = file("planar.csv", "x_km,y_km\n0,0\n-40,30\n300,-200\n");
  const moving = ["scenarios/paper.yaml", ...set("duration=10s")];
  const still = ["scenarios/paper-stationary.yaml", ...set("duration=1s")];
  const run = (args, more) => ({ args: ["run", ...args], charts: RUN_CHARTS, ...more });
  const study = (command, args) => ({
    args: [command, ...args],
    charts: [`${command}-wait`, `${command}-loss`],
  });
  return {
    run: run(moving, { moves: true }),
    polar: run([...moving, ...set("orbit.inclination=90deg", "orbit.over.lat=89.8")], {
      moves: true,
    }),
    dateline: run(
      [
        ...moving,
        ...set("orbit.over.lat=-17", "orbit.over.lon=179.8", "replanning.pointing=satellite-fixed"),
      ],
      { moves: true },
    ),
    constellation: run(
      [
        ...moving,
        ...set(
          "orbit=starlink-shell1",
          "coverage.min_elevation=25deg",
          "replanning.lookahead=true",
        ),
      ],
      { moves: true, charts: [...RUN_CHARTS, "satellites"] },
    ),
    thinned: run([
      "scenarios/paper.yaml",
      ...set(
        "duration=1h",
        "users.count=1000",
        "traffic.rate=0.01",
        "payload.slot=100ms",
        "orbit.step=1s",
        "replanning.period=20s",
      ),
    ]),
    overlapping: run([...moving, ...set("planner.name=overlapping", "scheduler.name=min-wait")], {
      moves: true,
    }),
    aircraft: run([...moving, ...set("users.speed=900m/s", "users.sessions.off=10s")], {
      moves: true,
    }),
    cells: run(
      [...still, ...set("planner.name=cells", "planner.cells.rings=2", "link.interference=true")],
      { charts: [...RUN_CHARTS, "cells", "sinr"] },
    ),
    unstable: run([...still, ...set("traffic.rate=3000")]),
    starved: run([...still, ...set("traffic.rate=1", "queue.deadline=1ms")]),
    silent: run([...still, ...set("traffic.rate=0")], { charts: [] }),
    names: run([
      file(
        "names.yaml",
        `name: "${MARKUP}"\nduration: 1 s\norbit: {kind: stationary, over: {lat: -33.5, lon: -70.5}}\nusers: {file: odd names.csv}\n`,
      ),
    ]),
    plan: { args: ["plan", odd], charts: [] },
    planar: { args: ["plan", planar], charts: [] },
    validate: { args: ["validate", ...still], charts: ["validate-wait"] },
    ladders: study("validate", [...still, ...vary("traffic.rate=100,800,3000")]),
    replan: study("replan", [
      "scenarios/replanning.yaml",
      ...set("duration=5s", "replications=2"),
      "--periods",
      "0.1s,500ms,2s,never",
      "--target",
      "p99=50ms",
    ]),
    expiring: study("replan", [
      "scenarios/replanning.yaml",
      ...set("duration=5s", "replications=2", "queue.deadline=50ms"),
      "--periods",
      "0.1s,500ms,2s",
    ]),
    sweep: study("sweep", [
      ...still,
      ...vary(
        "users.count=10,20,40,80",
        "planner.max_radius=50km,75km,100km",
        "scheduler.name=capacity-share,round-robin,min-wait",
      ),
    ]),
    categories: study("sweep", [
      ...still,
      ...vary("scheduler.name=round-robin,min-wait", `name=${FORMULA},${MARKUP}`),
    ]),
    passes: { args: ["passes", "scenarios/paper.yaml"], charts: ["passes"] },
  };
}
