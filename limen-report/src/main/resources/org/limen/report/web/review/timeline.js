/** The whole recording, in which the phase limits are dragged and stretches are left out. */
import { find, make } from "../dom.js";
import { Overlay } from "./overlay.js";
import { ThresholdMarks } from "./thresholds.js";
/** @import { Session } from "./session.js" */

/** A shorter drag is a slip of the hand, in pixels. */
const LEAST_DRAG = 4;

const LIMITS = /** @type {const} */ (["start", "end"]);

export class Timeline {
  /** @param {() => Session} current */
  constructor(current) {
    this.current = current;
    const canvas = find("#timeline", HTMLElement);
    canvas.dataset.legend = "none";
    /** @type {Overlay} */
    this.overlay = new Overlay(canvas, () => this.follow());
    this.overlay.element.title = "Drag across a stretch to leave it out";
    this.marks = new ThresholdMarks(this.overlay, current);
    this.handles = LIMITS.map((limit) => this.addLimit(limit));
    this.addSelection();
  }

  /** @param {number} time */
  inside(time) {
    const { start, end } = this.current().view.recorded;
    return Math.max(start, Math.min(end, Math.round(time)));
  }

  /** @type {(from: number, to: number) => boolean} */
  isSlip = (from, to) => {
    const { frame } = this.overlay;
    return !frame || (Math.abs(to - from) * frame.width) / (frame.x.max - frame.x.min) < LEAST_DRAG;
  };

  /** @param {"start" | "end"} limit */
  addLimit(limit) {
    const handle = this.overlay.addHandle(limit, limit === "start" ? "Start" : "End");
    handle.title = `Drag the ${limit} of the incremental phase`;
    this.overlay.onDrag(handle, (from) => ({
      move: (time) => this.overlay.place(handle, this.inside(time)),
      end: (time) => {
        if (!this.isSlip(from, time)) {
          this.current().setLimit(limit, this.inside(time));
        }
        this.follow();
      },
    }));
    return handle;
  }

  addSelection() {
    const selection = make("div", { className: "selection", hidden: true });
    this.overlay.element.append(selection);
    this.overlay.onDrag(this.overlay.element, (from) => ({
      move: (to) => this.overlay.place(selection, Math.min(from, to), Math.max(from, to)),
      end: (to) => {
        selection.hidden = true;
        if (!this.isSlip(from, to)) {
          this.current().leaveOut(this.inside(Math.min(from, to)), this.inside(Math.max(from, to)));
        }
      },
    }));
  }

  show() {
    this.overlay.show(this.current().view.course);
  }

  follow() {
    const { limits } = this.current();
    LIMITS.forEach((limit, i) => this.overlay.place(this.handles[i], limits[limit]));
    this.marks.follow();
  }
}
