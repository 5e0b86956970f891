/** What lies over a figure and can be dragged. It moves without the figure being drawn again. */
import { make } from "../dom.js";
import { FigureView } from "../figures/figure.js";
import { share } from "../figures/scale.js";
/** @import { Figure, Frame } from "../figures/types.js" */

/** @typedef {{move: (value: number) => void, end?: (value: number) => void}} Drag */

export class Overlay {
  /**
   * @param {HTMLElement} canvas
   * @param {() => void} onDrawn called when the figure's frame has changed
   */
  constructor(canvas, onDrawn) {
    this.element = make("div", { className: "overlay", ariaHidden: "true" });
    canvas.append(this.element);
    /** @type {Frame | undefined} */
    this.frame = undefined;
    this.view = new FigureView(canvas, (frame) => {
      this.frame = frame;
      for (const side of /** @type {const} */ (["left", "top", "width", "height"])) {
        this.element.style[side] = `${frame[side]}px`;
      }
      onDrawn();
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
    }
  }

  /**
   * @param {string} name its class
   * @param {string} label
   */
  addHandle(name, label) {
    const handle = make(
      "div",
      { className: `handle ${name}`, hidden: true },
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
   * Follows drags that begin on an element, in values of the horizontal axis.
   * @param {HTMLElement} element
   * @param {(value: number) => Drag | undefined} begin
   */
  onDrag(element, begin) {
    element.addEventListener("pointerdown", (down) => {
      const scale = this.frame?.x;
      if (down.button !== 0 || !scale) {
        return;
      }
      const box = this.element.getBoundingClientRect();
      // A handle keeps its distance from the pointer, so that taking hold does not move it.
      const { left, width } = element.getBoundingClientRect();
      const grip = element === this.element ? 0 : down.clientX - (left + width / 2);
      /** @param {PointerEvent} event */
      const valueAt = ({ clientX }) =>
        scale.min + ((scale.max - scale.min) * (clientX - grip - box.left)) / box.width;
      const drag = begin(valueAt(down));
      if (!drag) {
        return;
      }
      down.stopPropagation();
      down.preventDefault();
      const done = new AbortController();
      const { signal } = done;
      /** @param {PointerEvent} event */
      const finish = (event) => {
        done.abort();
        drag.end?.(valueAt(event.type === "pointerup" ? event : down));
      };
      element.setPointerCapture(down.pointerId);
      addEventListener("pointermove", (event) => drag.move(valueAt(event)), { signal });
      addEventListener("pointerup", finish, { signal });
      addEventListener("pointercancel", finish, { signal });
    });
  }
}
