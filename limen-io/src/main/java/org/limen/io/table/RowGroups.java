package org.limen.io.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.limen.io.grid.Grid;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;

/**
 * Some rows, sorted into groups by what their cells say. Groups are numbered as they first appear.
 */
final class RowGroups {
  /** The group of a row that cannot be given to any. */
  static final int NONE = -1;

  private final int[] groups;
  private final int count;

  private RowGroups(int[] groups, int count) {
    this.groups = groups;
    this.count = count;
  }

  /** All rows in one group. */
  static RowGroups one(int size) {
    return new RowGroups(new int[size], 1);
  }

  /**
   * The rows by their cell in a column. Where the groups follow one another, a row with an empty
   * cell goes with the one above, since people write an ID only once.
   */
  static RowGroups by(Grid grid, int[] rows, int column) {
    RowGroups found = of(rows.length, i -> key(grid, rows[i], column));
    boolean inBlocks = !found.alternate();
    for (int i = 1; inBlocks && i < rows.length; i++) {
      found.groups[i] = found.groups[i] == NONE ? found.groups[i - 1] : found.groups[i];
    }
    // Rows before the first ID are a group of their own.
    return inBlocks ? of(rows.length, i -> Optional.of(found.groups[i])) : found;
  }

  /** What a cell says, so that equal cells give equal keys; nothing if it is empty. */
  static Optional<Object> key(Grid grid, int row, int column) {
    String text = grid.text(row, column);
    if (text.isEmpty()) {
      return grid.isEmpty(row, column) ? Optional.empty() : Optional.of(grid.number(row, column));
    }
    return Vocabulary.role(text) == WordRole.MISSING
        ? Optional.empty()
        : Optional.of(text.toLowerCase(Locale.ROOT));
  }

  private static RowGroups of(int size, IntFunction<Optional<Object>> key) {
    Map<Object, Integer> numbers = new HashMap<>();
    int[] groups = new int[size];
    for (int i = 0; i < size; i++) {
      groups[i] =
          key.apply(i)
              .map(each -> numbers.computeIfAbsent(each, absent -> numbers.size()))
              .orElse(NONE);
    }
    return new RowGroups(groups, numbers.size());
  }

  /** The rows that are together in both. */
  RowGroups and(RowGroups other) {
    return of(
        groups.length,
        i ->
            groups[i] == NONE || other.groups[i] == NONE
                ? Optional.empty()
                : Optional.of((long) groups[i] * other.count + other.groups[i]));
  }

  int count() {
    return count;
  }

  /** The group of the row at this index. */
  int at(int index) {
    return groups[index];
  }

  int[] sizes() {
    int[] sizes = new int[count];
    Arrays.stream(groups).filter(group -> group != NONE).forEach(group -> sizes[group]++);
    return sizes;
  }

  /** How often a row is in another group than the one before. */
  int changes() {
    int changes = 0;
    int previous = NONE;
    for (int group : groups) {
      changes += group != NONE && previous != NONE && group != previous ? 1 : 0;
      previous = group == NONE ? previous : group;
    }
    return changes;
  }

  /** Whether the groups take turns, as in a table that is sorted by time. */
  boolean alternate() {
    return changes() > 2 * count;
  }

  /** The rows of each group. */
  List<int[]> split(int[] rows) {
    List<int[]> parts = Arrays.stream(sizes()).mapToObj(int[]::new).toList();
    int[] filled = new int[count];
    for (int i = 0; i < rows.length; i++) {
      if (groups[i] != NONE) {
        parts.get(groups[i])[filled[groups[i]]++] = rows[i];
      }
    }
    return parts;
  }
}
