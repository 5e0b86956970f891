package org.limen.io.header;

/** What a word says about the header or the title that it is part of. */
public enum WordTag {
  /** It leaves the name beside it as it is, as "filtered" does. */
  NEUTRAL,
  /** The column is about a signal and is not the signal, as with "target". */
  OTHER_SIGNAL,
  /** A name that tells nothing when other words stand beside it. */
  WEAK,
  /** It stands beside the name of an ID, as "number" does. */
  COUNTER,
  /** It tells visits apart and is nobody's name, as "post" is. */
  OCCASION,
  /** The name of something that Limen computes itself. */
  DERIVED
}
