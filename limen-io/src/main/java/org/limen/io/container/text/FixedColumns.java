package org.limen.io.container.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limen.io.container.text.SpacedLine.Stretch;

/** The places of the columns in a text whose cells stand one under the other. */
final class FixedColumns {
  /** In so many of its lines a column of numbers keeps an edge, its middle or its decimal mark. */
  private static final double ALIGNED = 0.9;

  private final List<Stretch> columns;

  private FixedColumns(List<Stretch> columns) {
    this.columns = columns;
  }

  /** The columns of these lines of numbers; none if their cells do not line up. */
  static Optional<FixedColumns> of(List<SpacedLine> data, Optional<SpacedLine> header) {
    // Cells with one space between them line up only by chance.
    if (data.stream()
        .allMatch(line -> line.phrases().size() == 1 && line.words().get(0).start() == 0)) {
      return Optional.empty();
    }
    FixedColumns found = new FixedColumns(filledStretches(data));
    if (!found.linesUp(data)) {
      return Optional.empty();
    }
    header.ifPresent(names -> found.fitTo(names, data));
    return Optional.of(found);
  }

  /** A cell for each column; none if two numbers fall into one. */
  Optional<List<String>> cellsOfData(SpacedLine line) {
    int[] places = places(line.words());
    for (int i = 1; i < places.length; i++) {
      if (places[i] == places[i - 1]
          && line.isNumber(line.words().get(i))
          && line.isNumber(line.words().get(i - 1))) {
        return Optional.empty();
      }
    }
    return Optional.of(cells(line, line.words(), places));
  }

  /** The cells of a row of names or units; none if it does not stand over the columns. */
  Optional<List<String>> cellsOfHeader(SpacedLine line) {
    List<Stretch> phrases = line.phrases();
    if (areApart(phrases) && (phrases.size() > 1 || line.words().size() == 1)) {
      return Optional.of(cells(line, phrases, places(phrases)));
    }
    if (line.words().size() == columns.size()
        || (phrases.size() == 1 && phrases.get(0).start() == 0 && !areApart(line.words()))) {
      return Optional.empty();
    }
    return Optional.of(cells(line, line.words(), places(line.words())));
  }

  private static List<Stretch> filledStretches(List<SpacedLine> data) {
    BitSet filled = new BitSet();
    data.forEach(line -> line.words().forEach(word -> filled.set(word.start(), word.end())));
    List<Stretch> stretches = new ArrayList<>();
    for (int at = filled.nextSetBit(0); at >= 0; at = filled.nextSetBit(filled.nextClearBit(at))) {
      stretches.add(new Stretch(at, filled.nextClearBit(at)));
    }
    return stretches;
  }

  private boolean linesUp(List<SpacedLine> data) {
    int[] counts = new int[columns.size()];
    int[] best = new int[columns.size()];
    Map<List<Integer>, Integer> edges = new HashMap<>();
    for (SpacedLine line : data) {
      if (cellsOfData(line).isEmpty()) {
        return false;
      }
      for (Stretch word : line.words()) {
        if (line.isNumber(word)) {
          int column = nearest(word);
          int middle = word.start() + word.end();
          int[] kinds = {
            word.start(), word.end(), line.decimalPlace(word), middle / 2, (middle + 1) / 2
          };
          counts[column]++;
          for (int kind = 0; kind < kinds.length; kind++) {
            best[column] =
                Math.max(
                    best[column], edges.merge(List.of(column, kind, kinds[kind]), 1, Integer::sum));
          }
        }
      }
    }
    // A few numbers in a column of notes may stand anywhere.
    return IntStream.range(0, counts.length)
        .allMatch(
            column -> 4 * counts[column] < data.size() || best[column] >= ALIGNED * counts[column]);
  }

  /** Joins the words of a note into one column, and adds the columns that have only a name. */
  private void fitTo(SpacedLine header, List<SpacedLine> data) {
    BitSet wordy = new BitSet();
    for (SpacedLine line : data) {
      line.words().stream()
          .filter(word -> !line.isNumber(word))
          .forEach(word -> wordy.set(nearest(word)));
    }
    for (int column = columns.size() - 1; column > 0; column--) {
      Stretch left = columns.get(column - 1);
      Stretch right = columns.get(column);
      Stretch both = left.with(right);
      long names = header.words().stream().filter(word -> word.overlap(both) > 0).count();
      if (right.start() - left.end() == 1 && wordy.get(column - 1) && names < 2) {
        columns.set(column - 1, both);
        columns.remove(column);
      }
    }
    List<Stretch> phrases = header.phrases();
    if (phrases.size() == 1
        || (header.words().size() == columns.size()
            && phrases.size() < columns.size()
            && !areApart(phrases))) {
      return;
    }
    List<Stretch> empty = new ArrayList<>();
    List<Stretch> lone = new ArrayList<>();
    int unnamed = 0;
    for (Stretch phrase : phrases) {
      int[] under = overlapped(phrase);
      if (under.length == 0) {
        lone.add(phrase);
        continue;
      }
      pair(lone, unnamed, under[0], empty);
      unnamed = under[under.length - 1] + 1;
      if (under.length == 1) {
        columns.set(under[0], columns.get(under[0]).with(phrase));
      }
    }
    pair(lone, unnamed, columns.size(), empty);
    columns.addAll(empty);
    columns.sort(Comparator.comparingInt(Stretch::start));
  }

  /**
   * Gives names that stand over no numbers to the columns between their neighbours, if there are as
   * many: a name may stand at the left of its column and the numbers at the right, or the reverse.
   * Otherwise they head empty columns.
   */
  private void pair(List<Stretch> names, int from, int to, List<Stretch> empty) {
    boolean paired =
        names.size() == to - from
            && IntStream.range(0, names.size()).allMatch(i -> isBeside(names.get(i), from + i));
    for (int i = 0; paired && i < names.size(); i++) {
      columns.set(from + i, columns.get(from + i).with(names.get(i)));
    }
    if (!paired) {
      empty.addAll(names);
    }
    names.clear();
  }

  private boolean isBeside(Stretch name, int column) {
    int right = firstEndingAfter(name.start());
    return right == column || right == column + 1;
  }

  /** Whether each stretch stands over a column of its own. */
  private boolean areApart(List<Stretch> stretches) {
    return stretches.stream().allMatch(each -> overlapped(each).length <= 1)
        && Arrays.stream(places(stretches)).distinct().count() == stretches.size();
  }

  private int[] overlapped(Stretch stretch) {
    return IntStream.range(firstEndingAfter(stretch.start()), columns.size())
        .takeWhile(column -> columns.get(column).start() < stretch.end())
        .toArray();
  }

  private int[] places(List<Stretch> stretches) {
    return stretches.stream().mapToInt(this::nearest).toArray();
  }

  private int nearest(Stretch stretch) {
    int best = Math.max(0, firstEndingAfter(stretch.start()) - 1);
    while (best + 1 < columns.size()
        && columns.get(best + 1).overlap(stretch) > columns.get(best).overlap(stretch)) {
      best++;
    }
    return best;
  }

  private int firstEndingAfter(int place) {
    int found =
        Collections.binarySearch(
            columns, new Stretch(place, place), Comparator.comparingInt(Stretch::end));
    return found >= 0 ? found + 1 : -found - 1;
  }

  private List<String> cells(SpacedLine line, List<Stretch> stretches, int[] places) {
    List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
    for (int first = 0, end = 1; end <= places.length; end++) {
      if (end == places.length || places[end] != places[first]) {
        cells.set(places[first], line.cell(stretches.get(first).with(stretches.get(end - 1))));
        first = end;
      }
    }
    return cells;
  }
}
