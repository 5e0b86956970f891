/** The trends along the incremental phase, which tie a place in one plot to a place in all. */
import { TIME } from "./types.js";
/** @import { Threshold, View } from "./types.js" */

export class Track {
  /** @param {View["track"]} columns */
  constructor(columns) {
    this.columns = columns;
    this.size = columns[TIME].length;
  }

  /** @param {string} key */
  has(key) {
    return key in this.columns;
  }

  /**
   * The step at which a rising signal first reaches a value, or else peaks.
   * @param {string} key
   * @param {number} value
   */
  indexOf(key, value) {
    const column = this.columns[key].map((each) => each ?? -Infinity);
    const next = column.findIndex((each) => each >= value);
    if (next < 0) {
      return column.indexOf(Math.max(...column));
    }
    return next > 0 && value - column[next - 1] < column[next] - value ? next - 1 : next;
  }

  /**
   * The threshold at a step.
   * @param {number} index
   * @returns {Threshold}
   */
  at(index) {
    const entries = Object.entries(this.columns).map(([key, each]) => [
      key,
      each[index] ?? undefined,
    ]);
    return { status: "found", reason: "", values: Object.fromEntries(entries), intervals: {} };
  }

  /**
   * The step nearest to a threshold, if it was found.
   * @param {Threshold | null} threshold
   */
  stepOf(threshold) {
    const time = threshold?.values[TIME];
    return time === undefined || this.size === 0 ? undefined : this.indexOf(TIME, time);
  }

  /**
   * A threshold's 95% interval in any signal of the track.
   * @param {Threshold} threshold
   * @param {string} key
   * @returns {(number | undefined)[]}
   */
  intervalOf({ intervals }, key) {
    const times = this.size > 0 ? (intervals[TIME] ?? []) : [];
    return intervals[key] ?? times.map((time) => this.at(this.indexOf(TIME, time)).values[key]);
  }
}
