package org.limen.io.waveform;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How a clock advances from row to row. It may be rounded, or stamp a whole packet with one time.
 *
 * @param step the mean step, where nothing is lost; NaN if the clock does not run forward
 * @param longestStep a step longer than this may be a loss of samples
 */
record ClockPace(double step, double longestStep) {
  /** Under 2, so that one lost sample or packet shows. */
  private static final double GAP_STEPS = 1.6;

  /** The pace of some first times, in their own unit. */
  static ClockPace of(double[] times) {
    double[] steps =
        IntStream.range(1, times.length).mapToDouble(i -> times[i] - times[i - 1]).toArray();
    double[] rises = Arrays.stream(steps).filter(each -> each > 0).sorted().toArray();
    if (rises.length == 0
        || Arrays.stream(steps).filter(each -> each < 0).count() > steps.length / 5) {
      return new ClockPace(Double.NaN, Double.NaN);
    }
    double usual = rises[(rises.length - 1) * 3 / 4];
    double high = rises[(rises.length - 1) * 49 / 50];
    // A clock whose last digit is about one sample long often steps by two of them.
    boolean lastDigit = Math.abs(usual / Math.pow(10, Math.rint(Math.log10(usual))) - 1) < 0.01;

    // A clock that is set anew for each packet steps back as well as forward.
    double[] falls = Arrays.stream(steps).filter(each -> each < 0).sorted().toArray();
    double longest =
        Math.max(
            GAP_STEPS * (lastDigit && high < 2.1 * usual ? high : usual),
            falls.length > 1 ? 3 * (usual - falls[0]) : 0);
    // Whole packets only: from the first rise to the last.
    int[] risen = IntStream.range(0, steps.length).filter(i -> steps[i] > 0).toArray();
    int from = risen.length > 1 ? risen[0] + 1 : 0;
    int to = risen[risen.length - 1] + 1;
    double mean =
        Arrays.stream(steps, from, to)
            .filter(each -> Math.abs(each) <= longest)
            .average()
            .orElse(Double.NaN);
    return new ClockPace(mean, longest);
  }

  /** The same pace in seconds, given the seconds in one unit of the clock. */
  ClockPace times(double unit) {
    return new ClockPace(step * unit, longestStep * unit);
  }
}
