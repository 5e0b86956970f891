package org.limen.simulate;

/** How the load rises. Both have rest, warm-up and recovery on a cycle ergometer. */
public enum Protocol {
  RAMP,
  /** Steps of about two minutes. */
  STEPS
}
