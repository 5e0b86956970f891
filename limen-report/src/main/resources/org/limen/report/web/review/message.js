/** The one place where the page says that something went wrong. */
import { button, find, make } from "../dom.js";

const box = find("#message", HTMLElement);

let waits = 0;

export function clearMessage() {
  box.hidden = true;
}

/**
 * @param {string} text
 * @param {Record<string, () => unknown>} [choices] buttons, by their words
 */
export function showMessage(text, choices = {}) {
  const asks = Object.keys(choices).length > 0;
  const buttons = Object.entries({ ...choices, [asks ? "Cancel" : "Close"]: () => {} }).map(
    ([words, action]) =>
      button(words, () => {
        clearMessage();
        attempt(action);
      }),
  );
  box.replaceChildren(make("span", {}, text), ...buttons);
  box.hidden = false;
  if (asks) {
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
  document.body.classList.toggle("busy", ++waits > 0);
  return work.finally(() => document.body.classList.toggle("busy", --waits > 0));
}
