/** The list of tests: it sorts, filters, and starts with those that need a look. */
import { button, find, make } from "../dom.js";
import { columnsFor, QUANTITIES, STATUS } from "./columns.js";
import { everyRow, numberAt, study, textAt } from "./data.js";
/** @import { Column } from "./columns.js" */

/** Thousands of rows at once would stall every keystroke. */
const ROWS_AT_ONCE = 200;
/** A long list would bury the sections under it. */
const ROWS_ABOVE_SECTIONS = 15;
const SEARCHED = ["test", "subject", "period", "group", "status", "reason", "reviewed_by"];
const NATURAL_ORDER = new Intl.Collator("en", { numeric: true });

/**
 * @param {Column} column
 * @param {number} direction
 * @returns {(a: number, b: number) => number}
 */
function orderBy({ key }, direction) {
  return (a, b) => {
    const [first, second] = [key(a), key(b)];
    if (first === null || second === null) {
      return Number(first === null) - Number(second === null);
    }
    return typeof first === "number" && typeof second === "number"
      ? direction * (first - second)
      : direction * NATURAL_ORDER.compare(String(first), String(second));
  };
}

/**
 * @param {number} row
 * @param {string} wanted
 */
function hasStatus(row, wanted) {
  const review = textAt("reviewed_by", row) ? "reviewed" : "unreviewed";
  const choice = textAt("final_needs_choice", row) === "yes" ? "undecided" : "";
  return ["", review, choice, textAt("status", row)].includes(wanted);
}

export class TestList {
  /** @param {HTMLElement} section */
  constructor(section) {
    this.section = section;
    this.filter = find("#filter", HTMLInputElement, section);
    this.status = find("#status", HTMLSelectElement, section);
    this.quantity = find("#quantity", HTMLSelectElement, section);
    this.more = find("#more", HTMLButtonElement, section);
    const recorded = QUANTITIES.filter(({ key }) => study.numbers[`final_peak_${key}`]);
    this.quantities = recorded.length > 0 ? recorded : QUANTITIES.slice(0, 1);
    this.quantity.append(...this.quantities.map(({ label }) => new Option(label)));
    // The list starts in the quantity that most tests have.
    const counts = this.quantities.map(
      ({ key }) => everyRow.filter((row) => numberAt(`final_peak_${key}`, row) !== null).length,
    );
    this.quantity.selectedIndex = counts.indexOf(Math.max(...counts));
    this.words = everyRow.map((row) =>
      SEARCHED.map((name) => textAt(name, row))
        .join(" ")
        .toLowerCase(),
    );
    this.sortedBy = STATUS.heading;
    this.direction = 1;
    this.limit = section.nextElementSibling?.matches("section")
      ? ROWS_ABOVE_SECTIONS
      : ROWS_AT_ONCE;
  }

  start() {
    for (const control of [this.filter, this.status, this.quantity]) {
      control.addEventListener(control === this.filter ? "input" : "change", () =>
        this.show(this.limit),
      );
    }
    this.more.addEventListener("click", () => this.show(Math.max(ROWS_AT_ONCE, this.limit * 2)));
    let onScreen = this.limit;
    // Paper has no button for more.
    addEventListener("beforeprint", () => {
      onScreen = this.limit;
      this.show(Infinity);
    });
    addEventListener("afterprint", () => this.show(onScreen));
    this.show(this.limit);
  }

  /** @param {number} limit */
  show(limit) {
    this.limit = limit;
    const columns = columnsFor(this.quantities[this.quantity.selectedIndex]);
    const sorting = columns.find(({ heading }) => heading === this.sortedBy) ?? STATUS;
    const terms = this.filter.value.toLowerCase().split(/\s+/);
    const rows = everyRow
      .filter((row) => hasStatus(row, this.status.value))
      .filter((row) => terms.every((term) => this.words[row].includes(term)))
      .sort(orderBy(sorting, this.direction));
    const headings = make("tr", {}, ...columns.map((column) => this.heading(column)));
    const lines = rows
      .slice(0, limit)
      .map((row) =>
        make(
          "tr",
          {},
          ...columns.map(({ kind, content }) => make("td", { className: kind }, ...content(row))),
        ),
      );
    find("thead", HTMLElement, this.section).replaceChildren(headings);
    find("tbody", HTMLElement, this.section).replaceChildren(...lines);
    find("#shown", HTMLElement, this.section).textContent = `${rows.length} of ${everyRow.length}`;
    this.more.textContent = `Show more (${rows.length - limit} not shown)`;
    this.more.hidden = rows.length <= limit;
  }

  /** @param {Column} column */
  heading({ heading, kind }) {
    const chosen = heading === this.sortedBy;
    const onclick = () => {
      this.direction = chosen ? -this.direction : 1;
      this.sortedBy = heading;
      this.show(this.limit);
      find("[aria-sort] button", HTMLElement, this.section).focus();
    };
    const order = this.direction > 0 ? "ascending" : "descending";

    return make(
      "th",
      { scope: "col", className: kind, ariaSort: chosen ? order : null },
      button(heading, onclick),
    );
  }
}
