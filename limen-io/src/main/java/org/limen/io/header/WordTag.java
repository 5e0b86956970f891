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
  DERIVED,
  /** It says which of a stage's values was typed, as "max" does beside a heart rate. */
  OF_STAGE,
  /** The name of a stage's length. */
  LENGTH,
  /** The time in some languages, and the speed in others. */
  TIME_OR_SPEED,
  /** The name of a stage's distance. */
  DISTANCE,
  /** It stands with what was worked out from a step test, as "threshold" does. */
  EVALUATION,
  /** It labels the resting row of a step table, as "pre" does. */
  BEFORE_LOAD,
  /** It labels a warm-up row of a step table. */
  WARMING_UP,
  /** It labels a recovery row of a step table, as "post" does. */
  AFTER_LOAD,
  /** A meter shows it in place of a number. */
  OUT_OF_RANGE,
  FEMALE,
  MALE,
  CYCLE,
  TREADMILL,
  /** It names an ergometer that is neither of those two, even beside their names, as "arm" does. */
  OTHER_ERGOMETER,
  YEARS,
  CENTIMETRES,
  METRES,
  INCHES,
  LITRES,
  MILLILITRES,
  /** It marks a value of spirometry as the person's own. */
  MEASURED,
  /** It marks such a value as taken from an equation. */
  PREDICTED,
  /** A date near it may not be that of the test, as with "printed". */
  OTHER_DATE,
  /** It stands where a name was left out. */
  NOBODY
}
