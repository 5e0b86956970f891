package org.limen.io.grid;

/** Whether a cell that spells a number also keeps its text. */
public enum NumberText {
  /** For measurements, where only the value counts. */
  DROPPED,
  /** For tables whose cells may be names, such as "007". */
  KEPT
}
