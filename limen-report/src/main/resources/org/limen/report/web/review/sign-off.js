/** Confirming a reading, and what happens when someone else has saved first. */
import { find } from "../dom.js";
import { Refused } from "./api.js";
import { attempt, clearMessage, showMessage } from "./message.js";
import { hasSeen, nameField, remember, who } from "./reader.js";
/** @import { Session } from "./session.js" */

const note = find("#note", HTMLInputElement);
const button = find("#confirm", HTMLButtonElement);
const verdict = find("#verdict", HTMLElement);

/** @param {Session} session */
function verdictOf(session) {
  const { own } = session.view;
  if (session.isConfirmed && own) {
    return `✓ Confirmed by ${own.name}${own.blind ? ", blind" : ""}, and saved.`;
  }
  if (nameField.ariaInvalid === "true") {
    return "Type your name at the top, and press Enter.";
  }
  const unblinded = session.who.blind && (hasSeen(session) || own?.blind === false);
  return (
    session.obstacle ||
    (unblinded
      ? "You have seen Limen's answer, so this will not count as blind."
      : "Not confirmed yet.")
  );
}

/** @param {Session} session */
export function showSignOff(session) {
  if (note.value !== session.draft.note) {
    note.value = session.draft.note;
  }
  verdict.textContent = verdictOf(session);
  verdict.classList.toggle("confirmed", session.isConfirmed);
  button.disabled = session.isConfirmed || session.isAnalysing || session.obstacle !== "";
}

/**
 * @param {() => Session} current
 * @param {{saved: () => unknown, reload: () => unknown}} page
 */
export function connectSignOff(current, page) {
  let saving = false;

  /**
   * @param {Session} session
   * @param {boolean} replace
   */
  async function save(session, replace) {
    try {
      await session.confirm({ blind: session.who.blind && !hasSeen(session), replace });
      clearMessage();
      // Out of the name and the note, so that the next key is a command.
      nameField.blur();
      note.blur();
      await page.saved();
    } catch (problem) {
      if (problem instanceof Refused && problem.code === "conflict") {
        const replaceIt = () => save(session, true);
        showMessage(problem.message, {
          "Show the saved one": page.reload,
          "Replace it": replaceIt,
        });
      } else if (problem instanceof Refused && problem.code === "changed") {
        showMessage(problem.message, { "Open it again": page.reload });
      } else {
        throw problem;
      }
    }
  }

  async function confirm() {
    const session = current();
    const { reader } = who();
    nameField.ariaInvalid = String(reader === "");
    if (reader === "") {
      nameField.focus();
      showSignOff(session);
    } else if (!saving) {
      saving = true;
      remember();
      session.who = { ...session.who, reader };

      await save(session, false).finally(() => (saving = false));
    }
  }

  note.addEventListener("input", () => current().edit({ note: note.value }, note));
  button.addEventListener("click", () => attempt(confirm));
  nameField.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && nameField.ariaInvalid === "true") {
      button.click();
    }
  });
}
