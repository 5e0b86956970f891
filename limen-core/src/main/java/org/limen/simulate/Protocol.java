package org.limen.simulate;

/** How the load runs. All are on a cycle ergometer, and begin with rest and end with recovery. */
public enum Protocol {
  /** A warm-up, and then a ramp. */
  RAMP,
  /** A warm-up, and then steps of about two minutes. */
  STEPS,
  /** A ramp from 0 W, straight after the rest. */
  RAMP_FROM_ZERO,
  /** Two minutes at half the peak load, as in running, and then a ramp. */
  RUNNING_START,
  /** Steps of about four minutes, with a pause for a blood sample between them. */
  STEPS_WITH_PAUSES,
  /** A walk, two steady bouts with easy work after each, and then a ramp. */
  BOUTS_THEN_RAMP,
  /** Steps to four fifths of the peak, a break of nine minutes, and then one hard bout. */
  STEPS_BREAK_BOUT,
  /** No test: one steady load. */
  CONSTANT_LOAD,
  /** No test: five hard intervals. */
  INTERVALS,
  /** No test: a jump to hard work that then rises slowly, as in a shuttle test. */
  SHUTTLE,
  /** No test: a steady bout with a final sprint. */
  FINAL_SPRINT,
  /** No test: a ramp that the person stops after two and a half minutes. */
  EARLY_STOP
}
