/** Who is reading, and which of Limen's answers they have been shown. */
import { find } from "../dom.js";
/** @import { TestId, Who } from "./types.js" */

const EVERY_TEST = "*";

export const nameField = find("#reader", HTMLInputElement);
export const blindBox = find("#blind", HTMLInputElement);

nameField.value = localStorage.getItem("reader") ?? "";
blindBox.checked =
  new URLSearchParams(location.search).has("blind") || localStorage.getItem("blind") === "true";

/** @returns {Who} */
export function who() {
  return { reader: nameField.value.trim(), blind: blindBox.checked };
}

/** @param {TestId} test */
export function keyOf({ file, sheet }) {
  return JSON.stringify([file, sheet]);
}

/** @param {string} reader */
function seenKey(reader) {
  return `seen ${new URLSearchParams(location.search).get("token")?.slice(0, 6)} ${reader.toLowerCase()}`;
}

/**
 * @param {string} reader
 * @returns {string[]}
 */
function seenBy(reader) {
  return JSON.parse(localStorage.getItem(seenKey(reader)) ?? "[]");
}

/**
 * @param {string} reader
 * @param {string[]} keys
 */
function addSeen(reader, keys) {
  localStorage.setItem(seenKey(reader), JSON.stringify([...new Set([...seenBy(reader), ...keys])]));
}

/** Keeps the name and the choice. What was seen before any name was given counts against it. */
export function remember() {
  const { reader, blind } = who();
  localStorage.setItem("reader", reader);
  localStorage.setItem("blind", String(blind));
  if (reader) {
    addSeen(reader, seenBy(""));
    localStorage.removeItem(seenKey(""));
  }
}

/** @param {TestId} [test] the test whose answer was shown; without one, all of them */
export function markSeen(test) {
  addSeen(who().reader, [test ? keyOf(test) : EVERY_TEST]);
}

/** @param {TestId} test */
export function hasSeen(test) {
  return seenBy(who().reader).some((key) => key === EVERY_TEST || key === keyOf(test));
}
