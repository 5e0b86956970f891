package org.limen.method.blood;

import java.util.stream.IntStream;
import org.limen.analysis.Analysis;
import org.limen.analysis.Analyzer;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.result.Threshold;
import org.limen.settings.Settings;

/** Builds step tables of three minutes a stage. */
public final class StepTests {
  private StepTests() {}

  public static double[] numbers(double... values) {
    return values;
  }

  public static Rows table(double[] watts, double... lactate) {
    return Rows.at(IntStream.rangeClosed(1, watts.length).mapToDouble(i -> 180.0 * i).toArray())
        .with(Channel.POWER, watts)
        .with(Channel.LACTATE, lactate);
  }

  /** Stages from 100 W upward, 25 W apart. */
  public static Rows steps(double... lactate) {
    return table(
        IntStream.range(0, lactate.length).mapToDouble(i -> 100 + 25.0 * i).toArray(), lactate);
  }

  public static Analysis analyse(Rows rows) {
    return analyse(rows, Settings.withDefaults());
  }

  public static Analysis analyse(Rows rows, Settings settings) {
    return Analyzer.withDefaults().withSettings(settings).analyze(Recording.of(rows));
  }

  public static double value(Threshold threshold, Channel channel) {
    return ((Threshold.Found) threshold).value(channel);
  }

  public static double watts(Threshold threshold) {
    return value(threshold, Channel.POWER);
  }
}
