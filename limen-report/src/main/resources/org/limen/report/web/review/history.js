/** Undo and redo. */

/** @template T */
export class UndoHistory {
  /** @param {T} present */
  constructor(present) {
    this.present = present;
    /** @type {T[]} */
    this.past = [];
    /** @type {T[]} */
    this.future = [];
    /** @type {unknown} */
    this.gesture = undefined;
  }

  /**
   * @param {T} next
   * @param {unknown} [gesture] steps in a row with the same gesture, such as a drag, undo as one
   */
  push(next, gesture) {
    if (gesture === undefined || gesture !== this.gesture) {
      this.past.push(this.present);
    }
    this.present = next;
    this.future = [];
    this.gesture = gesture;
  }

  /**
   * Corrects the present without making a step of it.
   * @param {T} present
   */
  replace(present) {
    this.present = present;
    this.gesture = undefined;
  }

  undo() {
    this.shift(this.past, this.future);
  }

  redo() {
    this.shift(this.future, this.past);
  }

  /**
   * @param {T[]} from
   * @param {T[]} to
   */
  shift(from, to) {
    const next = from.pop();
    if (next !== undefined) {
      to.push(this.present);
      this.present = next;
      this.gesture = undefined;
    }
  }
}
