package org.limen.study.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How many of the readings behind some columns of results.csv were not blind.
 *
 * @param readings the readings behind those columns
 * @param notBlind those whose reader had seen Limen's answer or another reader's
 */
public record BlindCount(int readings, int notBlind) {
  /** No reading. */
  public static final BlindCount NONE = new BlindCount(0, 0);

  private static final Pattern OF_READERS =
      Pattern.compile("(blind_)?(reader_.+_|reviewed_|final_)vt[12]_.+");

  /** Whether a column holds readers' values, and so has a twin with the blind ones only. */
  public static boolean isOfReaders(String column) {
    return OF_READERS.matcher(column).matches() && !column.startsWith(ColumnNames.BLIND);
  }

  /**
   * Counts the readings behind one column.
   *
   * @param rows the rows that count
   * @param texts a table's column of texts by its name; empty if there is none
   * @param numbers likewise for numbers, NaN if there is none
   */
  public static BlindCount of(
      String column,
      int[] rows,
      Function<String, List<String>> texts,
      Function<String, double[]> numbers) {
    Matcher name = OF_READERS.matcher(column);
    if (!name.matches()) {
      return NONE;
    }
    boolean blindOnly = name.group(1) != null;
    String owner = name.group(2);
    if (owner.equals(ColumnNames.REVIEWED)) {
      int readers =
          sum(numbers.apply((blindOnly ? ColumnNames.BLIND : "") + owner + "readers"), rows);
      double[] notBlind = numbers.apply(owner + "not_blind");
      // A table from the first release does not say.
      boolean known = Arrays.stream(notBlind).anyMatch(Double::isFinite);
      return known ? new BlindCount(readers, blindOnly ? 0 : sum(notBlind, rows)) : NONE;
    }
    if (blindOnly) {
      List<String> statuses = texts.apply(ColumnNames.BLIND + owner + "vt1_" + ColumnNames.STATUS);
      return new BlindCount(
          (int) Arrays.stream(rows).filter(row -> !statuses.get(row).isEmpty()).count(), 0);
    }
    List<String> marks = Arrays.stream(rows).mapToObj(texts.apply(owner + "blind")::get).toList();
    int seen = Collections.frequency(marks, "no");
    return new BlindCount(Collections.frequency(marks, "yes") + seen, seen);
  }

  /** Both counts together. */
  public BlindCount plus(BlindCount other) {
    return new BlindCount(readings + other.readings, notBlind + other.notBlind);
  }

  /** The count in a sentence; empty if there is no reading. */
  public String sentence() {
    return readings == 0
        ? ""
        : "Readings that were not blind: " + notBlind + " of " + readings + ".";
  }

  private static int sum(double[] values, int[] rows) {
    return (int) Arrays.stream(rows).mapToDouble(row -> values[row]).filter(Double::isFinite).sum();
  }
}
