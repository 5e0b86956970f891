package org.limen.io.metadata;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.limen.io.layout.StepRow;
import org.limen.recording.Phase;
import org.limen.recording.Phases;
import org.limen.recording.Span;

/** The phases of a step table in which words name a rest, a warm-up or a recovery. */
public final class StepPhases {
  private StepPhases() {}

  /**
   * The phases; none if no word names one. A row's place counts for more than its word, since "R"
   * or "Rest" may stand before the stages or after them.
   *
   * @param rows the rows in the order of time
   * @param times the time of each
   */
  public static Phases of(List<StepRow> rows, double[] times) {
    if (rows.stream().allMatch(row -> row.phase().isEmpty())) {
      return Phases.NONE;
    }
    Predicate<StepRow> isStage = StepRow.isStageAmong(rows);
    int[] stages = IntStream.range(0, rows.size()).filter(i -> isStage.test(rows.get(i))).toArray();
    if (stages.length == 0) {
      return Phases.NONE;
    }
    double top = rows.stream().filter(StepRow::isStage).mapToDouble(StepRow::load).max().orElse(0);
    int last =
        Arrays.stream(stages)
            .filter(i -> rows.get(i).load() >= top || rows.get(i).is(Phase.INCREMENTAL))
            .max()
            .orElseThrow();
    int warm = IntStream.range(0, last).filter(i -> rows.get(i).is(Phase.WARMUP)).max().orElse(-1);
    int first = Arrays.stream(stages).filter(i -> i > warm).findFirst().orElseThrow();
    int warmUp =
        IntStream.range(0, first)
            .filter(i -> rows.get(i).is(Phase.WARMUP))
            .findFirst()
            .orElse(first);
    int recovery =
        IntStream.range(last + 1, rows.size())
            .filter(i -> rows.get(i).isOutsideStages())
            .findFirst()
            .orElse(rows.size());
    Map<Phase, Span> spans = new EnumMap<>(Phase.class);
    put(spans, Phase.REST, times, 0, warmUp);
    put(spans, Phase.WARMUP, times, warmUp, first);
    put(spans, Phase.INCREMENTAL, times, first, last + 1);
    put(spans, Phase.RECOVERY, times, recovery, rows.size());
    return new Phases(spans);
  }

  private static void put(Map<Phase, Span> spans, Phase phase, double[] times, int from, int to) {
    if (from < to) {
      spans.put(phase, new Span(times[from], times[to - 1]));
    }
  }
}
