package org.limen.phase;

import java.util.ArrayList;
import java.util.List;

/**
 * A rise from a trough to a crest, with the fall that follows it.
 *
 * @param trough where the rise begins
 * @param crest where it is highest
 * @param nextTrough where the fall ends
 */
record RiseAndFall(int trough, int crest, int nextTrough) {
  /** Splits values at every fall and renewed rise of at least this depth. */
  static List<RiseAndFall> in(double[] values, double depth) {
    List<RiseAndFall> swings = new ArrayList<>();
    int trough = 0;
    int crest = 0;
    int low = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[crest] - values[low] > depth && values[i] - values[low] > depth) {
        swings.add(new RiseAndFall(trough, crest, low));
        trough = low;
        crest = i;
        low = i;
      } else if (values[i] > values[crest] && values[crest] - values[low] <= depth) {
        crest = i;
        low = i;
      } else if (values[i] <= values[low]) {
        low = i;
      }
    }
    swings.add(
        new RiseAndFall(
            trough, crest, values[crest] - values[low] > depth ? low : values.length - 1));
    return swings;
  }
}
