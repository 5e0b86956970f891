package org.limen.report.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.analysis.Analysis;
import org.limen.analysis.FinalResult;
import org.limen.change.TestComparison;
import org.limen.plot.Axis;
import org.limen.plot.Series;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Signal;
import org.limen.recording.ThresholdKind;
import org.limen.result.Threshold;
import org.limen.training.Loads;

/** The curves of two tests in one figure, each with its thresholds. */
public final class OverlayFigures {
  private static final int MAX_FIGURES = 2;
  private static final int POINTS = 60;

  /** Time is counted from the start of the incremental phase, since the two clocks differ. */
  private static final Axis ELAPSED = new Axis(Axis.TIME.key(), "Time under rising load", "s");

  private OverlayFigures() {}

  /** The most telling figures that both tests have the signals for. */
  public static List<Figure> of(TestComparison comparison) {
    List<Curves> tests =
        List.of(
            new Curves(comparison.later(), "This test"),
            new Curves(comparison.earlier(), "Earlier test"));
    Predicate<Channel> inBoth = channel -> tests.stream().allMatch(test -> test.has(channel));
    Optional<Channel> load =
        Stream.concat(Loads.mainOf(tests.get(0).test).stream(), Stream.of(Channel.VO2))
            .filter(inBoth)
            .filter(channel -> tests.stream().allMatch(test -> test.rises(channel)))
            .findFirst();
    return Stream.of(Channel.LACTATE, Channel.HR, Channel.VE, Channel.VO2, Channel.SPO2)
        .filter(inBoth)
        .filter(signal -> !load.equals(Optional.of(signal)))
        .limit(MAX_FIGURES)
        .map(
            signal ->
                figure(
                    tests,
                    signal == Channel.VE && inBoth.test(Channel.VO2)
                        ? Optional.of(Channel.VO2)
                        : load,
                    signal))
        .toList();
  }

  private static Figure figure(List<Curves> tests, Optional<Channel> across, Channel signal) {
    Figure figure =
        Figure.blank(
            "overlay-" + signal.shortName(),
            (signal == Channel.VE ? "Ventilation" : signal.label()) + " in both tests",
            "On each curve, the circle is the first threshold and the diamond the second.",
            across.map(Axis::of).orElse(ELAPSED),
            Axis.of(signal));
    tests.forEach(test -> test.addTo(figure, across, signal));
    return figure;
  }

  /** One test's smoothed signals over its incremental phase. */
  private static final class Curves {
    private final FinalResult result;
    private final PreparedTest test;
    private final String name;

    Curves(Analysis analysis, String name) {
      result = analysis.finalResult();
      test = analysis.workings().finalTest();
      this.name = name + analysis.recording().details().date().map(day -> ", " + day).orElse("");
    }

    boolean has(Channel channel) {
      return test.phases().incremental().isPresent()
          && test.incremental().signal(channel).size() > 2;
    }

    /** A treadmill may raise only its slope. */
    boolean rises(Channel channel) {
      return test.trend(channel).at(test.span().end())
          > 1.2 * test.trend(channel).at(test.span().start());
    }

    void addTo(Figure figure, Optional<Channel> across, Channel signal) {
      // Samples are joined as they are; a dense signal is smoothed.
      Signal measured = test.incremental().signal(signal);
      boolean sampled = signal == Channel.LACTATE || test.isStepTable();
      double first = measured.time(0);
      double step = (measured.time(measured.size() - 1) - first) / POINTS;
      double[] times =
          sampled
              ? measured.times()
              : IntStream.rangeClosed(0, POINTS).mapToDouble(i -> first + i * step).toArray();
      DoubleUnaryOperator y = sampled ? measured::interpolate : test.trend(signal)::at;
      DoubleUnaryOperator x =
          time ->
              across
                  .map(
                      channel ->
                          sampled
                              ? test.at(time).values().getOrDefault(channel, Double.NaN)
                              : test.trend(channel).at(time))
                  .orElse(time - test.span().start());
      figure.layers.add(
          Layer.of(
              new Series(
                  name,
                  Series.Role.CURVE,
                  Arrays.stream(times).map(x).toArray(),
                  Arrays.stream(times).map(y).toArray())));
      for (ThresholdKind kind : ThresholdKind.values()) {
        if (result.threshold(kind) instanceof Threshold.Found found) {
          figure.layers.add(
              Layer.of(
                      Series.marker(
                          kind, x.applyAsDouble(found.time()), y.applyAsDouble(found.time())),
                      kind.key() + "-point")
                  .called(""));
        }
      }
    }
  }
}
