/** The keys that review/keys.jte lists. */
import { find } from "../dom.js";

/** @import { Kind } from "../figures/types.js" */
/** @import { Workspace } from "./workspace.js" */

const help = find("#keys", HTMLDialogElement);

/** @param {string} selector */
function typeInto(selector) {
  find(selector, HTMLInputElement).focus();
  find(selector, HTMLInputElement).select();
}

/**
 * @param {Workspace} workspace
 * @param {Kind} kind
 */
function takeHold({ session, cards }, kind) {
  if (!session.threshold(kind) && session.track.size > 0) {
    session.declare(kind, "found");
  }
  cards[kind].focus();
}

function switchAxis() {
  const against = find("#against", HTMLSelectElement);
  against.selectedIndex = 1 - against.selectedIndex;
  against.dispatchEvent(new Event("change"));
}

/**
 * @param {Workspace} workspace
 * @returns {Record<string, () => void>}
 */
function keysOfTest(workspace) {
  const { session, plots } = workspace;
  return {
    1: () => takeHold(workspace, "vt1"),
    2: () => takeHold(workspace, "vt2"),
    s: () => typeInto("#start"),
    e: () => typeInto("#end"),
    x: () => typeInto("#leave-out"),
    d: () => workspace.details.open("id"),
    m: () => workspace.details.open("mass_kg"),
    a: switchAxis,
    f: () => plots.enlargeNext(),
    escape: () => plots.enlarge(""),
    "+": () => plots.enlarged?.zoom.step(1),
    "-": () => plots.enlarged?.zoom.step(-1),
    0: () => plots.enlarged?.zoom.reset(),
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
 * @param {() => Workspace | undefined} current
 * @param {(direction: 1 | -1) => void} goOn
 */
export function connectKeys(current, goOn) {
  find("#show-keys", HTMLElement).addEventListener("click", () => help.showModal());
  addEventListener("keydown", (event) => {
    const { target } = event;
    if (document.querySelector("dialog[open]") || event.altKey || !event.key) {
      return;
    }
    const name = nameOf(event);
    if (target instanceof HTMLInputElement && target.type === "text") {
      if (name !== "escape" && name !== "ctrl+enter") {
        return;
      }
      target.blur();
      if (name === "escape") {
        return;
      }
    }
    // In a list, a letter or digit chooses an entry.
    if (target instanceof HTMLSelectElement && !name.startsWith("ctrl+")) {
      if (name === "escape") {
        target.blur();
      }
      return;
    }
    const workspace = current();
    /** @type {Record<string, (() => void) | undefined>} */
    const keys = {
      n: () => goOn(1),
      p: () => goOn(-1),
      "?": () => help.showModal(),
      ...(workspace && keysOfTest(workspace)),
    };
    if (keys[name]) {
      event.preventDefault();
      keys[name]();
    }
  });
}
