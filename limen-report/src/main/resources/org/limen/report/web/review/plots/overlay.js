/** What lies over a figure and can be dragged. It moves without the figure being drawn again. */
import { make } from "../../dom.js";
import { FigureView } from "../../figures/figure.js";
import { share, valueAt } from "../../figures/scale.js";
/** @import { Figure, Frame } from "../../figures/types.js" */

/** @typedef {{x: number, y: number}} Point in the values of the axes */
/** @typedef {{move: (to: Point, event: PointerEvent) => void, end?: (to: Point) => void}} Drag */

export class Overlay {
  /** @param {HTMLElement} canvas */
  constructor(canvas) {
    this.element = make("div", { className: "overlay", hidden: true });
    canvas.append(this.element);
    /** @type {Frame | undefined} */
    this.frame = undefined;
    /** @type {(() => void)[]} called when the figure or its frame has changed */
    this.followers = [];
    this.view = new FigureView(canvas, (frame) => {
      this.frame = frame;
      this.element.hidden = !frame;
      for (const side of /** @type {const} */ (["left", "top", "width", "height"])) {
        this.element.style[side] = `${frame?.[side] ?? 0}px`;
      }
      this.followers.forEach((follow) => follow());
    });
  }

  /** The key of the horizontal axis. */
  get key() {
    return this.view.figure?.x.key ?? "";
  }

  /**
   * Shows a figure, unless it is there already.
   * @param {Figure} figure
   */
  show(figure) {
    if (JSON.stringify(figure) !== JSON.stringify(this.view.figure)) {
      this.view.show(figure);
    } else {
      this.followers.forEach((follow) => follow());
    }
  }

  /**
   * @param {string} name its class
   * @param {string} label
   */
  addHandle(name, label) {
    const handle = make(
      "div",
      { className: `handle ${name}`, hidden: true, ariaHidden: "true" },
      make("span", {}, label),
    );
    this.element.append(handle);
    return handle;
  }

  /**
   * Puts an element at a value, or across two. It is hidden if it has no place in the frame.
   * @param {HTMLElement} element
   * @param {number | undefined} from
   * @param {number} [to]
   */
  place(element, from, to) {
    const scale = this.frame?.x;
    if (!scale || from === undefined) {
      element.hidden = true;
      return;
    }
    const [left, right] = [from, to ?? from].map((value) => share(scale, value));
    element.hidden = right < -0.02 || left > 1.02;
    element.style.left = `${100 * Math.max(0, left)}%`;
    if (to !== undefined) {
      element.style.width = `${100 * (Math.min(1, right) - Math.max(0, left))}%`;
    }
  }

  /**
   * Where a place on the screen lies in the frame, from 0 to 1 rightward and upward.
   * @param {{clientX: number, clientY: number}} place
   */
  sharesAt({ clientX, clientY }) {
    const box = this.element.getBoundingClientRect();
    return { x: (clientX - box.left) / box.width, y: (box.bottom - clientY) / box.height };
  }

  /**
   * Follows drags that begin on an element. One that `begin` declines is left to the next listener.
   * @param {HTMLElement} element
   * @param {(from: Point, event: PointerEvent) => Drag | undefined} begin
   */
  onDrag(element, begin) {
    element.addEventListener("pointerdown", (down) => {
      const start = this.frame;
      if (down.button !== 0 || !start) {
        return;
      }
      // A handle keeps its distance from the pointer, so that taking hold does not move it.
      const { left, width } = element.getBoundingClientRect();
      const grip = element === this.element ? 0 : down.clientX - (left + width / 2);
      /** @param {PointerEvent} event */
      const pointAt = ({ clientX, clientY }) => {
        const frame = this.frame ?? start;
        const { x, y } = this.sharesAt({ clientX: clientX - grip, clientY });
        return { x: valueAt(frame.x, x), y: valueAt(frame.y, y) };
      };
      const drag = begin(pointAt(down), down);
      if (!drag) {
        return;
      }
      down.stopImmediatePropagation();
      down.preventDefault();
      const done = new AbortController();
      const { signal } = done;
      // A key may close the test in the middle of a drag.
      const isShown = () => this.element.isConnected && this.frame !== undefined;
      /** @param {PointerEvent} event */
      const finish = (event) => {
        done.abort();
        if (isShown()) {
          drag.end?.(pointAt(event.type === "pointerup" ? event : down));
        }
      };
      element.setPointerCapture(down.pointerId);
      addEventListener("pointermove", (event) => isShown() && drag.move(pointAt(event), event), {
        signal,
      });
      addEventListener("pointerup", finish, { signal });
      addEventListener("pointercancel", finish, { signal });
    });
  }
}
