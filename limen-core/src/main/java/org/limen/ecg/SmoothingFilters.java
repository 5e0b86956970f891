package org.limen.ecg;

/**
 * Smoothing without delay. These are symmetric means and not recursive filters, which would shift
 * and ring at the very edges that are to be measured.
 */
final class SmoothingFilters {
  private SmoothingFilters() {}

  /**
   * Means over equal steps, which may be longer or shorter than a sample. Past an end of the
   * samples, that end's value holds.
   *
   * @param first the centre of the first step, in samples
   */
  static float[] resample(float[] samples, int size, double first, double step, int count) {
    float[] means = new float[count];
    double from = first + 0.5 - step / 2;
    int index = (int) Math.floor(from);
    int last = size - 1;
    // Measured from one sample, or a large offset would use up the digits of a float.
    float origin = samples[Math.max(0, Math.min(last, index))];
    for (int i = 0; i < count; i++) {
      double to = from + step;
      double sum = 0;
      while (true) {
        float value = samples[index < 0 ? 0 : index > last ? last : index] - origin;
        if (index + 1 >= to) {
          sum += value * (to - from);
          break;
        }
        sum += value * (++index - from);
        from = index;
      }
      from = to;
      means[i] = (float) (sum / step);
    }
    return means;
  }

  /** The mean of each value and this many neighbours a side. */
  static float[] mean(float[] values, int reach) {
    int last = values.length - 1;
    float[] means = new float[values.length];
    double sum = 0;
    for (int i = -reach; i < reach; i++) {
      sum += values[Math.max(0, Math.min(last, i))];
    }
    double weight = 1.0 / (2 * reach + 1);
    for (int i = 0; i <= last; i++) {
      sum += values[i + reach > last ? last : i + reach];
      means[i] = (float) (sum * weight);
      sum -= values[i < reach ? 0 : i - reach];
    }
    return means;
  }

  /**
   * A quantile of the first few values, which are sorted in place; the library's sort is slower.
   */
  static float quantile(float[] values, int count, double share) {
    for (int i = 1; i < count; i++) {
      float value = values[i];
      int place = i;
      for (; place > 0 && values[place - 1] > value; place--) {
        values[place] = values[place - 1];
      }
      values[place] = value;
    }
    return values[(int) (share * (count - 1) + 0.5)];
  }

  /** For each value, a quantile of the nearest so many. */
  static float[] runningQuantile(float[] values, int width, double share) {
    int count = Math.min(width, values.length);
    float[] window = new float[count];
    float[] quantiles = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      int from = Math.max(0, Math.min(values.length - count, i - count / 2));
      System.arraycopy(values, from, window, 0, count);
      quantiles[i] = quantile(window, count, share);
    }
    return quantiles;
  }

  /** Where a parabola through three values peaks, relative to the middle one. */
  static double vertex(double before, double at, double after) {
    double curvature = before - 2 * at + after;
    return curvature < 0 ? Math.max(-1, Math.min(1, (before - after) / (2 * curvature))) : 0;
  }
}
