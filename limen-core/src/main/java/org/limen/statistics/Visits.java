package org.limen.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Which row of a table is which subject's test in which period. Immutable. */
public final class Visits {
  private final List<String> subjects;
  private final List<String> periods;
  private final Map<List<String>, Integer> rows;

  private Visits(List<String> subjects, List<String> periods, Map<List<String>, Integer> rows) {
    this.subjects = subjects;
    this.periods = periods;
    this.rows = rows;
  }

  /** Two rows have one subject and period. */
  public static final class RepeatedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private final int first;
    private final int second;

    RepeatedException(int first, int second) {
      super("A subject has two tests in one period.");
      this.first = first;
      this.second = second;
    }

    /** The earlier row, from 0. */
    public int first() {
      return first;
    }

    /** The later row, from 0. */
    public int second() {
      return second;
    }
  }

  /**
   * Reads each row's subject and period. A row that lacks either is left out.
   *
   * @throws RepeatedException if two rows have the same of both
   */
  public static Visits of(List<String> subjectColumn, List<String> periodColumn) {
    Set<String> subjects = new LinkedHashSet<>();
    Set<String> periods = new LinkedHashSet<>();
    Map<List<String>, Integer> rows = new HashMap<>();
    for (int row = 0; row < subjectColumn.size(); row++) {
      String subject = subjectColumn.get(row);
      String period = periodColumn.get(row);
      if (!subject.isEmpty() && !period.isEmpty()) {
        subjects.add(subject);
        periods.add(period);
        Integer earlier = rows.put(List.of(subject, period), row);
        if (earlier != null) {
          throw new RepeatedException(earlier, row);
        }
      }
    }
    return new Visits(List.copyOf(subjects), List.copyOf(periods), rows);
  }

  /** The subjects, in order of first appearance. */
  public List<String> subjects() {
    return subjects;
  }

  /** The periods, in order of first appearance. */
  public List<String> periods() {
    return periods;
  }

  /** The number of tests that have a subject and a period. */
  public int count() {
    return rows.size();
  }

  /** The row of one test. */
  public OptionalInt row(String subject, String period) {
    Integer row = rows.get(List.of(subject, period));
    return row == null ? OptionalInt.empty() : OptionalInt.of(row);
  }

  /** Compares a column of the table between the periods, of which the control must be one. */
  public PeriodComparison compare(double[] values, String control) {
    double[][] table = table(values);
    double[] controls = column(table, periods.indexOf(control));
    List<PeriodComparison.Period> results = new ArrayList<>();
    for (int j = 0; j < periods.size(); j++) {
      double[] column = column(table, j);
      results.add(
          new PeriodComparison.Period(
              periods.get(j),
              column.length - Descriptives.present(column).length,
              Descriptives.of(column),
              periods.get(j).equals(control)
                  ? Optional.empty()
                  : SignedRank.of(PairedValues.of(column, controls))));
    }
    return new PeriodComparison(
        control, subjects.size(), List.copyOf(results), Anova.of(table, periods.size()));
  }

  /** One column of the table against another, within the tests of one period. */
  public Optional<PairedChange> change(double[] values, double[] earlier, String period) {
    return PairedChange.of(PairedValues.of(inPeriod(values, period), inPeriod(earlier, period)));
  }

  private double[][] table(double[] values) {
    return subjects.stream()
        .map(
            subject ->
                periods.stream().mapToDouble(period -> value(values, subject, period)).toArray())
        .toArray(double[][]::new);
  }

  private double[] inPeriod(double[] values, String period) {
    return subjects.stream().mapToDouble(subject -> value(values, subject, period)).toArray();
  }

  private double value(double[] values, String subject, String period) {
    OptionalInt row = row(subject, period);
    return row.isPresent() ? values[row.getAsInt()] : Double.NaN;
  }

  static double[] column(double[][] table, int period) {
    return Arrays.stream(table).mapToDouble(row -> row[period]).toArray();
  }
}
