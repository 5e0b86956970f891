package org.limen.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.limen.fit.ArrayMath;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;

/**
 * A simulated test as a table of stages, with no clock: load, heart rate and a lactate sample for
 * each.
 */
public final class SimulatedStepTable {
  private static final int STAGES = 8;
  private static final double STAGE_SECONDS = 180;
  private static final double ROUND_WATTS = 5;
  private static final double LACTATE_NOISE = 0.04;

  private SimulatedStepTable() {}

  /**
   * A resting row and about eight stages, each with the response that an incremental test had at
   * its load.
   */
  public static Recording of(SimulatedTest test, long seed) {
    Rows course = test.course().within(test.phases().incremental().orElseThrow());
    double[] watts = course.column(Channel.POWER);
    double step =
        ROUND_WATTS * Math.max(1, Math.floor(ArrayMath.max(watts) / (STAGES + 1) / ROUND_WATTS));
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Map<Channel, Double>> stages = new ArrayList<>(List.of(test.course().values(0)));
    double[] loads =
        DoubleStream.concat(
                DoubleStream.of(0),
                DoubleStream.iterate(
                    2 * step, load -> load <= ArrayMath.max(watts), load -> load + step))
            .toArray();
    for (int stage = 1, row = 0; stage < loads.length; stage++) {
      while (watts[row] < loads[stage]) {
        row++;
      }
      stages.add(course.values(row));
    }
    Rows rows =
        Rows.at(
                IntStream.range(0, loads.length)
                    .mapToDouble(stage -> stage * STAGE_SECONDS)
                    .toArray())
            .with(Channel.POWER, loads)
            .with(
                Channel.HR,
                column(stages, Channel.HR)
                    .map(bpm -> Math.rint(bpm + random.nextGaussian()))
                    .toArray())
            .with(
                Channel.LACTATE,
                column(stages, Channel.LACTATE)
                    .map(
                        level ->
                            Math.rint(100 * level * (1 + LACTATE_NOISE * random.nextGaussian()))
                                / 100)
                    .toArray());
    return Recording.builder(rows).source(test.recording().source()).withoutClock().build();
  }

  private static DoubleStream column(List<Map<Channel, Double>> stages, Channel channel) {
    return stages.stream().mapToDouble(values -> values.getOrDefault(channel, Double.NaN));
  }
}
