package org.limen.study.page;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.fit.ArrayMath;
import org.limen.report.words.ReportText;
import org.limen.result.Interval;
import org.limen.statistics.Descriptives;
import org.limen.statistics.Icc;
import org.limen.text.Text;

/** Writes statistics as a journal would. */
final class StatisticsText {
  private static final int MAX_DECIMALS = 12;

  private final int decimals;

  private StatisticsText(int decimals) {
    this.decimals = decimals;
  }

  static StatisticsText withDecimals(int decimals) {
    return new StatisticsText(decimals);
  }

  /** Shows this many digits of a column's usual value. */
  static StatisticsText like(double[] column, int digits) {
    double usual =
        ArrayMath.median(
            Arrays.stream(column)
                .filter(value -> Double.isFinite(value) && value != 0)
                .map(Math::abs)
                .toArray());
    int leading = Double.isNaN(usual) ? digits : (int) Math.floor(Math.log10(usual)) + 1;
    return new StatisticsText(Math.min(MAX_DECIMALS, Math.max(0, digits - leading)));
  }

  /** A dash for an empty cell. */
  String of(double value) {
    return Double.isFinite(value) ? Text.fixed(value, decimals).replace('-', '−') : ReportText.NONE;
  }

  String range(Interval range) {
    return of(range.low()) + " to " + of(range.high());
  }

  String withInterval(double value, Optional<Interval> interval) {
    return of(value) + interval.map(range -> " (" + range(range) + ")").orElse("");
  }

  String withSd(Descriptives values) {
    return plusMinus(values.mean(), values.sd());
  }

  String meanAndSd(double[] column) {
    return Descriptives.of(column).map(this::withSd).orElse(ReportText.NONE);
  }

  String withSe(Descriptives values) {
    return plusMinus(values.mean(), values.se());
  }

  String percentiles(Descriptives values) {
    return range(new Interval(values.p10(), values.p90()));
  }

  private String plusMinus(double mean, OptionalDouble spread) {
    return of(mean) + (spread.isPresent() ? " ± " + of(spread.getAsDouble()) : "");
  }

  static String icc(Optional<Icc> icc) {
    return icc.map(one -> new StatisticsText(2).withInterval(one.value(), one.interval()))
        .orElse(ReportText.NONE);
  }

  /** A probability, never rounded across 0.01 or 0.05. */
  static String p(double p) {
    if (p < 0.001) {
      return "< 0.001";
    }
    String text = Text.fixed(p, 3);
    return (text.equals("0.050") && p < 0.05) || (text.equals("0.010") && p < 0.01)
        ? "< " + text
        : text;
  }

  /** A probability after its letter. */
  static String pIs(double p) {
    return p(p).startsWith("<") ? "P " + p(p) : "P = " + p(p);
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
