/** The report, the table of results and the study page. All of them show Limen's answers. */
import { download, find } from "../dom.js";
import { get, post } from "./api.js";
import { attempt, whileBusy } from "./message.js";
import { markSeen, who } from "./reader.js";
/** @import { Session } from "./session.js" */

const report = find("#report", HTMLButtonElement);
const tables = [
  .../** @type {NodeListOf<HTMLButtonElement>} */ (document.querySelectorAll("[data-download]")),
];

/**
 * @param {string} name
 * @param {Promise<Response>} response
 */
function save(name, response) {
  return attempt(async () => download(name, await (await whileBusy(response)).blob()));
}

/** @param {() => Session | undefined} current */
export function connectDownloads(current) {
  report.addEventListener("click", () => {
    const session = current();
    if (session) {
      const { test, draft } = session;
      const name = `${test.file.replace(/^.*\/|\.[^.]*$/g, "")}-report.html`;
      save(name, post("report", { ...test, ...who(), settings: draft.settings }));
    }
  });
  for (const button of tables) {
    const name = button.dataset.download ?? "";
    button.addEventListener("click", () => {
      markSeen();
      save(name, get(name));
    });
  }
}

/**
 * @param {boolean} testIsOpen
 * @param {boolean} anyTests
 */
export function showDownloads(testIsOpen, anyTests) {
  const { blind } = who();
  for (const button of [report, ...tables]) {
    button.disabled = blind || !(button === report ? testIsOpen : anyTests);
    button.title = blind ? "Not while reading blind: it shows Limen's answer" : "";
  }
}
