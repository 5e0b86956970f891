/** The chart library's options for a figure in three dimensions, projected onto the page. */
import { typeset } from "../text.js";
import { legendOf } from "./legend.js";
import { COLOURS, lookOf } from "./looks.js";
import { axisTitle, scaleOf, share, tickLabel, ticks } from "./scale.js";
/** @import { Axis, Figure, Layer, Scale } from "./types.js" */

/** @typedef {[number, number, number]} Point across, into the depth and up, each from 0 to 1 */
/** @typedef {(point: Point) => number[]} Projection to pixels */

/** How far the eye is above the floor, in radians. */
const ELEVATION = 0.36;

/**
 * A parallel projection of the unit cube, turned about its upright axis and fitted into a box.
 * @param {number} turn radians, between 0 and a right angle
 * @param {{left: number, top: number, width: number, height: number}} box
 * @returns {Projection}
 */
function projection(turn, box) {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const tall = Math.cos(ELEVATION) + (cos + sin) * Math.sin(ELEVATION);
  return ([across, deep, up]) => {
    const away = deep * cos + (1 - across) * sin;
    return [
      box.left + (box.width * (across * cos + deep * sin)) / (cos + sin),
      box.top + box.height * (1 - (up * Math.cos(ELEVATION) + away * Math.sin(ELEVATION)) / tall),
    ];
  };
}

/**
 * The grid on the floor and the two far walls, with each axis's ticks and name on a near edge.
 * @param {Axis[]} axes
 * @param {Scale[]} scales
 * @param {Projection} project
 */
function cage(axes, scales, project) {
  /** @type {{path: (at: number) => Point[], out: number[], title: number[]}[]} */
  const edges = [
    {
      path: (at) => [
        [at, 0, 0],
        [at, 1, 0],
        [at, 1, 1],
      ],
      out: [-8, 10],
      title: [-16, 28],
    },
    {
      path: (at) => [
        [1, at, 0],
        [0, at, 0],
        [0, at, 1],
      ],
      out: [18, 7],
      title: [34, 24],
    },
    {
      path: (at) => [
        [0, 0, at],
        [0, 1, at],
        [1, 1, at],
      ],
      out: [-16, -3],
      title: [-42, 0],
    },
  ];
  return edges.flatMap(({ path, out, title }, i) => {
    /** @type {(text: string, at: number, shift: number[], fill: string) => object} */
    const label = (text, at, shift, fill) => {
      const [x, y] = project(path(at)[0]);
      const style = { text, fill, fontSize: 11, align: "center", verticalAlign: "middle" };
      return { type: "text", x: x + shift[0], y: y + shift[1], style };
    };
    /** @type {(at: number, stroke: string) => object} */
    const line = (at, stroke) => ({
      type: "polyline",
      shape: { points: path(at).map(project) },
      style: { stroke, fill: "none" },
    });
    const [from, to] = [0, 1].map((at) => project(path(at)[0]));
    const rotation = Math.atan2(from[1] - to[1], to[0] - from[0]);
    const marks = ticks(scales[i]).flatMap((value) => {
      const at = share(scales[i], value);
      return [
        line(at, "#e1e5e9"),
        label(tickLabel(axes[i], scales[i], value), at, out, COLOURS.quiet),
      ];
    });
    return [
      ...marks,
      line(0, "#b9c1c9"),
      line(1, "#b9c1c9"),
      { ...label(axisTitle(axes[i]), 0.5, title, COLOURS.ink), rotation },
    ];
  });
}

/**
 * @param {Layer} layer
 * @param {Scale[]} scales
 * @returns {Point[]}
 */
function pointsOf(layer, scales) {
  return layer.x.flatMap((x, i) => {
    const [deep, up] = [layer.depth[i], layer.y[i]];
    return x === null || deep === null || up === null
      ? []
      : [
          /** @type {Point} */ ([
            share(scales[0], x),
            share(scales[1], deep),
            share(scales[2], up),
          ]),
        ];
  });
}

/**
 * @param {Figure} figure
 * @param {Axis} depth
 * @param {number} width
 * @param {number} height
 * @param {number} turn
 */
export function spaceChart(figure, depth, width, height, turn) {
  const legend = legendOf(figure, width, "left");
  const top = legend.height + 6;
  const project = projection(turn, {
    left: 54,
    top,
    width: width - 104,
    height: height - top - 26,
  });
  const axes = [figure.x, depth, figure.y];
  const scales = /** @type {const} */ (["x", "depth", "y"]).map((side, i) =>
    scaleOf(
      axes[i],
      figure.layers.flatMap((layer) => layer[side]),
      7,
    ),
  );
  const shadows = figure.layers
    .filter(({ look }) => look === "fit")
    .flatMap((layer) => pointsOf(layer, scales))
    .map((point) => ({ top: project(point), foot: project([point[0], point[1], 0]) }));
  /** @type {(points: number[][], lineDash: number[] | null) => object} */
  const faint = (points, lineDash) => ({
    type: "polyline",
    shape: { points },
    style: { stroke: COLOURS.faint, fill: "none", lineDash },
  });
  return {
    grid: { left: 0, top: 0, width, height },
    legend: legend.options,
    xAxis: { show: false, min: 0, max: width },
    yAxis: { show: false, min: 0, max: height, inverse: true },
    series: figure.layers.map((layer) => ({
      ...lookOf(figure, layer, width),
      name: typeset(layer.name),
      silent: true,
      data: pointsOf(layer, scales).map(project),
    })),
    graphic: [
      ...cage(axes, scales, project),
      faint(
        shadows.map(({ foot }) => foot),
        null,
      ),
      ...shadows.map(({ top: point, foot }) => faint([point, foot], [2, 3])),
    ],
  };
}
