/** The two thresholds over a plot; and above it, clear of the data, everyone else's positions. */
import { make } from "../../dom.js";
import { KINDS } from "../../figures/types.js";
import { typeset } from "../../text.js";
import { nameOf, rangeName } from "../wording.js";
/** @import { Kind } from "../../figures/types.js" */
/** @import { Session } from "../session.js" */
/** @import { Drag, Overlay } from "./overlay.js" */

/** The height of the strip for those positions, in pixels. */
export const STRIP_HEIGHT = 9;

export class ThresholdMarks {
  /**
   * @param {Overlay} overlay
   * @param {Session} session
   * @param {(kind: Kind) => void} onMoved
   */
  constructor(overlay, session, onMoved) {
    this.overlay = overlay;
    this.session = session;
    this.onMoved = onMoved;
    this.strip = make("div", { className: "strip", ariaHidden: "true" });
    overlay.element.append(this.strip);
    this.handles = KINDS.map((kind) => {
      const handle = overlay.addHandle(kind, nameOf(kind, session.view));
      overlay.onDrag(handle, () => this.drag(kind));
      return handle;
    });
    overlay.followers.push(() => this.redraw());
  }

  /** Lets a press in the plot place the first threshold that has no place yet. */
  placeOnPress() {
    this.overlay.onDrag(this.overlay.element, (point, event) => {
      const unplaced = KINDS.find((kind) => !this.session.threshold(kind));
      const drag = unplaced && !event.shiftKey ? this.drag(unplaced) : undefined;
      drag?.move(point, event);
      return drag;
    });
  }

  /**
   * @param {Kind} kind
   * @returns {Drag | undefined}
   */
  drag(kind) {
    const { session } = this;
    const { key } = this.overlay;
    const gesture = Symbol();
    if (!session.track.has(key)) {
      return undefined;
    }
    return {
      move: ({ x }) => session.move(kind, session.track.indexOf(key, x), gesture),
      end: () => this.onMoved(kind),
    };
  }

  /** Moves the handles; quick enough for every step of a drag. */
  follow() {
    KINDS.forEach((kind, i) => {
      this.overlay.place(this.handles[i], this.session.threshold(kind)?.values[this.overlay.key]);
    });
  }

  /** Draws what only a new analysis changes. */
  redraw() {
    const { overlay, session } = this;
    const { disclosed } = session.view;
    this.strip.replaceChildren();
    this.handles.forEach((handle, i) =>
      handle.firstElementChild?.replaceChildren(session.names[i]),
    );
    /** @type {(className: string, title: string, from?: number, to?: number) => void} */
    const add = (className, title, from, to) => {
      const element = make("div", { className, title });
      overlay.place(element, from, to);
      this.strip.append(element);
    };
    if (disclosed && overlay.view.layout.gutter > 0) {
      const { limen, methods, marked } = disclosed;
      const readers = [
        ...session.readings.filter((each) => !session.isOwn(each)),
        ...(marked ? [marked] : []),
      ];
      for (const kind of KINDS) {
        add(
          `band ${kind}`,
          `Limen's suggestion: ${rangeName(session.view)}`,
          ...session.track.intervalOf(limen[kind], overlay.key),
        );
        methods.forEach((each) =>
          add(`tick ${kind}`, typeset(each.name), each[kind].values[overlay.key]),
        );
        add(`suggested ${kind}`, "Limen's suggestion", limen[kind].values[overlay.key]);
        readers.forEach((each) =>
          add(`tick reader ${kind}`, each.name, each[kind].values[overlay.key]),
        );
      }
    }
    this.follow();
  }
}
