package org.limen.lab.calibration;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.limen.estimate.gas.Course;
import org.limen.estimate.gas.GasModel;
import org.limen.estimate.gas.LastMinutes;
import org.limen.estimate.gas.Linear;
import org.limen.estimate.gas.Locator;
import org.limen.estimate.gas.ThresholdModel;
import org.limen.estimate.gas.Trace;
import org.limen.lab.calibration.Example.Ending;
import org.limen.lab.calibration.TreeBooster.Capacity;
import org.limen.recording.ThresholdKind;

/** Fits every part of a model to examples. Its intervals are calibrated afterwards. */
final class ModelTrainer {
  /** The labels of VT1 scatter more, and larger trees only learn that scatter. */
  private static final Design VT1_DESIGN = new Design(new Capacity(100, 3, 0.25), 0.04, 0.4f);

  /** For VT2 the landmarks add error; this ridge leaves only the usual share of the top VO2. */
  private static final Design VT2_DESIGN = new Design(new Capacity(250, 5, 0.33), 1000, 0.15f);

  /** The simulator's VT2 is sharper than a real one, so more of it would add error. */
  private static final double VT2_SIMULATED_SHARE = 1.0 / 3;

  private static final double GATE_RIDGE = 0.02;
  private static final double WITNESS_RIDGE = 0.003;
  private static final double WITNESS_LABEL_SECONDS = 15;

  /** Most real tests pass VT2, so withholding it takes more than even odds. */
  private static final double PASSED_VT2_WEIGHT = 1.8;

  private static final List<Trace> VT1_WITNESSES =
      List.of(Trace.RER, Trace.EXCESS_CO2, Trace.VE_VO2, Trace.PETO2, Trace.VE, Trace.VCO2);
  private static final List<Trace> VT2_WITNESSES =
      List.of(Trace.RER, Trace.VE_VO2, Trace.VE_VCO2, Trace.PETCO2, Trace.VE);

  private record Design(Capacity trees, double landmarkRidge, float landmarkShare) {}

  private ModelTrainer() {}

  static GasModel fit(
      List<Example> real,
      List<Example> simulated,
      List<GateExample> exhaustive,
      SplittableRandom random) {
    List<Example> examples = joined(simulated, real);
    List<Example> forVt2 =
        joined(simulated.subList(0, (int) (VT2_SIMULATED_SHARE * simulated.size())), real);
    List<Example> complete = ending(examples, Ending.COMPLETE);
    List<Example> stopped = ending(examples, Ending.BEFORE_VT2);
    return new GasModel(
        new ThresholdModel(
            gate(examples, ThresholdKind.VT1, List.of()),
            locator(complete, ThresholdKind.VT1, random.split()),
            witnesses(complete, ThresholdKind.VT1, VT1_WITNESSES),
            1),
        new ThresholdModel(
            gate(examples, ThresholdKind.VT2, exhaustive),
            locator(ending(forVt2, Ending.COMPLETE), ThresholdKind.VT2, random.split()),
            witnesses(complete, ThresholdKind.VT2, VT2_WITNESSES),
            1),
        locator(stopped, ThresholdKind.VT1, random.split()));
  }

  private static List<Example> joined(List<Example> first, List<Example> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<Example> ending(List<Example> examples, Ending ending) {
    return examples.stream().filter(example -> example.ending() == ending).toList();
  }

  private static Locator locator(
      List<Example> examples, ThresholdKind kind, SplittableRandom random) {
    Regression landmarks = new Regression();
    for (Example example : examples) {
      double top = example.evidence().course().topVo2();
      landmarks.add(example.evidence().landmarks(), example.label(kind).vo2() / top, top);
    }
    Design design = kind == ThresholdKind.VT1 ? VT1_DESIGN : VT2_DESIGN;
    return new Locator(
        TreeBooster.fit(Moments.of(examples, kind, random.split()), design.trees(), random.split()),
        landmarks.leastAbsolute(design.landmarkRidge()),
        design.landmarkShare());
  }

  private static Linear gate(List<Example> examples, ThresholdKind kind, List<GateExample> more) {
    List<GateExample> all = new ArrayList<>(more);
    for (Example example : examples) {
      if (kind == ThresholdKind.VT1 || example.passes(ThresholdKind.VT1)) {
        all.add(new GateExample(example.evidence(), example.passes(kind)));
      }
    }
    Regression regression = new Regression();
    for (GateExample example : all) {
      double weight = example.passed() && kind == ThresholdKind.VT2 ? PASSED_VT2_WEIGHT : 1;
      regression.add(LastMinutes.of(example.evidence()), example.passed() ? 1 : 0, weight);
    }
    return regression.logistic(GATE_RIDGE);
  }

  private static Map<Trace, Linear> witnesses(
      List<Example> examples, ThresholdKind kind, List<Trace> traces) {
    Map<Trace, Linear> witnesses = new EnumMap<>(Trace.class);

    for (Trace trace : traces) {
      if (!examples.get(0).evidence().course().traces().contains(trace)) {
        continue;
      }
      Regression regression = new Regression();
      for (int i = 0; i < examples.size(); i++) {
        Example example = examples.get(i);
        for (int moment = i % 4; moment < Course.MOMENTS; moment += 4) {
          regression.add(
              Scaling.row(example.evidence().features(trace), moment),
              example.behind(kind, moment, WITNESS_LABEL_SECONDS),
              1);
        }
      }
      witnesses.put(trace, regression.logistic(WITNESS_RIDGE));
    }
    return witnesses;
  }
}
