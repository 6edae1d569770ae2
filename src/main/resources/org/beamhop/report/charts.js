// Draws with ECharts the charts that Chart.java describes. A point is [x, y, half-width].
import { card, element, legend, withAttributes } from "./dom.js";
import { exact, number } from "./format.js";

const AXIS_TEXT = "#566472";
const GRID_LINE = "#e9edf1";

/** The height of a lane of unstable points above a plot. */
const LANE = 13;

const rowHeight = (rows) => (rows > 12 ? 24 : 40);

function axisOption(axis, upright, width, lanes = 0) {
  // ECharts leaves room for labels in the font that the labels themselves name.
  const labels = { color: AXIS_TEXT, fontFamily: getComputedStyle(document.body).fontFamily };
  const isOddEnd = (value) => !axis.log && value !== 0 && [axis.min, axis.max].includes(value);
  if (axis.rows.length > 0) {
    return {
      type: "category",
      data: axis.rows,
      inverse: true,
      axisTick: { show: false },
      axisLine: { lineStyle: { color: GRID_LINE } },
      axisLabel: {
        ...labels,
        interval: 0,
        width: 0.42 * width,
        overflow: rowHeight(axis.rows.length) > 30 ? "break" : "truncate",
      },
    };
  }
  return {
    type: axis.log ? "log" : "value",
    // A logarithmic axis has ticks at the powers of ten only if it ends on them.
    min: axis.log ? 10 ** Math.floor(Math.log10(axis.min * 1.16)) : axis.min,
    max: axis.log ? 10 ** Math.ceil(Math.log10(axis.max / 1.16)) : axis.max,
    splitNumber: axis.log ? 8 : width < 480 && !upright ? 3 : 5,
    name: axis.label,
    nameLocation: upright ? "end" : "middle",
    nameGap: upright ? 14 + LANE * lanes : 28,
    nameTextStyle: { color: AXIS_TEXT, align: upright ? "left" : "center" },
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: {
      ...labels,
      formatter: (value) => (isOddEnd(value) ? "" : exact(value)),
      hideOverlap: true,
      showMinLabel: axis.log || axis.min === 0,
      showMaxLabel: axis.log,
    },
    splitLine: { lineStyle: { color: GRID_LINE } },
  };
}

/** A series that draws one shape for each of the points. */
function shapes(points, draw, silent = true) {
  return {
    type: "custom",
    clip: true,
    silent,
    data: points,
    encode: { x: 0, y: 1 },
    renderItem: (params, api) => draw(points[params.dataIndex], api, params.coordSys),
  };
}

function stroke([x1, y1], [x2, y2], style) {
  return { type: "line", shape: { x1, y1, x2, y2 }, style };
}

function band({ points, colour }, axis) {
  const known = (point) => point && point[1] !== null && point[2] !== null;
  const runs = [];
  points.forEach((point, i) => {
    if (known(point) && !known(points[i - 1])) runs.push([]);
    if (known(point)) runs.at(-1).push(point);
  });
  return runs.map((run) =>
    shapes(run.slice(0, 1), (_, api) => {
      const edge = (sign) =>
        run.map(([x, y, half]) => api.coord([x, Math.max(axis.min / 10, y + sign * half)]));
      if (run.length === 1)
        return stroke(edge(1)[0], edge(-1)[0], { stroke: colour, lineWidth: 1.5 });
      return {
        type: "polygon",
        shape: { points: [...edge(1), ...edge(-1).reverse()] },
        style: { fill: colour, opacity: 0.16 },
      };
    }),
  );
}

function seriesOptions(series, chart) {
  const { name, style, colour, points } = series;
  const drawable = points.filter(([x, y]) => x !== null && y !== null);
  const common = { name, color: colour, data: drawable, encode: { x: 0, y: 1 } };
  switch (style) {
    case "dots": {
      const whisker = ([x, y, half], api) =>
        stroke(api.coord([Math.max(x - half, chart.x.min), y]), api.coord([x + half, y]), {
          stroke: colour,
          lineWidth: 2,
        });
      return [
        shapes(
          drawable.filter((point) => point[2] > 0),
          whisker,
        ),
        {
          ...common,
          type: "scatter",
          symbolSize: points.length > 100 ? 4 : 8,
          itemStyle: { opacity: 1 },
        },
      ];
    }
    case "diamonds":
      return {
        ...common,
        type: "scatter",
        symbol: "diamond",
        symbolSize: 13,
        itemStyle: { color: "transparent", borderColor: colour, borderWidth: 2, opacity: 1 },
      };
    case "unstable": {
      const onRows = chart.y.rows.length > 0;
      const arrowhead = ([x, row, lane], api, area) => {
        const [left, level] = api.coord([x, row]);
        const [right, top] = [area.x + area.width, area.y - LANE * (chart.lanes - lane)];
        const corners = onRows
          ? [
              [right + 4, level - 5],
              [right + 13, level],
              [right + 4, level + 5],
            ]
          : [
              [left - 5, top + 9],
              [left, top],
              [left + 5, top + 9],
            ];
        return { type: "polygon", shape: { points: corners }, style: { fill: colour } };
      };
      const marks = drawable.map(([x, y]) => [x, onRows ? y : chart.y.max, y]);
      return {
        ...shapes(marks, arrowhead),
        id: `unstable ${colour} ${name}`,
        clip: false,
        tooltip: { show: false },
      };
    }
    case "bars":
      return { ...common, type: "bar", barGap: "-100%", barMaxWidth: 24 };
    case "cells": {
      const cell = ([x, y, half], api) => {
        const [left, top] = api.coord([x - 0.75 * half, y + 0.38]);
        const [right, bottom] = api.coord([x + 0.75 * half, y - 0.38]);
        return {
          type: "rect",
          shape: { x: left, y: top, width: right - left, height: bottom - top },
          style: { fill: colour },
        };
      };
      return { ...shapes(drawable, cell, false), name };
    }
    case "ticks":
    case "rules": {
      const rule = (point, api, area) => {
        const [x] = api.coord(point);
        const bottom = area.y + area.height;
        return style === "ticks"
          ? stroke([x, bottom - 8], [x, bottom], { stroke: colour })
          : stroke([x, area.y], [x, bottom], { stroke: colour, lineWidth: 1.5, lineDash: [4, 3] });
      };
      const y = chart.y.rows.length > 0 ? 0 : chart.y.max;
      return {
        ...shapes(
          points.map(([x]) => [x, y]),
          rule,
        ),
        tooltip: { show: false },
      };
    }
    default: {
      const measured = style === "measured";
      const type = style === "dashed" || style === "dotted" ? style : "solid";
      const line = {
        ...common,
        type: "line",
        data: points.filter(([x]) => x !== null),
        symbol: "circle",
        symbolSize: points.length > 30 ? 4 : 7,
        showSymbol: measured,
        lineStyle: { type, width: 1.8 },
        emphasis: { disabled: true },
      };
      return measured ? [...band(series, chart.y), line] : line;
    }
  }
}

function describe(chart, hits) {
  const onRows = chart.y.rows.length > 0;
  const marks = [hits]
    .flat()
    .filter((hit) => !hit.seriesName.startsWith("series\0") && hit.value[1] !== null);
  if (marks.length === 0) return "";
  const [x, y] = marks[0].value;
  const line = ({ seriesName, seriesType, value }) => {
    const interval = seriesType !== "custom" && value[2] > 0 ? ` ± ${number(value[2])}` : "";
    const text =
      seriesType === "custom" ? `${chart.y.label} ${value[1]}` : number(value[onRows ? 0 : 1]);
    return element("div", `${seriesName}: `, element("b", text, interval));
  };
  return element(
    "div",
    onRows ? chart.y.rows[y] : `${chart.x.label}: ${exact(x)}`,
    marks.map(line),
  );
}

function chartOption(chart, width) {
  const onRows = chart.y.rows.length > 0;
  const lines = chart.series.some(({ style }) => style === "line" || style === "measured");
  return {
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    grid: {
      left: 8,
      right: 18,
      top: onRows ? 6 : 32 + LANE * chart.lanes,
      bottom: 28,
      containLabel: true,
    },
    tooltip: {
      trigger: lines ? "axis" : "item",
      confine: true,
      formatter: (hits) => describe(chart, hits),
    },
    xAxis: axisOption(chart.x, false, width),
    yAxis: axisOption(chart.y, true, width, chart.lanes),
    series: chart.series.flatMap((series) => seriesOptions(series, chart)),
  };
}

/** A place for a chart. `show` fills it, and may be called again with another. */
export function chartView() {
  const heading = element("div");
  const canvas = withAttributes(element("div.chart"), { role: "img" });
  let current, instance;
  const draw = () => {
    if (canvas.clientWidth > 0) {
      instance ??= echarts.init(canvas);
      instance.resize();
      instance.setOption(chartOption(current, canvas.clientWidth), true);
    }
  };
  new ResizeObserver(draw).observe(canvas);
  const show = (chart) => {
    current = chart;
    const rows = chart.y.rows.length;
    canvas.hidden = chart.series.length === 0;
    canvas.style.height = rows > 0 ? `${64 + rows * rowHeight(rows)}px` : "";
    withAttributes(canvas, {
      "data-chart": chart.id,
      "aria-label": [chart.y.label, chart.x.label].filter(Boolean).join(" against "),
    });
    heading.classList.toggle("on-rows", rows > 0);
    heading.replaceChildren(
      element("p.soft", chart.remark),
      canvas.hidden
        ? element("p", "There is nothing to show.")
        : legend(chart.series.filter((series) => series.listed)),
    );
    draw();
  };
  return { node: element("div.view", heading, canvas), show };
}

export function chartCard(title, explanation, chart, ...more) {
  const view = chartView();
  view.show(chart);
  return card(title, explanation, view.node, more);
}
