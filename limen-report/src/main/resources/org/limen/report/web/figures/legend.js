/** The legend, which is drawn inside the figure so that a saved one keeps it. */
import { typeset } from "../text.js";
import { COLOURS } from "./looks.js";
/** @import { Figure, Layer } from "./types.js" */

/**
 * Under the heading, on the heading's own line, or left out of a strip that has no room for one.
 * @typedef {"left" | "right" | "none"} LegendPlace
 */

const LINE_HEIGHT = 18;
const LINES = ["curve", "load", "fit", "guide"];

/**
 * The layers that need an entry: thresholds that carry a label do not, nor does a lone signal.
 * @param {Figure} figure
 * @returns {Layer[]}
 */
function entries(figure) {
  const unlabelled = figure.layers.filter(
    ({ name, look, x }) => name && x.length > 0 && (x.length > 1 || !/^vt\d(-tick)?$/.test(look)),
  );
  const distinct = unlabelled.filter(
    (layer, i) => unlabelled.findIndex(({ name }) => name === layer.name) === i,
  );
  return distinct.length > 1 && figure.rows.length === 0 ? distinct : [];
}

/**
 * The legend's options and the height that it needs. An empty one keeps its line, so that
 * neighbouring figures line up.
 * @param {Figure} figure
 * @param {number} width
 * @param {LegendPlace} place
 */
export function legendOf(figure, width, place) {
  const layers = place === "none" ? [] : entries(figure);
  const itemWidth = layers.some(({ look }) => LINES.includes(look)) ? 15 : 7;
  let lines = 1;
  let used = 0;
  for (const { name } of layers) {
    const entry = itemWidth + 15 + 5.5 * name.length;
    if (used > 0 && used + entry > width + 10) {
      lines++;
      used = 0;
    }
    used += entry;
  }
  const data = layers.map(({ name, look }) => ({
    name: typeset(name),
    itemStyle: LINES.includes(look) ? { opacity: 0 } : { borderWidth: look === "excluded" ? 1 : 0 },
  }));
  const options = {
    show: layers.length > 0,
    data,
    top: 3,
    ...(place === "right" ? { right: 16 } : { left: 1 }),
    align: "left",
    padding: 0,
    itemWidth,
    itemHeight: 7,
    itemGap: 9,
    selectedMode: false,
    textStyle: { color: COLOURS.quiet, fontSize: 11, padding: [0, 0, 0, -2] },
  };
  const bare = place === "none" || (place === "left" && layers.length === 0 && width > 700);
  return { options, height: bare ? 0 : lines * LINE_HEIGHT };
}
