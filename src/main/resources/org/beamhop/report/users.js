// The users on a run's map: coloured by what they are doing, or by how long they wait.
import { element, facts } from "./dom.js";
import { number, whole } from "./format.js";
import { COLOURS, flood, inSight, outline, paintDots, spot } from "./map.js";

function describeUser(data, index, { state, present, satellite }) {
  const [, , rate, offered, delivered, dropped, wait, latency, stranded, handovers] =
    data.users.rows[index];
  const fleet = data.satellites.length > 1;
  const ms = (value) => (value === null ? "–" : `${number(value)} ms`);
  return [
    element("b", `User ${data.users.ids[index]}`),
    facts([
      ["Now", state],
      fleet && present && ["Satellite", data.satellites[satellite].name],
      ["Rate", `${number(rate)} packets/s`],
      ["Mean wait", ms(wait)],
      ["Mean latency", ms(latency)],
      ["Delivered", `${whole(delivered)} of ${whole(offered)}`],
      ["Dropped", whole(dropped)],
      ["Stranded for", `${number(stranded)} s`],
      fleet && ["Handovers", whole(handovers)],
    ]),
  ];
}

/** The users who are on the canvas, each with where. They can be hovered over. */
export function usersInSight(pen, view, target, data, places, users) {
  return users.flatMap((user, index) => {
    const moves = data.users.tracks[index].length > 0;
    if (moves && user.trail.length === 0) return [];
    const at = view.project(moves ? user.trail.at(-1) : places[index]);
    if (!inSight(pen, at)) return [];
    target(at, 8, () => describeUser(data, index, user));
    return { at, index, user };
  });
}

export function paintByState(pen, view, seen) {
  const present = seen.filter(({ user }) => user.present);
  const radius = present.length > 600 ? 1.5 : 2.4;
  for (const { user } of present) {
    if (user.trail.length > 0)
      outline(pen, view.line(new Path2D(), user.trail), `${COLOURS.ink}80`, 1);
  }
  const dots = (some, colour) => some.map(({ at }) => ({ at, colour }));
  const absent = seen.filter(({ user }) => !user.present);
  paintDots(pen, [...dots(absent, COLOURS.faint), ...dots(present, COLOURS.ink)], radius);
  for (const { at, user } of present) {
    if (user.handedOver) outline(pen, spot(at, radius + 3), COLOURS.green, 1.6);
  }
  for (const { at } of seen.filter(({ user }) => user.state === "stranded")) {
    const diamond = new Path2D(`M${at[0] - 7} ${at[1]}l7 -7l7 7l-7 7z`);
    flood(pen, diamond, COLOURS.vermilion);
    outline(pen, diamond, "#fff", 1.2);
  }
}

export function stateKey(alone, moving) {
  return [
    { name: "Served", style: "dots", colour: COLOURS.ink },
    { name: "Stranded", style: "diamonds", colour: COLOURS.vermilion },
    !alone && { name: "Just handed over", style: "ring", colour: COLOURS.green },
    { name: "Out of view or off", style: "dots", colour: COLOURS.faint },
    moving && { name: "User track", style: "line", colour: COLOURS.ink },
  ].filter(Boolean);
}

/** Paints the longest waits last, and above them the users who had no packet delivered. */
export function paintByWait(pen, { users, waitClasses }, seen) {
  const marks = seen.map(({ at, index }) => {
    const [, , , offered, , , wait] = users.rows[index];
    const colour =
      wait === null ? COLOURS.faint : waitClasses.findLast(({ from }) => wait >= from).colour;
    return { at, wait, colour, starved: wait === null && offered > 0 };
  });
  const dots = marks.filter(({ starved }) => !starved);
  dots.sort((a, b) => (a.wait ?? -1) - (b.wait ?? -1));
  const radius = seen.length > 600 ? 1.8 : 3.6;
  paintDots(pen, dots, radius);
  const crosses = new Path2D();
  for (const {
    at: [x, y],
  } of marks.filter(({ starved }) => starved)) {
    for (const slope of [radius + 1, -radius - 1]) {
      crosses.moveTo(x - radius - 1, y - slope);
      crosses.lineTo(x + radius + 1, y + slope);
    }
  }
  outline(pen, crosses, COLOURS.vermilion, radius / 2);
}

export function waitKey({ waitClasses }) {
  return [
    ...waitClasses.map(({ name, colour }) => ({ name, style: "dots", colour })),
    { name: "No packet delivered", style: "crosses", colour: COLOURS.vermilion },
    { name: "No packet offered", style: "dots", colour: COLOURS.faint },
  ];
}
