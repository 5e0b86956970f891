/** The report, the table of results and the study page. All of them show Limen's answers. */
import { download, find } from "../dom.js";
import { afterSaves, get } from "./api.js";
import { attempt, showMessage, whileBusy } from "./message.js";
import { markSeen, who } from "./reader.js";
import { closeReportDialog, openReportDialog } from "./report/dialog.js";
/** @import { Session } from "./session.js" */
/** @import { Entry } from "./types.js" */

const report = find("#report", HTMLButtonElement);
const tables = [
  .../** @type {NodeListOf<HTMLButtonElement>} */ (document.querySelectorAll("[data-download]")),
];

/**
 * @param {() => unknown} fetchIt
 * @param {Session | undefined} session the open test, whose unconfirmed changes no download has
 */
function save(fetchIt, session) {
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

/**
 * @param {() => Session | undefined} current
 * @param {() => Entry[]} entries
 */
export function connectDownloads(current, entries) {
  report.addEventListener("click", () => {
    const session = current();
    if (session) {
      save(() => openReportDialog(session, entries()), session);
    }
  });
  for (const button of tables) {
    const name = button.dataset.download ?? "";
    button.addEventListener("click", () => {
      markSeen();
      const fetchIt = async () =>
        download(name, await (await whileBusy(afterSaves().then(() => get(name)))).blob());
      save(fetchIt, current());
    });
  }
}

/**
 * @param {boolean} testIsOpen
 * @param {boolean} anyTests
 */
export function showDownloads(testIsOpen, anyTests) {
  // The dialog belongs to the test that was open.
  closeReportDialog();
  const { blind } = who();
  for (const button of [report, ...tables]) {
    button.disabled = blind || !(button === report ? testIsOpen : anyTests);
    button.title = blind ? "Not while reading blind: it shows Limen's answer" : "";
  }
}
