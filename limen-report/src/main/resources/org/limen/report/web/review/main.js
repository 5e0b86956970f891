/** Starts the review page, and decides which test and which screen it shows. */
import { find } from "../dom.js";
import { typesetAll } from "../text.js";
import { connectAdding } from "./adding.js";
import { post } from "./api.js";
import { showColumns } from "./columns.js";
import { connectDownloads, showDownloads } from "./downloads.js";
import { connectKeys } from "./keys.js";
import { TestList } from "./list.js";
import { attempt, clearMessage, whileBusy } from "./message.js";
import { blindBox, keyOf, markSeen, nameField, remember, who } from "./reader.js";
import { Session } from "./session.js";
import { Workspace } from "./workspace.js";
/** @import { Preview, TestId, View } from "./types.js" */

const list = new TestList(open);

/**
 * Drafts that were left unconfirmed, so that looking at another test loses nothing.
 * @type {Set<Session>}
 */
const drafts = new Set();

/** @type {Workspace | undefined} */
let workspace;
/** @type {Session | undefined} */
let session;
let openings = 0;

/** @param {"welcome" | "unreadable" | "workspace"} shown */
function showScreen(shown) {
  for (const screen of ["welcome", "unreadable", "workspace"]) {
    find(`#${screen}`, HTMLElement).hidden = screen !== shown;
  }
  document.body.classList.toggle("blind", who().blind);
  showDownloads(shown === "workspace", list.entries.length > 0);
}

/**
 * @param {TestId} test
 * @param {View} view
 */
function sessionFor(test, view) {
  const reader = who();
  const kept = [...drafts].find(
    (draft) =>
      keyOf(draft.test) === keyOf(test) && JSON.stringify(draft.who) === JSON.stringify(reader),
  );
  return kept ?? new Session(test, reader, view, () => session && workspace?.show(session));
}

/** @param {TestId} wanted */
async function open(wanted) {
  const opening = ++openings;
  const response = await whileBusy(post("analysis", { ...wanted, ...who() }));
  /** @type {{test: TestId, view?: View, refusal?: string}} */
  const { test, view, refusal } = await response.json();
  const preview = view ? null : await previewOf(test);
  if (opening !== openings) {
    return;
  }
  if (session?.isEdited) {
    drafts.add(session);
  }
  clearMessage();
  list.select(test);
  history.replaceState(null, "", `#${encodeURIComponent(keyOf(test))}`);
  session = view && sessionFor(test, view);
  showScreen(session ? "workspace" : "unreadable");
  if (session) {
    drafts.delete(session);
    if (session.view.disclosed) {
      markSeen(session);
    }
    workspace ??= new Workspace(session, { saved: () => list.refresh(), reload });
    workspace.show(session);
  } else {
    showColumns(test, refusal ?? "", preview, reload);
  }
}

/**
 * @param {TestId} test
 * @returns {Promise<Preview | null>}
 */
async function previewOf(test) {
  return (await (await whileBusy(post("preview", { ...test, ...who() }))).json()).preview;
}

/** For a file that was read, but not as it should be. */
async function pickColumns() {
  const test = list.current;
  const preview = test && (await previewOf(test));
  if (!preview) {
    throw new Error("This file has no table whose columns could be named.");
  }
  showColumns(test, "", preview, reload);
  showScreen("unreadable");
}

/** Opens the present test again as it is saved, and drops its draft. */
function reload() {
  session = undefined;
  return reopen();
}

function reopen() {
  return Promise.all([list.current && open(list.current), list.refresh()]);
}

/** A first name signs the work in hand; another name is another reader, who starts afresh. */
async function changeReader() {
  remember();
  const { reader } = who();
  const signing = nameField.ariaInvalid === "true";
  nameField.ariaInvalid = "false";
  for (const draft of [...drafts, ...(session ? [session] : [])]) {
    draft.who = { ...draft.who, reader: draft.who.reader || reader };
  }
  const sameReader = session?.who.reader === reader;
  const hasReading = session?.view.disclosed?.others.some(
    ({ name }) => name.toLowerCase() === reader.toLowerCase(),
  );
  if (session && sameReader && (signing || session.isEdited || !(hasReading ?? true))) {
    workspace?.show(session);
    await list.refresh();
  } else {
    await reopen();
  }
}

/** @param {1 | -1} direction */
function goOn(direction) {
  const next = list.neighbour(direction);
  if (next) {
    attempt(() => open({ file: next.file, sheet: next.sheet }));
  }
}

/** @param {string[]} names */
async function showAdded(names) {
  await list.refresh();
  const first = names.find((name) => list.entries.some(({ file }) => file === name));
  if (first) {
    await open({ file: first, sheet: null });
  }
}

async function start() {
  await list.refresh();
  showScreen("welcome");
  const [file, sheet] = location.hash ? JSON.parse(decodeURIComponent(location.hash.slice(1))) : [];
  if (list.entries.some((entry) => entry.file === file)) {
    await open({ file, sheet });
  } else if (new URLSearchParams(location.search).has("open") && list.entries.length > 0) {
    await open({ file: list.entries[0].file, sheet: null });
  }
}

typesetAll(document.body);
connectAdding(showAdded);
connectDownloads(() => session);
connectKeys(() => session, goOn);
find("#next", HTMLElement).addEventListener("click", () => goOn(1));
find("#pick-columns", HTMLElement).addEventListener("click", () => attempt(pickColumns));
find("#keep-columns", HTMLElement).addEventListener("click", () => showScreen("workspace"));
nameField.addEventListener("change", () => attempt(changeReader));
blindBox.addEventListener("change", () => {
  remember();
  if (!list.current) {
    showScreen("welcome");
  }
  attempt(reopen);
});
addEventListener("focus", () => attempt(() => list.refresh()));
addEventListener("beforeunload", (event) => {
  if (session?.isEdited || drafts.size > 0) {
    event.preventDefault();
  }
});
attempt(start);
