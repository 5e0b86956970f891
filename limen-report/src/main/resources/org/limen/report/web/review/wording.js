/** A threshold in words and numbers. */
import { clock } from "../text.js";
import { TIME } from "./types.js";
/** @import { Scale, Threshold } from "./types.js" */

export const OUTCOMES = {
  found: "Found",
  indeterminate: "Indeterminate",
  not_reached: "Not reached",
};

/**
 * Leaves out advice on the command-line options whose work the page's own controls do.
 * @param {string} text
 */
export function withoutOptions(text) {
  const sentences = text.split(/(?<=\.) (?=[A-Z])/);
  const advice = /--(start|column)/;
  return sentences.filter((sentence, i) => i === 0 || !advice.test(sentence)).join(" ");
}

/**
 * A found threshold on each scale that it has, the most telling first and its time last.
 * @param {Threshold} threshold
 * @param {Scale[]} scales
 */
export function quotes({ values, intervals }, scales) {
  const quoted = scales.flatMap(({ key, unit, decimals, peak }) => {
    const value = values[key];
    if (value === undefined) {
      return [];
    }
    const interval = intervals[key]?.map((end) => end.toFixed(decimals)).join("–") ?? "";
    const share = peak ? `${Math.round((100 * value) / peak)}% of peak` : "";
    return [{ value: value.toFixed(decimals), unit, interval, share }];
  });
  return [...quoted, { value: clock(values[TIME] ?? 0), unit: "min:s", interval: "", share: "" }];
}

/**
 * A threshold in a few words.
 * @param {Threshold} threshold
 * @param {Scale[]} scales
 */
export function brief(threshold, scales) {
  if (threshold.status !== "found") {
    return OUTCOMES[threshold.status].toLowerCase();
  }
  const [{ value, unit, interval }] = quotes(threshold, scales);
  return `${value} ${unit}${interval ? ` (${interval})` : ""}`;
}
