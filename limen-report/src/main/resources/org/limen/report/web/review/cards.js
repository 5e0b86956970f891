/** Each threshold's live values, its outcome and the slider that the keyboard moves. */
import { find, make } from "../dom.js";
import { KINDS } from "../figures/types.js";
import { typeset } from "../text.js";
import { OUTCOMES, brief, quotes, withoutOptions } from "./wording.js";
/** @import { Kind } from "../figures/types.js" */
/** @import { Session } from "./session.js" */
/** @import { Threshold } from "./types.js" */

const LONG_STEP = 10;

/** @param {Kind} kind */
function partsOf(kind) {
  const card = find(`#${kind}`, HTMLElement);
  return {
    state: find(".state", HTMLElement, card),
    outcome: find("select", HTMLSelectElement, card),
    headline: find(".headline", HTMLElement, card),
    values: find(".values", HTMLElement, card),
    slider: find("input", HTMLInputElement, card),
    suggestion: find(".suggestion", HTMLElement, card),
  };
}

const cards = { vt1: partsOf("vt1"), vt2: partsOf("vt2") };

/** @param {Kind} kind */
export function focusSlider(kind) {
  const { slider, outcome } = cards[kind];
  (slider.hidden ? outcome : slider).focus({ preventScroll: true });
}

/** @param {() => Session} current */
export function connectCards(current) {
  for (const kind of KINDS) {
    const { outcome, slider } = cards[kind];
    let gesture = Symbol();
    outcome.addEventListener("change", () => {
      current().declare(kind, /** @type {Threshold["status"]} */ (outcome.value));
    });
    for (const pause of ["focus", "pointerdown"]) {
      slider.addEventListener(pause, () => (gesture = Symbol()));
    }
    slider.addEventListener("input", () => {
      current().move(kind, slider.valueAsNumber, gesture);
      showCard(current(), kind);
    });
    slider.addEventListener("keydown", (event) => {
      if (event.shiftKey && (event.key === "ArrowLeft" || event.key === "ArrowRight")) {
        event.preventDefault();
        const stride = event.key === "ArrowLeft" ? -LONG_STEP : LONG_STEP;
        current().move(kind, slider.valueAsNumber + stride, gesture);
      }
    });
  }
}

/**
 * @param {Session} session
 * @param {Kind} kind
 */
function stateOf(session, kind) {
  if (session.isConfirmed) {
    return "confirmed";
  }
  if (session.draft[kind]) {
    return "not confirmed";
  }
  return session.view.disclosed ? "suggested" : "";
}

/**
 * @param {Session} session
 * @param {Kind} kind
 */
function showCard(session, kind) {
  const { state, outcome, headline, values, slider, suggestion } = cards[kind];
  const { scales, disclosed } = session.view;
  const threshold = session.threshold(kind);
  const step = session.track.stepOf(threshold);
  state.textContent = stateOf(session, kind);
  state.classList.toggle("confirmed", session.isConfirmed);
  outcome.value = threshold?.status ?? "";
  find('[value="found"]', HTMLOptionElement, outcome).disabled = session.track.size === 0;
  headline.classList.toggle("absent", threshold?.status !== "found");
  if (threshold?.status === "found") {
    const [main, ...rest] = quotes(threshold, scales);
    const share = make("small", {}, main.share && ` · ${main.share}`);
    headline.replaceChildren(make("strong", {}, main.value), ` ${main.unit}`, share);
    values.textContent = rest.map(({ value, unit }) => `${value} ${unit}`).join(" · ");
  } else {
    headline.replaceChildren(
      make("strong", {}, threshold ? OUTCOMES[threshold.status] : "Not placed"),
    );
    values.textContent = threshold
      ? typeset(withoutOptions(threshold.reason))
      : "Click in a plot to place it.";
  }
  slider.hidden = step === undefined;
  slider.max = String(session.track.size - 1);
  slider.value = String(step ?? 0);
  slider.ariaValueText = `${headline.textContent}, ${values.textContent}`;
  const limen = disclosed?.limen[kind];
  const worthSaying = limen && (limen.status === "found" || limen !== threshold);
  suggestion.textContent = worthSaying ? `Limen: ${brief(limen, scales)}` : "";
}

/** @param {Session} session */
export function showCards(session) {
  KINDS.forEach((kind) => showCard(session, kind));
}
