package org.limen.estimate.gas.features;

import static org.limen.estimate.gas.features.SampledTraces.MOMENTS;

import java.util.Arrays;
import org.limen.fit.ArrayMath;

/**
 * What tells how far a test got: how each signal changed toward its end, and the signs of
 * exhaustion. Those matter most in running, where breathing can reach its limit with little
 * compensation. End-tidal pressures are not among them, since many carts lack them.
 */
public final class EndOfTestFeatures {
  private static final int LAST = MOMENTS - 1;

  /** The last 15% of the test begin here. */
  private static final int LATE = LAST - 6;

  /** The response to the start of exercise is over by here. */
  private static final int SETTLED = 5;

  /**
   * Breaths a minute, between those usual at VT2 and at exhaustion; an absent rate counts as it.
   */
  private static final double NEUTRAL_RATE = 42;

  /** A trace's change is taken from these moments to the end. */
  private static final int[] EARLIER = {20, 30, 35};

  /** A shorter test is less likely to be complete. A longer one may only have longer steps. */
  private static final double AMPLE_SECONDS = 720;

  private static final int MAX_INPUTS = 64;

  private EndOfTestFeatures() {}

  /** The inputs of a {@code ThresholdModel.gate}. */
  public static float[] of(SampledTraces sampled) {
    float[] inputs = new float[MAX_INPUTS];
    int next = 0;
    inputs[next++] = within(StrictMath.log(sampled.span().duration() / AMPLE_SECONDS), -1, 0);
    for (Trace trace : sampled.traces()) {
      if (trace != Trace.PETO2 && trace != Trace.PETCO2) {
        double[] values = sampled.trace(trace);
        // The last moment alone would hang on the last few breaths.
        double last = (values[LAST] + values[LAST - 1]) / 2;
        for (int moment : EARLIER) {
          inputs[next++] =
              within(last - (values[moment - 1] + values[moment] + values[moment + 1]) / 3, -1, 1);
        }
        inputs[next++] = trace.turns() ? greatestClimb(values) : lateSteepness(values);
        if (trace == Trace.RER) {
          inputs[next++] = within(last, -0.4, 0.35);
        } else if (trace == Trace.VE_VO2 || trace == Trace.VE_VCO2) {
          inputs[next++] = within(last, 2.9, 4.1);
        }
      }
    }
    int ofBreathing = next + 3;
    if (sampled.hasVentilation() && sampled.breathingRate().isPresent()) {
      double[] rate = sampled.breathingRate().get();
      double last = ArrayMath.max(Arrays.copyOfRange(rate, LAST - 3, MOMENTS));
      double[] tidalVolume = ArrayMath.ratio(sampled.trace(Trace.VE), rate);
      inputs[next++] = within(StrictMath.log(last / NEUTRAL_RATE), -0.6, 0.6);
      inputs[next++] = within(StrictMath.log(last / rate[MOMENTS / 2]) - 0.35, -0.6, 0.6);
      inputs[next] = lateSteepness(tidalVolume) - 0.3f;
    }
    return Arrays.copyOf(inputs, ofBreathing);
  }

  private static float greatestClimb(double[] values) {
    double least = values[0];
    double climb = 0;
    for (double value : values) {
      least = Math.min(least, value);
      climb = Math.max(climb, value - least);
    }
    return within(Math.sqrt(climb + 0.003), 0, 1);
  }

  /** The last slope over the one before: near 0 on a plateau. */
  private static float lateSteepness(double[] values) {
    double late = (values[LAST] - values[LATE]) / (LAST - LATE);
    double before = Math.max(0, values[LATE] - values[SETTLED]) / (LATE - SETTLED);
    return within(late / (before + 0.003 * ArrayMath.max(values)), -1, 3);
  }

  private static float within(double value, double low, double high) {
    return (float) Math.max(low, Math.min(high, value));
  }
}
