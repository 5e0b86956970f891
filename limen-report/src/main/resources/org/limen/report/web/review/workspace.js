/** The screen of one test. It draws plots only when the analysis has changed. */
import { find } from "../dom.js";
import { KINDS } from "../figures/types.js";
import { connectCards, showCards } from "./cards.js";
import { Plots } from "./plots.js";
import { showRemarks } from "./remarks.js";
import { connectSignOff, showSignOff } from "./sign-off.js";
import { Timeline } from "./timeline.js";
import { connectToolbar, showToolbar } from "./toolbar.js";
/** @import { Session } from "./session.js" */
/** @import { View } from "./types.js" */

const element = find("#workspace", HTMLElement);
const against = find("#against", HTMLSelectElement);

export class Workspace {
  /**
   * @param {Session} session the first one to be shown
   * @param {{saved: () => unknown, reload: () => unknown}} page
   */
  constructor(session, page) {
    this.session = session;
    /** @type {View | undefined} */
    this.drawn = undefined;
    const current = () => this.session;
    this.plots = new Plots(current);
    this.timeline = new Timeline(current);
    connectToolbar(current);
    connectCards(current);
    connectSignOff(current, page);
    against.addEventListener("change", () => this.draw());
  }

  /** @param {Session} session */
  show(session) {
    this.session = session;
    showToolbar(session);
    showCards(session);
    showSignOff(session);
    if (session.view !== this.drawn) {
      this.draw();
    }
    this.timeline.follow();
    this.plots.follow();
    element.ariaBusy = String(session.isAnalysing);
    element.classList.toggle(
      "placing",
      KINDS.some((kind) => !session.threshold(kind)),
    );
  }

  draw() {
    const { view } = this.session;
    this.drawn = view;
    find("#title", HTMLElement).textContent = view.title;
    find("#key", HTMLElement).hidden = !view.disclosed || !view.incremental;
    against.disabled = view.overVo2.length === 0;
    if (against.disabled) {
      against.value = "time";
    }
    showRemarks(view);
    this.timeline.show();
    this.plots.show(against.value === "vo2" ? view.overVo2 : view.overTime);
  }
}
