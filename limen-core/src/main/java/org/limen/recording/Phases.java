package org.limen.recording;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Where the parts of a test lie. Any of them may be absent.
 *
 * @param spans each phase from its first row to its last
 */
public record Phases(Map<Phase, Span> spans) {
  /** No phase is known. */
  public static final Phases NONE = new Phases(Map.of());

  /** Keeps a copy in the order of the phases. */
  public Phases {
    Map<Phase, Span> ordered = new EnumMap<>(Phase.class);
    ordered.putAll(spans);
    spans = Collections.unmodifiableMap(ordered);
  }

  /** The span of one phase. */
  public Optional<Span> get(Phase phase) {
    return Optional.ofNullable(spans.get(phase));
  }

  /** The phase in which the thresholds are sought. */
  public Optional<Span> incremental() {
    return get(Phase.INCREMENTAL);
  }

  /** The phase at a time; where two meet, the incremental one, else the earlier. */
  public Optional<Phase> at(double time) {
    Phase found = null;
    for (Map.Entry<Phase, Span> entry : spans.entrySet()) {
      if (entry.getValue().contains(time)
          && (found == null || entry.getKey() == Phase.INCREMENTAL)) {
        found = entry.getKey();
      }
    }
    return Optional.ofNullable(found);
  }

  /** A copy with one phase set. */
  public Phases with(Phase phase, Span span) {
    Map<Phase, Span> changed = new HashMap<>(spans);
    changed.put(phase, span);
    return new Phases(changed);
  }
}
