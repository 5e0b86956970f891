package org.limen.io.table;

import java.util.ArrayList;
import java.util.List;
import org.limen.io.grid.Grid;
import org.limen.recording.Recording;

/** The guesses and faults of one sheet, as sentences. */
final class Notes {
  private final List<String> assumptions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  void assume(String sentence) {
    assumptions.add(sentence);
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  void addAll(Notes other) {
    assumptions.addAll(other.assumptions);
    warnings.addAll(other.warnings);
  }

  void addTo(Recording.Builder recording) {
    for (String sentence : assumptions) {
      recording.assumption(sentence);
    }
    for (String sentence : warnings) {
      recording.warning(sentence);
    }
  }

  /** Such as "line 12" or "3 rows, from line 12". */
  static String rows(Grid grid, int count, int first) {
    return count == 1 ? grid.place(first) : count + " rows, from " + grid.place(first);
  }
}
