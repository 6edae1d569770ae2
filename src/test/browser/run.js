// Makes each kind of report with ./beamhop and checks it in Chromium. Arguments pick cases by name.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { cases } from "./cases.js";
import { checksOf, settle } from "./checks.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const scratch = join(root, "target", "browser");
const tally = { passed: 0, failed: 0 };

async function attempt(title, action) {
  try {
    await action();
    tally.passed++;
    console.log(`ok     ${title}`);
    return true;
  } catch (error) {
    tally.failed++;
    console.log(`FAILED ${title}\n${error.message.slice(0, 1500)}`);
    return false;
  }
}

function generate(spec, folder) {
  const made = spawnSync("./beamhop", [...spec.args, "--out", folder], {
    cwd: root,
    encoding: "utf8",
  });
  assert.equal(made.status, 0, made.stderr);
  assert.doesNotMatch(made.stderr, /could not be drawn/);
}

async function inspect(browser, name, spec, folder) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, offline: true });
  const address = pathToFileURL(join(folder, "report.html")).href;
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => request.url() !== address && problems.push(request.url()));
  await page.goto(address);
  await settle(page);
  const summary = JSON.parse(readFileSync(join(folder, "summary.json"), "utf8"));
  for (const check of checksOf(name, spec)) {
    await attempt(`${name}: ${check.name}`, () => check({ page, folder, summary, spec, problems }));
  }
  await page.close();
}

rmSync(scratch, { recursive: true, force: true });
mkdirSync(scratch, { recursive: true });
const wanted = process.argv.slice(2);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
});
for (const [name, spec] of Object.entries(cases(scratch))) {
  const folder = join(scratch, name);
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  if (await attempt(`${name}: generate`, () => generate(spec, folder))) {
    await inspect(browser, name, spec, folder);
  }
}
await browser.close();
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 || tally.passed === 0 ? 1 : 0;
