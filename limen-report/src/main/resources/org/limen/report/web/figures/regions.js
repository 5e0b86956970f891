/** Bands and lines across a figure: phases, intervals and thresholds. */
import { COLOURS } from "./looks.js";
import { share } from "./scale.js";
/** @import { Figure, Frame, Region } from "./types.js" */

const FILLS = {
  extent: "none",
  phase: "rgba(86,98,110,0.09)",
  excluded: "rgba(176,87,141,0.16)",
  easy: "rgba(0,158,115,0.10)",
  steady: "rgba(230,168,23,0.13)",
  hard: "rgba(200,82,0,0.11)",
  vt1: "rgba(0,114,178,0.09)",
  vt2: "rgba(200,82,0,0.09)",
};

/**
 * The pixel of a value on the horizontal axis, kept inside the frame.
 * @param {Frame} frame
 * @param {number} value
 */
function pixelOf(frame, value) {
  return frame.left + frame.width * Math.min(1, Math.max(0, share(frame.x, value)));
}

/**
 * @param {Region} region
 * @param {Frame} frame
 */
function band(region, frame) {
  const x = pixelOf(frame, region.from);
  const width = pixelOf(frame, region.to) - x;
  const shape = { x, y: frame.top, width, height: frame.height };
  const text = width > 6 * region.label.length ? region.label : "";
  const label = { text, x: x + width / 2, y: frame.top + 4, align: "center", fontSize: 11 };
  return [
    { type: "rect", shape, style: { fill: FILLS[region.kind] } },
    { type: "text", z: 5, style: { ...label, fill: COLOURS.quiet } },
  ];
}

/**
 * The two labels lean apart, so that close thresholds stay legible.
 * @param {Region} region
 * @param {Frame} frame
 */
function rule(region, frame) {
  const first = region.kind === "vt1";
  const colour = first ? COLOURS.vt1 : COLOURS.vt2;
  const x = pixelOf(frame, region.from);
  const shape = { x1: x, x2: x, y1: frame.top, y2: frame.top + frame.height };
  const place = { x: x + (first ? 4 : -4), y: frame.top - 13, align: first ? "right" : "left" };
  const font = { fontSize: 11, fontWeight: "bold", fill: colour };
  return [
    { type: "line", z: 5, shape, style: { stroke: colour, lineDash: first ? null : [5, 3] } },
    { type: "text", z: 5, style: { text: region.label, ...place, ...font } },
  ];
}

/**
 * The chart library's shapes for a figure's regions.
 * @param {Figure} figure
 * @param {Frame} frame
 * @returns {object[]}
 */
export function regionShapes(figure, frame) {
  return figure.regions
    .flatMap(
      /** @returns {object[]} */
      (region) =>
        region.from === region.to && region.label ? rule(region, frame) : band(region, frame),
    )
    .map((shape) => ({ ...shape, silent: true }));
}
