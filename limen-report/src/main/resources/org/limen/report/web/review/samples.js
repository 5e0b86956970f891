/** The samples of a lactate test, each of which can be left out. */
import { find, make } from "../dom.js";
import { fixed } from "../text.js";
/** @import { Session } from "./session.js" */
/** @import { Lactate, Span } from "./types.js" */

const LACTATE = "lactate_mmol_l";

/** Allows for the rounding of a time that was saved. */
const SAME_SECONDS = 0.01;

/** @type {(span: Span, time: number) => boolean} */
const covers = ({ start, end }, time) => start - SAME_SECONDS <= time && time <= end + SAME_SECONDS;

export class SampleTable {
  /**
   * @param {HTMLElement} root
   * @param {Session} session
   */
  constructor(root, session) {
    this.session = session;
    this.element = find("#samples", HTMLElement, root);
    this.built = "";
  }

  show() {
    const samples = this.session.view.lactate?.samples ?? [];
    this.element.hidden = samples.length === 0;
    // The boxes stay while the samples do, so that one keeps the focus.
    if (this.built !== JSON.stringify(samples)) {
      this.built = JSON.stringify(samples);
      this.element.replaceChildren(this.table(samples));
    }
    const { exclusions } = this.session.draft.settings;
    this.element.querySelectorAll("input").forEach((box, i) => {
      box.checked = !exclusions.some((span) => covers(span, samples[i].time));
    });
  }

  /** @param {Lactate["samples"]} samples */
  table(samples) {
    const [load] = this.session.view.scales;
    /** @type {(key: string, decimals: number) => string[]} */
    const numbers = (key, decimals) =>
      samples.map(({ values }) => (values[key] === undefined ? "–" : fixed(values[key], decimals)));
    /** @type {(heading: string, cells: (string | Node)[]) => HTMLElement} */
    const row = (heading, cells) =>
      make(
        "tr",
        {},
        make("th", { scope: "row" }, heading),
        ...cells.map((cell) => make("td", {}, cell)),
      );
    const loads = numbers(load.key, load.decimals);
    const boxes = samples.map(({ time }, i) =>
      make("input", {
        type: "checkbox",
        ariaLabel: `Use the sample at ${loads[i]} ${load.unit}`,
        onchange: () => this.toggle(time),
      }),
    );
    return make(
      "table",
      {},
      row(`Load (${load.unit})`, loads),
      row("Heart rate (bpm)", numbers("hr_bpm", 0)),
      row("Lactate (mmol/l)", numbers(LACTATE, 2)),
      row("Use this sample", boxes),
    );
  }

  /** @param {number} time */
  toggle(time) {
    const { exclusions } = this.session.draft.settings;
    const others = exclusions.filter((span) => !covers(span, time));
    if (others.length < exclusions.length) {
      this.session.adjust({ exclusions: others });
    } else {
      this.session.leaveOut(time, time);
    }
  }
}
