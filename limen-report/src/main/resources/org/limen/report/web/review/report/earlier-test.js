/** The choice of an earlier test in the report's dialog. */
import { find, make } from "../../dom.js";
import { keyOf } from "../reader.js";
/** @import { Entry, TestId } from "../types.js" */

/**
 * An earlier test that may be compared, and what to check before trusting that.
 * @typedef {{sha256: string, sheet: string | null, warnings: string[]}} Comparison
 */

/** A longer list gets a field to search it. */
const SHORT_LIST = 12;

const select = find("#earlier-test", HTMLSelectElement);
const search = find("#earlier-search", HTMLInputElement);
const notes = find("#earlier-notes", HTMLElement);

/**
 * A test with all that tells whose it is.
 * @param {TestId & Partial<Entry>} test
 */
export function describeTest({ file, sheet, id, date }) {
  const named = id && `ID ${id}`;
  return [file, sheet, named !== sheet && named, date].filter(Boolean).join(" · ");
}

/** It is built for one opening of the dialog, so no choice can reach another test. */
export class EarlierTest {
  /**
   * @param {TestId & Partial<Entry>} test the one that is reported
   * @param {Entry[]} entries the folder's tests
   * @param {() => unknown} onChange
   */
  constructor(test, entries, onChange) {
    this.id = test.id?.toLowerCase();
    this.others = entries.filter(
      (entry) => entry.status !== "unreadable" && keyOf(entry) !== keyOf(test),
    );
    /** @type {Entry | undefined} */
    this.chosen = undefined;
    search.value = "";
    search.hidden = this.others.length <= SHORT_LIST;
    search.oninput = () => this.draw();
    select.disabled = this.others.length === 0;
    select.onchange = () => {
      this.chosen = this.others.find((entry) => keyOf(entry) === select.value);
      notes.replaceChildren();
      onChange();
    };
    notes.replaceChildren();
    this.draw();
  }

  draw() {
    const words = search.value.trim().toLowerCase();
    const found = this.others.filter((entry) => describeTest(entry).toLowerCase().includes(words));
    const shown = this.chosen && !found.includes(this.chosen) ? [this.chosen, ...found] : found;
    const same = shown.filter(({ id }) => id !== "" && id.toLowerCase() === this.id);
    const groups = {
      "Same ID": same.sort((one, other) => other.date.localeCompare(one.date)),
      "Other tests in the folder": shown.filter((entry) => !same.includes(entry)),
    };
    const none = words ? `No earlier test (${found.length} found)` : "No earlier test";
    select.replaceChildren(
      new Option(this.others.length > 0 ? none : "There is no other test in the folder", ""),
      ...Object.entries(groups)
        .filter(([, tests]) => tests.length > 0)
        .map(([label, tests]) =>
          make(
            "optgroup",
            { label },
            ...tests.map((entry) => new Option(describeTest(entry), keyOf(entry))),
          ),
        ),
    );
    select.value = this.chosen ? keyOf(this.chosen) : "";
  }

  /** @param {Comparison} comparison */
  showDoubts({ warnings }) {
    const doubts = [
      ...warnings,
      ...(this.chosen?.edited
        ? ["Your changes to the earlier test are not confirmed, so the report will not have them."]
        : []),
    ];
    this.tell(doubts);
  }

  /** @param {string[]} sentences they stay for as long as this test is chosen */
  tell(sentences) {
    notes.replaceChildren(
      make("p", { className: "notice", hidden: sentences.length === 0 }, sentences.join(" ")),
    );
  }
}
