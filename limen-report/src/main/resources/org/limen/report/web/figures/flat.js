/** The chart library's options for a figure with two axes. */
import { typeset } from "../text.js";
import { legendOf } from "./legend.js";
import { COLOURS, lookOf } from "./looks.js";
import { regionShapes } from "./regions.js";
import { axisTitle, scaleOf, tickLabel, ticks } from "./scale.js";
/** @import { Axis, Figure, Frame, Layer, Scale } from "./types.js" */

const DIGIT_WIDTH = 6.2;

/** The room under the plotting area, with the axis's name and without. */
const BOTTOM = { named: 36, bare: 20 };

/**
 * @param {Axis} axis
 * @param {Scale} scale
 */
function tickWidth(axis, scale) {
  return (
    DIGIT_WIDTH * Math.max(1, ...ticks(scale).map((value) => tickLabel(axis, scale, value).length))
  );
}

/**
 * Errant breaths are drawn where they fit, and never stretch the vertical axis.
 * @param {Figure} figure
 * @param {number} width
 * @param {number} height
 * @param {number} legendHeight
 * @param {boolean} strip whether it is a low strip, whose axis names must give way
 * @returns {Frame}
 */
function frameOf(figure, width, height, legendHeight, strip) {
  const top = legendHeight + 17;
  const tall = height - top - (strip ? BOTTOM.bare : BOTTOM.named);
  const steps = Math.max(3, Math.min(9, tall / 18));
  /** @param {boolean} side */
  const heights = (side) =>
    figure.layers
      .filter(({ right, look }) => right === side && look !== "errant")
      .flatMap(({ y }) => y);
  const y = scaleOf(figure.y, heights(false), steps);
  const right = scaleOf(figure.right ?? figure.y, heights(true), steps);

  // Figures across the page get like margins, so that their time axes line up.
  const least = width > 700 ? 58 : 0;
  const labels = 14 + 5.9 * Math.max(...figure.rows.map(({ length }) => length));
  const left = figure.rows.length
    ? Math.min(labels, width / 2.05)
    : Math.max(least, tickWidth(figure.y, y) + 29);
  const margin = Math.max(least, figure.right ? tickWidth(figure.right, right) + 29 : 16);
  const inner = width - left - margin;
  const places = [
    ...figure.layers.flatMap(({ x }) => x),
    ...figure.regions.flatMap(({ from, to }) => [from, to]),
  ];
  const x = scaleOf(figure.x, places, Math.max(3, Math.min(16, inner / 38)));
  return { left, top, width: inner, height: tall, x, y, right };
}

/**
 * @param {Axis} axis
 * @param {Scale} scale
 * @param {number} nameGap
 */
function valueAxis(axis, scale, nameGap) {
  /** @param {number} value */
  const formatter = (value) => tickLabel(axis, scale, value);
  return {
    type: "value",
    min: scale.min,
    max: scale.max,
    minInterval: scale.step,
    maxInterval: scale.step,
    name: axisTitle(axis),
    nameLocation: "middle",
    nameGap,
    nameTextStyle: { color: COLOURS.ink, fontSize: 11.5 },
    axisLabel: { formatter, color: COLOURS.quiet, fontSize: 11, margin: 6 },
    axisLine: { show: true, onZero: false, lineStyle: { color: COLOURS.faint } },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: COLOURS.grid } },
  };
}

/**
 * @param {Figure} figure
 * @param {Frame} frame
 * @returns {object[]}
 */
function verticalAxes(figure, frame) {
  if (figure.rows.length > 0) {
    const axisLabel = {
      color: COLOURS.ink,
      fontSize: Math.min(12, frame.height / figure.rows.length - 1),
      interval: 0,
      width: frame.left - 10,
      overflow: "truncate",
    };
    const hidden = { show: false };
    const data = figure.rows.map(typeset);
    return [
      { type: "category", data, inverse: true, axisLabel, axisLine: hidden, axisTick: hidden },
    ];
  }
  const left = valueAxis(figure.y, frame.y, tickWidth(figure.y, frame.y) + 14);
  if (!figure.right) {
    return [left];
  }
  const right = valueAxis(figure.right, frame.right, tickWidth(figure.right, frame.right) + 14);
  return [left, { ...right, splitLine: { show: false } }];
}

/**
 * @param {Figure} figure
 * @param {Layer} layer
 * @param {number} width
 */
function seriesOf(figure, layer, width) {
  return {
    ...lookOf(figure, layer, width),
    name: typeset(layer.name),
    yAxisIndex: layer.right ? 1 : 0,
    silent: layer.names.length === 0,
    progressive: 0,
    // One path for all points draws several times faster than an element for each.
    large: layer.look === "data" && layer.names.length === 0,
    largeThreshold: 1,
    data: layer.x.map((x, i) => ({ value: [x, layer.y[i]], name: layer.names[i] })),
  };
}

/**
 * Names come from files, so the tip is built as an element, never as markup.
 * @param {{name: string}} point
 */
function tip({ name }) {
  return Object.assign(document.createElement("span"), { textContent: name });
}

/**
 * @param {Figure} figure
 * @param {number} width
 * @param {number} height
 * @param {import("./legend.js").LegendPlace} place
 */
export function flatChart(figure, width, height, place) {
  const legend = legendOf(figure, width, place);
  const strip = place === "none";
  const frame = frameOf(figure, width, height, legend.height, strip);
  const named = figure.layers.some(({ names }) => names.length > 0);
  const options = {
    grid: { left: frame.left, top: frame.top, width: frame.width, height: frame.height },
    legend: legend.options,
    xAxis: { ...valueAxis(figure.x, frame.x, 22), ...(strip && { name: "" }) },
    yAxis: verticalAxes(figure, frame),
    series: figure.layers.map((layer) => seriesOf(figure, layer, width)),
    graphic: regionShapes(figure, frame),
    ...(named && { tooltip: { formatter: tip, confine: true } }),
  };
  return { options, frame };
}
