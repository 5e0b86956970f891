/** The settings above the plots, all of which can be typed. */
import { find, make } from "../dom.js";
import { clock } from "../text.js";
import { showMessage } from "./message.js";
/** @import { Session } from "./session.js" */

const fields = { start: find("#start", HTMLInputElement), end: find("#end", HTMLInputElement) };
const leaveOut = find("#leave-out", HTMLInputElement);
const average = find("#average", HTMLSelectElement);
const undo = find("#undo", HTMLButtonElement);
const redo = find("#redo", HTMLButtonElement);
const chips = find("#exclusions", HTMLElement);
const LIMITS = /** @type {const} */ (["start", "end"]);

/**
 * The field whose half-typed time no new analysis may replace.
 * @type {HTMLInputElement | undefined}
 */
let typing;

/**
 * Reads m:ss or seconds.
 * @param {string} text
 */
function seconds(text) {
  const match = /^(-?)(?:(\d+):([0-5]\d)|(\d+))$/.exec(text.trim());
  return match
    ? (match[1] ? -1 : 1) * Number(match[4] ?? 60 * Number(match[2]) + Number(match[3]))
    : undefined;
}

/**
 * @param {Session} session
 * @param {"start" | "end"} limit
 */
function takeLimit(session, limit) {
  typing = undefined;
  const text = fields[limit].value.trim();
  const time = seconds(text);
  if (time !== undefined) {
    session.setLimit(limit, time);
  } else if (text === "") {
    session.adjust({ [limit]: null });
  } else {
    showMessage("Write a time as minutes and seconds, such as 5:30, or leave it empty.");
  }
  showToolbar(session);
}

/** @param {Session} session */
function takeStretch(session) {
  const match = /^(-?[\d:]+)\s*(?:[-–]|to|\s)\s*(-?[\d:]+)$/.exec(leaveOut.value.trim());
  const [from, to] = [1, 2].map((part) => seconds(match?.[part] ?? ""));
  if (from !== undefined && to !== undefined && from < to) {
    leaveOut.value = "";
    session.leaveOut(from, to);
  } else if (leaveOut.value.trim()) {
    showMessage("Write the stretch from its start to its end, such as 7:30-8:00.");
  }
}

/** @param {() => Session} current */
export function connectToolbar(current) {
  for (const limit of LIMITS) {
    fields[limit].addEventListener("input", () => (typing = fields[limit]));
    fields[limit].addEventListener("blur", () => (typing = undefined));
    fields[limit].addEventListener("change", () => takeLimit(current(), limit));
  }
  leaveOut.addEventListener("change", () => takeStretch(current()));
  average.addEventListener("change", () => current().adjust({ average: average.value }));
  undo.addEventListener("click", () => current().undo());
  redo.addEventListener("click", () => current().redo());
  find("#reset", HTMLElement).addEventListener("click", () => current().reset());
}

/** @param {Session} session */
export function showToolbar(session) {
  const { settings } = session.draft;
  for (const limit of LIMITS) {
    const text = clock(session.limits[limit]);
    if (fields[limit] !== typing && fields[limit].value !== text) {
      fields[limit].value = text;
    }
  }
  if (![...average.options].some(({ value }) => value === settings.average)) {
    average.add(new Option(`${settings.average} s`, settings.average));
  }
  average.value = settings.average;
  undo.disabled = session.history.past.length === 0;
  redo.disabled = session.history.future.length === 0;
  chips.replaceChildren(
    ...settings.exclusions.map((span) => {
      const words = `${clock(span.start)}–${clock(span.end)}`;
      const exclusions = settings.exclusions.filter((other) => other !== span);
      const onclick = () => session.adjust({ exclusions });
      const title = `Take ${words} in again`;
      return make(
        "button",
        { type: "button", title, ariaLabel: title, onclick },
        `Left out ${words} ✕`,
      );
    }),
  );
}
