/** One reader's work on one test: the draft, its history, and the analysis that follows it. */
import { KINDS } from "../figures/types.js";
import { post } from "./api.js";
import { UndoHistory } from "./history.js";
import { attempt } from "./message.js";
import { Track } from "./track.js";
import { DEFAULT_SETTINGS, TIME } from "./types.js";
/** @import { Kind } from "../figures/types.js" */
/** @import { Draft, Settings, TestId, Threshold, View, Who } from "./types.js" */

/** @type {Draft} */
const UNTOUCHED = { settings: DEFAULT_SETTINGS, vt1: null, vt2: null, note: "" };

/** @type {(a: unknown, b: unknown) => boolean} */
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/**
 * A reading of a recording that has changed since is no draft for the present one.
 * @param {View} view
 * @returns {Draft}
 */
function savedDraft({ own }) {
  return own && !own.changed
    ? { settings: own.settings, vt1: own.vt1, vt2: own.vt2, note: own.note }
    : UNTOUCHED;
}

export class Session {
  /**
   * @param {TestId} test
   * @param {Who} who
   * @param {View} view
   * @param {() => void} onChange
   */
  constructor(test, who, view, onChange) {
    this.test = test;
    this.who = who;
    this.view = view;
    this.track = new Track(view.track);
    this.onChange = onChange;
    this.saved = savedDraft(view);
    this.history = new UndoHistory(this.saved);
    // Kept from the opening, whatever later analyses report, so that the server can tell
    // when the recording or the reading has changed behind this page's back.
    this.sha256 = view.sha256;
    this.stamp = view.stamp;
    /** @type {Promise<void>} */
    this.analysed = Promise.resolve();
  }

  get draft() {
    return this.history.present;
  }

  get isEdited() {
    return !same(this.draft, this.saved);
  }

  get isConfirmed() {
    return this.saved !== UNTOUCHED && !this.isEdited;
  }

  get isAnalysing() {
    return !same(this.draft.settings, this.view.settings);
  }

  /**
   * The threshold that stands now; null while a blind reader has not placed it.
   * @param {Kind} kind
   * @returns {Threshold | null}
   */
  threshold(kind) {
    const chosen = this.draft[kind];
    if (!chosen) {
      return this.view.disclosed?.limen[kind] ?? null;
    }
    const step = this.track.stepOf(chosen);
    const asSaved = chosen === this.saved[kind] && same(this.view.settings, this.saved.settings);
    return step === undefined || asSaved || this.isOutside(chosen) ? chosen : this.track.at(step);
  }

  /** @param {Threshold} threshold */
  isOutside({ values }) {
    const time = values[TIME];
    const span = this.view.incremental;
    return time !== undefined && (!span || time < span.start || time > span.end);
  }

  /** Why the draft cannot be confirmed; empty if it can. */
  get obstacle() {
    for (const kind of KINDS) {
      const threshold = this.threshold(kind);
      if (!threshold) {
        return `Place ${kind.toUpperCase()} in a plot, or choose its outcome.`;
      }
      if (this.isOutside(threshold)) {
        return `${kind.toUpperCase()} lies outside the incremental phase.`;
      }
    }
    const [first, second] = KINDS.map((kind) => this.threshold(kind));
    if (first?.status === "not_reached" && second?.status === "found") {
      return "VT2 cannot be found if VT1 was not reached.";
    }
    const ordered = (first?.values[TIME] ?? -Infinity) <= (second?.values[TIME] ?? Infinity);
    return ordered ? "" : "VT1 must not lie after VT2.";
  }

  /**
   * @param {Partial<Draft>} change
   * @param {unknown} [gesture]
   */
  edit(change, gesture) {
    const next = { ...this.draft, ...change };
    if (!same(next, this.draft)) {
      this.history.push(next, gesture);
      this.follow();
    }
  }

  /** @param {Partial<Settings>} change */
  adjust(change) {
    this.edit({ settings: { ...this.draft.settings, ...change } });
  }

  /** The incremental phase as chosen or found; the whole recording if there is none. */
  get limits() {
    const { start, end } = this.draft.settings;
    const found = this.view.incremental ?? this.view.recorded;
    return { start: start ?? found.start, end: end ?? found.end };
  }

  /**
   * Moves one limit and pins the other, which the search for phases might otherwise move too.
   * @param {"start" | "end"} limit
   * @param {number} time
   */
  setLimit(limit, time) {
    this.adjust({ ...this.limits, [limit]: time });
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  leaveOut(start, end) {
    this.adjust({ exclusions: [...this.draft.settings.exclusions, { start, end }] });
  }

  /**
   * Puts a threshold at a step of the track, but never past the other one.
   * @param {Kind} kind
   * @param {number} step
   * @param {unknown} [gesture]
   */
  move(kind, step, gesture) {
    const [first, second] = KINDS.map((each) => this.track.stepOf(this.threshold(each)));
    const last = this.track.size - 1;
    const kept =
      kind === "vt1" ? Math.min(step, (second ?? Infinity) - 1) : Math.max(step, (first ?? -1) + 1);
    this.edit({ [kind]: this.track.at(Math.max(0, Math.min(last, kept))) }, gesture);
  }

  /**
   * @param {Kind} kind
   * @param {Threshold["status"]} status
   */
  declare(kind, status) {
    if (this.view.disclosed?.limen[kind].status === status) {
      this.edit({ [kind]: null });
    } else if (status === "found") {
      // Midway in the room that is left, since any better guess would unblind the reader.
      const [first, second] = KINDS.map((each) => this.track.stepOf(this.threshold(each)));
      this.move(kind, Math.round(((first ?? 0) + (second ?? this.track.size)) / 2));
    } else {
      this.edit({ [kind]: { status, reason: "", values: {}, intervals: {} } });
    }
  }

  reset() {
    this.edit({ ...UNTOUCHED, note: this.draft.note });
  }

  undo() {
    this.history.undo();
    this.follow();
  }

  redo() {
    this.history.redo();
    this.follow();
  }

  follow() {
    this.onChange();
    if (this.isAnalysing) {
      this.analysed = this.analysed.then(() => attempt(() => this.analyse()));
    }
  }

  /** Settings that the server refuses give way to those that it last took. */
  async analyse() {
    if (!this.isAnalysing) {
      return;
    }
    const { settings } = this.draft;
    try {
      const response = await post("analysis", { ...this.test, ...this.who, settings });
      const answer = await response.json();
      if (!answer.view) {
        throw new Error(answer.refusal);
      }
      this.adopt({ ...answer.view, settings });
    } catch (problem) {
      this.history.present = { ...this.draft, settings: this.view.settings };
      throw problem;
    } finally {
      this.onChange();
    }
  }

  /** @param {View} view */
  adopt(view) {
    this.view = view;
    this.track = new Track(view.track);
  }

  /**
   * Saves the draft as the reader's reading.
   * @param {{blind: boolean, replace: boolean}} how whether the reader has stayed blind, and
   *   whether a reading that this page has not seen may be replaced
   */
  async confirm({ blind, replace }) {
    const { test, who, sha256, stamp, draft } = this;
    const [vt1, vt2] = KINDS.map((kind) => this.threshold(kind)).map((threshold) => ({
      status: threshold?.status,
      time: threshold?.values[TIME],
    }));
    const { settings, note } = draft;
    const signed = { vt1, vt2, note, sha256, stamp, replace, stayedBlind: blind };
    const response = await post("review", { analysis: { ...test, ...who, settings }, ...signed });
    const { view } = await response.json();
    this.stamp = view.stamp;
    this.saved = savedDraft(view);
    if (this.draft === draft) {
      this.adopt(view);
      this.history.push(this.saved, this.history.gesture);
      this.history.gesture = undefined;
    }
    this.onChange();
  }
}
