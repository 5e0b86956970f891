/** The folder's tests, each with how far it has come. */
import { find, make } from "../dom.js";
import { get } from "./api.js";
import { attempt } from "./message.js";
import { keyOf, who } from "./reader.js";
/** @import { Entry, Listing, Status, TestId } from "./types.js" */

const POLL_MILLISECONDS = 700;

/** @type {Record<Status, string>} */
const WORDS = {
  pending: "… Analysing",
  suggested: "○ Suggested",
  unread: "○ To read",
  doubtful: "△ Doubtful",
  confirmed: "✓ Confirmed",
  changed: "△ Changed since review",
  unreadable: "✕ Unreadable",
};

const list = find("#tests", HTMLElement);
const filter = find("#filter", HTMLSelectElement);

export class TestList {
  /** @param {(test: TestId) => unknown} open */
  constructor(open) {
    this.open = open;
    /** @type {Entry[]} */
    this.entries = [];
    /** @type {TestId | undefined} */
    this.current = undefined;
    this.timer = 0;
    this.requests = 0;
    filter.addEventListener("change", () => this.draw());
  }

  /** Asks for the list, and again for as long as some tests are being analysed. */
  async refresh() {
    const request = ++this.requests;
    const { reader, blind } = who();
    /** @type {Listing} */
    const listing = await (await get("tests", { reader, blind: String(blind) })).json();
    if (request !== this.requests) {
      return;
    }
    find("#folder", HTMLElement).textContent = listing.folder;
    if (JSON.stringify(listing.tests) !== JSON.stringify(this.entries) || request === 1) {
      this.entries = listing.tests;
      this.draw();
    }
    clearTimeout(this.timer);
    if (this.entries.some(({ status }) => status === "pending")) {
      this.timer = setTimeout(() => attempt(() => this.refresh()), POLL_MILLISECONDS);
    }
  }

  /** @param {TestId} test */
  select(test) {
    this.current = test;
    this.draw();
    list.querySelector('[aria-current="true"]')?.scrollIntoView({ block: "nearest" });
  }

  /**
   * A workbook's sheets are unknown until it is analysed, so its one entry stands for them all.
   * @param {Entry} entry
   */
  isCurrent({ file, sheet }) {
    return file === this.current?.file && (sheet === null || sheet === this.current.sheet);
  }

  /** The open test stays, so that the way on from it is clear. */
  get shown() {
    return this.entries.filter(
      (entry) =>
        !filter.value || filter.value.split(" ").includes(entry.status) || this.isCurrent(entry),
    );
  }

  /** @param {1 | -1} direction */
  neighbour(direction) {
    const { shown } = this;
    return /** @type {Entry | undefined} */ (
      shown[shown.findIndex((entry) => this.isCurrent(entry)) + direction]
    );
  }

  /** @param {Entry} entry */
  row(entry) {
    const { file, sheet, status, note } = entry;
    const several =
      this.entries.filter((other) => sheet !== null && other.file === file).length > 1;
    const current = this.isCurrent(entry);
    const button = make(
      "button",
      {
        type: "button",
        className: status,
        title: note,
        value: keyOf(entry),
        ariaCurrent: String(current),
      },
      make("span", {}, several ? `${file} · ${sheet}` : file),
      make("small", {}, WORDS[status] + (status === "confirmed" ? `: ${note}` : "")),
    );
    button.addEventListener("click", () => attempt(() => this.open({ file, sheet })));
    return button;
  }

  draw() {
    const focused = list.querySelector("button:focus")?.getAttribute("value");
    const buttons = this.shown.map((entry) => this.row(entry));
    // One stop for Tab, however long the list; the arrow keys go on from there.
    const stop = buttons.find(({ ariaCurrent }) => ariaCurrent === "true") ?? buttons[0];
    buttons.forEach((button, i) => {
      button.tabIndex = button === stop ? 0 : -1;
      button.addEventListener("keydown", (event) => {
        if (event.key === "ArrowDown" || event.key === "ArrowUp") {
          event.preventDefault();
          buttons[i + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
        }
      });
    });
    list.replaceChildren(...buttons.map((button) => make("li", {}, button)));
    buttons.find(({ value }) => value === focused)?.focus();

    const count = this.entries.length;
    const confirmed = this.entries.filter(({ status }) => status === "confirmed").length;
    find("#tally", HTMLElement).textContent = count
      ? `${confirmed} of ${count} confirmed`
      : "No tests yet";
    filter.hidden = count < 2;
    find("#pick-hint", HTMLElement).hidden = count === 0;
    find("#next", HTMLButtonElement).disabled = !this.neighbour(1);
  }
}
