// A canvas map that can be dragged, zoomed and hovered over: of the globe, or of a plane in km.
import { button, element, withAttributes } from "./dom.js";
import { counted, exact } from "./format.js";
import {
  EARTH_KM,
  carried,
  coastlines,
  compass,
  dot,
  globeView,
  graticule,
  mix,
  placeName,
  unit,
} from "./globe.js";

export const COLOURS = {
  ink: "#1c2733",
  blue: "#0072b2",
  vermilion: "#d55e00",
  green: "#009e73",
  purple: "#cc79a7",
  orange: "#e69f00",
  sky: "#56b4e9",
  grey: "#8793a0",
  faint: "#b4bcc5",
};

/** A circle of a smaller radius, in pixels, would be hidden by a user's dot. */
export const LEAST_RADIUS = 2;

export const tooSmallNote = (count) =>
  count > 0 && `Too small to draw until you zoom in: ${counted(count, "beam position")}.`;

/** Whether anything within `radius` of a projected point is on the canvas. */
export const inSight = ({ canvas }, at, radius = 0) =>
  at !== null &&
  at[0] >= -radius &&
  at[1] >= -radius &&
  at[0] <= canvas.width / devicePixelRatio + radius &&
  at[1] <= canvas.height / devicePixelRatio + radius;

/** Paints each { at, colour } in order, but only the last of those that share a pixel. */
export function paintDots(pen, dots, radius) {
  const pixel = ({ at }) => Math.round(at[0]) * 65536 + Math.round(at[1]);
  const top = new Map(dots.map((one) => [pixel(one), one]));
  for (const one of dots) {
    if (top.get(pixel(one)) === one) flood(pen, spot(one.at, radius), one.colour);
  }
}

export function outline(pen, path, colour, width, dash = []) {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.setLineDash(dash);
  pen.stroke(path);
  pen.setLineDash([]);
}

export function flood(pen, path, colour, rule = "nonzero") {
  pen.fillStyle = colour;
  pen.fill(path, rule);
}

export function spot([x, y], radius) {
  const path = new Path2D();
  path.arc(x, y, radius, 0, 2 * Math.PI);
  return path;
}

export function label(pen, text, x, y, align = "left") {
  pen.textAlign = align;
  pen.strokeStyle = "#ffffffd0";
  pen.lineWidth = 3;
  pen.strokeText(text, x, y);
  pen.fillStyle = COLOURS.ink;
  pen.fillText(text, x, y);
}

/** The largest of 1, 2 or 5 times a power of ten that is at most the value. */
function roundDown(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * [5, 2, 1].find((step) => step * power <= value * (1 + 1e-9));
}

/** The Earth as a map's ground. Its points are unit vectors. */
export function earth(land) {
  const rings = coastlines(land);
  const [fine, coarse] = [graticule(5), graticule(30)];
  let home, centre, up;

  function paintGlobe(pen, view, grid) {
    const shore = new Path2D();
    rings.forEach((ring) => view.area(shore, ring));
    flood(pen, view.disc(), "#d9e8f3");
    flood(pen, shore, "#f7f2e4", "evenodd");
    outline(pen, grid.reduce(view.line, new Path2D()), "#8793a030", 1);
    outline(pen, shore, "#93a0ab", 0.8);
    outline(pen, view.disc(), "#93a0ab", 1);
  }

  /** Moves without spinning near a pole, where north swings round; elsewhere north stays up. */
  function moveTo(point) {
    const polar = centre && Math.abs(point[2]) > 0.97;
    const wanted = polar ? carried(up, centre, point) : compass(point)[1];
    up = unit(mix(wanted, 1, point, -dot(wanted, point)));
    centre = point;
  }

  let moved = false;
  return {
    /** Looks at a point, unless the reader has dragged the map elsewhere. */
    aim(point) {
      home = point;
      if (!moved) moveTo(point);
    },
    reset() {
      moved = false;
      moveTo(home);
    },
    drag(eastKm, northKm) {
      moved = true;
      const { right } = globeView(centre, up, 1, 0, 0);
      moveTo(unit(mix(centre, EARTH_KM, mix(right, eastKm, up, northKm), 1)));
    },
    paint(pen, perKm, width, height) {
      const view = globeView(centre, up, perKm * EARTH_KM, width / 2, height / 2);
      paintGlobe(pen, view, width / perKm < 7000 ? fine : coarse);
      return view;
    },
    decorate(pen, perKm, width, height) {
      label(pen, placeName(centre), width - 12, height - 12, "right");
      if (perKm * EARTH_KM > height) {
        const radius = Math.min(54, width / 11);
        paintGlobe(pen, globeView(centre, up, radius, radius + 12, radius + 12), []);
        flood(pen, spot([radius + 12, radius + 12], 3.5), COLOURS.vermilion);
      }
    },
  };
}

/** A plane as a map's ground. Its points are [east, north] in km. */
export function plane(home) {
  let centre = home;
  return {
    reset: () => (centre = home),
    drag: (eastKm, northKm) => (centre = [centre[0] + eastKm, centre[1] + northKm]),
    paint(pen, perKm, width, height) {
      const project = ([x, y]) => [
        width / 2 + perKm * (x - centre[0]),
        height / 2 - perKm * (y - centre[1]),
      ];
      const step = roundDown(130 / perKm);
      const first = (axis, pixels) => Math.ceil((centre[axis] - pixels / 2 / perKm) / step);
      for (let i = first(0, width), x; (x = project([i * step, 0])[0]) < width; i++) {
        outline(pen, new Path2D(`M${x} 0V${height}`), "#e9edf1", 1);
        if (x > 50 && x < width - 70) label(pen, exact(i * step + 0), x, 16, "center");
      }
      for (let i = first(1, height), y; (y = project([0, i * step])[1]) > 0; i++) {
        outline(pen, new Path2D(`M0 ${y}H${width}`), "#e9edf1", 1);
        if (y > 30 && y < height - 40) label(pen, exact(i * step + 0), 8, y + 4);
      }
      const circle = (path, point, radiusKm) => {
        path.addPath(spot(project(point), radiusKm * perKm));
        return path;
      };
      return { project, circle };
    },
    decorate: (pen, perKm, width, height) =>
      label(pen, "km east and north", width - 12, height - 12, "right"),
  };
}

/**
 * A map that shows at least `reachKm` each way. `paint(pen, view, target, perKm)` draws on the ground, and
 * calls `target(at, radius, describe)` for each thing that can be hovered over. It returns sentences on
 * what it left out.
 */
export function mapView(ground, reachKm, paint) {
  const canvas = withAttributes(element("canvas"), {
    role: "img",
    "aria-label": "Map of users and beam positions",
  });
  const tip = withAttributes(element("div.tip"), { hidden: "" });
  const omissions = element("p.soft");
  let zoom = 1;
  let targets = [];
  const perKm = () => (zoom * Math.min(canvas.clientWidth, canvas.clientHeight)) / 2 / reachKm;

  function draw() {
    const { clientWidth: width, clientHeight: height } = canvas;
    if (width === 0) return;
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    const pen = canvas.getContext("2d");
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.font = `12px ${getComputedStyle(canvas).fontFamily}`;
    pen.lineJoin = "round";
    targets = [];
    const notes = paint(
      pen,
      ground.paint(pen, perKm(), width, height),
      (at, radius, describe) => targets.push({ at, radius, describe }),
      perKm(),
    );
    omissions.textContent = notes.filter(Boolean).join(" ");
    ground.decorate(pen, perKm(), width, height);
    const barKm = roundDown(120 / perKm());
    outline(pen, new Path2D(`M12 ${height - 17}v5h${barKm * perKm()}v-5`), COLOURS.ink, 1.2);
    label(pen, `${exact(barKm)} km`, 18, height - 18);
  }

  function hover({ offsetX: x, offsetY: y }) {
    const distance = ({ at }) => Math.hypot(at[0] - x, at[1] - y);
    const hits = targets.filter((target) => distance(target) <= target.radius);
    const [hit] = hits.sort((a, b) => a.radius - b.radius || distance(a) - distance(b));
    tip.hidden = !hit;
    if (hit) {
      tip.replaceChildren(...hit.describe());
      tip.style.left = `${Math.max(0, Math.min(x + 14, canvas.clientWidth - tip.offsetWidth))}px`;
      tip.style.top = `${y + 14 + tip.offsetHeight > canvas.clientHeight ? Math.max(0, y - 14 - tip.offsetHeight) : y + 14}px`;
    }
  }

  let held = null;
  canvas.addEventListener("pointerdown", (event) => {
    held = event;
    canvas.setPointerCapture(event.pointerId);
    hover(event);
  });
  canvas.addEventListener("lostpointercapture", () => (held = null));
  canvas.addEventListener(
    "pointerleave",
    (event) => (tip.hidden ||= event.pointerType === "mouse"),
  );
  canvas.addEventListener("pointermove", (event) => {
    if (!held) {
      hover(event);
    } else if (Math.hypot(held.clientX - event.clientX, held.clientY - event.clientY) > 3) {
      ground.drag(
        (held.clientX - event.clientX) / perKm(),
        (event.clientY - held.clientY) / perKm(),
      );
      held = event;
      tip.hidden = true;
      draw();
    }
  });
  new ResizeObserver(draw).observe(canvas);

  const zoomTo = (next) => {
    zoom = Math.max(Math.min(1, reachKm / (1.1 * EARTH_KM)), Math.min(reachKm / 10 + 1, next));
    draw();
  };
  const buttons = element(
    "div.zoom",
    button("+", "Zoom in", () => zoomTo(zoom * 1.6)),
    button("−", "Zoom out", () => zoomTo(zoom / 1.6)),
    button("↺", "Reset the view", () => {
      ground.reset();
      zoomTo(1);
    }),
  );
  return { node: element("div.map", canvas, buttons, tip, omissions), draw };
}
