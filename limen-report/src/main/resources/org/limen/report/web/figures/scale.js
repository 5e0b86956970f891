/** Axis ranges that end on round numbers. */
import { clock, typeset } from "../text.js";
/** @import { Axis, Scale } from "./types.js" */

const CLOCK_STEPS = [5, 10, 15, 30, 60, 120, 180, 240, 300, 600, 900, 1800, 3600, 7200, 14400];

/** @param {Axis} axis */
export function isTime(axis) {
  return axis.key === "time_s";
}

/**
 * The tightest round scale that holds the values in at most this many steps.
 * @param {Axis} axis
 * @param {(number | null)[]} values
 * @param {number} maxSteps
 * @returns {Scale}
 */
export function scaleOf(axis, values, maxSteps) {
  const numbers = values.filter((value) => value !== null);
  let low = numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0);
  let high = numbers.reduce((a, b) => Math.max(a, b), low);
  if (high - low <= 1e-9 * Math.abs(high)) {
    const margin = Math.abs(high) / 20 || 1;
    low -= margin;
    high += margin;
  }
  const decade = 10 ** Math.floor(Math.log10((high - low) / maxSteps));
  const round = [1, 2, 2.5, 5, 10, 20, 50].map((factor) => factor * decade);
  const scales = (isTime(axis) ? [...CLOCK_STEPS, ...round] : round).map((step) => ({
    min: Math.floor(low / step + 1e-6) * step,
    max: Math.ceil(high / step - 1e-6) * step,
    step,
  }));
  const fits = scales.find(({ min, max, step }) => (max - min) / step < maxSteps + 0.5);
  return fits ?? scales[scales.length - 1];
}

/**
 * How far along a scale a value lies, from 0 to 1.
 * @param {Scale} scale
 * @param {number} value
 */
export function share(scale, value) {
  return (value - scale.min) / (scale.max - scale.min);
}

/**
 * @param {Axis} axis
 * @param {number} value
 */
export function tickLabel(axis, value) {
  return isTime(axis) ? clock(value) : String(Number(value.toFixed(8)));
}

/**
 * An axis's name with its unit.
 * @param {Axis} axis
 */
export function axisTitle(axis) {
  const unit = isTime(axis) ? "min:s" : axis.unit;
  return typeset(unit ? `${axis.label} (${unit})` : axis.label);
}
