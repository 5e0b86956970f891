/** The grid of plots in which thresholds are dragged. */
import { find, make } from "../dom.js";
import { typeset } from "../text.js";
import { Overlay } from "./overlay.js";
import { ThresholdMarks } from "./thresholds.js";
import { withoutOptions } from "./wording.js";
/** @import { Figure } from "../figures/types.js" */
/** @import { Session } from "./session.js" */

const grid = find("#plots", HTMLElement);

class Cell {
  /** @param {() => Session} current */
  constructor(current) {
    this.heading = make("h4", {});
    const canvas = make("div", { className: "canvas" });
    canvas.dataset.legend = "right";
    this.element = make("figure", { className: "figure" }, canvas, this.heading);
    grid.append(this.element);
    /** @type {Overlay} */
    this.overlay = new Overlay(canvas, () => this.marks.redraw());
    this.marks = new ThresholdMarks(this.overlay, current);
    this.marks.placeOnPress();
  }

  /** @param {Figure} figure */
  show(figure) {
    this.element.dataset.figure = figure.id;
    this.heading.textContent = typeset(figure.title);
    this.heading.title = typeset(figure.caption);
    this.overlay.show(figure);
    this.marks.redraw();
  }

  dispose() {
    this.overlay.view.dispose();
    this.element.remove();
  }
}

export class Plots {
  /** @param {() => Session} current */
  constructor(current) {
    this.current = current;
    /** @type {Cell[]} */
    this.cells = [];
    this.absence = make("p", { className: "notice", hidden: true });
    grid.append(this.absence);
  }

  /** @param {Figure[]} figures */
  show(figures) {
    const { view } = this.current();
    this.absence.hidden = view.incremental !== null;
    const cause = withoutOptions(view.absence);
    this.absence.textContent = typeset(
      `${cause} If the load does rise in some part, drag Start and End to it above.`,
    );
    grid.dataset.count = String(figures.length);
    this.cells.splice(figures.length).forEach((cell) => cell.dispose());
    while (this.cells.length < figures.length) {
      this.cells.push(new Cell(this.current));
    }
    figures.forEach((figure, i) => this.cells[i].show(figure));
  }

  follow() {
    this.cells.forEach(({ marks }) => marks.follow());
  }
}
