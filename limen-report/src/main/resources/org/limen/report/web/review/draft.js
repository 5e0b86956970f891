/** What a reader has decided so far, and how it compares with a saved reading. */
import { KINDS } from "../figures/types.js";
import { DEFAULT_SETTINGS, TIME } from "./types.js";
/** @import { Draft, Settings, Threshold } from "./types.js" */

/** @type {Draft} */
export const UNTOUCHED = { settings: DEFAULT_SETTINGS, vt1: null, vt2: null, note: "" };

/** @type {(a: unknown, b: unknown) => boolean} */
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/**
 * All that the server needs of a threshold, since the values follow from the time.
 * @param {Threshold | null} threshold
 */
export function choiceOf(threshold) {
  return threshold && { status: threshold.status, time: threshold.values[TIME] };
}

/** @type {(a: Threshold | null, b: Threshold | null) => boolean} */
export const samePlace = (a, b) => same(choiceOf(a), choiceOf(b));

/** @type {(a: Settings, b: Settings) => boolean} */
export const sameSettings = (a, b) =>
  same({ ...DEFAULT_SETTINGS, ...a }, { ...DEFAULT_SETTINGS, ...b });

/** @type {(a: Draft, b: Draft) => boolean} */
export const sameDraft = (a, b) =>
  a.note === b.note &&
  sameSettings(a.settings, b.settings) &&
  KINDS.every((kind) => samePlace(a[kind], b[kind]));

/**
 * Why two thresholds cannot be confirmed; empty if they can.
 * @param {(Threshold | null)[]} thresholds
 * @param {(threshold: Threshold) => boolean} isOutside
 */
export function obstacleTo(thresholds, isOutside) {
  for (const [i, threshold] of thresholds.entries()) {
    if (!threshold) {
      return `Place VT${i + 1} in a plot, or choose its outcome.`;
    }
    if (isOutside(threshold)) {
      return `VT${i + 1} lies outside the incremental phase.`;
    }
  }
  const [first, second] = thresholds;
  if (first?.status === "not_reached" && second?.status === "found") {
    return "VT2 cannot be found if VT1 was not reached.";
  }
  const ordered = (first?.values[TIME] ?? -Infinity) <= (second?.values[TIME] ?? Infinity);
  return ordered ? "" : "VT1 must not lie after VT2.";
}
