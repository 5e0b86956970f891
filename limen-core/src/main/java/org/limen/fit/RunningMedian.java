package org.limen.fit;

/** The median of each value and its neighbours. It removes spikes and keeps steps and slopes. */
public final class RunningMedian {
  private RunningMedian() {}

  /** The medians over this many neighbours a side; near an end, over those that there are. */
  public static double[] of(double[] values, int neighbours) {
    double[] medians = new double[values.length];
    double[] window = new double[2 * neighbours + 1];
    int size = 0;
    for (int entering = 0; entering < values.length + neighbours; entering++) {
      int leaving = entering - window.length;
      if (leaving >= 0) {
        int place = 0;
        while (window[place] < values[leaving]) {
          place++;
        }
        for (size--; place < size; place++) {
          window[place] = window[place + 1];
        }
      }
      if (entering < values.length) {
        int place = size++;
        for (; place > 0 && window[place - 1] > values[entering]; place--) {
          window[place] = window[place - 1];
        }
        window[place] = values[entering];
      }
      if (entering >= neighbours) {
        medians[entering - neighbours] = (window[(size - 1) / 2] + window[size / 2]) / 2;
      }
    }
    return medians;
  }
}
