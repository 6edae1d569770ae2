// What is checked of an open report. Each check gets { page, folder, summary, spec, problems }.
import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { FORMULA, MARKUP } from "./cases.js";

const read = (folder, name) => readFileSync(join(folder, name), "utf8");
const rows = (folder, name) =>
  read(folder, name)
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
const picture = (page) => page.$eval(".map canvas", (canvas) => canvas.toDataURL());
const slideTo = (page, time) => page.locator("input[type=range]").fill(String(time));

export const settle = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

async function numbersEqualTheSummary({ page, summary }) {
  const shown = await page.$$eval("[data-path]", (nodes) =>
    nodes.map((node) => ({ ...node.dataset, text: node.textContent })),
  );
  assert.ok(shown.length >= 3, "the page shows numbers");
  for (const { path, factor, text } of shown) {
    const value = path.split(".").reduce((part, key) => part?.[key], summary);
    assert.notEqual(value, undefined, `summary.json has ${path}`);
    if (value === null) {
      assert.equal(text, "–", path);
    } else {
      const lastDigit = 10 ** -(text.split(".")[1]?.length ?? 0);
      const error = Math.abs(Number(text.replaceAll(",", "")) - value * factor);
      assert.ok(error <= 0.5001 * lastDigit, `${path} is ${value} but shows as ${text}`);
    }
  }
}

async function chartsAreDrawn({ page, spec, folder }) {
  for (const id of spec.charts) {
    const marks = await page.$eval(
      `[data-chart="${id}"]`,
      (node) =>
        echarts
          .getInstanceByDom(node)
          .getOption()
          .series.flatMap((series) => series.data).length,
    );
    assert.ok(marks > 0, `${id} has marks`);
    await page.locator(`[data-chart="${id}"]`).hover();
    for (const kind of ["svg", "png"])
      assert.ok(statSync(join(folder, "figures", `${id}.${kind}`)).size > 1000);
  }
  assert.doesNotMatch(await page.innerText("main"), /NaN|undefined|\bnull\b|\[object/);
}

async function fitsAPhone({ page }) {
  await page.setViewportSize({ width: 375, height: 700 });
  await settle(page);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
}

async function sliderChangesTheMap({ page }) {
  await slideTo(page, 2);
  const early = await picture(page);
  await slideTo(page, 9);
  assert.notEqual(await picture(page), early);
}

/** Works out the state at a few times from the tables, apart from the page's own code. */
async function replayAgreesWithTheTables({ page, folder }) {
  const events = rows(folder, "events.csv");
  const plans = rows(folder, "plans.csv");
  for (const time of [0.5, 3.95, 7.95]) {
    const last = new Map(
      events.filter(([at]) => at <= time).map(([, user, ...rest]) => [user, rest]),
    );
    const inView = [...last.values()].filter(([event]) => event !== "leave" && event !== "off");
    const stranded = inView.filter(([event]) => event === "stranded").length;
    const sizes = new Map(
      plans
        .filter(([at]) => at <= time)
        .map(([, satellite, position]) => [satellite, Number(position)]),
    );
    const busy = [...new Set(inView.map(([, satellite]) => satellite))];
    const positions = busy.reduce((sum, satellite) => sum + (sizes.get(satellite) ?? 0), 0);
    await slideTo(page, time);
    assert.match(
      await page.innerText(".readout"),
      new RegExp(
        ` ${positions} positions · ${inView.length - stranded} users served · ${stranded} stranded`,
      ),
    );
  }
}

async function playMovesTime({ page }) {
  await slideTo(page, 1);
  await page.click(".play");
  await page.waitForFunction(() => document.querySelector("input[type=range]").valueAsNumber > 1.1);
  await page.click(".play");
}

async function verdictIsFirst({ page, summary, folder }) {
  const first = page.locator("main > :first-child .tile").first();
  assert.equal(await first.locator("[data-path='wait_ms.mean']").count(), summary.stable ? 1 : 0);
  assert.equal((await first.innerText()).includes("unstable"), !summary.stable);
  assert.deepEqual(await page.locator(".notice.warnings li").allTextContents(), summary.warnings);
  assert.equal(await page.textContent(".scenario"), read(folder, "scenario.yaml"));
  assert.equal(await page.textContent(".command"), "beamhop run scenario.yaml");
}

async function saysWhereItThinned({ page, folder }) {
  assert.match(await page.innerText(".thinning"), /1 user in 2 /);
  assert.ok(statSync(join(folder, "report.html")).size < 10e6);
}

async function namesStayText({ page, folder }) {
  assert.equal(await page.textContent("h1"), MARKUP);
  await page.locator(".map canvas").hover();
  assert.equal(await page.textContent(".tip b"), `User ${MARKUP}`);
  const [first, second] = rows(folder, "users.csv");
  assert.ok(
    (await page.innerText(".tip")).includes(`${first[5]} of ${first[4]}`),
    "the user's own results",
  );
  assert.deepEqual(second.slice(0, 3), [`'${FORMULA}`, "-35.5", "-71.5"]);
  assert.deepEqual(
    await page.evaluate(() => JSON.parse(document.getElementById("data").text).users.ids),
    [MARKUP, FORMULA],
  );
}

async function valuesStayText({ page }) {
  assert.ok((await page.locator("td").allTextContents()).includes(MARKUP));
  await page.$eval(".chart", (node) =>
    echarts
      .getInstanceByDom(node)
      .dispatchAction({ type: "showTip", seriesIndex: 1, dataIndex: 1 }),
  );
  await page.locator(".chart").getByText(MARKUP).waitFor();
}

async function commandIsQuoted({ page }) {
  assert.equal(await page.textContent(".command"), "beamhop plan 'inputs/odd names.csv'");
}

async function choicesChangeTheCharts({ page, summary }) {
  await page.getByLabel("Panel").selectOption({ index: 1 });
  await page.getByLabel("Metric").selectOption("Beam positions, M");
  const drawn = await page.$eval(
    "[data-chart=sweep-positions-2]",
    (node) =>
      echarts
        .getInstanceByDom(node)
        .getOption()
        .series.find(({ name }) => name === "Min-wait").data,
  );
  const expected = summary.points
    .filter(
      ({ values }) =>
        values["planner.max_radius"].startsWith("75") && values["scheduler.name"] === "min-wait",
    )
    .map((point) => [Number(point.values["users.count"]), point.summary.beam_positions.mean, null]);
  assert.deepEqual(drawn, expected);
}

async function adviceIsShown({ page, summary }) {
  const text = await page.innerText("main");
  summary.recommendations[0].advice.forEach((sentence) =>
    assert.ok(text.includes(sentence), sentence),
  );
}

async function bestPeriodNamesItsMeasure({ page, summary }) {
  const measure = summary.points[0].summary.setup.deadline_ms === null ? "wait" : "loss";
  assert.match(await page.innerText(".tile"), new RegExp(`lowest measured ${measure}$`));
}

/** How many of the map's pixels have exactly the colour of a legend's entry. */
const pixelsLike = (page, name) =>
  page.evaluate((wanted) => {
    const entry = [...document.querySelectorAll(".key .legend > span")].find(
      (node) => node.textContent === wanted,
    );
    const colour = entry.firstChild.style.color.match(/\d+/g).map(Number);
    const canvas = document.querySelector(".map canvas");
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let i = 0; i < data.length; i += 4)
      count += colour.every((part, k) => data[i + k] === part);
    return count;
  }, name);

async function usersCanBeColouredByWait({ page, folder }) {
  const before = await picture(page);
  await page.getByLabel("Colour users by").selectOption("Mean wait");
  const names = await page.locator(".key .legend > span").allTextContents();
  assert.deepEqual(names.slice(-2), ["No packet delivered", "No packet offered"]);
  const waits = rows(folder, "users.csv").filter((row) => row[7] !== "");
  const worst = names.find((name) => name.endsWith(" ms or more"));
  assert.ok(
    waits.some((row) => Number(row[7]) >= parseFloat(worst)),
    "someone is in the last class",
  );
  assert.ok((await pixelsLike(page, worst)) > 0, "the worst users show");
  assert.ok((await pixelsLike(page, names[0])) > 0, "the best users show");
  assert.ok(statSync(join(folder, "figures", "map-wait.png")).size > 1000);
  await page.getByLabel("Colour users by").selectOption("State");
  assert.ok((await picture(page)) === before, "the first colouring comes back");
}

async function starvedUsersStandOut({ page }) {
  await page.getByLabel("Colour users by").selectOption("Mean wait");
  assert.ok((await pixelsLike(page, "No packet delivered")) > 200);
}

async function labelsAreWords({ page }) {
  const text = await page.innerText("body");
  assert.match(text, /over users in view × largest radius × scheduler/);
  assert.deepEqual((await page.locator("th").allTextContents()).slice(0, 3), [
    "Users in view",
    "Largest radius",
    "Scheduler",
  ]);
  assert.deepEqual((await page.locator("td").allTextContents()).slice(0, 3), [
    "10",
    "50 km",
    "Capacity share",
  ]);
  assert.doesNotMatch(text, /\w = \w/);
}

async function unstablePointsAreMarked({ page }) {
  const marks = await page.$eval("[data-chart=validate-wait]", (node) =>
    echarts
      .getInstanceByDom(node)
      .getOption()
      .series.filter(({ id }) => id?.startsWith("unstable"))
      .flatMap(({ data }) => data),
  );
  assert.deepEqual(
    marks.map(([x]) => x),
    [3000],
  );
  assert.equal(await page.locator(".sample.unstable").count(), 1);
}

function noErrorAndNoRequest({ problems }) {
  assert.deepEqual(problems, []);
}

const PARTICULAR = {
  run: [playMovesTime, usersCanBeColouredByWait],
  starved: [starvedUsersStandOut],
  ladders: [unstablePointsAreMarked],
  thinned: [saysWhereItThinned, sliderChangesTheMap],
  names: [namesStayText],
  categories: [valuesStayText],
  plan: [commandIsQuoted],
  sweep: [labelsAreWords, choicesChangeTheCharts],
  replan: [adviceIsShown, bestPeriodNamesItsMeasure],
  expiring: [bestPeriodNamesItsMeasure],
};

export function checksOf(name, spec) {
  return [
    numbersEqualTheSummary,
    chartsAreDrawn,
    ...(spec.args[0] === "run" ? [verdictIsFirst] : []),
    ...(spec.moves ? [sliderChangesTheMap, replayAgreesWithTheTables] : []),
    ...(PARTICULAR[name] ?? []),
    fitsAPhone,
    noErrorAndNoRequest,
  ];
}
