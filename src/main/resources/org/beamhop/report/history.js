// The state of a run at any time, from the histories that the page was given.
import { carried, mix, onSphere, unit } from "./globe.js";

/** In the order that UserHistories.java numbers them. */
const EVENTS = ["enter", "handover", "leave", "stranded", "recovered", "on", "off"];
const STATES = { leave: "out of view", off: "switched off", stranded: "stranded" };

/** The index of the last item whose time is at most `time`, or -1. */
function lastUpTo(items, time, timeOf = (item) => item[0]) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const half = (low + high) >> 1;
    if (timeOf(items[half]) <= time) low = half + 1;
    else high = half;
  }
  return low - 1;
}

/** The point of a track at a time that it covers, with the rows on either side and the share between. */
function along(track, time) {
  const i = lastUpTo(track, time);
  const [a, b] = [track[i], track[i + 1] ?? track[i]];
  const share = b[0] > a[0] ? (time - a[0]) / (b[0] - a[0]) : 0;
  const point = unit(mix(onSphere(a[1], a[2]), 1 - share, onSphere(b[1], b[2]), share));
  return { point, a, b, share };
}

/** The sub-satellite point and the footprint's radius, or null off the recorded track. */
export function footprintAt(satellite, time) {
  const arc = satellite.arcs.find((rows) => rows[0][0] <= time && time <= rows.at(-1)[0]);
  if (!arc) return null;
  const { point, a, b, share } = along(arc, time);
  return { centre: point, radiusKm: a[3] + share * (b[3] - a[3]) };
}

/** The index of the span of having users that holds the time, or -1. */
export function busySpan(satellite, time) {
  const span = lastUpTo(satellite.busy, time);
  return span >= 0 && time < (satellite.busy[span][1] ?? Infinity) ? span : -1;
}

/** The beam positions in force. Those that the last plan placed anew are `fresh`. */
export function positionsAt(satellite, time, setup) {
  const span = busySpan(satellite, time);
  const index = lastUpTo(satellite.planTimes, time, (planned) => planned);
  if (span < 0 || index < 0) return [];
  const planned = satellite.planTimes[index];
  // An empty plan leaves no record, but one has come if the satellite was idle for a whole period.
  const idleFrom = satellite.busy[span - 1]?.[1];
  if (planned < idleFrom && satellite.busy[span][0] - idleFrom > (setup.period_s ?? Infinity))
    return [];

  const drifts = setup.pointing === "satellite-fixed";
  const [from, to] = drifts ? [footprintAt(satellite, planned), footprintAt(satellite, time)] : [];
  const before = new Set(satellite.plans[index - 1]?.map((row) => String(row.slice(0, 3))));
  return satellite.plans[index].map((row) => {
    const [lat, lon, radiusKm, users, capacity, number] = row;
    const centre =
      from && to ? carried(onSphere(lat, lon), from.centre, to.centre) : onSphere(lat, lon);
    const fresh = index > 0 && !before.has(String(row.slice(0, 3)));
    return { number, centre, radiusKm, users, capacity, planned, fresh };
  });
}

/** A moving user's way over the `seconds` up to a time, ending where they are; empty off their track. */
export function trailAt(track, time, seconds) {
  const last = lastUpTo(track, time);
  if (last < 0 || time > track.at(-1)[0]) return [];
  return [
    ...track
      .slice(Math.max(0, lastUpTo(track, time - seconds)), last + 1)
      .map(([, lat, lon]) => onSphere(lat, lon)),
    along(track, time).point,
  ];
}

/** The circles that the slot at a time lit; null outside the recorded slots. */
export function litAt(slots, time, slotMs) {
  const slot = slots[lastUpTo(slots, time + 1e-9, (one) => one.time)];
  return slot && time < slot.time + slotMs / 1000 ? slot.circles : null;
}

/** A user's state, satellite, and whether they were handed over in the last `recent` seconds. */
export function userAt(events, time, recent) {
  const last = lastUpTo(events, time);
  const event = last < 0 ? "leave" : EVENTS[events[last][1]];
  let handedOver = false;
  for (let i = last; i >= 0 && events[i][0] > time - recent; i--) {
    handedOver ||= EVENTS[events[i][1]] === "handover";
  }
  const state = STATES[event] ?? "served";
  const present = state === "served" || state === "stranded";
  return { state, present, satellite: events[last]?.[2], handedOver: handedOver && present };
}
