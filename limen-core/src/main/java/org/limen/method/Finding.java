package org.limen.method;

import java.util.ArrayList;
import java.util.List;
import org.limen.plot.Plot;
import org.limen.result.Details;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;

/**
 * What a method returns.
 *
 * @param vt1 its VT1
 * @param vt2 its VT2
 * @param details its own figures for JSON, named in snake case with their unit
 * @param warnings what a reader should know before trusting it
 * @param plots its figures for the report
 */
public record Finding(
    Threshold vt1, Threshold vt2, Details details, List<String> warnings, List<Plot> plots)
    implements ThresholdPair {
  /** Both thresholds. */
  public static Finding of(Threshold vt1, Threshold vt2) {
    return new Finding(vt1, vt2, Details.NONE, List.of(), List.of());
  }

  /** The result of a method that gives VT1 alone. */
  public static Finding ofVt1(Threshold vt1) {
    return of(vt1, new Threshold.Indeterminate("This method gives VT1 only."));
  }

  /** The result of a method that gives VT2 alone. */
  public static Finding ofVt2(Threshold vt2) {
    return of(new Threshold.Indeterminate("This method gives VT2 only."), vt2);
  }

  /** Neither threshold, for one reason. */
  public static Finding indeterminate(String reason) {
    Threshold none = new Threshold.Indeterminate(reason);
    return of(none, none);
  }

  /** A copy with these details. */
  public Finding with(Details figures) {
    return new Finding(vt1, vt2, figures, warnings, plots);
  }

  /** A copy with one more plot. */
  public Finding with(Plot plot) {
    return new Finding(vt1, vt2, details, warnings, append(plots, plot));
  }

  /** A copy with one more warning. */
  public Finding warn(String sentence) {
    return new Finding(vt1, vt2, details, append(warnings, sentence), plots);
  }

  private static <T> List<T> append(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return List.copyOf(longer);
  }
}
