// The report of a plan.
import { card, element, facts, legend, notice, table, tile } from "./dom.js";
import { exact, fixed, number, reader, whole } from "./format.js";
import { EARTH_KM, distanceKm, middle, onSphere } from "./globe.js";
import {
  COLOURS,
  earth,
  flood,
  inSight,
  label,
  mapView,
  outline,
  paintDots,
  plane,
  tooSmallNote,
  LEAST_RADIUS,
} from "./map.js";

const MOST_LISTED = 1000;

function planMap({ summary, positions, users, land }) {
  const place = ([a, b]) => (summary.planar ? [a, b] : onSphere(a, b));
  const centres = positions.map(place);
  const places = users.rows.map(place);
  const midway = (axis) => {
    const values = centres.map((centre) => centre[axis]).sort((a, b) => a - b);
    return (values[0] + values.at(-1)) / 2;
  };
  const home = summary.planar ? [midway(0), midway(1)] : middle(centres);
  const away = (point) =>
    summary.planar
      ? Math.max(Math.abs(point[0] - home[0]), Math.abs(point[1] - home[1]))
      : Math.min(EARTH_KM, distanceKm(home, point));
  const reachKm =
    1.06 * centres.reduce((most, centre, m) => Math.max(most, away(centre) + positions[m][2]), 1);
  const ground = summary.planar ? plane(home) : earth(land);
  ground.aim?.(home);

  return mapView(ground, reachKm, (pen, view, target, perKm) => {
    let small = 0;
    positions.forEach(([, , radiusKm, members], m) => {
      const at = view.project(centres[m]);
      if (!at) return;
      if (radiusKm * perKm < LEAST_RADIUS) {
        small++;
      } else if (inSight(pen, at, radiusKm * perKm)) {
        const path = view.circle(new Path2D(), centres[m], radiusKm);
        flood(pen, path, `${COLOURS.blue}22`);
        outline(pen, path, COLOURS.blue, 1.2);
      }
      target(at, Math.max(9, radiusKm * perKm), () => [
        element("b", `Position ${m + 1}`),
        facts([
          ["Radius", `${number(radiusKm)} km`],
          ["Users", whole(members)],
        ]),
      ]);
    });
    const dots = [];
    users.rows.forEach(([, , rate, position], k) => {
      const at = view.project(places[k]);
      if (!inSight(pen, at)) return;
      dots.push({ at, colour: COLOURS.ink });
      target(at, 8, () => [
        element("b", `User ${users.ids[k]}`),
        facts([
          ["Position", whole(position)],
          ["Rate", `${number(rate)} packets/s`],
        ]),
      ]);
    });
    paintDots(pen, dots, places.length > 800 ? 1.3 : 2.6);
    positions.forEach(([, , radiusKm], m) => {
      const at = radiusKm * perKm > 22 && view.project(centres[m]);
      if (at) label(pen, String(m + 1), at[0], at[1] - 6, "center");
    });
    return [tooSmallNote(small)];
  }).node;
}

export function planPage(data) {
  const { summary, positions } = data;
  const read = reader(summary);
  const radii = positions.map((position) => position[2]).sort((a, b) => a - b);
  const decimals = summary.planar ? 1 : 3;
  const rows = positions
    .slice(0, MOST_LISTED)
    .map(([a, b, radiusKm, members], m) => [
      m + 1,
      fixed(a, decimals),
      fixed(b, decimals),
      number(radiusKm),
      whole(members),
    ]);
  const key = legend([
    { name: "User", style: "dots", colour: COLOURS.ink },
    { name: "Beam position", style: "disc", colour: COLOURS.blue },
  ]);
  return {
    subtitle: `${summary.planner} · radius from ${exact(summary.min_radius_km)} to ${exact(summary.max_radius_km)} km`,
    sections: [
      element(
        "div.tiles",
        tile("Beam positions", read.count("count"), summary.proven && "proven minimal"),
        tile("Lower bound", read.count("lower_bound"), "no plan has fewer"),
        tile(
          "Users",
          read.count("user_count"),
          `${number(summary.user_count / summary.count)} to a position`,
        ),
        tile(
          "Largest radius",
          [number(radii.at(-1)), element("small", " km")],
          `smallest ${number(radii[0])} km`,
        ),
      ),
      notice(
        "warnings",
        summary.regions > 1 && [
          `The users spread wider than one satellite sees, so they were planned in ${summary.regions} regions.`,
        ],
      ),
      notice("thinning", data.thinning),
      card(
        "Beam positions",
        "Hover over a user or a position; drag to look around.",
        planMap(data),
        key,
      ),
      card(
        "The plan",
        positions.length > MOST_LISTED &&
          `The first ${whole(MOST_LISTED)} positions; plan.json has them all.`,
        table(
          [
            "Position",
            ...(summary.planar ? ["East (km)", "North (km)"] : ["Latitude", "Longitude"]),
            "Radius (km)",
            "Users",
          ],
          rows,
        ),
      ),
    ],
  };
}
