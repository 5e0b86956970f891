/** The keys that review/keys.jte lists. */
import { find } from "../dom.js";
import { focusSlider } from "./cards.js";
/** @import { Kind } from "../figures/types.js" */
/** @import { Session } from "./session.js" */

const help = find("#keys", HTMLDialogElement);

/** @param {string} selector */
function typeInto(selector) {
  find(selector, HTMLInputElement).focus();
  find(selector, HTMLInputElement).select();
}

/**
 * @param {Session} session
 * @param {Kind} kind
 */
function takeHold(session, kind) {
  if (!session.threshold(kind) && session.track.size > 0) {
    session.declare(kind, "found");
  }
  focusSlider(kind);
}

function switchAxis() {
  const against = find("#against", HTMLSelectElement);
  against.selectedIndex = 1 - against.selectedIndex;
  against.dispatchEvent(new Event("change"));
}

/**
 * @param {Session} session
 * @returns {Record<string, () => void>}
 */
function keysOfTest(session) {
  return {
    1: () => takeHold(session, "vt1"),
    2: () => takeHold(session, "vt2"),
    s: () => typeInto("#start"),
    e: () => typeInto("#end"),
    x: () => typeInto("#leave-out"),
    a: switchAxis,
    "ctrl+z": () => session.undo(),
    "ctrl+y": () => session.redo(),
    "ctrl+enter": () => find("#confirm", HTMLElement).click(),
  };
}

/** @param {KeyboardEvent} event */
function nameOf({ key, ctrlKey, metaKey, shiftKey }) {
  const name = (ctrlKey || metaKey ? "ctrl+" : "") + key.toLowerCase();
  return name === "ctrl+z" && shiftKey ? "ctrl+y" : name;
}

/**
 * @param {() => Session | undefined} current
 * @param {(direction: 1 | -1) => void} goOn
 */
export function connectKeys(current, goOn) {
  find("#show-keys", HTMLElement).addEventListener("click", () => help.showModal());
  addEventListener("keydown", (event) => {
    const { target } = event;
    if (help.open || event.altKey || !event.key) {
      return;
    }
    const name = nameOf(event);
    if (target instanceof HTMLInputElement && target.type === "text") {
      if (name !== "escape" && name !== "ctrl+enter") {
        return;
      }
      target.blur();
    }
    // In a list, a letter or digit chooses an entry.
    if (target instanceof HTMLSelectElement && !name.startsWith("ctrl+")) {
      if (name === "escape") {
        target.blur();
      }
      return;
    }
    const session = current();
    /** @type {Record<string, (() => void) | undefined>} */
    const keys = {
      n: () => goOn(1),
      p: () => goOn(-1),
      "?": () => help.showModal(),
      ...(session && keysOfTest(session)),
    };
    if (keys[name]) {
      event.preventDefault();
      keys[name]();
    }
  });
}
