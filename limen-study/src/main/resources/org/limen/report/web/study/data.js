/** The study's columns, as PageData.java writes them. */
import { find } from "../dom.js";

/**
 * @typedef {object} Study
 * @property {Record<string, string[] | undefined>} texts
 * @property {Record<string, (number | null)[] | undefined>} numbers
 * @property {string[]} periods
 * @property {number[][]} visits for each subject and period the test's row, or -1
 * @property {number[][][]} courses for each row its VO2, VCO2 and VE; empty if the page has none
 */

/** @type {Study} */
export const study = JSON.parse(find("#data", HTMLScriptElement).text);

/** Every row's number. */
export const everyRow = (study.texts.test ?? []).map((_, row) => row);

/**
 * @param {string} column
 * @param {number} row
 */
export function textAt(column, row) {
  return study.texts[column]?.[row] ?? "";
}

/**
 * @param {string} column
 * @param {number} row
 */
export function numberAt(column, row) {
  return study.numbers[column]?.[row] ?? null;
}
