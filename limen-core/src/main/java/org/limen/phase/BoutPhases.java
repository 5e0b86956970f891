package org.limen.phase;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.fit.ArrayMath;
import org.limen.recording.Phase;
import org.limen.recording.Phases;
import org.limen.recording.Span;

/** Finds the rest, warm-up, rise and recovery of one swing of a course. */
final class BoutPhases {
  private static final double MIN_RISE_SECONDS = 180;

  /** The response to a constant load is all but complete after this long. */
  private static final double SETTLING_SECONDS = 120;

  /** The least share of its rise that an incremental test gains after it would have settled. */
  private static final double MIN_LATE_SHARE = 0.2;

  /** A slower climb, as a share of the peak a minute, is the drift of a long constant load. */
  private static final double MIN_RATE = 0.006;

  private static final double MIN_PLATEAU_SECONDS = 20;
  private static final double MIN_WARMUP_SECONDS = 50;

  /** A warm-up outlasts every later plateau by this much; if not, it is the first step. */
  private static final double WARMUP_OVER_STEP = 1.4;

  /** The response to a jump in load has mostly arrived after this long. */
  private static final double JUMP_SECONDS = 75;

  private static final double MAX_REST_DRIFT = 1.2;

  /** The share of the rise within which the course is still at its base. */
  private static final double BASE_SHARE = 0.12;

  private final IntensitySignal intensity;
  private final IntensityProfile raw;
  private final IntensityProfile profile;
  private final RiseAndFall swing;
  private final double base;
  private final double peak;

  /** The rise of the course in one cell during the increments. */
  private final double climb;

  /** Where the course has made nine tenths of its rise; beyond, a plateau is the peak's. */
  private final int top;

  private BoutPhases(
      IntensitySignal intensity,
      IntensityProfile raw,
      IntensityProfile profile,
      RiseAndFall swing) {
    this.intensity = intensity;
    this.raw = raw;
    this.profile = profile;
    this.swing = swing;
    base = ArrayMath.min(profile.values(swing.trough(), swing.crest()));
    peak = profile.value(swing.crest());
    top = profile.firstReaching(swing.trough(), level(0.9));
    int middle = (profile.firstReaching(swing.trough(), level(0.25)) + top) / 2;
    double late = (profile.value(top) - profile.value(middle)) / (top - middle);
    climb = late > 0 ? late : (profile.value(top) - base) / Math.max(1, top - swing.trough());
  }

  /** The bout of one swing of a course without pauses; the raw course still has them. */
  static Bout of(
      IntensitySignal intensity,
      IntensityProfile raw,
      IntensityProfile profile,
      RiseAndFall swing) {
    return new BoutPhases(intensity, raw, profile, swing).bout();
  }

  /** A stretch in which the course climbs at less than half the rate of the increments. */
  private record Plateau(int end, double seconds, double level) {}

  private Bout bout() {
    List<Plateau> plateaus = plateaus();
    Plateau first =
        plateaus.isEmpty() || plateaus.get(0).level() > level(BASE_SHARE)
            ? briefRest()
            : plateaus.get(0);
    Plateau warmup = lastWarmup(plateaus, first == null ? swing.trough() : first.end());
    int end = end();
    int start = first == null ? swing.trough() : first.end();
    if (warmup != null) {
      int lagged = warmup.end() - profile.cells(intensity.lag);
      // After a rest the load jumps, and the response starts at once.
      start =
          plateaus.get(0).end() == warmup.end() && intensity.isResting(warmup.level(), peak)
              ? warmup.end()
              : Math.max(swing.trough(), lagged);
    }
    start = Math.min(start, end);

    Phases phases = Phases.NONE.with(Phase.INCREMENTAL, span(start, end + 1));
    int restEnd = swing.trough();
    if (first != null && intensity.isResting(first.level(), peak)) {
      restEnd = restEnd(restStart(first), Math.min(first.end(), start));
      phases = phases.with(Phase.REST, span(restStart(first), restEnd));
    }
    if (start > restEnd) {
      phases = phases.with(Phase.WARMUP, span(restEnd, start));
    }
    if (end < swing.nextTrough()) {
      phases = phases.with(Phase.RECOVERY, span(end + 1, swing.nextTrough() + 1));
    }
    return new Bout(phases, peak, flaw(start, end));
  }

  /** The plateaus below the top of the rise: the falls of the course less half the usual climb. */
  private List<Plateau> plateaus() {
    int from = swing.trough();
    double[] ahead = profile.values(from, top);
    for (int i = 0; i < ahead.length; i++) {
      ahead[i] -= i * climb / 2;
    }
    double perSecond = climb / 2 * profile.cells(60) / 60;
    List<Plateau> plateaus = new ArrayList<>();
    for (RiseAndFall fall : RiseAndFall.in(ahead, MIN_PLATEAU_SECONDS * perSecond)) {
      double seconds = (ahead[fall.crest()] - ahead[fall.nextTrough()]) / perSecond;
      if (seconds > MIN_PLATEAU_SECONDS) {
        double level =
            ArrayMath.median(profile.values(from + fall.crest(), from + fall.nextTrough()));
        plateaus.add(
            new Plateau(
                from + fall.nextTrough() + (intensity == IntensitySignal.LOAD ? 1 : 0),
                seconds,
                level));
      }
    }
    return plateaus;
  }

  /** A minute's rest before a jump is too short to show as a plateau once it is smoothed. */
  private @Nullable Plateau briefRest() {
    int end =
        profile.firstReaching(swing.trough(), level(BASE_SHARE)) - profile.cells(intensity.lag);
    double seconds = profile.time(end) - profile.time(swing.trough());
    return intensity.isResting(base, peak) && seconds >= MIN_PLATEAU_SECONDS
        ? new Plateau(end, seconds, base)
        : null;
  }

  private @Nullable Plateau lastWarmup(List<Plateau> plateaus, int onset) {
    double longestLater = 0;
    for (int i = plateaus.size() - 1; i >= 0; i--) {
      Plateau plateau = plateaus.get(i);
      boolean low =
          plateau.level() <= intensity.warmupCeiling * peak && plateau.level() <= level(0.6);
      if (low
          && isReachedByAJump(plateau, onset)
          && plateau.seconds() >= Math.max(MIN_WARMUP_SECONDS, WARMUP_OVER_STEP * longestLater)) {
        return plateau;
      }
      longestLater = Math.max(longestLater, plateau.seconds());
    }
    return null;
  }

  /**
   * If the course climbed on the way to it, the plateau is a lull in a ramp that has long begun.
   */
  private boolean isReachedByAJump(Plateau plateau, int onset) {
    int arrived = Math.min(onset + profile.cells(JUMP_SECONDS), plateau.end() - 1);
    int last = plateau.end() - 1;
    return plateau.end() - onset <= profile.cells(2 * JUMP_SECONDS)
        || profile.value(last) - profile.value(arrived) < climb / 2 * (last - arrived);
  }

  /** A light warm-up hides in the resting plateau; rest ends where the level lifts for good. */
  private int restEnd(int start, int end) {
    double resting =
        ArrayMath.median(profile.values(start, Math.min(end, start + profile.cells(JUMP_SECONDS))));
    int cell = Math.min(end, profile.size() - 1);
    while (cell > start && profile.value(cell - 1) > MAX_REST_DRIFT * resting) {
      cell--;
    }
    return end - cell >= profile.cells(MIN_WARMUP_SECONDS) ? cell : end;
  }

  /** What precedes the resting level, such as the tail of an earlier effort, is no rest. */
  private int restStart(Plateau rest) {
    int cell = swing.trough();
    while (cell < rest.end() - 1 && profile.value(cell) > level(BASE_SHARE)) {
      cell++;
    }
    return cell;
  }

  /** The last cell of exercise: where the course leaves its peak for good. */
  private int end() {
    int last = swing.nextTrough();
    if (!intensity.hasRecovered(raw.value(last), peak)) {
      return last;
    }
    int end = last;
    while (end > swing.crest() && raw.value(end) < level(1 - intensity.peakBand)) {
      end--;
    }
    // That is already on the way down; the effort ended where the descent began.
    int earliest = Math.max(swing.crest(), end - profile.cells(intensity.lag));
    while (end > earliest && raw.value(end - 1) > raw.value(end)) {
      end--;
    }
    return end;
  }

  private String flaw(int start, int end) {
    if (!intensity.isExertion(base, peak)) {
      return intensity.words + " hardly rises";
    }
    if (end + 1 - start < profile.cells(MIN_RISE_SECONDS)) {
      return intensity.words + " rises for less than three minutes";
    }
    int settled = start + profile.cells(SETTLING_SECONDS);
    double late = peak - ArrayMath.max(profile.values(start, settled));
    double minutes = (profile.time(end) - profile.time(settled)) / 60;
    boolean climbs =
        late >= MIN_LATE_SHARE * (peak - profile.value(start)) && late >= MIN_RATE * peak * minutes;
    return climbs ? "" : intensity.words + " levels off, as in a constant-load or interval workout";
  }

  private double level(double share) {
    return base + share * (peak - base);
  }

  private Span span(int from, int to) {
    return new Span(profile.time(Math.min(from, to)), profile.time(to));
  }
}
