/** The one place where the page says that something went wrong. */
import { find, make } from "../dom.js";

const box = find("#message", HTMLElement);

export function clearMessage() {
  box.hidden = true;
}

/**
 * @param {string} text
 * @param {Record<string, () => unknown>} [choices] buttons, by their words
 */
export function showMessage(text, choices = {}) {
  const buttons = Object.entries({ ...choices, Close: () => {} }).map(([words, action]) => {
    const onclick = () => {
      clearMessage();
      attempt(action);
    };
    return make("button", { type: "button", onclick }, words);
  });
  box.replaceChildren(make("span", {}, text), ...buttons);
  box.hidden = false;
  if (buttons.length > 1) {
    buttons[0].focus();
  }
}

/**
 * Does something that may fail, and tells the reader if it does.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  try {
    await action();
  } catch (problem) {
    showMessage(problem instanceof Error ? problem.message : String(problem));
  }
}

/**
 * Shows that the page is at work until something is done.
 * @template T
 * @param {Promise<T>} work
 */
export function whileBusy(work) {
  document.body.classList.add("busy");
  return work.finally(() => document.body.classList.remove("busy"));
}
