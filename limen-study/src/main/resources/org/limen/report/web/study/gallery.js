/** A place for figures that change with the reader's choice. */
import { make } from "../dom.js";
import { FigureView } from "../figures/figure.js";
import { typeset } from "../text.js";
/** @import { Axis, Figure, Layer, Look } from "../figures/types.js" */

/** @type {WeakMap<Element, FigureView[]>} */
const drawnIn = new WeakMap();

/**
 * @param {string} name
 * @param {Look} look
 * @param {(number | null)[]} x
 * @param {(number | null)[]} y
 * @param {string[]} [names]
 * @returns {Layer}
 */
export function layerOf(name, look, x, y, names = []) {
  return { name, look, x, y, names, right: false, depth: [] };
}

/**
 * @param {string} label
 * @param {string} unit
 * @returns {Axis}
 */
export function axisOf(label, unit) {
  return { key: "", label, unit };
}

/**
 * Frees the figures that were shown in a place.
 * @param {Element} place
 */
export function clearFigures(place) {
  drawnIn.get(place)?.forEach((view) => view.dispose());
  drawnIn.delete(place);
  place.replaceChildren();
}

/**
 * Shows figures in place of the earlier ones.
 * @param {Element} place
 * @param {(Omit<Figure, "rows" | "regions"> & {rows?: string[]})[]} figures
 * @param {"" | "third" | "wide"} [shape]
 */
export function showFigures(place, figures, shape = "") {
  clearFigures(place);
  const views = figures.map((figure) => {
    const canvas = make("div", { className: "canvas" });
    const title = make("h4", {}, typeset(figure.title));
    const caption = make("figcaption", {}, typeset(figure.caption));
    const save = make("button", { className: "save", type: "button" }, "Save SVG");
    place.append(make("figure", { className: `figure ${shape}` }, title, canvas, caption, save));
    const view = new FigureView(canvas);
    save.addEventListener("click", () => view.save());
    view.show({ rows: [], regions: [], ...figure });
    return view;
  });
  drawnIn.set(place, views);
}
