package org.limen.estimate.gas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.limen.method.Method;
import org.limen.method.gas.GasMethods;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;
import org.limen.result.MethodInfo;
import org.limen.result.MethodResult;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;
import org.limen.settings.Averaging;

/**
 * Where the published methods put the thresholds. The estimate hears all of them, each with its own
 * averaging, so that it does not change with what the user chose to see.
 */
final class MethodOpinions {
  /**
   * Alone, every method errs more than the model, but they err in other ways. This weight did best
   * on a group of tests that the model had not seen; docs/accuracy.md has the trial.
   */
  private static final double WEIGHT = 0.3;

  /** A method that lies farther off than this share of the top VO2 pulls no harder. */
  private static final double MAX_GAP = 0.12;

  /** The methods that can say "no". The others put a point on any curve. */
  private static final Set<String> CRITERIA =
      Set.of("v-slope", "equivalents", "end-tidal", "ve-vco2", "excess-co2");

  private final Map<MethodInfo, ThresholdPair> opinions = new LinkedHashMap<>();

  /** Runs the methods, unless their results are among those given. */
  MethodOpinions(PreparedTest test, List<MethodResult> shown) {
    boolean ownAveraging = test.settings().averaging() instanceof Averaging.PerMethod;
    PreparedTest usual =
        ownAveraging
            ? test
            : PreparedTest.of(
                test.recording(), test.settings().withAveraging(Averaging.PER_METHOD));
    Map<String, ThresholdPair> known = new HashMap<>();
    if (ownAveraging) {
      shown.forEach(result -> known.put(result.id(), result));
    }
    for (Method method : GasMethods.all()) {
      MethodInfo info = method.info();
      if (usual.incremental().channels().containsAll(info.needs())) {
        ThresholdPair result = known.get(info.id());
        opinions.put(info, result != null ? result : method.find(usual));
      }
    }
  }

  /** The VO2 of each method that found the threshold, by its id. */
  Map<String, Double> vo2(ThresholdKind kind) {
    Map<String, Double> values = new TreeMap<>();
    opinions.forEach(
        (method, opinion) -> {
          if (opinion.threshold(kind) instanceof Threshold.Found found && found.has(Channel.VO2)) {
            values.put(method.id(), found.value(Channel.VO2));
          }
        });
    return values;
  }

  /**
   * How far the methods move the model's VO2, in ml/min. It is a mean, as a median would jump, and
   * a method that found nothing counts as no pull.
   */
  double pull(ThresholdKind kind, double modelVo2, double topVo2) {
    double limit = MAX_GAP * topVo2;
    double sum = 0;
    for (double value : vo2(kind).values()) {
      sum += Math.max(-limit, Math.min(limit, value - modelVo2));
    }
    long asked = opinions.keySet().stream().filter(method -> method.gives().contains(kind)).count();
    return WEIGHT * sum / Math.max(1, asked);
  }

  /** What each method that can say "no" says of a threshold. */
  List<Threshold> criteria(ThresholdKind kind) {
    List<Threshold> answers = new ArrayList<>();
    opinions.forEach(
        (method, opinion) -> {
          if (CRITERIA.contains(method.id()) && method.gives().contains(kind)) {
            answers.add(opinion.threshold(kind));
          }
        });
    return answers;
  }
}
