// Numbers as people read them.
import { element, withAttributes } from "./dom.js";

const DASH = "–";
const formats = new Map();

export function fixed(value, decimals) {
  if (!formats.has(decimals)) {
    formats.set(
      decimals,
      new Intl.NumberFormat("en-US", {
        signDisplay: "negative",
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
      }),
    );
  }
  return Number.isFinite(value) ? formats.get(decimals).format(value) : DASH;
}

/** Three significant digits, or the whole part if that is longer. */
export function number(value) {
  const decimals = value ? 2 - Math.floor(Math.log10(Math.abs(value))) : 0;
  return fixed(value, Math.max(0, Math.min(9, decimals)));
}

/** The decimals that suit both a mean and its interval. */
function decimalsBeside(mean, halfWidth) {
  const needed = halfWidth > 0 ? -Math.floor(Math.log10(halfWidth)) : 0;
  return Math.min(4, Math.max(Math.abs(mean) < 100 ? 2 : 0, needed));
}

export const whole = (value) => fixed(value, 0);

/** A setting or a tick: as many digits as it has, up to six. */
export const exact = (value) =>
  Number.isFinite(value) ? value.toLocaleString("en-US", { maximumSignificantDigits: 6 }) : DASH;

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const counted = (count, noun, plural = `${noun}s`) =>
  `${whole(count)} ${count === 1 ? noun : plural}`;

/** Shows the numbers under a path of summary.json. Each element records the path of its number. */
export function reader(summary, prefix = "") {
  const value = (path) => (prefix + path).split(".").reduce((part, key) => part?.[key], summary);
  const show = (path, format = number, unit = "", factor = 1) => {
    const known = Number.isFinite(value(path));
    const text = known ? format(factor * value(path)) : DASH;
    const node = withAttributes(element("span", text), {
      "data-path": prefix + path,
      "data-factor": factor,
    });
    return [node, known && unit];
  };
  const unstable = value("stable") === false;
  /** A mean in ms with its interval. An unstable system has none. */
  const mean = (path) => {
    if (unstable) return element("span.bad", "unstable");
    const decimals = decimalsBeside(value(`${path}.mean`), value(`${path}.ci95`));
    const format = (ms) => fixed(ms, decimals);
    const interval = Number.isFinite(value(`${path}.ci95`)) && [
      "± ",
      show(`${path}.ci95`, format),
      " ",
    ];
    const known = Number.isFinite(value(`${path}.mean`));
    return [show(`${path}.mean`, format), " ", known && element("small", interval, "ms")];
  };
  return {
    value,
    show,
    mean,
    unstable,
    ms: (path) => show(path, number, " ms"),
    count: (path) => show(path, whole),
    percent: (path) => show(path, number, " %", 100),
  };
}
