/** The laboratory's name and logo in the report's dialog. Each is saved as soon as it is changed. */
import { find, make } from "../../dom.js";
import { afterSaves, get, inTurn, post } from "../api.js";

/**
 * The user's letterhead. The logo is a data address, and the problem says why the file cannot be
 * read; each may be empty.
 * @typedef {{name: string, logo: string, problem: string}} Letterhead
 */

const fields = find("#letterhead", HTMLFieldSetElement);
const nameField = find("#lab-name", HTMLInputElement);
const logo = find("#lab-logo", HTMLElement);
const picker = find("#logo-picker", HTMLInputElement);
const choose = find("#choose-logo", HTMLButtonElement);
const remove = find("#remove-logo", HTMLButtonElement);
const note = find("#letterhead-note", HTMLElement);

let savedName = "";
/** @type {Promise<void> | undefined} */
let saving;

/** @param {Letterhead} letterhead */
function show(letterhead) {
  savedName = letterhead.name;
  logo.hidden = remove.hidden = letterhead.logo === "";
  logo.replaceChildren(letterhead.logo && make("img", { src: letterhead.logo, alt: "The logo" }));
  choose.textContent = letterhead.logo ? "Change logo…" : "Add a logo…";
  fields.disabled = letterhead.problem !== "";
  note.classList.toggle("notice", fields.disabled);
  note.textContent =
    letterhead.problem || "Limen keeps the name and the logo for all your reports.";
}

/** @param {() => Promise<Response>} request */
function save(request) {
  const done = inTurn(async () => show(await (await request()).json()));
  saving = done;
  return done.finally(() => (saving = saving === done ? undefined : saving));
}

async function saveName() {
  try {
    await save(() => post("letterhead", { name: nameField.value }));
  } catch (problem) {
    // The field shows only what a report would have.
    nameField.value = savedName;
    throw problem;
  }
}

async function saveLogo() {
  const [file] = picker.files ?? [];
  picker.value = "";
  if (file) {
    const headers = { "Content-Type": "application/octet-stream" };
    // The server needs no more than this to refuse a picture that is too large.
    await save(() => post("logo", {}, { headers, body: file.slice(0, 1e6) }));
  }
}

/** Waits for a change that is being saved, and fails if that does. */
export function letterheadSaved() {
  return saving;
}

/** Shows what is stored now, which another tab or the command line may have changed. */
export async function loadLetterhead() {
  fields.disabled = true;
  await afterSaves();
  show(await (await get("letterhead")).json());
  nameField.value = savedName;
}

/** @param {(work: () => Promise<unknown>) => void} tryTo shows a failure */
export function connectLetterhead(tryTo) {
  nameField.onchange = () => tryTo(saveName);
  picker.onchange = () => tryTo(saveLogo);
  choose.onclick = () => picker.click();
  remove.onclick = () => tryTo(() => save(() => post("remove-logo", {})));
}
