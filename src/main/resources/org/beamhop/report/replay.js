// The map of a run, with its time slider.
import { button, card, choice, element, facts, legend, withAttributes } from "./dom.js";
import { counted, exact, fixed, number, whole } from "./format.js";
import { EARTH_KM, distanceKm, middle, onSphere } from "./globe.js";
import {
  COLOURS,
  LEAST_RADIUS,
  earth,
  flood,
  inSight,
  label,
  mapView,
  outline,
  spot,
  tooSmallNote,
} from "./map.js";
import { paintByState, paintByWait, stateKey, usersInSight, waitKey } from "./users.js";
import { busySpan, footprintAt, litAt, positionsAt, trailAt, userAt } from "./history.js";

const SPEEDS = [0.2, 1, 3, 10, 30, 100, 1000];
const FLEET_COLOURS = ["blue", "green", "purple", "sky", "orange"].map((name) => COLOURS[name]);

/** For how many seconds of the run a handover stays marked. */
const RECENT_S = 2;

/** In a wider footprint the users would be a speck, so the map frames them instead. */
const WIDE_FOOTPRINT_KM = 3000;

/** The footprints and tracks of more satellites than this would hide the map. */
const MOST_FOOTPRINTS = 40;

/** For how many seconds back a moving user's track is drawn. */
const TRAIL_S = 300;

function describePosition(satellite, position) {
  return [
    element("b", `Position ${position.number} of ${satellite.name}`),
    facts([
      ["Planned at", `${exact(position.planned)} s`],
      ["Radius", `${number(position.radiusKm)} km`],
      ["Users then", whole(position.users)],
      ["Capacity", `${whole(position.capacity)} Mbit/s`],
    ]),
  ];
}

function paintFootprint(pen, view, { footprint, colour, tracks }, alone) {
  const rim = view.circle(new Path2D(), footprint.centre, footprint.radiusKm);
  if (alone) flood(pen, rim, "#ffffff50");
  outline(pen, rim, alone ? COLOURS.orange : `${colour}70`, alone ? 2 : 1);
  const track = tracks.reduce(view.line, new Path2D());
  outline(pen, track, alone ? COLOURS.ink : colour, 1.3, [6, 4]);
}

/** Paints a satellite's positions, and returns how many in sight were too small for that. */
function paintPositions(pen, view, target, perKm, { satellite, positions, colour, overlapping }) {
  let small = 0;
  for (const position of positions) {
    const at = view.project(position.centre);
    const radius = position.radiusKm * perKm;
    if (!inSight(pen, at, radius)) continue;
    if (radius < LEAST_RADIUS) {
      small++;
      continue;
    }
    const path = view.circle(new Path2D(), position.centre, position.radiusKm);
    if (overlapping) {
      outline(pen, path, `${colour}38`, 0.6);
      continue;
    }
    flood(pen, path, colour + (position.fresh ? "2c" : "14"));
    outline(pen, path, colour, position.fresh ? 1.8 : 0.9);
    target(at, Math.max(9, radius), () => describePosition(satellite, position));
  }
  return small;
}

function paintLit(pen, view, circles) {
  for (const [lat, lon, radiusKm] of circles) {
    const path = view.circle(new Path2D(), onSphere(lat, lon), radiusKm);
    flood(pen, path, `${COLOURS.blue}50`);
    outline(pen, path, COLOURS.blue, 2);
  }
}

/** A satellite is a cross, or among very many a dot. */
function paintNadirs(pen, view, active, alone, crowded) {
  for (const { satellite, footprint, colour } of active) {
    const at = view.project(footprint.centre);
    if (!inSight(pen, at, 7)) continue;
    if (crowded) {
      flood(pen, spot(at, 2), COLOURS.orange);
      continue;
    }
    const cross = new Path2D(`M${at[0] - 7} ${at[1]}h14m-7 -7v14`);
    outline(pen, cross, "#fff", 5);
    outline(pen, cross, alone ? COLOURS.orange : colour, 2.5);
    if (!alone && active.length <= 12) label(pen, satellite.name, at[0] + 10, at[1] - 6);
  }
}

function beamKey(alone, overlapping, many) {
  return [
    {
      name: alone ? "Beam position" : "Beam position, coloured by satellite",
      style: overlapping ? "ring" : "disc",
      colour: overlapping ? COLOURS.sky : COLOURS.blue,
    },
    overlapping
      ? { name: "Lit position", style: "disc", colour: COLOURS.blue }
      : { name: "Moved by the last plan", style: "ring", colour: COLOURS.blue },
    { name: "Footprint", style: "line", colour: alone ? COLOURS.orange : COLOURS.sky },
    { name: "Ground track", style: "dashed", colour: COLOURS.ink },
    many && { name: "Satellite", style: "dots", colour: COLOURS.orange },
  ].filter(Boolean);
}

/** The slider, the play button and the speed. They call `show` with each new time. */
function player(start, end, show, slots) {
  const slider = withAttributes(element("input"), {
    type: "range",
    min: 0,
    max: end,
    step: "any",
    value: start,
    "aria-label": "Time in seconds",
  });
  let speed = SPEEDS.find((one) => end / one <= 40) ?? SPEEDS.at(-1);
  let frame = null;
  const stop = () => {
    cancelAnimationFrame(frame);
    frame = null;
    play.textContent = "Play";
  };
  const advance = (before) => (now) => {
    slider.value = Math.min(end, slider.valueAsNumber + (speed * (now - (before ?? now))) / 1000);
    show(slider.valueAsNumber);
    if (slider.valueAsNumber < end - 1e-9) frame = requestAnimationFrame(advance(now));
    else stop();
  };
  const play = button("Play", "Play or pause", () => {
    if (frame !== null) return stop();
    if (slider.valueAsNumber >= end - 1e-9) slider.value = 0;
    play.textContent = "Pause";
    frame = requestAnimationFrame(advance(null));
  });
  play.className = "play";
  slider.addEventListener("input", () => show(slider.valueAsNumber));
  const speeds = choice(
    "Speed",
    SPEEDS.map((one) => `${one}×`),
    SPEEDS.indexOf(speed),
    (i) => (speed = SPEEDS[i]),
  );
  const next = button("Next slot", "Show the next recorded slot", () => {
    stop();
    slider.value = (slots.find(({ time }) => time > slider.valueAsNumber + 1e-9) ?? slots[0]).time;
    show(slider.valueAsNumber);
  });
  return element("div.controls", play, slider, speeds, slots.length > 0 && next);
}

export function replayCard(data) {
  const { summary, satellites } = data;
  const alone = satellites.length === 1;
  const end = summary.warmup_s + summary.duration_s;
  const places = data.users.rows.map(([lat, lon]) => onSphere(lat, lon));
  const tracks = satellites.map(({ arcs }) =>
    arcs.map((arc) => arc.map(([, lat, lon]) => onSphere(lat, lon))),
  );
  const home = middle(places);
  const footprintKm = satellites[0]?.arcs[0]?.[0][3] ?? 500;
  const follows = alone && footprintKm < WIDE_FOOTPRINT_KM;
  const reachKm = follows
    ? 1.13 * footprintKm
    : 1.15 * places.reduce((most, place) => Math.max(most, distanceKm(home, place)), 0) + 100;
  const ground = earth(data.land);
  const readout = element("p.readout");
  const overlapping = data.lit.length > 0;
  let active, users, lit;
  let byWait = false;

  const map = mapView(ground, Math.min(reachKm, 1.05 * EARTH_KM), (pen, view, target, perKm) => {
    const near = active.filter(({ footprint }) =>
      inSight(pen, view.project(footprint.centre), footprint.radiusKm * perKm),
    );
    const crowded = near.length > MOST_FOOTPRINTS;
    if (!crowded) (alone ? active : near).forEach((one) => paintFootprint(pen, view, one, alone));
    const seen = usersInSight(pen, view, target, data, places, users);
    const fleetNote =
      crowded &&
      `The footprints and tracks of ${counted(near.length, "satellite")} in sight are left out.`;
    if (byWait) {
      paintByWait(pen, data, seen);
      return [
        "Each colour is a user's mean wait over the whole run; the worst are on top.",
        fleetNote,
      ];
    }
    const small = active.reduce(
      (sum, one) => sum + paintPositions(pen, view, target, perKm, one),
      0,
    );
    paintLit(pen, view, lit ?? []);
    if (crowded) paintNadirs(pen, view, near, alone, true);
    paintByState(pen, view, seen);
    if (!crowded) paintNadirs(pen, view, active, alone, false);
    return [fleetNote, tooSmallNote(small)];
  });

  const moving = data.users.tracks.some((track) => track.length > 0);
  const keys = [
    [
      ...stateKey(alone, moving),
      ...beamKey(alone, overlapping, satellites.length > MOST_FOOTPRINTS),
    ],
    waitKey(data),
  ];
  const key = element("div.key", legend(keys[0]));
  const colouring = choice("Colour users by", ["State", "Mean wait"], 0, (index) => {
    byWait = index === 1;
    key.replaceChildren(legend(keys[index]));
    map.draw();
  });

  function show(time) {
    active = satellites.flatMap((satellite, i) => {
      const footprint = (alone || busySpan(satellite, time) >= 0) && footprintAt(satellite, time);
      if (!footprint) return [];
      const positions = positionsAt(satellite, time, summary.setup);
      return {
        satellite,
        footprint,
        positions,
        overlapping,
        tracks: tracks[i],
        colour: FLEET_COLOURS[i % FLEET_COLOURS.length],
      };
    });
    lit = litAt(data.lit, time, summary.setup.slot_ms);
    users = data.users.events.map((events, i) => ({
      ...userAt(events, time, RECENT_S),
      trail: trailAt(data.users.tracks[i], time, TRAIL_S),
    }));
    const count = (state) => users.filter((user) => user.state === state).length;
    const parts = [
      !alone && counted(active.length, "satellite"),
      counted(
        active.reduce((sum, one) => sum + one.positions.length, 0),
        "position",
      ),
      `${counted(count("served"), "user")} served`,
      `${whole(count("stranded"))} stranded${data.users.stride > 1 ? " (of those shown)" : ""}`,
      overlapping && (lit ? `${lit.length} lit` : "this slot was not recorded"),
      time < summary.warmup_s && "warm-up",
    ];
    readout.replaceChildren(
      element("b", `${fixed(time, lit ? 3 : 2)} s`),
      parts
        .filter(Boolean)
        .map((part) => ` · ${part}`)
        .join(""),
    );
    ground.aim(follows && active.length > 0 ? active[0].footprint.centre : home);
    map.draw();
  }

  // Open just before a plan, when whoever entered since the last one is still stranded.
  const lead =
    !overlapping && data.thinning.length === 0 && data.moment > summary.warmup_s ? 0.01 : 0;
  const start = data.moment - lead;
  show(start);
  const explanation = [
    summary.replications > 1 && "The first replication.",
    overlapping
      ? "Positions overlap, and each slot picks a few. Next slot steps through those recorded."
      : "Hover over a user or a position for its results; drag to look around.",
  ];
  return card(
    "Replay",
    explanation.filter(Boolean).join(" "),
    element("label.controls", "Colour users by", colouring),
    map.node,
    player(start, end, show, data.lit),
    readout,
    key,
  );
}
