/** The legend, which is drawn inside the figure so that a saved one keeps it. */
import { typeset } from "../text.js";
import { COLOURS } from "./looks.js";
/** @import { Figure, Layer } from "./types.js" */

const LINE_HEIGHT = 18;
const LINES = ["curve", "load", "fit", "guide"];

/**
 * The layers that need an entry: thresholds that carry a label do not, nor does a lone signal.
 * @param {Figure} figure
 * @returns {Layer[]}
 */
function entries(figure) {
  const unlabelled = figure.layers.filter(
    ({ name, look, x }) => name && x.length > 0 && (x.length > 1 || !/^vt\d$/.test(look)),
  );
  const distinct = unlabelled.filter(
    (layer, i) => unlabelled.findIndex(({ name }) => name === layer.name) === i,
  );
  return distinct.length > 1 && figure.rows.length === 0 ? distinct : [];
}

/**
 * The legend's options and the height that it needs.
 * @param {Figure} figure
 * @param {number} width
 */
export function legendOf(figure, width) {
  const layers = entries(figure);
  let lines = layers.length > 0 ? 1 : 0;
  let used = 0;
  for (const { name } of layers) {
    const entry = 30 + 5.7 * name.length;
    if (used > 0 && used + entry > width) {
      lines++;
      used = 0;
    }
    used += entry;
  }
  const data = layers.map(({ name, look }) => ({
    name: typeset(name),
    ...(LINES.includes(look) && { itemStyle: { opacity: 0 } }),
  }));
  const options = {
    show: lines > 0,
    data,
    top: 3,
    left: 0,
    padding: 0,
    itemWidth: 16,
    itemHeight: 7,
    itemGap: 7,
    selectedMode: false,
    textStyle: { color: COLOURS.quiet, fontSize: 11 },
  };
  return { options, height: lines * LINE_HEIGHT };
}
