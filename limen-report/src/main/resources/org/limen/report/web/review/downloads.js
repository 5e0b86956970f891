/** The report, the table of results and the study page. All of them show Limen's answers. */
import { download, find } from "../dom.js";
import { afterSaves, get, post } from "./api.js";
import { attempt, showMessage, whileBusy } from "./message.js";
import { markSeen, who } from "./reader.js";
/** @import { Session } from "./session.js" */

const report = find("#report", HTMLButtonElement);
const tables = [
  .../** @type {NodeListOf<HTMLButtonElement>} */ (document.querySelectorAll("[data-download]")),
];

/**
 * @param {string} name
 * @param {() => Promise<Response>} request
 * @param {Session | undefined} session the open test, whose unconfirmed changes no download has
 */
function save(name, request, session) {
  const fetchIt = async () =>
    download(name, await (await whileBusy(afterSaves().then(request))).blob());
  if (session?.isEdited && !session.isSaving) {
    showMessage(
      "Your changes to this test are not confirmed, so the download will not have them.",
      {
        "Download without them": fetchIt,
      },
    );
  } else {
    attempt(fetchIt);
  }
}

/** @param {() => Session | undefined} current */
export function connectDownloads(current) {
  report.addEventListener("click", () => {
    const session = current();
    if (session) {
      const { test } = session;
      const name = `${test.file.replace(/^.*\/|\.[^.]*$/g, "")}-report.html`;
      save(name, () => post("report", { ...test, ...who() }), session);
    }
  });
  for (const button of tables) {
    const name = button.dataset.download ?? "";
    button.addEventListener("click", () => {
      markSeen();
      save(name, () => get(name), current());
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
