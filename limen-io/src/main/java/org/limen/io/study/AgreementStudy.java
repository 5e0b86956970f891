package org.limen.io.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limen.io.input.UnreadableFileException;
import org.limen.study.Pairs;
import org.limen.study.Panel;

/**
 * One column of a table held against another, or against the mean of several readers' columns.
 *
 * @param method the method's column
 * @param references the reference's column, or one a reader
 * @param tests each row's name
 * @param values the method's value in each row
 * @param panel the reference values
 * @param labels each row's subgroup; empty for none
 */
@SuppressWarnings("ArrayRecordComponent") // A column, which is never compared.
public record AgreementStudy(
    String method,
    List<String> references,
    List<String> tests,
    double[] values,
    Panel panel,
    List<String> labels) {
  /** Reads the columns. A reference that is no column may be a list of them, with commas. */
  public static AgreementStudy of(
      InputTable table, String method, List<String> references, Optional<String> by)
      throws UnreadableFileException {
    List<String> readers = table.split(references);
    double[] values = table.numbers(method);
    List<double[]> columns = new ArrayList<>();
    for (String reader : readers) {
      columns.add(table.numbers(reader));
    }
    String first = table.names().get(0);
    List<String> tests =
        first.isEmpty()
                || first.equalsIgnoreCase(method)
                || readers.contains(first)
                || ColumnNames.isPersonal(first)
            ? IntStream.range(0, table.size())
                .mapToObj(row -> "Row " + table.sourceRow(row))
                .toList()
            : table.texts(first);
    return new AgreementStudy(
        method,
        readers,
        tests,
        values,
        Panel.of(columns),
        by.isPresent() ? table.texts(by.get()) : Collections.nCopies(table.size(), ""));
  }

  /** Every row's pair. */
  public Pairs pairs() {
    return Pairs.of(values, panel.means());
  }

  /** The pairs of each subgroup. */
  public Map<String, Pairs> groups() {
    return pairs().by(labels);
  }
}
