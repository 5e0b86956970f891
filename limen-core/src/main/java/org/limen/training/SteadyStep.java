package org.limen.training;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.recording.Channel;
import org.limen.recording.Span;

/**
 * A step that was long enough for gas exchange to settle. Protein is neglected.
 *
 * @param span when the load was held
 * @param values each channel's mean over its last minute, VO2 and VCO2 among them
 */
public record SteadyStep(Span span, Map<Channel, Double> values) {
  private static final double FAT_KCAL_PER_GRAM = 9.75;
  private static final double CARBOHYDRATE_KCAL_PER_GRAM = 4.07;
  private static final double WATTS_PER_KCAL_MIN = 69.73;

  /**
   * What is burnt, in g/min.
   *
   * @param fat by Jeukendrup and Wallis 2005
   * @param carbohydrate by their equation for moderate to hard exercise
   */
  public record Fuel(double fat, double carbohydrate) {
    /** Fat's share of the energy, in percent. */
    public double fatPercent() {
      return 100
          * fat
          * FAT_KCAL_PER_GRAM
          / (fat * FAT_KCAL_PER_GRAM + carbohydrate * CARBOHYDRATE_KCAL_PER_GRAM);
    }
  }

  /** A channel's value; NaN if it was not recorded. */
  public double value(Channel channel) {
    return values.getOrDefault(channel, Double.NaN);
  }

  /** VCO2 over VO2. */
  public double rer() {
    return vco2() / vo2();
  }

  /**
   * The fuel; none where buffering adds CO2 or the body stores it, since an amount would be
   * negative.
   */
  public Optional<Fuel> fuel() {
    Fuel fuel = new Fuel(1.695 * vo2() - 1.701 * vco2(), 4.210 * vco2() - 2.962 * vo2());
    return fuel.fat() >= 0 && fuel.carbohydrate() >= 0 ? Optional.of(fuel) : Optional.empty();
  }

  /** The energy in kcal/min, by Weir 1949. */
  public double energy() {
    return 3.941 * vo2() + 1.106 * vco2();
  }

  /**
   * The power in percent of the energy used; none from an RER of 1, where oxygen no longer covers
   * it.
   */
  public OptionalDouble grossEfficiency() {
    return ifAerobic(100 * value(Channel.POWER) / (WATTS_PER_KCAL_MIN * energy()));
  }

  /** The oxygen for a kilometre in ml/kg; likewise none from an RER of 1. */
  public OptionalDouble economy(OptionalDouble mass) {
    return ifAerobic(value(Channel.VO2) / mass.orElse(Double.NaN) * 60 / value(Channel.SPEED));
  }

  private OptionalDouble ifAerobic(double figure) {
    return rer() < 1 && figure > 0 && Double.isFinite(figure)
        ? OptionalDouble.of(figure)
        : OptionalDouble.empty();
  }

  private double vo2() {
    return value(Channel.VO2) / 1000;
  }

  private double vco2() {
    return value(Channel.VCO2) / 1000;
  }
}
