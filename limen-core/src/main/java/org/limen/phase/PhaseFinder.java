package org.limen.phase;

import java.util.List;
import org.limen.recording.Phase;
import org.limen.recording.Phases;
import org.limen.recording.Rows;
import org.limen.recording.Span;
import org.limen.settings.Settings;

/** Finds the phases of a test. */
public final class PhaseFinder {
  private PhaseFinder() {}

  /** The phases of these cleaned rows, given the ones that their file marks. */
  public static PhaseSearch find(Rows rows, Phases marked, Settings settings) {
    Span span = marked.incremental().orElse(rows.span());
    Span chosen =
        new Span(settings.start().orElse(span.start()), settings.end().orElse(span.end()));
    return new PhaseSearch(
        marked.with(Phase.INCREMENTAL, chosen), PhaseSearch.Origin.ALL_ROWS, "", List.of());
  }
}
