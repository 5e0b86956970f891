package org.limen.prepare;

import org.limen.recording.Signal;

/** A signal's smooth course: at each moment, a line fitted with Gaussian weights in time. */
public final class Trend {
  /** The weights' standard deviation in seconds: it averages breaths and still follows a ramp. */
  public static final double USUAL_WIDTH = 30;

  private static final int CELLS_PER_WIDTH = 6;
  private static final int REACH = 3 * CELLS_PER_WIDTH;
  private static final double[] WEIGHTS = weights();

  /** Only a clock gone wrong needs more; the cells then widen, so that memory stays bounded. */
  private static final int MAX_CELLS = 200_000;

  private final Signal course;

  private Trend(Signal course) {
    this.course = course;
  }

  /**
   * The trend of a signal that is not empty.
   *
   * @param width the weights' standard deviation in seconds; widened to the usual gap between rows
   */
  public static Trend of(Signal signal, double width) {
    double start = signal.time(0);
    double duration = signal.time(signal.size() - 1) - start;
    double step =
        Math.max(Math.max(width, duration / signal.size()) / CELLS_PER_WIDTH, duration / MAX_CELLS);
    int cells = (int) Math.ceil(duration / step - 1e-9) + 1;
    double[][] sums = cellSums(signal, step, cells);
    double[] times = new double[cells];
    double[] values = new double[cells];
    for (int cell = 0; cell < cells; cell++) {
      double elapsed = Math.min(cell * step, duration);
      times[cell] = start + elapsed;
      values[cell] = localLine(sums, cell, elapsed, step);
    }
    return new Trend(Signal.of(times, values));
  }

  /** The trend's value; past an end, that end's value. */
  public double at(double time) {
    return course.interpolate(time);
  }

  /** The trend on an even grid. */
  public Signal course() {
    return course;
  }

  /**
   * When a rising signal passed a value. Where the trend wavers about it, the time spent under the
   * value counts, so that one early excursion does not pull the answer forward.
   */
  public double timeOfRise(double value) {
    double below = 0;
    for (int i = 1; i < course.size(); i++) {
      double low = Math.min(course.value(i - 1), course.value(i));
      double high = Math.max(course.value(i - 1), course.value(i));
      double share = value <= low ? 0 : value >= high ? 1 : (value - low) / (high - low);
      below += share * (course.time(i) - course.time(i - 1));
    }
    return course.time(0) + below;
  }

  /** For each cell: the count, and the sums of t, t², y and t·y. */
  private static double[][] cellSums(Signal signal, double step, int cells) {
    double[][] sums = new double[5][cells];
    for (int i = 0; i < signal.size(); i++) {
      double elapsed = signal.time(i) - signal.time(0);
      int cell = Math.min(cells - 1, (int) (elapsed / step + 0.500001));
      sums[0][cell]++;
      sums[1][cell] += elapsed;
      sums[2][cell] += elapsed * elapsed;
      sums[3][cell] += signal.value(i);
      sums[4][cell] += elapsed * signal.value(i);
    }
    return sums;
  }

  private static double localLine(double[][] sums, int centre, double elapsed, double step) {
    double count = 0;
    double t = 0;
    double tt = 0;
    double y = 0;
    double ty = 0;
    int last = Math.min(sums[0].length - 1, centre + REACH);
    for (int cell = Math.max(0, centre - REACH); cell <= last; cell++) {
      double weight = WEIGHTS[Math.abs(cell - centre)];
      count += weight * sums[0][cell];
      t += weight * sums[1][cell];
      tt += weight * sums[2][cell];
      y += weight * sums[3][cell];
      ty += weight * sums[4][cell];
    }
    double meanT = t / count;
    double variance = tt / count - meanT * meanT;
    double lever = elapsed - meanT;
    if (lever * lever > 9 * variance + step * step) {
      // Inside a gap the line would be extrapolated; the course bridges the gap instead.
      return Double.NaN;
    }
    double slope = variance > 1e-3 * step * step ? (ty - meanT * y) / count / variance : 0;
    return y / count + slope * lever;
  }

  private static double[] weights() {
    double[] weights = new double[REACH + 1];
    for (int i = 0; i <= REACH; i++) {
      double widths = (double) i / CELLS_PER_WIDTH;
      weights[i] = StrictMath.exp(-0.5 * widths * widths);
    }
    return weights;
  }
}
