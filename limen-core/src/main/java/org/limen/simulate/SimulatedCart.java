package org.limen.simulate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.recording.Signal;

/** Measures the body's response breath by breath, with the noise of real breathing. */
final class SimulatedCart {
  private static final Channel[] CHANNELS = {
    Channel.VO2,
    Channel.VCO2,
    Channel.VE,
    Channel.HR,
    Channel.BF,
    Channel.TIDAL_VOLUME,
    Channel.PETO2,
    Channel.PETCO2,
    Channel.POWER
  };
  private static final double COUGHS_PER_BREATH = 0.012;
  private static final double WANDER_SECONDS = 12;

  private final Map<Channel, Signal> course = new EnumMap<>(Channel.class);
  private final Random random;
  private final double noise;

  /** A slow over- or under-breathing, which moves CO2 more than O2 and shifts the end-tidals. */
  private double wander;

  private SimulatedCart(Rows response, double noise, Random random) {
    for (Channel channel : response.channels()) {
      course.put(channel, response.signal(channel));
    }
    this.noise = noise;
    this.random = random;
  }

  static Rows measure(Rows response, double noise, Random random) {
    SimulatedCart cart = new SimulatedCart(response, noise, random);
    List<Double> times = new ArrayList<>();
    List<double[]> breaths = new ArrayList<>();
    double length = 0;
    for (double time = 0; time <= response.span().end(); time += length) {
      length = 60 / cart.truth(Channel.BF, time) * StrictMath.exp(cart.scatter(0.1));
      times.add(round(time, 100));
      breaths.add(cart.breathe(time, length));
    }
    Rows rows = Rows.at(times.stream().mapToDouble(Double::doubleValue).toArray());
    for (int i = 0; i < CHANNELS.length; i++) {
      int column = i;
      rows =
          rows.with(CHANNELS[i], breaths.stream().mapToDouble(breath -> breath[column]).toArray());
    }
    return rows;
  }

  private double[] breathe(double time, double length) {
    double memory = StrictMath.exp(-length / WANDER_SECONDS);
    wander = memory * wander + Math.sqrt(1 - memory * memory) * scatter(0.035);
    double depth = StrictMath.exp(scatter(0.05));
    if (random.nextDouble() < COUGHS_PER_BREATH * Math.min(1, noise)) {
      depth *= random.nextBoolean() ? 0.4 : 1.7;
    }
    double ve = truth(Channel.VE, time) * depth * (1 + wander + scatter(0.015));
    return new double[] {
      round(truth(Channel.VO2, time) * depth * (1 + 0.25 * wander + scatter(0.025)), 1),
      round(truth(Channel.VCO2, time) * depth * (1 + 0.7 * wander + scatter(0.015)), 1),
      round(ve, 10),
      round(truth(Channel.HR, time) + scatter(1.2), 1),
      round(60 / length, 10),
      round(ve * length / 60, 100),
      round(truth(Channel.PETO2, time) + 30 * wander + scatter(0.9), 10),
      round(truth(Channel.PETCO2, time) * (1 - 0.3 * wander) + scatter(0.5), 10),
      round(truth(Channel.POWER, Math.floor(time)), 1)
    };
  }

  private double truth(Channel channel, double time) {
    return Objects.requireNonNull(course.get(channel)).interpolate(time);
  }

  private double scatter(double deviation) {
    return noise * deviation * random.nextGaussian();
  }

  private static double round(double value, int perUnit) {
    return Math.rint(value * perUnit) / perUnit;
  }
}
