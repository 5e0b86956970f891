package org.limen.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.fit.ArrayMath;

/** Several readers' values for the same tests, as in Table 1 of Beaver 1986. Immutable. */
public final class ReaderPanel {
  private final int readers;
  private final double[][] tests;

  private ReaderPanel(int readers, double[][] tests) {
    this.readers = readers;
    this.tests = tests;
  }

  /** A panel from one column a reader, at least one, empty where the reader found no threshold. */
  public static ReaderPanel of(List<double[]> columns) {
    double[][] tests = new double[columns.get(0).length][];
    Arrays.setAll(
        tests,
        test ->
            Descriptives.present(columns.stream().mapToDouble(column -> column[test]).toArray()));
    return new ReaderPanel(columns.size(), tests);
  }

  /** The number of readers. */
  public int readers() {
    return readers;
  }

  /** For each test, how many readers found a threshold. */
  public double[] found() {
    return Arrays.stream(tests).mapToDouble(values -> values.length).toArray();
  }

  /** For each test, the mean of the readers who found one; an empty cell if none did. */
  public double[] means() {
    return Arrays.stream(tests).mapToDouble(ArrayMath::mean).toArray();
  }

  /** For each test, the coefficient of variation among them; an empty cell under two. */
  public double[] variations() {
    return Arrays.stream(tests)
        .mapToDouble(
            values ->
                Descriptives.of(values)
                    .map(Descriptives::coefficientOfVariation)
                    .orElse(OptionalDouble.empty())
                    .orElse(Double.NaN))
        .toArray();
  }

  /** The number of tests in which every reader found one. */
  public int foundByAll() {
    return complete().length;
  }

  /** The intraclass correlation over those tests. */
  public Optional<Icc> icc() {
    return Icc.of(complete());
  }

  private double[][] complete() {
    return Arrays.stream(tests).filter(values -> values.length == readers).toArray(double[][]::new);
  }
}
