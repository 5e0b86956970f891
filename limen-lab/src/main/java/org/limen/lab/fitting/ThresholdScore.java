package org.limen.lab.fitting;

import java.util.List;
import org.limen.recording.Channel;
import org.limen.result.Threshold;
import org.limen.text.Text;

/** How close the answers for one threshold came to the labels. */
final class ThresholdScore {
  private int tests;
  private int found;
  private int covered;
  private int intervals;
  private double absoluteErrors;
  private double errors;
  private double widths;

  void add(Threshold answer, double label) {
    if (!(answer instanceof Threshold.Found threshold && threshold.has(Channel.VO2))) {
      tests++;
      return;
    }
    add(threshold.value(Channel.VO2), label);
    threshold
        .interval(Channel.VO2)
        .ifPresent(
            interval -> {
              intervals++;
              covered += interval.contains(label) ? 1 : 0;
              widths += interval.width();
            });
  }

  void add(double vo2, double label) {
    tests++;
    found++;
    errors += vo2 - label;
    absoluteErrors += Math.abs(vo2 - label);
  }

  /** The mean absolute error in ml/min, where there was an answer. */
  double error() {
    return absoluteErrors / found;
  }

  double shareFound() {
    return (double) found / tests;
  }

  double coverage() {
    return (double) covered / intervals;
  }

  /** The error, the bias, the share found, and the intervals' coverage and width. */
  List<String> cells() {
    return List.of(
        found == 0 ? "" : Text.whole(error()),
        found == 0 ? "" : (Math.round(errors / found) > 0 ? "+" : "") + Text.whole(errors / found),
        tests == 0 ? "" : Text.whole(100 * shareFound()) + "%",
        intervals == 0
            ? ""
            : Text.whole(100 * coverage()) + "%, " + Text.whole(widths / intervals));
  }
}
