package org.limen.predicted;

import java.util.Locale;
import java.util.OptionalDouble;
import org.limen.recording.Ergometer;
import org.limen.result.Interval;

/**
 * The equations for peak VO2, the preferred one first. Each holds only for people like those it was
 * fitted to.
 */
public enum PeakVo2Equation {
  /**
   * Hansen, Sue and Wasserman 1984, with the later terms for people over and under normal weight.
   */
  WASSERMAN("Wasserman/Hansen"),
  /** De Souza e Silva 2018, Eur J Prev Cardiol 25:742. */
  FRIEND_2018("FRIEND 2018"),
  /** Myers 2017, doi 10.1016/j.pcad.2017.03.002. */
  FRIEND_2017("FRIEND 2017"),
  /** Jones 1985, Am Rev Respir Dis 131:700. */
  JONES("Jones 1985");

  private static final double KG_PER_POUND = 0.45359237;
  private static final double CM_PER_INCH = 2.54;
  private static final double TREADMILL_FACTOR = 1.11;

  /** No healthy adult is expected to reach less. */
  private static final double LEAST_ML_MIN = 700;

  private final String label;

  PeakVo2Equation(String label) {
    this.label = label;
  }

  /** The name in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name for a reader. */
  public String label() {
    return label;
  }

  /**
   * The prediction in ml/min; none if a fact is missing, or the person is outside the equation's
   * range.
   */
  OptionalDouble predict(Person person) {
    double vo2 = covers(person) ? formula(person) : Double.NaN;
    // Straight lines collapse at their edges, to values that cannot be told from 0.
    return vo2 >= Math.max(LEAST_ML_MIN, 2 * standardError(person))
        ? OptionalDouble.of(vo2)
        : OptionalDouble.empty();
  }

  /** The standard error of the estimate in ml/min, where the source gives one. */
  private double standardError(Person person) {
    return switch (this) {
      case WASSERMAN -> 0;
      case FRIEND_2018 -> 6.6 * person.mass();
      case FRIEND_2017 -> 7.2 * person.mass();
      case JONES -> 458;
    };
  }

  private boolean covers(Person person) {
    boolean cycle = person.ergometer() == Ergometer.CYCLE;
    boolean treadmill = person.ergometer() == Ergometer.TREADMILL;
    return switch (this) {
      case WASSERMAN ->
          (cycle || treadmill)
              && (person.isFemale() ? person.isAged(29, 73) : person.isAged(34, 74));
      case FRIEND_2018 -> (cycle || treadmill) && person.isAged(20, 85);
      case FRIEND_2017 -> treadmill && person.isAged(20, 79);
      case JONES ->
          cycle
              && person.isAged(15, 71)
              && (person.isFemale() ? new Interval(152, 176) : new Interval(165, 194))
                  .contains(person.height());
    };
  }

  private double formula(Person person) {
    int female = person.isFemale() ? 1 : 0;
    double pounds = person.mass() / KG_PER_POUND;
    int mode = person.ergometer() == Ergometer.TREADMILL ? 1 : 2;
    return switch (this) {
      case WASSERMAN ->
          wasserman(person) * (person.ergometer() == Ergometer.TREADMILL ? TREADMILL_FACTOR : 1);
      case FRIEND_2018 ->
          person.mass()
              * (45.2
                  - 0.35 * person.age()
                  - 10.9 * (1 + female)
                  - 0.15 * pounds
                  + 0.68 * person.height() / CM_PER_INCH
                  - 0.46 * mode);
      case FRIEND_2017 ->
          person.mass() * (79.9 - 0.39 * person.age() - 13.7 * female - 0.127 * pounds);
      case JONES -> 1000 * (0.046 * person.height() - 0.021 * person.age() - 0.62 * female - 4.31);
    };
  }

  private static double wasserman(Person person) {
    double normalMass =
        person.isFemale() ? 0.65 * person.height() - 42.8 : 0.79 * person.height() - 60.7;
    double factor = person.isFemale() ? 22.78 - 0.17 * person.age() : 50.72 - 0.372 * person.age();
    double offset = person.isFemale() ? 43 : 0;
    return person.mass() < normalMass
        ? ((normalMass + person.mass()) / 2 + offset) * factor
        : (normalMass + offset) * factor + 6 * (person.mass() - normalMass);
  }
}
