package org.limen.method.gas;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.plot.Series;
import org.limen.prepare.GasRatios;
import org.limen.prepare.PreparedTest;
import org.limen.prepare.TimeAverages;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.recording.Signal;
import org.limen.recording.Span;

/** RER in consecutive minutes, as Saunoriene and others (2019) measure it. */
public final class RerMinutes {
  /** The RER at which the paper places the threshold. */
  public static final double CUT_OFF = 0.95;

  private static final double MINUTE = 60;

  private final Span load;
  private final Signal recorded;

  /** Each minute's RER, at the mean time of its rows. */
  private final Signal means;

  private RerMinutes(Rows rows, Span load) {
    this.load = load;
    recorded = rows.signal(Channel.VO2);
    Rows minutes = TimeAverages.over(rows, MINUTE, load.start());
    means = Signal.of(minutes.times(), GasRatios.of(minutes, Channel.VCO2, Channel.VO2));
  }

  /** The minutes of these rows, counted from the start of the load in both directions. */
  public static RerMinutes of(Rows rows, Span load) {
    Rows gas =
        Rows.at(rows.times())
            .with(Channel.VO2, rows.column(Channel.VO2))
            .with(Channel.VCO2, rows.column(Channel.VCO2));
    return new RerMinutes(gas.complete(Channel.VO2, Channel.VCO2), load);
  }

  /** The minutes of a test's incremental phase. */
  public static RerMinutes of(PreparedTest test) {
    return of(test.incremental(), test.span());
  }

  /**
   * The first minute that reaches 0.95. A test that starts above 0.95, as with nervous breathing,
   * must first fall below it.
   */
  public Optional<Span> firstReaching() {
    for (int i = 1; i < means.size(); i++) {
      if (means.value(i - 1) < CUT_OFF && means.value(i) >= CUT_OFF) {
        Span minute = minute(i);
        // A few last breaths are no mean of a minute.
        return Optional.of(new Span(minute.start(), load.clamp(minute.end())))
            .filter(loaded -> loaded.duration() >= MINUTE / 2);
      }
    }
    return Optional.empty();
  }

  /** The paper's threshold: the centre of that minute, in seconds. */
  public OptionalDouble threshold() {
    return firstReaching().stream()
        .mapToDouble(minute -> minute.start() + minute.duration() / 2)
        .findFirst();
  }

  /** The paper's stepped line; it has no points without gas exchange. */
  public Series steps() {
    double[] times = new double[2 * means.size()];
    double[] values = new double[times.length];
    Arrays.setAll(times, i -> i % 2 == 0 ? minute(i / 2).start() : minute(i / 2).end());
    if (times.length > 0) {
      times[0] = recorded.time(0);
      times[times.length - 1] = recorded.time(recorded.size() - 1);
    }
    Arrays.setAll(values, i -> means.value(i / 2));
    return new Series("RER", Series.Role.CURVE, times, values);
  }

  private Span minute(int index) {
    double start =
        load.start() + MINUTE * Math.floor((means.time(index) - load.start()) / MINUTE + 1e-6);
    return new Span(start, start + MINUTE);
  }
}
