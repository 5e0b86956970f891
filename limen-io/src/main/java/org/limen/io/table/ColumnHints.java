package org.limen.io.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Unit;
import org.limen.io.header.Vocabulary;
import org.limen.io.layout.TableLayout;
import org.limen.io.number.Magnitudes;

/** Tells which unrecognised columns could hold a signal, so that a hint offers no other. */
final class ColumnHints {
  /** In exercise, VO2 and VCO2 pass this many ml/min. */
  private static final double LEAST_GAS = 400;

  /** They also vary by more than this factor, as a pressure or a temperature does not. */
  private static final double LEAST_GAS_RANGE = 1.15;

  private ColumnHints() {}

  /** The unit in which the column could be the time, VO2 or VCO2; none if it cannot be that. */
  static Optional<String> unitAs(Quantity wanted, TableLayout table, int column) {
    Heading heading = table.headings().get(column);
    double[] values =
        Arrays.stream(table.rows())
            .mapToDouble(row -> table.grid().roughTime(row, column))
            .toArray();
    String stated = heading.label().contains("%") ? "%" : heading.trailingUnit();
    Optional<Unit> named = Vocabulary.unit(wanted, stated);
    if (!heading.meanings().isEmpty()
        || heading.isDerived()
        || heading.deniesSignal()
        || (!stated.isEmpty() && named.isEmpty())) {
      return Optional.empty();
    }
    boolean steady = runsSteadily(values);
    if (wanted.isTime()) {
      return steady
          ? Optional.of(named.filter(unit -> unit.factor() > 0).map(Unit::name).orElse("s"))
          : Optional.empty();
    }
    double high = Magnitudes.high(values);
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(value -> value > 0).summaryStatistics();
    boolean counts =
        IntStream.range(1, values.length)
            .allMatch(i -> values[i] - values[i - 1] == values[1] - values[0]);
    boolean whole =
        Arrays.stream(values).noneMatch(value -> Math.abs(value - Math.rint(value)) > 0);
    if ((counts && values.length > 2)
        || !(range.getMax() > LEAST_GAS_RANGE * range.getMin())
        || !table.grid().isNumeric(table.rows()[values.length / 2], column)) {
      return Optional.empty();
    }
    return named.map(List::of).orElse(Vocabulary.units(wanted)).stream()
        .filter(
            unit ->
                high * unit.factor() >= LEAST_GAS
                    && Vocabulary.isPossible(wanted, high * unit.factor())
                    && !(whole && unit.factor() > 1))
        .map(Unit::name)
        .findFirst();
  }

  /** Whether the numbers rise, and hardly ever fall. */
  private static boolean runsSteadily(double[] values) {
    long rises = IntStream.range(1, values.length).filter(i -> values[i] > values[i - 1]).count();
    long falls = IntStream.range(1, values.length).filter(i -> values[i] < values[i - 1]).count();
    return rises > 20 * falls && 3 * rises >= values.length - 1;
  }
}
