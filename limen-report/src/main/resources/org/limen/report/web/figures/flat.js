/** The chart library's options for a figure with two axes. */
import { typeset } from "../text.js";
import { frameOf, tickWidth } from "./frame.js";
import { legendOf } from "./legend.js";
import { COLOURS, lookOf } from "./looks.js";
import { regionShapes } from "./regions.js";
import { axisTitle, tickLabel } from "./scale.js";
/** @import { Axis, Figure, Frame, Layer, Layout, Scale } from "./types.js" */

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
 * @param {Layout} layout
 */
export function flatChart(figure, width, height, layout) {
  const legend = legendOf(figure, width, layout.legend);
  // Minutes and seconds need no name where the room is short.
  const strip =
    layout.legend === "none" ||
    (layout.legend === "right" && figure.x.key === "time_s" && height < 260);
  const frame = frameOf(
    figure,
    { width, height, above: legend.height + layout.gutter, strip },
    layout.zoom,
  );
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
