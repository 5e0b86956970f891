package org.limen.phase;

import java.util.List;
import java.util.Optional;
import org.limen.recording.Channel;
import org.limen.recording.Message;
import org.limen.recording.Phase;
import org.limen.recording.Phases;
import org.limen.recording.Remedy;
import org.limen.recording.Rows;
import org.limen.recording.Span;
import org.limen.text.Text;

/** Takes the phases from the load, else from the course of VO2, else from that of heart rate. */
final class SignalPhases {
  /** A load that outlasts the response by more than this went on after the person had stopped. */
  static final double OVERRUN_SECONDS = 45;

  private SignalPhases() {}

  static PhaseSearch in(Rows rows) {
    Optional<BoutFinder> load = BoutFinder.in(rows, IntensitySignal.LOAD);
    IntensitySignal signal =
        rows.has(Channel.VO2) ? IntensitySignal.VO2 : IntensitySignal.HEART_RATE;
    if (load.isPresent() && load.get().main().isIncremental()) {
      return endedByResponse(found(load.get()), rows, signal);
    }
    Optional<BoutFinder> response = BoutFinder.in(rows, signal);
    if (response.isPresent() && response.get().main().isIncremental()) {
      PhaseSearch search = found(response.get());
      return load.isEmpty()
          ? search
          : search.warn(
              "The recorded load does not rise as in an incremental test, so the phases were taken"
                  + " from "
                  + signal.words
                  + ".");
    }
    return PhaseSearch.none(
        response
            .or(() -> load)
            .map(bouts -> bouts.main().flaw())
            .orElse("the recording has no load, VO2 or heart rate"));
  }

  private static PhaseSearch found(BoutFinder bouts) {
    Bout main = bouts.main();
    Phases phases = main.phases();
    Optional<Span> firstRest = bouts.all().get(0).phases().get(Phase.REST);
    if (firstRest.isPresent()) {
      // A pause between two bouts is no true rest.
      phases = phases.with(Phase.REST, firstRest.get());
    }
    PhaseSearch search = PhaseSearch.found(phases, bouts.intensity().origin);
    List<Bout> others = bouts.otherIncremental();
    if (others.isEmpty()) {
      return search;
    }
    Span other = others.get(0).span();
    return search.warn(
        Message.of(
            "There are "
                + (others.size() + 1)
                + " incremental bouts, and the one that peaks highest was taken. For another,",
            Remedy.Kind.PHASE_LIMITS,
            Text.clock(other.start()),
            Text.clock(other.end())));
  }

  private static PhaseSearch endedByResponse(
      PhaseSearch search, Rows rows, IntensitySignal intensity) {
    Span span = search.phases().incremental().orElseThrow();
    Optional<BoutFinder> response = BoutFinder.in(rows.within(span), intensity);
    if (response.isEmpty() || !response.get().main().isIncremental()) {
      return search;
    }
    double end = response.get().main().span().end();
    return end < span.end() - OVERRUN_SECONDS
        ? search
            .limitedTo(new Span(span.start(), end))
            .warn(
                ("The incremental phase was ended at %s, where %s falls or stops, although the"
                        + " load goes on.")
                    .formatted(Text.clock(end), intensity.words))
        : search;
  }
}
