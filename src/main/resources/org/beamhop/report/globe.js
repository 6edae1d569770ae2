// Geometry on the unit sphere, and its orthographic view, which has no seam at a pole or the date line.

export const EARTH_KM = 6371.0088;
const RADIANS = Math.PI / 180;

export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const mix = (a, p, b, q) => [a[0] * p + b[0] * q, a[1] * p + b[1] * q, a[2] * p + b[2] * q];

export function unit(v) {
  const length = Math.hypot(...v);
  return length > 1e-12 ? mix(v, 1 / length, v, 0) : [1, 0, 0];
}

export function onSphere(lat, lon) {
  const level = Math.cos(lat * RADIANS);
  return [
    level * Math.cos(lon * RADIANS),
    level * Math.sin(lon * RADIANS),
    Math.sin(lat * RADIANS),
  ];
}

export const distanceKm = (a, b) => EARTH_KM * Math.acos(Math.max(-1, Math.min(1, dot(a, b))));

export const middle = (points) =>
  unit(points.reduce((sum, point) => mix(sum, 1, point, 1), [0, 0, 0]));

export function placeName([x, y, z]) {
  const degrees = (angle, sides) =>
    `${Math.abs(angle / RADIANS).toFixed(1)}° ${sides[Number(angle < 0)]}`;
  return `${degrees(Math.atan2(z, Math.hypot(x, y)), "NS")}, ${degrees(Math.atan2(y, x), "EW")}`;
}

/** The directions east and north at a point. */
export function compass(point) {
  const east = unit(cross([0, 0, 1], point));
  return [east, cross(point, east)];
}

/** A point under the least rotation that takes `from` to `to`. */
export function carried(point, from, to) {
  const axis = cross(from, to);
  const cos = Math.max(dot(from, to), -1 + 1e-12);
  return mix(mix(point, cos, cross(axis, point), 1), 1, axis, dot(axis, point) / (1 + cos));
}

function circleOnGround(centre, radiusKm, sides) {
  const [east, north] = compass(centre);
  const angle = radiusKm / EARTH_KM;
  return Array.from({ length: sides + 1 }, (_, i) => {
    const bearing = (2 * Math.PI * i) / sides;
    return mix(
      centre,
      Math.cos(angle),
      mix(east, Math.cos(bearing), north, Math.sin(bearing)),
      Math.sin(angle),
    );
  });
}

/** Decodes the rings that Land.java wrote. */
export function coastlines(rings) {
  return rings.map((steps) => {
    const ring = [];
    for (let i = 0, lat = 0, lon = 0; i < steps.length; i += 2) {
      lat += steps[i];
      lon += steps[i + 1];
      ring.push(onSphere(lat / 100, lon / 100));
    }
    return ring;
  });
}

/** Meridians and parallels, every so many degrees. */
export function graticule(step) {
  const range = (from, to, by) =>
    Array.from({ length: (to - from) / by + 1 }, (_, i) => from + i * by);
  return [
    ...range(-180, 180 - step, step).map((lon) => {
      const end = lon % 30 === 0 ? 90 : 80;
      return range(-end, end, 2).map((lat) => onSphere(lat, lon));
    }),
    ...range(step - 90, 90 - step, step).map((lat) =>
      range(-180, 180, 2).map((lon) => onSphere(lat, lon)),
    ),
  ];
}

/** The globe from above `centre` with `up` at the top, drawn `radius` pixels large around (x, y). */
export function globeView(centre, up, radius, x, y) {
  const right = cross(up, centre);
  const project = (p) =>
    dot(p, centre) > 0 ? [x + radius * dot(p, right), y - radius * dot(p, up)] : null;

  function line(path, points) {
    let drawing = false;
    for (const point of points) {
      const at = project(point);
      if (at) path[drawing ? "lineTo" : "moveTo"](at[0], at[1]);
      drawing = at !== null;
    }
    return path;
  }

  /** Adds a ring to be filled even-odd. Its far side is laid along the horizon. */
  function area(path, ring) {
    if (!ring.some((point) => dot(point, centre) > 0)) return;
    const flat = [];
    let bearing = null;
    for (const point of [...ring, ring[0]]) {
      const [u, v] = [dot(point, right), dot(point, up)];
      if (dot(point, centre) > 0) {
        flat.push([u, v]);
        bearing = null;
        continue;
      }
      const next = Math.atan2(v, u);
      const turn =
        bearing === null ? 0 : ((next - bearing + 3 * Math.PI) % (2 * Math.PI)) - Math.PI;
      const steps = 1 + Math.floor(Math.abs(turn) / 0.05);
      for (let left = steps - 1; left >= 0; left--) {
        flat.push([Math.cos(next - (turn * left) / steps), Math.sin(next - (turn * left) / steps)]);
      }
      bearing = next;
    }
    let twiceArea = 0;
    flat.forEach(([u, v], i) => {
      path[i > 0 ? "lineTo" : "moveTo"](x + radius * u, y - radius * v);
      if (i > 0) twiceArea += flat[i - 1][0] * v - u * flat[i - 1][1];
    });
    // Land lies on the right of a ring. One that runs the other way holds the antipode: turn it inside out.
    if (twiceArea > 1) path.addPath(disc());
  }

  function disc() {
    const path = new Path2D();
    path.arc(x, y, radius, 0, 2 * Math.PI);
    return path;
  }

  return {
    project,
    line,
    area,
    disc,
    right,
    circle: (path, point, radiusKm) =>
      line(path, circleOnGround(point, radiusKm, radiusKm > 200 ? 120 : 48)),
  };
}
