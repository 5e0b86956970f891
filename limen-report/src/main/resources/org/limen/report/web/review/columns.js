/** The screen of a file that was refused, with a preview in which its columns can be named. */
import { find, make } from "../dom.js";
import { post } from "./api.js";
import { attempt } from "./message.js";
/** @import { Column, Refusal, TestId } from "./types.js" */

const form = find("#columns", HTMLFormElement);

/**
 * @param {string} header
 * @param {Column[]} saved
 */
function chooser(header, saved) {
  const cell = make("td", {}, find("#column-choice", HTMLTemplateElement).content.cloneNode(true));
  const channel = find("select", HTMLSelectElement, cell);
  const unit = find("input", HTMLInputElement, cell);
  const earlier = saved.find((column) => column.header === header);
  channel.value = earlier?.channel ?? "";
  channel.ariaLabel = `What ${header} holds`;
  unit.value = earlier?.unit ?? "";
  unit.ariaLabel = `Unit of ${header}`;
  return { cell, read: () => ({ channel: channel.value, header, unit: unit.value.trim() }) };
}

/**
 * @param {TestId} test
 * @param {Refusal} refusal
 * @param {() => unknown} reload
 */
export function showRefusal(test, { reason, preview, columns: saved }, reload) {
  find("#refused-name", HTMLElement).textContent = test.file;
  find("#refusal", HTMLElement).textContent = reason;
  form.hidden = !preview;
  if (!preview) {
    return;
  }
  const choosers = preview.headers.map((header) => chooser(header, saved));
  find("#preview", HTMLElement).replaceChildren(
    make(
      "thead",
      {},
      make("tr", {}, ...choosers.map(({ cell }) => cell)),
      make("tr", {}, ...preview.headers.map((header) => make("th", { scope: "col" }, header))),
    ),
    make(
      "tbody",
      {},
      ...preview.rows.map((row) => make("tr", {}, ...row.map((text) => make("td", {}, text)))),
    ),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    const columns = choosers.map(({ read }) => read()).filter(({ channel }) => channel);
    attempt(async () => {
      await post("columns", { file: test.file, columns });
      await reload();
    });
  };
}
