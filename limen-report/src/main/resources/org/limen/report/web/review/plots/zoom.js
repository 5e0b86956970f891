/** Magnifying an enlarged plot with the wheel or buttons, and moving about in it. */
import { NO_ZOOM } from "../../figures/types.js";
/** @import { Part, Zoom } from "../../figures/types.js" */
/** @import { Overlay } from "./overlay.js" */

const STEP = 1.4;
const MOST = 20;

/** @type {(part: Part, along: number) => number} */
const within = ({ from, to }, along) => from + along * (to - from);

export class ZoomControl {
  /**
   * @param {Overlay} overlay
   * @param {() => boolean} isEnlarged in a small plot, the wheel scrolls the page
   */
  constructor(overlay, isEnlarged) {
    this.overlay = overlay;
    overlay.element.addEventListener(
      "wheel",
      (event) => {
        if (isEnlarged()) {
          event.preventDefault();
          this.step(Math.max(-1, Math.min(1, -event.deltaY / 100)), overlay.sharesAt(event));
        }
      },
      { passive: false },
    );
    overlay.onDrag(overlay.element, (_, down) => {
      const { frame } = overlay;
      if (!frame || this.factor === 1) {
        return undefined;
      }
      return {
        move: (_to, { clientX, clientY }) =>
          this.set({
            factor: this.factor,
            x: within(frame.seen.x, 0.5 - (clientX - down.clientX) / frame.width),
            y: within(frame.seen.y, 0.5 + (clientY - down.clientY) / frame.height),
          }),
      };
    });
  }

  get factor() {
    return this.overlay.view.layout.zoom.factor;
  }

  /**
   * @param {number} steps inward; outward if negative
   * @param {{x: number, y: number}} [about] the place in the frame that stays where it is
   */
  step(steps, about = NO_ZOOM) {
    const seen = this.overlay.frame?.seen;
    const factor = Math.max(1, Math.min(MOST, this.factor * STEP ** steps));
    /** @type {(part: Part, along: number) => number} */
    const centre = (part, along) => within(part, along + ((0.5 - along) * this.factor) / factor);
    if (seen) {
      this.set({ factor, x: centre(seen.x, about.x), y: centre(seen.y, about.y) });
    }
  }

  reset() {
    if (this.factor !== 1) {
      this.set(NO_ZOOM);
    }
  }

  /** @param {Zoom} zoom */
  set(zoom) {
    this.overlay.view.layout.zoom = zoom;
    this.overlay.element.classList.toggle("zoomed", zoom.factor > 1);
    this.overlay.view.draw();
  }
}
