package org.limen.simulate;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.recording.Span;

/** Puts a {@link Fault} into the rows that a cart has measured. */
final class FaultyRecording {
  private static final double BLIP_SECONDS = 15;
  private static final double LEAK_SECONDS = 40;

  private FaultyRecording() {}

  static Rows with(Fault fault, Rows rows, LoadProgramme programme, Random random) {
    Span work = programme.increments().orElse(rows.span());
    return switch (fault) {
      case LOAD_BLIP -> scaled(rows, Channel.POWER, within(work, 1 / 3.0, BLIP_SECONDS), () -> 1.4);
      case LOAD_NOISE ->
          scaled(rows, Channel.POWER, rows.span(), () -> 1 + 0.04 * random.nextGaussian());
      case LOAD_RUNS_ON -> runningOn(rows, programme);
      case MASK_OFF ->
          rows.filter(row -> programme.at(rows.time(row)).kind() != LoadProgramme.Kind.BREAK);
      case LEAK -> leaking(rows, within(work, 0.5, LEAK_SECONDS));
    };
  }

  private static Rows leaking(Rows rows, Span leak) {
    Rows leaking = rows;
    for (Channel channel : List.of(Channel.VO2, Channel.VCO2, Channel.VE, Channel.TIDAL_VOLUME)) {
      leaking = scaled(leaking, channel, leak, () -> 0.6);
    }
    return leaking;
  }

  private static Rows runningOn(Rows rows, LoadProgramme programme) {
    double[] watts = rows.column(Channel.POWER);
    for (int row = 1; row < watts.length; row++) {
      watts[row] = programme.at(rows.time(row)).pedals() ? watts[row] : watts[row - 1];
    }
    return rows.with(Channel.POWER, watts);
  }

  private static Span within(Span work, double share, double seconds) {
    double start = work.start() + share * work.duration();
    return new Span(start, start + seconds);
  }

  private static Rows scaled(Rows rows, Channel channel, Span span, DoubleSupplier factor) {
    double[] values = rows.column(channel);
    for (int row = 0; row < values.length; row++) {
      if (span.contains(rows.time(row))) {
        values[row] = Math.rint(100 * values[row] * factor.getAsDouble()) / 100;
      }
    }
    return rows.with(channel, values);
  }
}
