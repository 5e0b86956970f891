package org.limen.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A method's values and the reference values of the same tests, where both exist. Immutable. */
public final class PairedValues {
  private final double[] method;
  private final double[] reference;
  private final int[] rows;

  private PairedValues(double[] method, double[] reference, int[] rows) {
    this.method = method;
    this.reference = reference;
    this.rows = rows;
  }

  /** Pairs two columns of one length, row by row. */
  public static PairedValues of(double[] method, double[] reference) {
    if (method.length != reference.length) {
      throw new IllegalArgumentException("The columns differ in length.");
    }
    return new PairedValues(
        method.clone(), reference.clone(), IntStream.range(0, method.length).toArray());
  }

  /** The subgroups in order of first appearance, given each row's label; an empty one has none. */
  public Map<String, PairedValues> by(List<String> labels) {
    Map<String, List<Integer>> members = new LinkedHashMap<>();
    for (int row : rows) {
      if (!labels.get(row).isEmpty()) {
        members.computeIfAbsent(labels.get(row), unused -> new ArrayList<>()).add(row);
      }
    }
    Map<String, PairedValues> groups = new LinkedHashMap<>();
    members.forEach(
        (label, group) ->
            groups.put(
                label,
                new PairedValues(
                    method, reference, group.stream().mapToInt(row -> row).toArray())));
    return groups;
  }

  /** The rows that have both values. */
  public int[] completeRows() {
    return Arrays.stream(rows)
        .filter(row -> Double.isFinite(method[row]) && Double.isFinite(reference[row]))
        .toArray();
  }

  /** The number of rows that lack one value or both. */
  public int missing() {
    return rows.length - completeRows().length;
  }

  /** The method's value in each complete pair. */
  public double[] method() {
    return Arrays.stream(completeRows()).mapToDouble(row -> method[row]).toArray();
  }

  /** The reference value in each complete pair. */
  public double[] reference() {
    return Arrays.stream(completeRows()).mapToDouble(row -> reference[row]).toArray();
  }

  /** The agreement; empty without a complete pair. */
  public Optional<Agreement> agreement() {
    return missing() == rows.length
        ? Optional.empty()
        : Optional.of(Agreement.of(method(), reference()));
  }
}
