/** The two thresholds over a plot, with Limen's interval and everyone else's positions. */
import { make } from "../dom.js";
import { KINDS } from "../figures/types.js";
import { typeset } from "../text.js";
import { focusSlider } from "./cards.js";
/** @import { Kind } from "../figures/types.js" */
/** @import { Overlay } from "./overlay.js" */
/** @import { Session } from "./session.js" */

export class ThresholdMarks {
  /**
   * @param {Overlay} overlay
   * @param {() => Session} current
   */
  constructor(overlay, current) {
    this.overlay = overlay;
    this.current = current;
    /** @type {HTMLElement[]} */
    this.fixed = [];
    this.handles = KINDS.map((kind) => {
      const handle = overlay.addHandle(kind, kind.toUpperCase());
      overlay.onDrag(handle, () => this.drag(kind));
      return handle;
    });
  }

  /** Lets a press in the plot place the first threshold that has no place yet. */
  placeOnPress() {
    this.overlay.onDrag(this.overlay.element, (value) => {
      const unplaced = KINDS.find((kind) => !this.current().threshold(kind));
      const drag = unplaced && this.drag(unplaced);
      drag?.move(value);
      return drag;
    });
  }

  /** @param {Kind} kind */
  drag(kind) {
    const session = this.current();
    const { key } = this.overlay;
    const gesture = Symbol();
    return {
      /** @param {number} value */
      move: (value) => session.move(kind, session.track.indexOf(key, value), gesture),
      end: () => focusSlider(kind),
    };
  }

  /** Moves the handles; quick enough for every step of a drag. */
  follow() {
    KINDS.forEach((kind, i) => {
      this.overlay.place(this.handles[i], this.current().threshold(kind)?.values[this.overlay.key]);
    });
  }

  /** Draws what only a new analysis changes. */
  redraw() {
    const { view, track } = this.current();
    const { overlay } = this;
    this.fixed.splice(0).forEach((element) => element.remove());
    /** @type {(className: string, title: string, from?: number, to?: number) => void} */
    const add = (className, title, from, to) => {
      const element = make("div", { className, title });
      overlay.place(element, from, to);
      overlay.element.append(element);
      this.fixed.push(element);
    };
    if (view.disclosed && !overlay.view.figure?.rows.length) {
      const { limen, methods, marked, others } = view.disclosed;
      const readers = [...others.filter(({ changed }) => !changed), ...(marked ? [marked] : [])];
      for (const kind of KINDS) {
        add(`band ${kind}`, "", ...track.intervalOf(limen[kind], overlay.key));
        add(`suggested ${kind}`, "", limen[kind].values[overlay.key]);
        methods.forEach((each) =>
          add(`tick ${kind}`, typeset(each.name), each[kind].values[overlay.key]),
        );
        readers.forEach((each) =>
          add(`tick reader ${kind}`, each.name, each[kind].values[overlay.key]),
        );
      }
    }
    this.follow();
  }
}
