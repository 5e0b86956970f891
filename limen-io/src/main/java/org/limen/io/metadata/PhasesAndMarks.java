package org.limen.io.metadata;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;
import org.limen.recording.Event;
import org.limen.recording.Mark;
import org.limen.recording.Phase;
import org.limen.recording.Phases;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Span;
import org.limen.recording.ThresholdKind;

/** Turns timed words into the file's own phases, events and marked thresholds. */
public final class PhasesAndMarks {
  /** From this time on the file is in this phase, or in none. */
  private record Change(double time, Optional<Phase> phase, boolean numbered) {}

  private final List<Change> ofColumn = new ArrayList<>();
  private final List<Change> ofEvents = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private final Map<ThresholdKind, Mark> marks = new EnumMap<>(ThresholdKind.class);

  /** A word of the phase column. One that names no phase is kept as an event. */
  void phase(double time, String text, WordRole role) {
    ofColumn.add(new Change(time, role.phase(), false));
    if (role.phase().isEmpty() && role != WordRole.MISSING) {
      event(time, text, role);
    }
  }

  /** A note, which may begin a phase or mark a threshold. */
  void event(double time, String text, WordRole role) {
    if (role.threshold().isPresent()) {
      marks.putIfAbsent(role.threshold().get(), new Mark(OptionalDouble.of(time), Map.of()));
      return;
    }
    if (role.phase().isPresent()) {
      ofEvents.add(new Change(time, role.phase(), Vocabulary.role(text) != role));
    }
    events.add(new Event(time, text));
  }

  /** A threshold from a summary. A mark inside the table keeps its own time. */
  void mark(ThresholdKind kind, Mark mark) {
    Mark inTable = marks.get(kind);
    marks.put(kind, inTable == null ? mark : new Mark(inTable.time(), mark.values()));
  }

  /** The phases, each from its first row to its last. */
  Phases phases(Rows rows) {
    Phases phases = spans(ofColumn, rows);
    if (!phases.spans().isEmpty()) {
      return phases;
    }
    int starts = 0;
    for (Change change : ofEvents) {
      starts += change.phase().orElseThrow() == Phase.INCREMENTAL && !change.numbered() ? 1 : 0;
    }
    // Several starts of exercise are the bouts of a workout, and say nothing of one test's phases.
    return starts > 1 ? Phases.NONE : spans(ofEvents, rows);
  }

  public void addTo(Recording.Builder recording, Rows rows) {
    recording.phases(phases(rows));
    events.forEach(recording::event);
    marks.forEach(recording::mark);
  }

  private static Phases spans(List<Change> changes, Rows rows) {
    if (changes.isEmpty()) {
      return Phases.NONE;
    }
    @Nullable Phase[] phaseOfRow = new Phase[rows.size()];
    int next = 0;
    Phase current = null;
    for (int row = 0; row < phaseOfRow.length; row++) {
      while (next < changes.size() && changes.get(next).time() <= rows.time(row)) {
        current = changes.get(next++).phase().orElse(null);
      }
      phaseOfRow[row] = current;
    }
    // A pause between steps may be called rest or recovery, and yet lies inside the exercise.
    Map<Phase, Span> spans = new EnumMap<>(Phase.class);
    int[] exercise = put(spans, Phase.INCREMENTAL, phaseOfRow, rows, 0, rows.size());
    int[] warmup = put(spans, Phase.WARMUP, phaseOfRow, rows, 0, exercise[0]);
    int[] rest = put(spans, Phase.REST, phaseOfRow, rows, 0, warmup[0]);
    int after = Math.max(exercise[1], Math.max(warmup[1], rest[1]));
    put(spans, Phase.RECOVERY, phaseOfRow, rows, after, rows.size());
    return new Phases(spans);
  }

  /** Adds a phase's span among some rows. Gives its first row and the row after its last. */
  private static int[] put(
      Map<Phase, Span> spans,
      Phase phase,
      @Nullable Phase[] phaseOfRow,
      Rows rows,
      int from,
      int to) {
    int first = to;
    int end = from;
    for (int row = from; row < to; row++) {
      if (phaseOfRow[row] == phase) {
        first = Math.min(first, row);
        end = row + 1;
      }
    }
    if (first < end) {
      spans.put(phase, new Span(rows.time(first), rows.time(end - 1)));
    }
    return new int[] {first, end};
  }
}
