package org.limen.simulate;

/** What can go wrong in the recording of a simulated test. The person's response stays the same. */
public enum Fault {
  /** The recorded load jumps up for 15 s, a third of the way into the increments. */
  LOAD_BLIP,
  /** The load is measured and not set, so it scatters by 4%. */
  LOAD_NOISE,
  /** The recorded load is the programmed one, which does not fall in a pause or a break. */
  LOAD_RUNS_ON,
  /** Nothing is recorded in a break. */
  MASK_OFF,
  /** For 40 s, halfway into the increments, the mask loses two fifths of each breath. */
  LEAK
}
